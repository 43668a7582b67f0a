//! What is wanted in one cell. There is no dirty flag to lose: a flush compares it with what it sent.

use critical_section::{Mutex, with};

use crate::text::rom::is_common_ascii;
use crate::text::{SPACE, Symbol};

/// A symbol, low byte first, since C's buffer need not be aligned.
#[repr(transparent)]
pub(crate) struct Cell(Mutex<core::cell::Cell<[u8; 2]>>);

impl Cell {
    pub const fn new() -> Self {
        Self(Mutex::new(core::cell::Cell::new(SPACE.to_le_bytes())))
    }

    #[inline(never)]
    pub fn wanted(&self) -> Symbol {
        Symbol::from_le_bytes(with(|section| self.0.borrow(section).get()))
    }

    #[inline(never)]
    pub fn want(&self, symbol: Symbol) {
        with(|section| self.0.borrow(section).set(symbol.to_le_bytes()));
    }
}

// These loops are where drawing and flushing spend their time. Each is a function of its own that
// calls nothing on an AVR, and so stays in registers.

/// Draws a byte of printable ASCII in each cell, if there are enough cells.
#[inline(never)]
pub(super) fn want_ascii(cells: &[Cell], mut ascii: &[u8]) {
    let mut cells = cells.get(..ascii.len()).unwrap_or_default();
    while let ([cell, later_cells @ ..], &[byte, ref later_bytes @ ..]) = (cells, ascii) {
        with(|section| cell.0.borrow(section).set([byte, 0]));
        (cells, ascii) = (later_cells, later_bytes);
    }
}

/// Counts the first cells that want ASCII and either all show it already or, if `changed`, all do
/// not. Those count as showing it from now on.
#[inline(never)]
pub(super) fn settle_ascii(cells: &[Cell], mut shown: &mut [u8], changed: bool) -> u8 {
    let count = shown.len() as u8;
    let Some(mut cells) = cells.get(..shown.len()) else { return 0 };
    while let ([cell, later_cells @ ..], [code, later_codes @ ..]) = (cells, shown) {
        let [low, high] = with(|section| cell.0.borrow(section).get());
        if high != 0 || !is_common_ascii(low.into()) {
            break;
        }
        if *code == low {
            if changed {
                break;
            }
        } else if changed {
            *code = low;
        } else {
            break;
        }
        (cells, shown) = (later_cells, later_codes);
    }
    count - cells.len() as u8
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
