//! Glyphs for characters that the ROMs lack. Firmware pays flash only for the fonts it names.
//!
//! Each is drawn in the text file of its name, and packed while compiling.

use crate::flash::{Flash, in_flash};
use crate::table::{Characters, find_record};

/// Fills in the rows of a character's glyph and returns `true`, or returns `false` if it has none.
/// The answer for a character must not change.
pub type Font = extern "C" fn(character: u16, rows: &mut [u8; 8]) -> bool;

const WIDTH: usize = 5;
const HEIGHT: usize = 7;
/// A code point, then one byte for each column, with the top dot in bit 0.
const RECORD: usize = 2 + WIDTH;

macro_rules! font {
    ($(#[$doc:meta])* $name:ident, $table:ident, $file:literal) => {
        in_flash! {
            static $table: [u8; count_glyphs(include_str!($file)) * RECORD] =
                pack(include_str!($file));
        }

        $(#[$doc])*
        pub extern "C" fn $name(character: u16, rows: &mut [u8; 8]) -> bool {
            unpack(&$table, character, rows)
        }
    };
}

font! {
    /// Latin-1, Latin Extended-A and Romanian.
    latin, LATIN_FONT, "latin.txt"
}
font! {
    /// Modern Greek.
    greek, GREEK_FONT, "greek.txt"
}
font! {
    /// Russian, Ukrainian and Belarusian.
    cyrillic, CYRILLIC_FONT, "cyrillic.txt"
}
font! {
    /// Currency signs, arrows, punctuation and common symbols.
    symbols, SYMBOL_FONT, "symbols.txt"
}

/// All four fonts.
pub extern "C" fn all(character: u16, rows: &mut [u8; 8]) -> bool {
    latin(character, rows)
        || greek(character, rows)
        || cyrillic(character, rows)
        || symbols(character, rows)
}

fn unpack(font: &Flash, character: u16, rows: &mut [u8; 8]) -> bool {
    let Some(first_column) = find_record(font, RECORD as u8, character) else { return false };
    *rows = [0; 8];
    for column in 0..WIDTH {
        let mut dots = font.get(first_column + column);
        for row in rows.iter_mut() {
            *row = *row << 1 | dots & 1;
            dots >>= 1;
        }
    }
    true
}

const fn is_dot(character: u16) -> bool {
    character == b'#' as u16 || character == b'.' as u16
}

const fn count_glyphs(pictures: &str) -> usize {
    let (mut characters, mut dots) = (Characters::of(pictures), 0);
    while let Some(character) = characters.next() {
        dots += is_dot(character) as usize;
    }
    assert!(dots % (WIDTH * HEIGHT) == 0, "a picture is not five by seven");
    assert!(dots / (WIDTH * HEIGHT) <= 255, "a font has too many glyphs to search");
    dots / (WIDTH * HEIGHT)
}

/// Reads blocks of a line of characters above seven lines of their pictures, side by side.
const fn pack<const SIZE: usize>(pictures: &str) -> [u8; SIZE] {
    let (mut bytes, mut characters) = ([0; SIZE], Characters::of(pictures));
    let (mut line, mut column, mut block_start, mut count, mut previous) = (0, 0, 0, 0, 0);
    while let Some(character) = characters.next() {
        let (glyph, x) = (block_start + column / (WIDTH + 1), column % (WIDTH + 1));
        column += 1;
        if character == b'\n' as u16 {
            (line, column) = ((line + 1) % (HEIGHT + 2), 0);
            if line == 0 {
                block_start = count;
            }
        } else if is_dot(character) {
            assert!(line >= 1 && line <= HEIGHT && x < WIDTH && glyph < count, "a stray dot");
            bytes[glyph * RECORD + 2 + x] |= ((character == b'#' as u16) as u8) << (line - 1);
        } else if character > b' ' as u16 {
            assert!(line == 0 && x == 0 && glyph == count, "a character is not above its picture");
            assert!(character > previous, "characters must be in code point order");
            [bytes[glyph * RECORD], bytes[glyph * RECORD + 1]] = character.to_le_bytes();
            (count, previous) = (count + 1, character);
        }
    }
    assert!(count * RECORD == SIZE, "a character has no picture");
    bytes
}
