//! The CGRAM allocator. From slot 0 up come the reserved slots, then those of pinned glyphs, then
//! those that all other glyphs share.

use super::cell::Cell;
use super::glyph::Glyph;
use crate::instruction::SLOTS;
use crate::text::Symbol;

/// In place of a code: what the cell shows is not known. It is never sent, as it repeats code 0.
pub(crate) const UNKNOWN_CODE: u8 = 0x08;
const EMPTY: Symbol = 0;

/// A slot's bit in a set of slots.
#[inline(never)]
pub(super) const fn bit(slot: u8) -> u8 {
    1 << (slot % SLOTS)
}

/// The first of some slots that is met on going round from `slot`.
#[inline(never)]
pub(super) const fn next_of(slots: u8, mut slot: u8) -> u8 {
    let mut slot_bit = bit(slot);
    while slots != 0 && slots & slot_bit == 0 {
        (slot, slot_bit) = (slot + 1, slot_bit.rotate_left(1));
    }
    slot % SLOTS
}

pub(super) struct Slots {
    symbols: [Symbol; SLOTS as usize],
    /// The slots whose rows in the module may not be those of their symbol.
    pub stale: u8,
    /// How many slots are left to the user.
    pub reserved: u8,
    /// Where the search for a free slot starts, so that the oldest glyph goes first.
    oldest: u8,
}

impl Slots {
    pub const fn new() -> Self {
        Self { symbols: [EMPTY; SLOTS as usize], stale: 0, reserved: 0, oldest: 0 }
    }

    #[inline(always)]
    pub fn symbol(&self, slot: u8) -> Option<Symbol> {
        Some(self.symbols[usize::from(slot % SLOTS)]).filter(|&symbol| symbol != EMPTY)
    }

    /// The slots that hold a symbol: at most one, unless that is `EMPTY`.
    #[inline(never)]
    pub fn holding(&self, symbol: Symbol) -> u8 {
        let mut slots = 0;
        for &held in &self.symbols {
            slots >>= 1;
            if held == symbol {
                slots |= 0x80;
            }
        }
        slots
    }

    #[inline(always)]
    pub fn forget(&mut self, slot: u8) {
        self.symbols[usize::from(slot % SLOTS)] = EMPTY;
    }

    pub fn forget_all(&mut self) {
        self.symbols = [EMPTY; SLOTS as usize];
    }

    /// Forgets the glyphs that are not in a slot that they may use.
    pub fn forget_misplaced(&mut self, glyphs: &[Glyph]) {
        for slot in 0..SLOTS {
            if self.symbol(slot).is_some_and(|symbol| self.allowed(glyphs, symbol) & bit(slot) == 0)
            {
                self.forget(slot);
            }
        }
    }

    /// The slots that a cell shows, may show, or is about to show.
    #[inline(always)]
    pub fn in_use(&self, cells: &[Cell], shown: &[u8]) -> u8 {
        let mut slots = 0;
        for &code in shown {
            if code <= UNKNOWN_CODE {
                slots |= if code == UNKNOWN_CODE { u8::MAX } else { bit(code) };
            }
        }
        for cell in cells {
            slots |= self.holding(cell.wanted());
        }
        slots
    }

    /// Gives the symbol a slot that is not in use, and returns its bit, or 0 if there is none. Its
    /// rows have still to be sent.
    #[inline(always)]
    pub fn claim(&mut self, glyphs: &[Glyph], symbol: Symbol, in_use: u8) -> u8 {
        let free = self.allowed(glyphs, symbol) & !in_use;
        if free == 0 {
            return 0;
        }
        // An empty slot beats any that holds a glyph which may come back.
        let empty = free & self.holding(EMPTY);
        let slot = next_of(if empty != 0 { empty } else { free }, self.oldest);
        self.symbols[usize::from(slot % SLOTS)] = symbol;
        self.oldest = slot + 1;
        self.stale |= bit(slot);
        bit(slot)
    }

    /// The slots that a symbol may use.
    fn allowed(&self, mut glyphs: &[Glyph], symbol: Symbol) -> u8 {
        let mut next = (1u16 << (self.reserved & 0x0F)) as u8;
        while let [glyph, rest @ ..] = glyphs {
            if glyph.is_pinned() {
                if glyph.character == symbol {
                    return next;
                }
                next <<= 1;
            }
            glyphs = rest;
        }
        next.wrapping_neg()
    }
}
