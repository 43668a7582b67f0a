//! From bytes to what each cell should show. Pure.

mod accents;
mod basic;
mod emoji;
mod escape;
pub mod font;
mod full;
mod kana;
mod look_alike;
mod symbols;
mod utf8;

use crate::rom::CharacterSet;
pub(crate) use escape::Sequence;
pub(crate) use kana::{HIRAGANA, is_hiragana};
pub(crate) use symbols::{Symbols, stands_alone};
pub(crate) use utf8::Waiting;

/// What one cell shows: a code point of the Basic Multilingual Plane, one for each set of twins.
/// Text never gives the surrogates D800H to DBFFH, so other layers may give them meanings.
pub(crate) type Symbol = u16;

pub(crate) const NEWLINE: Symbol = b'\n' as Symbol;
pub(crate) const CARRIAGE_RETURN: Symbol = b'\r' as Symbol;
pub(crate) const SPACE: Symbol = b' ' as Symbol;

/// A ROM code to show in place of a symbol that the ROM lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct StandIn {
    pub code: u8,
    pub likeness: Likeness,
}

/// How well a stand-in serves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Likeness {
    /// It is `?`.
    None,
    /// It would be read as something else, as `u` for `ю` is.
    Poor,
    /// A reader knows it, as `c` for `č`.
    Fair,
    /// It has the very shape, as `A` has for the Cyrillic one.
    Same,
}

/// How much of Unicode is understood. Firmware links only the kind that it names.
#[derive(Clone, Copy)]
pub struct Text {
    rules: &'static Rules,
}

struct Rules {
    read: fn(&mut Symbols, base: u16) -> Symbol,
    join: fn(base: u16, next: u16) -> Option<u16>,
    symbols: fn(character: u16) -> (Symbol, Symbol),
    stand_in: fn(CharacterSet, Symbol) -> StandIn,
}

// Statics have sections of their own, which the linker can drop.
static FULL: Rules = Rules {
    read: full::read,
    join: full::join,
    symbols: full::symbols,
    stand_in: look_alike::stand_in,
};
static BASIC: Rules = Rules {
    read: basic::read,
    join: basic::join,
    symbols: basic::symbols,
    stand_in: basic::stand_in,
};

impl Text {
    /// Any text: combining marks join their letters, and what cannot be shown gets a look-alike.
    pub const FULL: Self = Self { rules: &FULL };
    /// Only what the ROM, a font or your glyphs have. Any other character shows as `?`.
    pub const BASIC: Self = Self { rules: &BASIC };

    /// What `base` becomes, if `next` is a part of it such as a combining mark.
    pub(crate) fn join(self, base: u16, next: u16) -> Option<u16> {
        (self.rules.join)(base, next)
    }

    /// The one or two symbols of a character. Either is 0 if there is none: controls other than
    /// line ends, invisible characters and stray marks take no cell.
    pub(crate) fn symbols(self, character: u16) -> (Symbol, Symbol) {
        (self.rules.symbols)(character)
    }

    /// As [`Text::symbols`]. Where the user has shapes for hiragana, a voiced one has to stay one
    /// symbol, and not become two of katakana.
    pub(crate) fn symbols_keeping(self, character: u16, keeps_hiragana: bool) -> (Symbol, Symbol) {
        if keeps_hiragana && is_hiragana(character) {
            (character, 0)
        } else {
            self.symbols(character)
        }
    }

    pub(crate) fn stand_in(self, characters: CharacterSet, symbol: Symbol) -> StandIn {
        (self.rules.stand_in)(characters, symbol)
    }

    /// Whether a symbol always shows as a Latin letter.
    pub(crate) fn is_latin_twin(self, symbol: Symbol) -> bool {
        self.stand_in(CharacterSet::ASCII, symbol).likeness == Likeness::Same
    }

    /// The ROM's code for a symbol, or else for what is most like it.
    pub(crate) fn nearest_code(self, characters: CharacterSet, symbol: Symbol) -> u8 {
        characters.code(symbol).unwrap_or_else(|| self.stand_in(characters, symbol).code)
    }
}

impl core::fmt::Debug for Text {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter.debug_struct("Text").finish_non_exhaustive()
    }
}
