//! What should be visible. Any task or interrupt may change it at any time.

use core::ops::Range;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use critical_section::{Mutex, with};

use super::figure::{Figure, Shapes};
use super::grid::{Cells, Grid};
use crate::error::{Error, Result, ensure};
use crate::module::{Module, check_size};
use crate::rom::is_plain;
use crate::text::{CARRIAGE_RETURN, NEWLINE, Text};

const NO_CURSOR: u8 = u8::MAX;

/// The picture that a [`Screen`](crate::Screen) should show. Drawing on it moves no pin and needs
/// only a shared reference, so it can be a `static` that tasks and interrupts draw on.
///
/// Each cell changes atomically, in a critical section of its own.
pub struct Canvas<'a> {
    pub(crate) grid: Grid<'a>,
    columns: u8,
    rows: u8,
    /// The index of the cursor's cell.
    cursor: AtomicU8,
    cursor_has_moved: Mutex<core::cell::Cell<bool>>,
    /// Set by the first widget that needs it, so that firmware without widgets links no shapes.
    shapes: Mutex<core::cell::Cell<Option<Shapes>>>,
}

impl<'a> Canvas<'a> {
    /// A canvas of the same size as its storage.
    pub const fn new<const COLUMNS: usize, const ROWS: usize>(
        cells: &'a Cells<COLUMNS, ROWS>,
    ) -> Self {
        const { assert!(COLUMNS <= 40 && ROWS <= 4 && check_size(COLUMNS as u8, ROWS as u8).is_ok()) }
        let grid = Grid::new(cells.rows.as_flattened(), &cells.ledger, Text::FULL);
        Self::on(grid, COLUMNS as u8, ROWS as u8)
    }

    /// A canvas for a module that is chosen at run time, in storage of any shape.
    ///
    /// # Errors
    /// [`Error::BufferSize`] if the storage has fewer cells than the module.
    pub fn for_module<const COLUMNS: usize, const ROWS: usize>(
        cells: &'a Cells<COLUMNS, ROWS>,
        module: &Module,
    ) -> Result<Self> {
        let used = cells.rows.as_flattened().get(..module.cells().into());
        let grid = Grid::new(used.ok_or(Error::BufferSize)?, &cells.ledger, Text::FULL);
        Ok(Self::on(grid, module.columns(), module.rows()))
    }

    /// The same canvas with another way to read text, for its screen, widgets and consoles too.
    pub const fn with_text(mut self, text: Text) -> Self {
        self.grid.text = text;
        self
    }

    pub(crate) const fn on(grid: Grid<'a>, columns: u8, rows: u8) -> Self {
        Self {
            grid,
            columns,
            rows,
            cursor: AtomicU8::new(NO_CURSOR),
            cursor_has_moved: Mutex::new(core::cell::Cell::new(false)),
            shapes: Mutex::new(core::cell::Cell::new(None)),
        }
    }

    pub(crate) const fn check_size(&self, module: &Module) -> Result {
        ensure(module.columns() == self.columns && module.rows() == self.rows, Error::BufferSize)
    }

    /// Its width in cells.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// Its height in cells.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// Blanks every cell.
    pub fn clear(&self) {
        self.blank(0..self.grid.count());
    }

    /// Draws UTF-8 text from a cell, clipped at the edges. `\n` goes on in the next row and `\r`
    /// in this one, both from the starting column. Other control characters and escape sequences
    /// are dropped.
    ///
    /// # Errors
    /// [`Error::Range`] if the starting cell is outside the canvas, as for every drawing call.
    pub fn print(&self, column: u8, row: u8, text: impl AsRef<[u8]>) -> Result {
        self.print_bytes(column, row, text.as_ref())
    }

