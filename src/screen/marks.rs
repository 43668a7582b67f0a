//! Which cells may have changed since a flush last looked at them.
//!
//! Drawing changes a cell and marks it in one step. A flush takes the mark before it reads the
//! cell, so no change is lost.

use core::cell::Cell;

use critical_section::{CriticalSection, Mutex, with};

use crate::memory::MOST_CELLS;

const CELLS_PER_BYTE: u8 = 16;
const BYTES: usize = (MOST_CELLS / CELLS_PER_BYTE) as usize;

/// A bit for each pair of cells, which halves both the RAM and the search.
pub(super) struct Marks(Mutex<[Cell<u8>; BYTES]>);

const fn bit_of(index: u8) -> u8 {
    1 << (index % CELLS_PER_BYTE / 2)
}

impl Marks {
    pub const fn new() -> Self {
        Self(Mutex::new([const { Cell::new(0) }; BYTES]))
    }

    fn byte_of<'a>(&'a self, section: CriticalSection<'a>, index: u8) -> Option<&'a Cell<u8>> {
        self.0.borrow(section).get(usize::from(index / CELLS_PER_BYTE))
    }

    pub fn set(&self, section: CriticalSection, index: u8) {
        if let Some(byte) = self.byte_of(section, index) {
            byte.set(byte.get() | bit_of(index));
        }
    }

    pub fn is_empty(&self, cell_count: u8) -> bool {
        let mut index = 0;
        while index < cell_count {
            if with(|section| self.byte_of(section, index).is_some_and(|byte| byte.get() != 0)) {
                return false;
            }
            index += CELLS_PER_BYTE;
        }
        true
    }

    /// The first cell from `index` on that is to be looked at. It is then marked no longer.
    pub fn take_from(&self, mut index: u8, cell_count: u8) -> Option<u8> {
        while index < cell_count {
            if index % 2 == 1 {
                // Its mark has just been taken with the first of the pair.
                return Some(index);
            }
            let bit = bit_of(index);
            let marks = with(|section| {
                self.byte_of(section, index).map_or(0, |byte| byte.replace(byte.get() & !bit))
            });
            if marks & bit != 0 {
                return Some(index);
            }
            let is_rest_clear = marks < bit;
            index = if is_rest_clear { (index | (CELLS_PER_BYTE - 1)) + 1 } else { index + 2 };
        }
        None
    }
}
