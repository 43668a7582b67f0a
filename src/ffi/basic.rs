//! Basic text: only what the ROM, a font or your glyphs have.

use core::ffi::c_char;

use super::arguments::{array, string};
use super::device::with_device;
use super::screen::init_screen;
use super::{vfd_device, vfd_font, vfd_screen, vfd_status};
use crate::Text;

/// As `vfd_print`, but a character that the ROM lacks shows as `?`, and far less is linked. Define
/// `VFD_BASIC_TEXT` to have each plain name mean its `_basic` form.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_print_basic(
    device: *mut vfd_device,
    text: *const c_char,
) -> vfd_status {
    with_device(device, |device| Ok(device.print_with(Text::BASIC, string(text)?)?))
}

/// As `vfd_print_n`, with basic text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_print_n_basic(
    device: *mut vfd_device,
    text: *const c_char,
    count: usize,
) -> vfd_status {
    with_device(device, |device| Ok(device.print_with(Text::BASIC, array(text.cast(), count)?)?))
}

/// As `vfd_write_mixed`, with basic text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_write_mixed_basic(
    device: *mut vfd_device,
    bytes: *const u8,
    count: usize,
) -> vfd_status {
    with_device(device, |device| Ok(device.write_mixed_with(Text::BASIC, array(bytes, count)?)?))
}

/// As `vfd_screen_init`, with no font, and with basic text for the screen, its widgets and its
/// consoles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_init_basic(
    screen: *mut vfd_screen,
    device: *mut vfd_device,
    buffer: *mut u8,
    size: usize,
) -> vfd_status {
    vfd_screen_init_with_font_basic(screen, device, buffer, size, None)
}

/// As `vfd_screen_init_with_font`, with basic text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_init_with_font_basic(
    screen: *mut vfd_screen,
    device: *mut vfd_device,
    buffer: *mut u8,
    size: usize,
    font: vfd_font,
) -> vfd_status {
    init_screen(screen, device, buffer, size, font, Text::BASIC)
}
