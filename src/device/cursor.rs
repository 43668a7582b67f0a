//! Moving the cursor and the picture.

use super::{Content, Device};
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::{
    self, Direction, LINE, MEMORY, Position, add_round_memory, places_forward,
};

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
        self.move_cursor(self.visible_position(column, row)?)
    }

    /// As [`Device::set_cursor`], but the column may lie in the memory past the right edge, which
    /// shifting the display brings into view.
    ///
    /// # Errors
    /// [`Error::Range`] past the last row, or past the end of the row's line of 40 (80 in one-line
    /// mode).
    pub fn set_cursor_unclipped(&mut self, column: u8, row: u8) -> Result {
        ensure(row < self.rows() && column < MEMORY, Error::Range)?;
        let module = self.module();
        let position = if column < module.columns() {
            module.position(column, row)
        } else {
            let last = module.position(module.columns() - 1, row);
            let end = if self.function.two_lines() && last.0 < LINE { LINE } else { MEMORY };
            let position = last.0 + (column - module.columns()) + 1;
            ensure(position < end, Error::Range)?;
            Position(position)
        };
        self.move_cursor(position)
    }

    /// The cursor's column and row. In hidden memory, the column is past the right edge.
    pub fn cursor(&self) -> (u8, u8) {
        if self.function.two_lines() {
            self.module().locate(self.cursor)
        } else {
            (self.cursor.plus(MEMORY - self.module().segment_start(0).0.min(MEMORY)).0, 0)
        }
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
        if self.function.two_lines() && self.shift >= LINE { self.shift - LINE } else { self.shift }
    }

    #[inline(always)]
    pub(super) fn visible_position(&self, column: u8, row: u8) -> Result<Position> {
        ensure(column < self.module().columns() && row < self.rows(), Error::Range)?;
        Ok(self.module().position(column, row))
    }

    pub(super) fn clear_or_home(&mut self, instruction: u8) -> Result {
        self.begin();
        self.send_clear_or_home(instruction);
        // The top left is not address 0 on a module with row addresses of its own.
        let top_left = self.module().segment_start(0);
        self.counter = Position::HOME;
        self.seek(top_left);
        self.status()?;
        self.shift = 0;
        self.place_cursor(top_left);
        if instruction == instruction::CLEAR {
            self.content = Content::BLANK;
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn move_cursor(&mut self, position: Position) -> Result {
        self.begin();
        self.set_address(position);
        self.status()?;
        self.place_cursor(position);
        Ok(())
    }

    pub(super) fn step_cursor(&mut self, instruction: u8, towards: Direction, count: u8) -> Result {
        self.begin();
        self.seek(self.cursor);
        (0..count).for_each(|_| self.instruct(instruction));
        self.status()?;
        self.counter = self.cursor.plus(places_forward(count.into(), towards == Direction::Right));
        self.place_cursor(self.counter);
        Ok(())
    }

    pub(super) fn step_display(
        &mut self,
        instruction: u8,
        towards: Direction,
        count: u8,
    ) -> Result {
        self.begin();
        (0..count).for_each(|_| self.instruct(instruction));
        // Datasheets disagree on whether a shift moves the address counter.
        self.set_address(self.cursor);
        self.status()?;
        let places = places_forward(count.into(), towards == Direction::Left);
        self.shift = add_round_memory(self.shift, places);
        Ok(())
    }

    /// Changes where the next character goes, without telling the module.
    #[inline(always)]
    pub(crate) fn place_cursor(&mut self, position: Position) {
        (self.cursor, self.wrapped) = (position, false);
    }

    /// Moves the address counter, unless it is there already.
    #[inline(always)]
    pub(crate) fn seek(&mut self, position: Position) {
        if self.counter != position {
            self.set_address(position);
        }
    }

    #[inline(never)]
    pub(crate) fn set_address(&mut self, position: Position) {
        self.counter = position;
        self.instruct(position.instruction(self.function.two_lines()));
    }

    pub(crate) fn counter(&self) -> Position {
        self.counter
    }

    /// The cursor, if the viewer can see it and so the address counter has to rest there.
    pub(crate) fn shown_cursor(&self) -> Option<Position> {
        self.control.shows_cursor().then_some(self.cursor)
    }

    /// Ends a call that moved the address counter.
    pub(crate) fn finish(&mut self) -> Result {
        if let Some(cursor) = self.shown_cursor() {
            self.seek(cursor);
        }
        self.status()
    }
}

const fn direction_of(columns: i8) -> Direction {
    if columns < 0 { Direction::Left } else { Direction::Right }
}
