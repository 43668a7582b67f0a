//! Where a figure's shape comes from: the user's glyphs, else the ROM, else the font.

use super::figure::{Appearance, Figure, Kind};
use super::{Canvas, ScreenState, glyph};
use crate::rom::{CharacterSet, FIRST_ROM_CODE};
use crate::text::{Likeness, StandIn, Symbol};

impl ScreenState<'_> {
    /// `rows` starts blank, and is filled in for an [`Appearance::Glyph`].
    pub(super) fn appearance(
        &self,
        canvas: &Canvas,
        characters: CharacterSet,
        figure: Figure,
        rows: &mut [u8; 8],
    ) -> Appearance {
        let (text, own) = (canvas.grid.text, glyph::find(self.glyphs, figure));
        let symbol = match figure.kind() {
            Kind::Character(symbol) => symbol,
            Kind::Code(code @ FIRST_ROM_CODE..) => return Appearance::Exact(code),
            Kind::Code(slot) if slot >= self.slots.reserved => return Appearance::Substitute(b'?'),
            Kind::Code(slot) if own.is_none() => return Appearance::Exact(slot),
            Kind::Code(_) => Symbol::from(b'?'),
            Kind::Shape(number) => {
                let shapes = canvas.shapes();
                return shapes
                    .map_or(Appearance::Substitute(b'?'), |of| of(number, characters, rows));
            }
        };
        if let Some(glyph) = own {
            *rows = glyph.rows;
            let fallback = if glyph.fallback == 0 { symbol } else { glyph.fallback };
            let code = text.nearest_code(characters, text.symbols(fallback).0);
            let likeness = if code == b'?' { Likeness::None } else { Likeness::Poor };
            return Appearance::Glyph(StandIn { code, likeness });
        }
        if let Some(code) = characters.code(symbol) {
            return Appearance::Exact(code);
        }
        let stand_in = text.stand_in(characters, symbol);
        if stand_in.likeness == Likeness::Same {
            Appearance::Exact(stand_in.code)
        } else if self.font.is_some_and(|font| font(symbol, rows)) {
            Appearance::Glyph(stand_in)
        } else {
            Appearance::Substitute(stand_in.code)
        }
    }

    /// How many cells show a fallback, a look-alike or `?` for what is drawn in them.
    pub fn count_substitutes(&self, canvas: &Canvas, shown: &[u8], characters: CharacterSet) -> u8 {
        let is_substitute = |&index: &u8| {
            let shown = shown.get(usize::from(self.place_of(canvas, index)));
            match self.appearance(canvas, characters, canvas.grid.figure(index), &mut [0; 8]) {
                Appearance::Exact(_) => false,
                Appearance::Glyph(StandIn { code, .. }) | Appearance::Substitute(code) => {
                    shown == Some(&code)
                }
            }
        };
        (0..canvas.grid.count()).filter(is_substitute).count() as u8
    }
}
