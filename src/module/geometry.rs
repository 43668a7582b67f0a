//! Where each visible cell is in display memory.

use super::{Module, feature};
use crate::error::{Error, Result, ensure};
use crate::instruction::{LINE, MEMORY, Position};

impl Module {
    /// The same module with another size and the usual row addresses: 00H and 40H, with a third
    /// and fourth row continuing the first and second.
    ///
    /// # Errors
    /// [`Error::Range`] unless there are 1 to 4 rows, and 1 to 40 columns (20 with over two rows).
    pub fn with_size(mut self, columns: u8, rows: u8) -> Result<Self> {
        let widest = if rows > 2 { LINE / 2 } else { LINE };
        ensure(matches!(rows, 1..=4) && columns != 0 && columns <= widest, Error::Range)?;
        self.columns = columns;
        self.rows = rows;
        self.starts = usual_starts(columns);
        let one_line = rows == 1 && self.has(feature::ONE_LINE_MODE);
        Ok(self.with(feature::SPLIT_ROW, false).with(feature::STARTS_IN_ONE_LINE, one_line))
    }

    /// The same one-row module with its right half at 40H, as on a 16x1 that is wired as 8x2.
    ///
    /// # Errors
    /// [`Error::Range`] unless the module has one row and an even number of columns.
    pub fn with_split_row(mut self) -> Result<Self> {
        ensure(self.rows == 1 && self.columns.is_multiple_of(2), Error::Range)?;
        self.starts = usual_starts(self.columns);
        Ok(self.with(feature::SPLIT_ROW, true).with(feature::STARTS_IN_ONE_LINE, false))
    }

    /// The same module with the DDRAM address of each row's first cell given.
    ///
    /// # Errors
    /// [`Error::Range`] unless there is one address for each row (two for a split row), each row
    /// lies within 00H-27H or 40H-67H, and no two overlap.
    pub fn with_row_addresses(mut self, addresses: &[u8]) -> Result<Self> {
        ensure(addresses.len() == usize::from(self.segments()), Error::Range)?;
        let width = self.segment_width();
        let (mut starts, mut rest, mut segment) = (self.starts, addresses, 0);
        while let Some(&address) = rest.split_off_first() {
            let start = Position::from_address(address, true).ok_or(Error::Range)?;
            ensure((address & 0x3F) + width <= LINE, Error::Range)?;
            for other in rest {
                ensure(other.abs_diff(address) >= width, Error::Range)?;
            }
            starts[segment & 3] = start;
            segment += 1;
        }
        self.starts = starts;
        let one_line = self.has(feature::STARTS_IN_ONE_LINE) && self.starts[0].0 < LINE;
        Ok(self.with(feature::STARTS_IN_ONE_LINE, one_line))
    }

    /// How many runs of consecutive addresses make up the picture.
    pub(crate) const fn segments(&self) -> u8 {
        if self.has(feature::SPLIT_ROW) { 2 } else { self.rows }
    }

    pub(crate) const fn segment_width(&self) -> u8 {
        if self.has(feature::SPLIT_ROW) { self.columns / 2 } else { self.columns }
    }

    pub(crate) const fn segment_start(&self, segment: u8) -> Position {
        self.starts[(segment & 3) as usize]
    }

    /// The position of a visible cell.
    pub(crate) const fn position(&self, mut column: u8, mut row: u8) -> Position {
        if self.has(feature::SPLIT_ROW) && column >= self.columns / 2 {
            column -= self.columns / 2;
            row = 1;
        }
        Position(self.segment_start(row).0.wrapping_add(column))
    }

    /// The column and row of a position. A hidden position belongs to the row that it follows,
    /// and its column is past the right edge.
    pub(crate) fn locate(&self, position: Position) -> (u8, u8) {
        let (mut column, mut row) = (u8::MAX, 0);
        for segment in 0..self.segments() {
            let offset = position.plus(MEMORY.wrapping_sub(self.segment_start(segment).0)).0;
            if offset < column {
                (column, row) = (offset, segment);
            }
        }
        if !self.has(feature::SPLIT_ROW) {
            return (column, row);
        }
        let width = self.segment_width();
        (if row == 0 { column.min(width) } else { column + width }, 0)
    }
}

pub(super) const fn usual_starts(columns: u8) -> [Position; 4] {
    [Position(0), Position(LINE), Position(columns), Position(LINE + columns)]
}
