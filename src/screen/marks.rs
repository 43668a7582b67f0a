//! Which cells may have changed since a flush last looked at them.
//!
//! Drawing changes a cell and marks it in one step. A flush takes the mark before it reads the
//! cell, so no change is lost.

use core::cell::Cell;

use critical_section::{CriticalSection, Mutex, with};

use crate::memory::CONTROLLER_CELLS;

const BYTES: usize = CONTROLLER_CELLS as usize / 8;

/// A bit for each cell, or for each pair on a display of over 80, so that RAM suits the usual size.
pub(super) struct Marks(Mutex<[Cell<u8>; BYTES]>);

const fn is_paired(cell_count: u8) -> bool {
    cell_count > CONTROLLER_CELLS
}

const fn mark_of(index: u8, cell_count: u8) -> u8 {
    if is_paired(cell_count) { index / 2 } else { index }
}

impl Marks {
    pub const fn new() -> Self {
        Self(Mutex::new([const { Cell::new(0) }; BYTES]))
    }

    pub fn set(&self, section: CriticalSection, index: u8, cell_count: u8) {
        let mark = mark_of(index, cell_count);
        if let Some(byte) = self.0.borrow(section).get(usize::from(mark / 8)) {
            byte.set(byte.get() | 1 << (mark % 8));
        }
    }

    pub fn set_all(&self, cell_count: u8) {
        for index in 0..cell_count {
            with(|section| self.set(section, index, cell_count));
        }
    }

    /// The first marked cell from `index` on, which is then marked no longer.
    pub fn take_from(&self, index: u8, cell_count: u8) -> Option<u8> {
        if is_paired(cell_count) && index % 2 == 1 {
            // Its mark has just been taken with the first of the pair.
            return Some(index);
        }
        let (mut mark, end) = (mark_of(index, cell_count), mark_of(cell_count, cell_count));
        while mark < end {
            let is_taken = with(|section| {
                let byte = self.0.borrow(section).get(usize::from(mark / 8))?;
                let (marks, bit) = (byte.get(), 1 << (mark % 8));
                byte.set(marks & !bit);
                (marks != 0).then_some(marks & bit != 0)
            });
            mark = match is_taken {
                Some(true) => return Some(if is_paired(cell_count) { mark * 2 } else { mark }),
                Some(false) => mark + 1,
                // The whole byte is clear.
                None => (mark | 7) + 1,
            };
        }
        None
    }
}
