//! Fonts and glyphs.

use super::arguments::{check_array, input};
use super::screen::with_screen;
use super::{CBool, vfd_screen, vfd_status};
use crate::Glyph;
use crate::font::{self, Font};
use crate::screen::Figure;

/// Glyphs for characters that the ROM lacks. It fills in eight rows and returns true, or returns
/// false if it has no such character. Its answer for a character must not change.
pub type vfd_font = Option<unsafe extern "C" fn(character: u16, rows: *mut u8) -> bool>;

/// A glyph of your own, shown wherever its character appears in text.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct vfd_glyph {
    /// Its code point, usually a private one from 0xE000 on, which is "\uE000" in a string.
    pub character: u16,
    /// The code point to show while no slot is free. Zero is a look-alike of `character`, or `?`.
    pub fallback: u16,
    /// As for `vfd_define_glyph`.
    pub rows: [u8; 8],
    /// It has a slot of its own, and so never falls back.
    pub pinned: CBool,
}

const _: () = assert!(size_of::<vfd_glyph>() == size_of::<Glyph>());

/// Replaces the table of your own glyphs, which may have any length. The table is kept: change it
/// only through `vfd_screen_redefine_glyph`. With a count of 0 it may be null. If it has voiced
/// hiragana, set it before you draw them.
///
/// It is `VFD_ERROR_RANGE` if over eight slots would be pinned or reserved, or if a character is
/// listed twice, is ASCII, or is one that text reads as another, such as a no-break space.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_set_glyphs(
    screen: *mut vfd_screen,
    glyphs: *mut vfd_glyph,
    count: usize,
) -> vfd_status {
    with_screen(screen, |sender| {
        let mut table: &mut [Glyph] = &mut [];
        if count != 0 {
            check_array(glyphs, count)?;
            table = core::slice::from_raw_parts_mut(glyphs.cast(), count);
        }
        Ok(sender.state.set_glyphs(sender.canvas, table)?)
    })
}

/// Gives a glyph of your table new rows, to animate it. The next flush changes every cell that
/// shows it. It is `VFD_ERROR_RANGE` if the table has no such character.
///
/// cbindgen:ptrs-as-arrays=[[rows; 8]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_redefine_glyph(
    screen: *mut vfd_screen,
    character: u16,
    rows: *const u8,
) -> vfd_status {
    with_screen(screen, |sender| {
        // A copy, since the rows may lie in the table itself.
        let rows: [u8; 8] = *input(rows.cast())?;
        Ok(sender.state.redefine_glyph(Figure::character(character), &rows)?)
    })
}

/// Leaves the first `count` slots to `vfd_define_glyph` and `vfd_screen_write`. A refresh restores
/// those only if their rows are in your table, under `VFD_GLYPH_IN_SLOT`. Over eight, with the
/// pinned, is `VFD_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_reserve_slots(
    screen: *mut vfd_screen,
    count: u8,
) -> vfd_status {
    with_screen(screen, |sender| Ok(sender.state.reserve_slots(count)?))
}

// Inlined, it calls its font directly, which lets the stack be bounded.
#[inline(always)]
unsafe fn draw(font: Font, character: u16, rows: *mut u8) -> bool {
    let mut found = [0; 8];
    let is_found = !rows.is_null() && font(character, &mut found);
    if is_found {
        rows.cast::<[u8; 8]>().write(found);
    }
    is_found
}

/// A font: all four below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_font_all(character: u16, rows: *mut u8) -> bool {
    draw(font::all, character, rows)
}

/// A font: Latin-1, Latin Extended-A and Romanian.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_font_latin(character: u16, rows: *mut u8) -> bool {
    draw(font::latin, character, rows)
}

/// A font: modern Greek.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_font_greek(character: u16, rows: *mut u8) -> bool {
    draw(font::greek, character, rows)
}

/// A font: Russian, Ukrainian and Belarusian.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_font_cyrillic(character: u16, rows: *mut u8) -> bool {
    draw(font::cyrillic, character, rows)
}

/// A font: currency signs, arrows, punctuation and common symbols.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_font_symbols(character: u16, rows: *mut u8) -> bool {
    draw(font::symbols, character, rows)
}
