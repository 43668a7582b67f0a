//! From bytes to what each cell should show. Pure.

mod accents;
pub mod font;
mod katakana;
pub(crate) mod look_alike;
pub(crate) mod rom;
mod table;
pub(crate) mod utf8;

use crate::module::Rom;
use table::{MapBuilder, look_up, map_in_flash};

/// What one cell shows: a code point of the Basic Multilingual Plane, one for each set of twins.
/// Text never gives the surrogates D800H to DBFFH, so other layers may give them meanings.
pub(crate) type Symbol = u16;

pub(crate) const NEWLINE: Symbol = b'\n' as Symbol;
pub(crate) const CARRIAGE_RETURN: Symbol = b'\r' as Symbol;
pub(crate) const SPACE: Symbol = b' ' as Symbol;
const UNKNOWN: Symbol = 0xFFFD;
/// What U+FF61, the first half-width katakana, counts from.
const HALF_WIDTH_KATAKANA: Symbol = 0xFF60;

map_in_flash! {
    /// Characters that look the same as another in five by seven dots.
    static TWINS = MapBuilder::from_pairs(&[
        ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧονμ", "ABEZHIKMNOPTYXovµ"),
        ("АВЕКМНОРСТХаеорсухІіЅѕЈј", "ABEKMHOPCTXaeopcyxIiSsJj"),
        ("\u{37E}\u{387}\u{212A}\u{212B}\u{2010}\u{2011}\u{2212}", ";·KÅ---"),
        ("\t\u{A0}\u{202F}\u{205F}\u{3000}", "     "),
        ("\u{85}\u{2028}\u{2029}", "\n\n\n"),
    ]);
}

/// The one or two symbols of a character. Either is 0 if there is none: controls other than line
/// ends, invisible characters and stray marks take no cell.
pub(crate) fn symbols_of(character: u16) -> (Symbol, Symbol) {
    if let Some(half_width) = katakana::narrow(character) {
        return half_width;
    }
    let twin = look_up(&TWINS, character);
    let symbol = match character {
        NEWLINE | CARRIAGE_RETURN => character,
        _ if twin != 0 => twin.into(),
        ..0x20 | 0x7F..0xA0 | 0xAD | 0x300..0x370 => 0,
        0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x206F | 0xFE00..=0xFE0F | 0xFEFF => 0,
        0x2000..=0x200A => SPACE,
        0x2126 => 'Ω' as Symbol,
        0xFF01..=0xFF5E => character - 0xFF00 + SPACE,
        _ => character,
    };
    (symbol, 0)
}

/// `base` with `character` joined to it, if that is a combining mark.
pub(crate) fn join_mark(base: u16, character: u16) -> Option<u16> {
    accents::is_mark(character).then(|| accents::compose(base, character))
}

/// Takes the first character off some text, with its combining marks joined. 0 if there is none.
#[inline(never)]
fn take_character(text: &mut &[u8]) -> u16 {
    let (mut character, mut is_first) = (0, true);
    while let [lead, tail @ ..] = *text {
        let next = utf8::decode(*lead, tail);
        if is_first {
            character = next.character;
        } else if let Some(joined) = join_mark(character, next.character) {
            character = joined;
        } else {
            break;
        }
        (*text, is_first) = (text.split_at(text.len().min(next.length.into())).1, false);
    }
    character
}

/// The symbols of the first character of some text, which is taken off, if that is multi-byte
/// UTF-8. Either is 0 if there is none.
#[inline(always)]
pub(crate) fn take_translated(text: &mut &[u8]) -> Option<(Symbol, Symbol)> {
    let mut rest = *text;
    let character = take_character(&mut rest);
    // A code below 20H is a glyph, whatever follows it.
    if text.len() - rest.len() < 2 || character < SPACE {
        return None;
    }
    let symbols = symbols_of(character);
    if symbols.0 == NEWLINE {
        return None;
    }
    *text = rest;
    Some(symbols)
}

/// The symbols of some text, in linear time and constant memory.
#[derive(Clone)]
pub(crate) struct Symbols<'a> {
    rest: &'a [u8],
    /// The second symbol of the last character, or 0.
    held: Symbol,
}

impl<'a> Symbols<'a> {
    pub const fn new(text: &'a [u8]) -> Self {
        Self { rest: text, held: 0 }
    }

    /// The next symbol, or 0 at the end.
    #[inline(never)]
    fn next_or_zero(&mut self) -> Symbol {
        let mut symbol = core::mem::take(&mut self.held);
        while symbol == 0
            && let [first, rest @ ..] = self.rest
        {
            // Unless an accent may follow.
            if rom::is_common_ascii(*first) && !matches!(rest.first(), Some(0x80..)) {
                self.rest = rest;
                return (*first).into();
            }
            (symbol, self.held) = symbols_of(take_character(&mut self.rest));
        }
        symbol
    }
}

impl Iterator for Symbols<'_> {
    type Item = Symbol;

    #[inline(always)]
    fn next(&mut self) -> Option<Symbol> {
        let symbol = self.next_or_zero();
        (symbol != 0).then_some(symbol)
    }
}

/// Whether each byte is a character that every ROM has at that code.
#[inline(never)]
pub(crate) fn is_plain(text: &[u8]) -> bool {
    for &byte in text {
        if !rom::is_common_ascii(byte) {
            return false;
        }
    }
    true
}

/// The ROM's code for a symbol, or else for what is most like it.
pub(crate) fn nearest_code(rom: Rom, symbol: Symbol) -> u8 {
    rom::code(rom, symbol).unwrap_or_else(|| look_alike::code(rom, symbol))
}
