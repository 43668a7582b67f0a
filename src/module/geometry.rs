//! Where each visible cell is in display memory.

use super::{Module, feature};
use crate::error::{Error, Result, ensure};
use crate::instruction::Direction;
use crate::memory::{Address, Memory};

const LINE_CELLS: u8 = Memory::TWO_LINES.line_cells();
const SECOND_LINE: Address = Address(0x40);
const TWO_CONTROLLER_STARTS: [Address; 4] = usual_starts(Address::SECOND_CONTROLLER);

impl Module {
    /// The same module with another size and the usual row addresses: 00H and 40H, with a third
    /// and fourth row continuing the first and second. A 40x4 has those two in a second controller,
    /// whose enable is [`Pin::E2`](crate::Pin::E2). Rows that are 20H apart stay so if the size
    /// is the same.
    ///
    /// # Errors
    /// [`Error::Range`] unless it is 40x4, or has 1 to 4 rows and 1 to 40 columns (20 with over two
    /// rows).
    pub fn with_size(mut self, columns: u8, rows: u8) -> Result<Self> {
        check_size(columns, rows)?;
        self.set_size(columns, rows);
        Ok(self)
    }

    /// The size must have passed [`check_size`].
    pub(crate) const fn set_size(&mut self, columns: u8, rows: u8) {
        // A port that always gives the size must not cost a CU20045-UW4J its addresses.
        if matches!(self.memory, Memory::FOUR_LINES) && columns == self.columns && rows == 4 {
            return;
        }
        (self.columns, self.rows) = (columns, rows);
        (self.starts, self.memory) = (usual_starts(columns), Memory::TWO_LINES);
        if is_two_controllers(columns, rows) {
            (self.starts, self.memory) = (TWO_CONTROLLER_STARTS, Memory::TWO_CONTROLLERS);
        } else if rows == 4 && self.has(feature::BRIGHTNESS_BYTE) {
            // Noritake's 20x4 tubes have no underline.
            self.set(feature::UNDERLINE_CURSOR | feature::EIGHTH_ROW, false);
        }
        self.set(feature::SPLIT_ROW, false);
        self.set(feature::STARTS_IN_ONE_LINE, rows == 1 && self.has(feature::ONE_LINE_MODE));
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
    /// [`Error::Range`] unless there is one address for each row (two for a split row), no two rows
    /// overlap, and each lies within 00H-27H or 40H-67H. Four rows may instead lie within the 20
    /// cells from 00H, 20H, 40H and 60H.
    pub fn with_row_addresses(mut self, addresses: &[u8]) -> Result<Self> {
        ensure(addresses.len() == usize::from(self.segments()), Error::Range)?;
        let has_two_controllers = self.memory.has_two_controllers();
        for (segment, (start, &address)) in self.starts.iter_mut().zip(addresses).enumerate() {
            ensure(address < Address::SECOND_CONTROLLER, Error::Range)?;
            let is_in_second = has_two_controllers && segment >= 2;
            *start = Address(address | if is_in_second { Address::SECOND_CONTROLLER } else { 0 });
        }
        if !has_two_controllers {
            let has_four_lines = self.rows == 4 && !self.rows_fit(Memory::TWO_LINES);
            self.memory = if has_four_lines { Memory::FOUR_LINES } else { Memory::TWO_LINES };
        }
        ensure(self.rows_fit(self.memory), Error::Range)?;
        let one_line = self.has(feature::STARTS_IN_ONE_LINE) && self.starts_on_first_line();
        Ok(self.with(feature::STARTS_IN_ONE_LINE, one_line))
    }

    /// Whether each row lies on a line of this memory, clear of the others.
    fn rows_fit(&self, memory: Memory) -> bool {
        let width = self.segment_width();
        let mut starts = self.starts.get(..self.segments().into()).unwrap_or_default();
        while let [start, later @ ..] = starts {
            if !memory.is_on_line(*start)
                || memory.room(*start, Direction::Right) < width
                || later.iter().any(|other| other.0.abs_diff(start.0) < width)
            {
                return false;
            }
            starts = later;
        }
        true
    }

    /// How many runs of consecutive addresses make up the picture.
    pub(crate) const fn segments(&self) -> u8 {
        if self.has(feature::SPLIT_ROW) { 2 } else { self.rows }
    }

    const fn segment_width(&self) -> u8 {
        if self.has(feature::SPLIT_ROW) { self.columns / 2 } else { self.columns }
    }

    /// It is not address 0 on a module with row addresses of its own.
    pub(crate) const fn top_left(&self) -> Address {
        self.starts[0]
    }

    pub(crate) const fn starts_on_first_line(&self) -> bool {
        self.top_left().0 < SECOND_LINE.0
    }

    /// The address of a visible cell.
    pub(crate) const fn address(&self, column: u8, row: u8) -> Address {
        let width = self.segment_width();
        let (segment, offset) = if column < width { (row, column) } else { (1, column - width) };
        self.starts[segment as usize % self.starts.len()].plus(offset)
    }

    /// How many cells of a row, from this column on, have consecutive addresses.
    pub(crate) const fn run_length(&self, column: u8) -> u8 {
        let width = self.segment_width();
        if column < width { width - column } else { self.columns - column }
    }

    /// The column and row of an address. A hidden one belongs to the row that it follows, and its
    /// column is past the right edge.
    pub(crate) fn locate(&self, address: Address) -> (u8, u8) {
        let (mut column, mut row) = (u8::MAX, 0);
        for segment in 0..self.segments() {
            let start = self.starts[usize::from(segment) % self.starts.len()];
            let distance = self.memory.distance(start, address);
            if distance < column {
                (column, row) = (distance, segment);
            }
        }
        if !self.has(feature::SPLIT_ROW) {
            return (column, row);
        }
        let width = self.segment_width();
        (if row == 0 { column.min(width) } else { column + width }, 0)
    }
}

pub(crate) const fn check_size(columns: u8, rows: u8) -> Result {
    let widest = if rows > 2 { LINE_CELLS / 2 } else { LINE_CELLS };
    let fits_one_controller = matches!(rows, 1..=4) && columns != 0 && columns <= widest;
    ensure(fits_one_controller || is_two_controllers(columns, rows), Error::Range)
}

const fn is_two_controllers(columns: u8, rows: u8) -> bool {
    columns == LINE_CELLS && rows == 4
}

pub(super) const fn usual_starts(columns: u8) -> [Address; 4] {
    [Address(0), SECOND_LINE, Address(columns), SECOND_LINE.plus(columns)]
}
