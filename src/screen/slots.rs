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

    #[inline(never)]
    pub fn find(&self, symbol: Symbol) -> Option<u8> {
        self.symbols.iter().position(|&held| held == symbol).map(|slot| slot as u8)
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
            slots |= self.find(cell.wanted()).map_or(0, bit);
        }
        slots
    }

    /// Gives the symbol a slot that is not in use. Its rows have still to be sent.
    #[inline(always)]
    pub fn claim(&mut self, glyphs: &[Glyph], symbol: Symbol, in_use: u8) -> Option<u8> {
        let free = self.allowed(glyphs, symbol) & !in_use;
        let (mut choice, mut turn) = (None, self.oldest);
        while turn < self.oldest + SLOTS {
            let slot = turn % SLOTS;
            if free & bit(slot) != 0 {
                // An empty slot beats any that holds a glyph which may come back.
                if self.symbol(slot).is_none() {
                    choice = Some(slot);
                    break;
                }
                choice.get_or_insert(slot);
            }
            turn += 1;
        }
        let slot = choice?;
        self.symbols[usize::from(slot % SLOTS)] = symbol;
        self.stale |= bit(slot);
        self.oldest = slot + 1;
        Some(slot)
    }

    /// The slots that a symbol may use.
    fn allowed(&self, glyphs: &[Glyph], symbol: Symbol) -> u8 {
        let mut next = (1u16 << (self.reserved & 0x0F)) as u8;
        for glyph in glyphs.iter().filter(|glyph| glyph.is_pinned()) {
            if glyph.character == symbol {
                return next;
            }
            next <<= 1;
        }
        next.wrapping_neg()
    }
}
