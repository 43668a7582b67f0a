//! The user's own glyphs.

use crate::error::{Error, Result, ensure};
use crate::text::{self, Symbol};

/// A glyph of your own, shown wherever its character appears in text.
// C's `vfd_glyph` has the same layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Glyph {
    pub(super) character: Symbol,
    pub(super) fallback: u16,
    pub(super) rows: [u8; 8],
    pinned: u8,
}

impl Glyph {
    /// `character` is usually a private one, from U+E000 on. Each row, from the top, has five
    /// dots, with bit 4 on the left. `fallback` is shown while no slot is free.
    pub const fn new(character: char, fallback: char, rows: [u8; 8]) -> Self {
        Self { character: narrow(character), fallback: narrow(fallback), rows, pinned: 0 }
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

// Taking glyphs off the front needs no multiplication by their size, as an iterator does.

#[inline(never)]
pub(super) fn find(mut glyphs: &[Glyph], character: Symbol) -> Option<&Glyph> {
    while let [glyph, rest @ ..] = glyphs {
        if glyph.character == character {
            return Some(glyph);
        }
        glyphs = rest;
    }
    None
}

pub(super) fn count_pinned(mut glyphs: &[Glyph]) -> usize {
    let mut count = 0;
    while let [glyph, rest @ ..] = glyphs {
        (glyphs, count) = (rest, count + usize::from(glyph.is_pinned()));
    }
    count
}

/// Fails unless text can reach every glyph.
pub(super) fn check(mut glyphs: &[Glyph]) -> Result {
    while let &[Glyph { character, .. }, ref rest @ ..] = glyphs {
        ensure(!matches!(character, ..0x80 | 0xD800..=0xDFFF), Error::Range)?;
        // A character of two symbols is never the first of them.
        ensure(text::symbols_of(character).0 == character, Error::Range)?;
        ensure(find(rest, character).is_none(), Error::Range)?;
        glyphs = rest;
    }
    Ok(())
}
