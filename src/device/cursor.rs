//! Moving the cursor and the picture.

use super::{Content, Device};
use crate::bus::{BytesKind, Port};
use crate::error::{Error, Result, ensure};
use crate::instruction::{self, Direction};
use crate::memory::{Address, Shift};

impl<P: Port> Device<'_, P> {
    /// Blanks the display, undoes any shift and moves the cursor to the top left. Glyphs stay.
    pub fn clear(&mut self) -> Result {
        self.clear_or_home(instruction::CLEAR)
    }

    /// Undoes any shift and moves the cursor to the top left.
    pub fn home(&mut self) -> Result {
        self.clear_or_home(instruction::HOME)
    }

    /// Moves the cursor to a cell of the unshifted picture, counted from 0.
    ///
    /// # Errors
    /// [`Error::Range`] outside the display.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result {
        self.move_cursor(self.visible_address(column, row)?)
    }

    /// As [`Device::set_cursor`], but the column may lie in the memory past the right edge, which
    /// shifting the display brings into view.
    ///
    /// # Errors
    /// [`Error::Range`] past the last row, or past the end of the row's line of 40 (80 in one-line
    /// mode).
    pub fn set_cursor_unclipped(&mut self, column: u8, row: u8) -> Result {
        let visible_column = column.min(self.module().columns() - 1);
        let (visible, hidden) =
            (self.visible_address(visible_column, row)?, column - visible_column);
        ensure(hidden < self.memory().room(visible, Direction::Right), Error::Range)?;
        self.move_cursor(visible.plus(hidden))
    }

    /// Moves the cursor to a DDRAM address, as LCD libraries do. An address in the gap after a
    /// line means the start of the next. On a 40x4, the second controller's addresses start at 80H.
    ///
    /// # Errors
    /// [`Error::Range`] from 80H on, unless there is a second controller.
    pub fn set_address(&mut self, address: u8) -> Result {
        let memory = self.memory();
        ensure(address < Address::SECOND_CONTROLLER || memory.has_two_controllers(), Error::Range)?;
        self.move_cursor(memory.skip_gap(Address(address), Direction::Right))
    }

    /// The cursor's column and row. In hidden memory, the column is past the right edge.
    pub fn cursor(&self) -> (u8, u8) {
        if self.function.two_lines() {
            return self.module().locate(self.cursor);
        }
        let (cursor, start) = (self.cursor.0, self.module().top_left().0);
        let round = if cursor < start { self.memory().line_cells() } else { 0 };
        (cursor.wrapping_sub(start).wrapping_add(round), 0)
    }

    /// Moves the cursor through memory: right if `columns` is positive, else left.
    pub fn shift_cursor(&mut self, columns: i8) -> Result {
        let direction = direction_of(columns);
        self.step_cursor(instruction::shift_cursor(direction), direction, columns.unsigned_abs())
    }

    /// Moves the whole picture: right if `columns` is positive, else left. Each line of memory is
    /// a ring, and the cursor stays with its character.
    pub fn shift_display(&mut self, columns: i8) -> Result {
        let direction = direction_of(columns);
        self.step_display(instruction::shift_display(direction), direction, columns.unsigned_abs())
    }

    /// The column of memory at the display's left edge: 0 to 39, or to 79 in one-line mode.
    pub const fn display_shift(&self) -> u8 {
        self.shift.along(self.memory())
    }

    pub(super) fn visible_address(&self, column: u8, row: u8) -> Result<Address> {
        ensure(column < self.module().columns() && row < self.rows(), Error::Range)?;
        Ok(self.module().address(column, row))
    }

    pub(super) fn clear_or_home(&mut self, instruction: u8) -> Result {
        let top_left = self.module().top_left();
        self.begin();
        self.send_clear_or_home(instruction);
        self.seek(top_left);
        self.finish_at(top_left)?;
        self.shift = Shift::NONE;
        self.place_cursor(top_left);
        if instruction == instruction::CLEAR {
            self.content = Content::Blank;
        }
        Ok(())
    }

    pub(super) fn move_cursor(&mut self, address: Address) -> Result {
        self.begin();
        self.send_address(address);
        self.finish_at(address)?;
        self.place_cursor(address);
        Ok(())
    }

    pub(super) fn step_cursor(&mut self, instruction: u8, towards: Direction, count: u8) -> Result {
        self.begin();
        let mut cursor = self.cursor;
        for _ in 0..count {
            self.seek(cursor);
            self.link.send_byte(cursor.controller(), BytesKind::INSTRUCTION, instruction);
            let next = cursor.moved(towards, 1);
            self.counter = super::Counter::Cell(next);
            cursor = self.memory().skip_gap(next, towards);
        }
        self.seek(cursor);
        self.finish_at(cursor)?;
        self.place_cursor(cursor);
        Ok(())
    }

    pub(super) fn step_display(
        &mut self,
        instruction: u8,
        towards: Direction,
        count: u8,
    ) -> Result {
        self.begin();
        let mut shift = self.shift;
        for _ in 0..count {
            self.instruct(instruction);
            shift = shift.following(towards.opposite(), 1);
        }
        // Datasheets disagree on whether a shift moves the address counter.
        self.send_address(self.cursor);
        self.status()?;
        self.shift = shift;
        Ok(())
    }

    /// Changes where the next character goes, without telling the module.
    pub(crate) fn place_cursor(&mut self, address: Address) {
        (self.cursor, self.wrapped) = (address, false);
    }
}

const fn direction_of(columns: i8) -> Direction {
    if columns < 0 { Direction::Left } else { Direction::Right }
}
