//! The user's own glyphs.

use super::figure::{Figure, Kind};
use crate::error::{Error, Result, ensure};
use crate::instruction::SLOTS;
use crate::text::{Text, is_hiragana};

/// A glyph of your own, shown wherever its character appears in text.
// C's `vfd_glyph` has the same layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Glyph {
    pub(super) figure: Figure,
    pub(super) fallback: u16,
    pub(super) rows: [u8; 8],
    pinned: u8,
}

impl Glyph {
    /// `character` is usually a private one, from U+E000 on. Each row, from the top, has five
    /// dots, with bit 4 on the left. `fallback` is shown while no slot is free.
    pub const fn new(character: char, fallback: char, rows: [u8; 8]) -> Self {
        let figure = Figure::character(narrow(character));
        Self { figure, fallback: narrow(fallback), rows, pinned: 0 }
    }

    /// The glyph of a [reserved](crate::Screen::reserve_slots) slot, from 0 to 7. The screen loads
    /// and heals it, and [`Canvas::write`](crate::Canvas::write) shows it.
    pub const fn in_slot(slot: u8, rows: [u8; 8]) -> Self {
        let figure = if slot < SLOTS { Figure::code(slot) } else { Figure::NONE };
        Self { figure, fallback: 0, rows, pinned: 0 }
    }

    /// The same glyph with a slot of its own, so that it never falls back.
    pub const fn pinned(mut self) -> Self {
        self.pinned = 1;
        self
    }

    pub(super) const fn is_pinned(&self) -> bool {
        self.pinned != 0
    }
}

/// A character beyond 16 bits becomes 0, which no glyph may have.
pub(super) const fn narrow(character: char) -> u16 {
    if character.len_utf16() == 1 { character as u16 } else { 0 }
}

pub(super) fn find(mut glyphs: &[Glyph], figure: Figure) -> Option<&Glyph> {
    while let [glyph, rest @ ..] = glyphs {
        if glyph.figure == figure {
            return Some(glyph);
        }
        glyphs = rest;
    }
    None
}

/// Fails unless drawing can reach every glyph. Says whether one is for a character that text would
/// split in two, as it does a voiced hiragana.
pub(super) fn check(mut glyphs: &[Glyph], text: Text) -> Result<bool> {
    let mut has_split = false;
    while let [glyph, rest @ ..] = glyphs {
        let is_reached = match glyph.figure.kind() {
            Kind::Code(slot) => slot < SLOTS && !glyph.is_pinned(),
            Kind::Shape(_) | Kind::Character(..0x80 | 0xD800..=0xDFFF) => false,
            Kind::Character(symbol) => {
                let (first, second) = text.symbols(symbol);
                has_split |= second != 0;
                (first == symbol || is_hiragana(symbol)) && !text.is_latin_twin(symbol)
            }
        };
        ensure(is_reached && find(rest, glyph.figure).is_none(), Error::Range)?;
        glyphs = rest;
    }
    Ok(has_split)
}
