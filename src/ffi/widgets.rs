//! Widgets: fields, bars and big digits.

use core::ffi::c_char;

use super::arguments::string;
use super::screen::canvas_of;
use super::status::{Failure, Outcome, report};
use super::{vfd_screen, vfd_status};
use crate::Align;

/// Where in its field something shorter goes: one of `VFD_ALIGN_*`.
pub type vfd_align = u8;

/// At the left.
pub const VFD_ALIGN_LEFT: vfd_align = 0;
/// At the right.
pub const VFD_ALIGN_RIGHT: vfd_align = 1;
/// In the middle, or half a cell left of it.
pub const VFD_ALIGN_CENTER: vfd_align = 2;
/// At the right. `vfd_screen_draw_number` adds leading zeros, after the sign.
pub const VFD_ALIGN_ZEROS: vfd_align = 3;

const fn align_of(align: vfd_align) -> Outcome<Align> {
    match align {
        VFD_ALIGN_LEFT => Ok(Align::Left),
        VFD_ALIGN_RIGHT => Ok(Align::Right),
        VFD_ALIGN_CENTER => Ok(Align::Center),
        VFD_ALIGN_ZEROS => Ok(Align::Zeros),
        _ => Err(Failure::RANGE),
    }
}

/// Drawing: puts text in exactly `width` cells, padded with spaces or cut at its end. Like every
/// widget, it is `VFD_ERROR_RANGE` unless all its cells are on the screen.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_draw_field(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    width: u8,
    align: vfd_align,
    text: *const c_char,
) -> vfd_status {
    report(|| {
        Ok(canvas_of(screen)?.draw_field(column, row, width, align_of(align)?, string(text)?)?)
    })
}

/// Drawing: puts a number in exactly `width` cells, with its last `decimals` digits, 0 to 9, after
/// a point: 215 with one decimal is "21.5". If it does not fit, every cell shows `#`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_draw_number(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    width: u8,
    align: vfd_align,
    value: i32,
    decimals: u8,
) -> vfd_status {
    report(|| {
        Ok(canvas_of(screen)?.draw_number(column, row, width, align_of(align)?, value, decimals)?)
    })
}

/// Drawing: a bar that grows rightwards, dot by dot, over `width` cells. It is full at `maximum`,
/// which is 1 or more, and above. It takes no slot on ROM J.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_draw_bar(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    width: u8,
    value: u16,
    maximum: u16,
) -> vfd_status {
    report(|| Ok(canvas_of(screen)?.draw_bar(column, row, width, value, maximum)?))
}

/// Drawing: a bar that grows upwards over `height` rows, of which `row` is the top one. Any number
/// of them take up to six slots in all on ROM J, and seven on the others.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_draw_vertical_bar(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    height: u8,
    value: u16,
    maximum: u16,
) -> vfd_status {
    report(|| Ok(canvas_of(screen)?.draw_vertical_bar(column, row, height, value, maximum)?))
}

/// Drawing: digits two rows high, from `row` down, in exactly `width` cells. A digit is three cells
/// wide, as is `_`, a blank digit; `:`, `.`, `-` and a space are one; anything else is
/// `VFD_ERROR_RANGE`. If they do not fit, every cell shows `#`. They take up to seven slots in all
/// on ROM J, and eight on the others.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_draw_big_digits(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    width: u8,
    align: vfd_align,
    text: *const c_char,
) -> vfd_status {
    report(|| {
        Ok(canvas_of(screen)?.draw_big_digits(
            column,
            row,
            width,
            align_of(align)?,
            string(text)?,
        )?)
    })
}
