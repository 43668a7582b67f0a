//! The CGRAM allocator. From slot 0 up come the reserved slots, then those of pinned glyphs, then
//! those that all other glyphs share. A set of slots is a byte with a bit for each.

use super::figure::{Figure, Kind};
use super::glyph::Glyph;
use crate::instruction::SLOTS;

/// In place of a code: what the cell shows is not known. It is never sent, as it repeats code 0.
pub(crate) const UNKNOWN_CODE: u8 = 0x08;

pub(super) const fn bit(slot: u8) -> u8 {
    1 << (slot % SLOTS)
}

/// The slots that cells with these codes show, or may show.
pub(super) fn shown_by(codes: &[u8]) -> u8 {
    codes.iter().fold(0, |slots, &code| match code {
        ..UNKNOWN_CODE => slots | bit(code),
        UNKNOWN_CODE => u8::MAX,
        _ => slots,
    })
}

pub(super) struct Slots {
    figures: [Figure; SLOTS as usize],
    /// The slots whose rows in the module may not be those of their figure.
    pub stale: u8,
    /// The slots that, once no cell shows them, could serve a cell that shows a stand-in.
    pub awaited: u8,
    /// How many slots are left to the user.
    pub reserved: u8,
    /// Where the search for a free slot starts, so that the oldest glyph goes first.
    oldest: u8,
}

impl Slots {
    pub const fn new() -> Self {
        let figures = [Figure::NONE; SLOTS as usize];
        Self { figures, stale: 0, awaited: 0, reserved: 0, oldest: 0 }
    }

    pub fn figure(&self, slot: u8) -> Option<Figure> {
        Some(self.figures[usize::from(slot % SLOTS)]).filter(|&figure| figure != Figure::NONE)
    }

    /// The slot that holds a figure.
    pub fn find(&self, figure: Figure) -> Option<u8> {
        self.figures.iter().position(|&held| held == figure).map(|slot| slot as u8)
    }

    pub fn forget(&mut self, slot: u8) {
        self.figures[usize::from(slot % SLOTS)] = Figure::NONE;
    }

    pub fn forget_all(&mut self) {
        self.figures = [Figure::NONE; SLOTS as usize];
    }

    /// Forgets the glyphs that are not in a slot that they may use.
    pub fn forget_misplaced(&mut self, glyphs: &[Glyph]) {
        for slot in 0..SLOTS {
            if self.figure(slot).is_some_and(|held| self.allowed(glyphs, held) & bit(slot) == 0) {
                self.forget(slot);
            }
        }
    }

    /// Gives the figure a slot that is not in use, if there is one. Its rows have still to be sent.
    pub fn claim(&mut self, glyphs: &[Glyph], figure: Figure, in_use: u8) {
        let free = self.allowed(glyphs, figure) & !in_use;
        if free == 0 {
            self.awaited = u8::MAX;
            return;
        }
        let mut slot = self.oldest;
        while free & bit(slot) == 0 {
            slot += 1;
        }
        slot %= SLOTS;
        self.figures[usize::from(slot % SLOTS)] = figure;
        // A glyph that had no choice, such as a pinned one, says nothing of the others' ages.
        if free != bit(slot) {
            self.oldest = slot + 1;
        }
        self.stale |= bit(slot);
    }

    /// The slots that a figure may use.
    fn allowed(&self, glyphs: &[Glyph], figure: Figure) -> u8 {
        if let Kind::Code(slot) = figure.kind() {
            return if slot < self.reserved { bit(slot) } else { 0 };
        }
        let mut next = if self.reserved < SLOTS { bit(self.reserved) } else { 0 };
        for glyph in glyphs.iter().filter(|glyph| glyph.is_pinned()) {
            if glyph.figure == figure {
                return next;
            }
            next <<= 1;
        }
        // That slot, and all above it.
        next.wrapping_neg()
    }
}
