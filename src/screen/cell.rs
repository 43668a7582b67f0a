//! One cell: what is wanted in it, and what the module shows there.
//!
//! There is no dirty flag to lose: a flush compares the two.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use crate::text::{SPACE, Symbol, rom};

/// Never sent, since it only repeats code 0.
pub(super) const UNKNOWN_CODE: u8 = 0x08;

#[repr(C)]
pub(crate) struct Cell {
    /// A symbol, low byte first. It changes only within a critical section.
    wanted: [AtomicU8; 2],
    /// A code. Only the owner of the bus touches it.
    shown: AtomicU8,
}

impl Cell {
    pub const fn new() -> Self {
        let wanted = [AtomicU8::new(SPACE as u8), AtomicU8::new(0)];
        Self { wanted, shown: AtomicU8::new(UNKNOWN_CODE) }
    }

    #[inline(always)]
    pub fn wanted(&self) -> Symbol {
        critical_section::with(|_| self.peek())
    }

    #[inline(always)]
    pub fn want(&self, symbol: Symbol) {
        // A torn peek that matches only means that the other writer came last.
        if self.peek() != symbol {
            self.replace(symbol);
        }
    }

    #[inline(never)]
    fn replace(&self, symbol: Symbol) {
        let [low, high] = symbol.to_le_bytes();
        critical_section::with(|_| {
            self.wanted[0].store(low, Relaxed);
            self.wanted[1].store(high, Relaxed);
        });
    }

    /// The wanted symbol, or a mix of two if it is being changed just now.
    #[inline(always)]
    pub(super) fn peek(&self) -> Symbol {
        Symbol::from_le_bytes([self.wanted[0].load(Relaxed), self.wanted[1].load(Relaxed)])
    }

    /// Whether it already shows the ASCII character that is wanted, as most cells do.
    #[inline(always)]
    pub(super) fn is_settled_ascii(&self) -> bool {
        let shown = self.shown().into();
        self.peek() == shown && rom::is_common_ascii(shown)
    }

    #[inline(always)]
    pub(super) fn shown(&self) -> u8 {
        self.shown.load(Relaxed)
    }

    #[inline(always)]
    pub(super) fn set_shown(&self, code: u8) {
        self.shown.store(code, Relaxed);
    }
}

/// The storage of a [`Canvas`](crate::Canvas): three bytes a cell.
pub struct Cells<const COLUMNS: usize, const ROWS: usize>([[Cell; COLUMNS]; ROWS]);

impl<const COLUMNS: usize, const ROWS: usize> Cells<COLUMNS, ROWS> {
    /// Blank cells.
    pub const fn new() -> Self {
        Self([const { [const { Cell::new() }; COLUMNS] }; ROWS])
    }

    pub(super) const fn as_slice(&self) -> &[Cell] {
        self.0.as_flattened()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Cells<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}