    fn print_bytes(&self, column: u8, row: u8, text: &[u8]) -> Result {
        let Range { mut start, mut end } = self.rest_of_row(column, row)?;
        let (mut symbols, mut index) = (self.grid.symbols(text), start);
        while start < self.grid.count() {
            if let bytes @ [_, ..] = symbols.ascii_ahead() {
                if index < end {
                    let count = self.grid.draw_ascii(index, end, bytes) - index;
                    index += symbols.skip_ascii(count.into()) as u8;
                } else {
                    symbols.skip_ascii(bytes.iter().take_while(|&&byte| is_plain(byte)).count());
                }
            }
            match symbols.next() {
                None => break,
                Some(NEWLINE) => {
                    (start, end) = (start + self.columns, end + self.columns);
                    index = start;
                }
                Some(CARRIAGE_RETURN) => index = start,
                Some(symbol) if index < end => {
                    self.grid.draw(index, Figure::character(symbol));
                    index += 1;
                }
                Some(_) => {}
            }
        }
        Ok(())
    }

    /// Draws ROM codes from a cell, untranslated and clipped at the edge. A CGRAM code shows as
    /// `?` unless its slot is [reserved](crate::Screen::reserve_slots).
    pub fn write(&self, column: u8, row: u8, codes: &[u8]) -> Result {
        for (index, &code) in self.rest_of_row(column, row)?.zip(codes) {
            self.grid.draw(index, Figure::code(code));
        }
        Ok(())
    }

    /// Says where the next flush leaves the cursor.
    pub fn set_cursor(&self, column: u8, row: u8) -> Result {
        self.cursor.store(self.rest_of_row(column, row)?.start, Relaxed);
        self.touch_cursor();
        Ok(())
    }

    /// Opens a frame. Until every frame has ended, no flush takes anything from the canvas, and the
    /// display keeps what it has. Frames may overlap, and never block.
    ///
    /// # Errors
    /// [`Error::Range`] if 255 are open.
    pub fn begin_frame(&self) -> Result {
        self.grid.count_frames(1)
    }

    /// Ends a frame.
    ///
    /// # Errors
    /// [`Error::Range`] if none is open.
    pub fn end_frame(&self) -> Result {
        self.grid.count_frames(-1)
    }

    /// Makes the next flush place the cursor again.
    pub(super) fn touch_cursor(&self) {
        with(|section| self.cursor_has_moved.borrow(section).set(true));
    }

    pub(super) fn has_cursor_moved(&self) -> bool {
        with(|section| self.cursor_has_moved.borrow(section).get())
    }

    pub(super) fn cursor(&self) -> Option<u8> {
        Some(self.cursor.load(Relaxed)).filter(|&index| index != NO_CURSOR)
    }

    /// The index of the cursor's cell, if it has moved since the last time and no frame is open.
    pub(super) fn take_cursor(&self) -> Option<u8> {
        with(|section| {
            let has_moved = self.cursor_has_moved.borrow(section);
            (!self.grid.is_in_frame(section) && has_moved.take()).then(|| self.cursor())?
        })
    }

    /// The indices from this cell to the right edge: at least one.
    #[inline(always)]
    pub(crate) fn rest_of_row(&self, column: u8, row: u8) -> Result<Range<u8>> {
        ensure(column < self.columns && row < self.rows, Error::Range)?;
        let start = row.wrapping_mul(self.columns);
        Ok(start + column..start + self.columns)
    }

    /// The column and row of an index.
    pub(super) const fn locate(&self, index: u8) -> (u8, u8) {
        // A division would link a library routine.
        let (mut column, mut row) = (index, 0);
        while column >= self.columns && row < self.rows {
            (column, row) = (column - self.columns, row + 1);
        }
        (column, row)
    }

    pub(super) fn blank(&self, indices: Range<u8>) {
        indices.for_each(|index| self.grid.draw(index, Figure::SPACE));
    }

    pub(crate) fn use_shapes(&self, shapes: Shapes) {
        with(|section| self.shapes.borrow(section).set(Some(shapes)));
    }

    pub(super) fn shapes(&self) -> Option<Shapes> {
        with(|section| self.shapes.borrow(section).get())
    }
}
