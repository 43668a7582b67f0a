//! Which characters each ROM has. Shapes whose meaning is doubtful are left out.

use super::table::{MapBuilder, look_up, map_in_flash};
use super::{HALF_WIDTH_KATAKANA, Symbol};
use crate::module::Rom;

map_in_flash! {
    static ROM_J = MapBuilder::from_runs(&[
        (0x19, "♪℃℉▼▶◀▲"),
        (0x5C, "¥"),
        (0x7E, "→←"),
        // ö and ü are here too, but A00 has them only further down.
        (0x80, "Ä Åáå Ö ØøÜ \\≠~§"),
        (0x90, "Ææ£ ●○◆◇¦Ç ≤≥↵↑↓"),
        (0xA1, "。「」、·"),
        (0xDE, "゛゜"),
        (0xDE, "\u{3099}\u{309A}"),
        (0xDF, "°"),
        (0xE0, "αäβεµσρ √  ˣ¢ ñö"),
        (0xE2, "ß"),
        (0xF2, "θ∞ΩüΣπ  千万円÷ █"),
    ]);
}

map_in_flash! {
    static ROM_E = MapBuilder::from_runs(&[
        (0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"),
        (0x5C, "\\"),
        (0x7E, "~⌂"),
        (0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
        (0x90, "α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩"),
        (0xA0, "‖       ƒ   ЮЯ"),
        (0xB8, "ω"),
        // Letters of one script that the ROM has drawn for another.
        (0x87, "Π"),
        (0x92, "Г"),
        (0xCB, "Ё   ЇĐ"),
        (0xCF, "Ϊ"),
        (0xEB, "ё   ї   ό"),
    ]);
}

/// The bell, U+1F514, which is the one character beyond 16 bits that a ROM has.
pub(super) const BELL: Symbol = 0xDFFF;

/// Whether every ROM has this character at its own value.
#[inline(always)]
pub(crate) const fn is_common_ascii(byte: u8) -> bool {
    byte >= 0x20 && byte < 0x7E && byte != b'\\'
}

/// The code of a symbol, if the ROM has it.
pub(crate) fn code(rom: Rom, symbol: Symbol) -> Option<u8> {
    let code = match (rom, symbol) {
        (_, ..0x80) if is_common_ascii(symbol as u8) => symbol as u8,
        (Rom::E, 0xA8 | 0xAC | 0xAF | 0xB4 | 0xB8) => 0,
        (Rom::E, 0xA1..=0xFF) => symbol as u8,
        (Rom::E, BELL) => 0x98,
        (Rom::E, _) => look_up(&ROM_E, symbol),
        (_, 0xFF61..=0xFF9F) => (symbol - HALF_WIDTH_KATAKANA) as u8 + 0xA0,
        _ => look_up(&ROM_J, symbol),
    };
    let is_blank = code == 0 || rom == Rom::A00 && matches!(code, 0x10..=0x1F | 0x80..=0x9F);
    (!is_blank).then_some(code)
}
