//! How a symbol can be shown: from the ROM, as a glyph, or only by a substitute.

use super::canvas::round_ring;
use super::{Canvas, Painter, glyph};
use crate::instruction::SLOTS;
use crate::module::Rom;
use crate::text::{self, Symbol, look_alike, rom};

/// With a ROM code in its low byte, a symbol for just that code.
pub(super) const RAW_CODE: Symbol = 0xD800;
/// With a number in its low byte, a symbol for one of the widgets' shapes.
pub(crate) const SHAPE: Symbol = 0xD900;

/// Says how a widget's shape looks, and fills in the rows if it is a glyph.
pub(crate) type Shapes = fn(number: u8, rom: Rom, rows: &mut [u8; 8]) -> Look;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Look {
    /// This code has the true shape.
    Exact(u8),
    /// The true shape needs a slot, and this code is the fallback.
    Glyph(u8),
    /// Nothing has the true shape.
    Substitute(u8),
}

impl Painter<'_> {
    /// How many cells show a fallback, a look-alike or `?` for what is wanted in them.
    pub fn count_substitutes(&self, canvas: &Canvas, shown: &[u8], rom: Rom) -> u8 {
        let mut count = 0;
        for (index, cell) in (0..).zip(canvas.cells) {
            let shown = shown.get(usize::from(round_ring(index, self.offset, canvas.cells.len())));
            let look = self.look(canvas, rom, cell.wanted(), &mut [0; 8]);
            count += u8::from(
                matches!(look, Look::Glyph(code) | Look::Substitute(code) if shown == Some(&code)),
            );
        }
        count
    }

    /// `rows` starts blank, and is filled in for a [`Look::Glyph`].
    #[inline(never)]
    pub(super) fn look(
        &self,
        canvas: &Canvas,
        rom: Rom,
        symbol: Symbol,
        rows: &mut [u8; 8],
    ) -> Look {
        let low = symbol as u8;
        if symbol & 0xFF00 == RAW_CODE {
            return match low {
                0x10.. => Look::Exact(low),
                _ if low % SLOTS < self.slots.reserved => Look::Exact(low % SLOTS),
                _ => Look::Substitute(b'?'),
            };
        }
        if symbol & 0xFF00 == SHAPE
            && let Some(shapes) = canvas.shapes()
        {
            return shapes(low, rom, rows);
        }
        if let Some(glyph) = glyph::find(self.glyphs, symbol) {
            *rows = glyph.rows;
            let fallback = if glyph.fallback == 0 { symbol } else { glyph.fallback };
            return Look::Glyph(text::nearest_code(rom, text::symbols_of(fallback).0));
        }
        if let Some(code) = rom::code(rom, symbol) {
            return Look::Exact(code);
        }
        let similar = look_alike::code(rom, symbol);
        if self.font.is_some_and(|font| font(symbol, rows)) {
            Look::Glyph(similar)
        } else {
            Look::Substitute(similar)
        }
    }
}
