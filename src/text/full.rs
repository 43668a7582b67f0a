//! Reading any text: marks, twins, kana, emoji, invisible characters and Windows-1252.

use super::utf8::{STRAY_BYTE, UNKNOWN};
use super::{SPACE, Symbol, accents, basic, emoji, kana};
use crate::flash::{Flash, in_flash};
use crate::rom::BELL;
use crate::table::{Characters, MapBuilder, look_up, map_in_flash};

map_in_flash! {
    /// Characters that look the same as another in five by seven dots.
    static TWINS = MapBuilder::from_pairs(&[
        ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧονμ", "ABEZHIKMNOPTYXovµ"),
        ("АВЕКМНОРСТХаеорсухІіЅѕЈј", "ABEKMHOPCTXaeopcyxIiSsJj"),
        ("\u{37E}\u{387}\u{212A}\u{212B}\u{2010}\u{2011}\u{2212}", ";·KÅ---"),
        ("\u{202F}\u{205F}\u{3000}", "   "),
        ("\u{2028}\u{2029}", "\n\n"),
    ]);
}

in_flash! {
    /// 80H to 9FH, where it differs from Latin-1.
    static WINDOWS_1252: [u8; 64] = pack("€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ");
}

const fn pack(text: &str) -> [u8; 64] {
    let (mut bytes, mut length, mut characters) = ([0; 64], 0, Characters::of(text));
    while let Some(character) = characters.next() {
        [bytes[length], bytes[length + 1]] = character.to_le_bytes();
        length += 2;
    }
    assert!(length == bytes.len());
    bytes
}

/// The character itself, or what it means in Windows-1252 if it is a stray byte.
fn mended(character: u16) -> u16 {
    let Some(index @ ..0x20) = character.checked_sub(STRAY_BYTE + 0x80) else { return character };
    let byte = |half| Flash::get(&WINDOWS_1252, usize::from(index) * 2 + half);
    u16::from_le_bytes([byte(0), byte(1)])
}

pub(super) fn join(base: u16, next: u16) -> Option<u16> {
    if accents::is_mark(next) {
        return Some(accents::compose(mended(base), next));
    }
    emoji::join(base, next)
}

pub(super) fn symbols(character: u16) -> (Symbol, Symbol) {
    let symbol = match character {
        0x85 => super::NEWLINE,
        0xAD | 0x300..0x370 => 0,
        ..0x300 => return basic::symbols(character),
        0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x206F | 0xFE00..=0xFE0F | 0xFEFF => 0,
        0x2000..=0x200A => SPACE,
        0x2126 => 'Ω' as Symbol,
        0x3041..0x3100 => match kana::narrow(character) {
            // Where it takes one cell, a glyph may yet give a hiragana its own shape.
            Some((_, 0)) if kana::is_hiragana(character) => character,
            Some(half_width) => return half_width,
            None => character,
        },
        0xD880..0xD8A0 => mended(character),
        0xD800..0xE000 if character != BELL => UNKNOWN,
        0xFF01..=0xFF5E => character - 0xFF00 + SPACE,
        _ => match look_up(&TWINS, character) {
            0 => character,
            twin => twin.into(),
        },
    };
    (symbol, 0)
}
