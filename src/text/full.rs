//! Reading any text: marks, twins, kana, emoji, invisible characters and Windows-1252.

use super::utf8::STRAY_BYTE;
use super::{SPACE, Symbol, Symbols, accents, basic, emoji, kana};
use crate::flash::{Flash, in_flash};
use crate::table::{Characters, MapBuilder, look_up, map_in_flash};

map_in_flash! {
    /// Characters that look the same as another in five by seven dots.
    static TWINS = MapBuilder::from_pairs(&[
        ("μ\u{37E}\u{387}\u{212A}\u{212B}\u{2010}\u{2011}\u{2212}", "µ;·KÅ---"),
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

/// Gives the first symbol of a character and of all that joins it.
pub(super) fn read(symbols: &mut Symbols, base: u16) -> Symbol {
    let character = symbols.with_joiners(base);
    symbols.split(character)
}

pub(super) fn join(base: u16, next: u16) -> Option<u16> {
    if accents::is_mark(next) {
        return Some(accents::compose(mended(base), next));
    }
    emoji::join(base, next)
}

pub(super) fn symbols(character: u16) -> (Symbol, Symbol) {
    let symbol = match ((character >> 8) as u8, character as u8) {
        (0x00, 0x85) => super::NEWLINE,
        (0x00, 0xAD) | (0x03, ..0x70) => 0,
        (..0x03, _) => return basic::symbols(character),
        (0x04..0x20, _) => character,
        (0x20, ..=0x0A) => SPACE,
        (0x20, 0x0B..=0x0F | 0x2A..=0x2E | 0x60..=0x6F) | (0xFE, ..=0x0F | 0xFF) => 0,
        (0x21, 0x26) => 'Ω' as Symbol,
        (0x30, 0x41..) => match kana::narrow(character) {
            (0, _) => character,
            // Where it takes one cell, a glyph may yet give a hiragana its own shape.
            (_, 0) if kana::is_hiragana(character) => character,
            half_width => return half_width,
        },
        (0xD8, 0x80..0xA0) => mended(character),
        (0xD8..0xE0, _) => return basic::symbols(character),
        (0xFF, 0x01..=0x5E) => character - 0xFF00 + SPACE,
        _ => twin(character),
    };
    (symbol, 0)
}

fn twin(character: u16) -> Symbol {
    match look_up(&TWINS, character) {
        0 => character,
        twin => twin.into(),
    }
}
