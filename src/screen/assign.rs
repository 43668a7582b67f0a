//! Sharing out the free slots among the figures that have none.

use super::Sender;
use super::figure::{Appearance, Figure};
use super::slots::{self, bit};
use crate::bus::Port;
use crate::text::Likeness;

impl<P: Port> Sender<'_, '_, '_, P> {
    /// Gives free slots to the figures with the worst stand-ins first, and marks their cells for
    /// another lap. A glyph that is visible, or about to be, keeps its slot.
    pub(super) fn assign_slots(&mut self) {
        let mut kept = slots::shown_by(self.shown);
        for index in 0..self.count() {
            kept |= self.slot_for(self.canvas.grid.figure(index));
        }
        let mut in_use = kept;
        self.state.slots.awaited = if kept == u8::MAX { kept } else { 0 };

        let mut turn = (kept != u8::MAX).then_some(Likeness::None);
        while let Some(likeness) = turn.take() {
            for index in 0..self.count() {
                let figure = self.canvas.grid.figure(index);
                match self.likeness_of_newcomer(figure) {
                    Some(its) if its == likeness => {
                        self.state.slots.claim(self.state.glyphs, figure, in_use);
                    }
                    Some(_) => turn = likeness.better(),
                    None => {}
                }
                let new_slot = self.slot_for(figure) & !kept;
                if new_slot != 0 {
                    (in_use, self.lap.needs_another) = (in_use | new_slot, true);
                    self.mark(index);
                }
            }
        }
        self.state.slots.awaited &= in_use;
    }

    /// The set of the one slot that a figure has, or the empty set.
    fn slot_for(&self, figure: Figure) -> u8 {
        if figure.plain_code().is_some() { 0 } else { self.state.slots.find(figure).map_or(0, bit) }
    }

    /// How well a figure's stand-in serves, if it needs a slot and has none.
    fn likeness_of_newcomer(&mut self, figure: Figure) -> Option<Likeness> {
        if figure.plain_code().is_some() || self.slot_for(figure) != 0 {
            return None;
        }
        match self.appearance(figure) {
            Appearance::Glyph(stand_in) => Some(stand_in.likeness),
            Appearance::Exact(_) | Appearance::Substitute(_) => None,
        }
    }
}
