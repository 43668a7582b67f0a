//! Sharing out the free slots among the figures that have none.

use super::Sender;
use super::figure::{Appearance, Figure};
use super::slots::{self, bit};
use crate::bus::Port;
use crate::text::Likeness;

impl<P: Port> Sender<'_, '_, '_, P> {
    /// Gives free slots to the figures with the worst stand-ins first, and marks their cells. Says
    /// whether any got one. A glyph that is visible, or about to be, keeps its slot.
    pub(super) fn assign_slots(&mut self) -> bool {
        let count = self.canvas.grid.count();
        let drawn = (0..count).filter_map(|index| self.slot_of(self.canvas.grid.figure(index)));
        let kept = drawn.fold(slots::shown_by(self.shown), |kept, slot| kept | bit(slot));
        let (mut in_use, mut is_short) = (kept, kept == u8::MAX);

        let mut turn = (!is_short).then_some(Likeness::None);
        while let Some(likeness) = turn {
            let mut others_wait = false;
            for index in 0..count {
                let figure = self.canvas.grid.figure(index);
                let slot = match self.slot_of(figure) {
                    None => match self.likeness_of(figure) {
                        Some(its) if its == likeness => {
                            let slot = self.state.slots.claim(self.state.glyphs, figure, in_use);
                            is_short |= slot.is_none();
                            slot
                        }
                        other => {
                            others_wait |= other.is_some();
                            None
                        }
                    },
                    held => held,
                };
                if let Some(slot) = slot.filter(|&slot| kept & bit(slot) == 0) {
                    in_use |= bit(slot);
                    self.mark(index);
                }
            }
            turn = likeness.better().filter(|_| others_wait);
        }
        self.state.slots.awaited = if is_short { in_use } else { 0 };
        in_use != kept
    }

    fn slot_of(&self, figure: Figure) -> Option<u8> {
        figure.plain_code().map_or_else(|| self.state.slots.find(figure), |_| None)
    }

    /// How well a figure's stand-in serves, if it is a glyph.
    fn likeness_of(&self, figure: Figure) -> Option<Likeness> {
        if figure.plain_code().is_some() {
            return None;
        }
        match self.appearance(figure, &mut [0; 8]) {
            Appearance::Glyph(stand_in) => Some(stand_in.likeness),
            Appearance::Exact(_) | Appearance::Substitute(_) => None,
        }
    }
}
