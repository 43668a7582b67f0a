//! What is wanted in one cell. There is no dirty flag to lose: a flush compares it with what it sent.

use critical_section::{Mutex, with};

use crate::text::rom::is_common_ascii;
use crate::text::{SPACE, Symbol};

/// In place of a high byte of 0, for a character that is not its own code in every ROM.
const UNCOMMON: u8 = 0xDA;

/// A symbol, low byte first, since C's buffer need not be aligned. With a high byte of 0, the low
/// one is the code to send.
#[repr(transparent)]
pub(crate) struct Cell(Mutex<core::cell::Cell<[u8; 2]>>);

impl Cell {
    pub const fn new() -> Self {
        Self(Mutex::new(core::cell::Cell::new(SPACE.to_le_bytes())))
    }

    #[inline(never)]
    pub fn wanted(&self) -> Symbol {
        let [low, high] = with(|section| self.0.borrow(section).get());
        Symbol::from_le_bytes([low, if high == UNCOMMON { 0 } else { high }])
    }

    #[inline(never)]
    pub fn want(&self, symbol: Symbol) {
        let [low, high] = symbol.to_le_bytes();
        let high = if high == 0 && !is_common_ascii(low) { UNCOMMON } else { high };
        with(|section| self.0.borrow(section).set([low, high]));
    }
}

// These loops are where drawing and flushing spend their time. Each is a function of its own that
// calls nothing on an AVR, and so stays in registers. Iterators would be left as calls.

/// Draws a byte of common ASCII in each cell.
#[inline(never)]
pub(super) fn want_ascii(cells: &[Cell], ascii: &[u8]) {
    for index in 0..ascii.len().min(cells.len()) {
        let byte = ascii[index];
        with(|section| cells[index].0.borrow(section).set([byte, 0]));
    }
}

/// Passes the cells from `first` on that already show the ASCII character that is wanted. Gives
/// the index after them.
#[inline(never)]
pub(super) fn pass_settled(cells: &[Cell], shown: &[u8], first: u8) -> u8 {
    let mut end = first;
    for index in usize::from(first)..cells.len().min(shown.len()) {
        let code = shown[index];
        let [low, high] = with(|section| cells[index].0.borrow(section).get());
        if (low ^ code) | high != 0 {
            break;
        }
        end += 1;
    }
    end
}

/// Records the cells from `first` on that want another ASCII character as showing it. Gives the
/// index after them.
#[inline(never)]
pub(super) fn settle_ascii(cells: &[Cell], shown: &mut [u8], first: u8) -> u8 {
    let mut end = first;
    for index in usize::from(first)..cells.len().min(shown.len()) {
        let code = shown[index];
        let [low, high] = with(|section| cells[index].0.borrow(section).get());
        if high != 0 || low == code {
            break;
        }
        shown[index] = low;
        end += 1;
    }
    end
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
