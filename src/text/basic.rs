//! Reading text that has only characters of the ROM, a font or the user's glyphs.

use super::utf8::UNKNOWN;
use super::{CARRIAGE_RETURN, Likeness, NEWLINE, SPACE, StandIn, Symbol, Symbols};
use crate::rom::{BELL, CharacterSet};

pub(super) fn read(_: &mut Symbols, character: u16) -> Symbol {
    symbols(character).0
}

pub(super) fn join(_base: u16, _next: u16) -> Option<u16> {
    None
}

pub(super) fn symbols(character: u16) -> (Symbol, Symbol) {
    let symbol = match character {
        NEWLINE | CARRIAGE_RETURN | BELL => character,
        // A tab, and a no-break space.
        0x09 | 0xA0 => SPACE,
        ..0x20 | 0x7F..0xA0 => 0,
        0xD800..0xE000 => UNKNOWN,
        _ => character,
    };
    (symbol, 0)
}

pub(super) fn stand_in(_: CharacterSet, _: Symbol) -> StandIn {
    StandIn { code: b'?', likeness: Likeness::None }
}
