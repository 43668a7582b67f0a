//! Sharing out the free slots among the figures that have none.

use super::Sender;
use super::figure::{Appearance, Figure};
use super::slots::{self, bit};
use crate::bus::Port;
use crate::instruction::SLOTS;
use crate::text::Likeness;

impl<P: Port> Sender<'_, '_, '_, P> {
    /// Gives free slots to the figures with the worst stand-ins first, and marks their cells for
    /// another lap. A glyph that is visible, or about to be, keeps its slot.
    pub(super) fn assign_slots(&mut self) {
        let mut kept = slots::shown_by(self.shown);
        for index in 0..self.count() {
            kept |= self.slot_for(self.canvas.grid.figure(index));
        }
        self.state.slots.awaited = 0;
        let mut in_use = self.offer_slots(kept, kept, None);

        // Ranking takes several looks at each figure, so it waits until there are too few slots.
        if self.state.slots.awaited != 0 && in_use != kept {
            for slot in (0..SLOTS).filter(|&slot| in_use & !kept & bit(slot) != 0) {
                self.state.slots.forget(slot);
            }
            in_use = self.offer_slots(kept, kept, Some(Likeness::None));
            in_use = self.offer_slots(kept, in_use, Some(Likeness::Poor));
            in_use = self.offer_slots(kept, in_use, Some(Likeness::Fair));
        }
        self.state.slots.awaited &= in_use;
    }

    /// Serves the newcomers in reading order, or only those of one likeness. Gives the slots that
    /// are then in use.
    fn offer_slots(&mut self, kept: u8, mut in_use: u8, only: Option<Likeness>) -> u8 {
        for index in 0..self.count() {
            let figure = self.canvas.grid.figure(index);
            let is_hopeless = in_use & self.state.slots.awaited == u8::MAX;
            if !is_hopeless
                && let Some(likeness) = self.likeness_of_newcomer(figure)
                && only.is_none_or(|only| only == likeness)
            {
                self.state.slots.claim(self.state.glyphs, figure, in_use);
            }
            let new_slot = self.slot_for(figure) & !kept;
            if new_slot != 0 {
                (in_use, self.lap.needs_another) = (in_use | new_slot, true);
                self.mark(index);
            }
        }
        in_use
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
