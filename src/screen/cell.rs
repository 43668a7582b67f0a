//! What is wanted in one cell. There is no dirty flag to lose: a flush compares it with what it sent.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use crate::text::{SPACE, Symbol};

/// A symbol, low byte first, since C's buffer need not be aligned. It changes only within a
/// critical section.
#[repr(transparent)]
pub(crate) struct Cell([AtomicU8; 2]);

impl Cell {
    pub const fn new() -> Self {
        Self([AtomicU8::new(SPACE as u8), AtomicU8::new(0)])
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

    #[inline(always)]
    fn replace(&self, symbol: Symbol) {
        let [low, high] = symbol.to_le_bytes();
        critical_section::with(|_| {
            self.0[0].store(low, Relaxed);
            self.0[1].store(high, Relaxed);
        });
    }

    /// The wanted symbol, or a mix of two if it is being changed just now.
    #[inline(always)]
    pub(super) fn peek(&self) -> Symbol {
        Symbol::from_le_bytes([self.0[0].load(Relaxed), self.0[1].load(Relaxed)])
    }
}

/// The storage of a [`Canvas`](crate::Canvas): two bytes a cell.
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
