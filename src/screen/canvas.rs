//! What should be visible. Any task or interrupt may change it at any time.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use critical_section::Mutex;

use super::cell::{Cell, Cells, want_ascii};
use super::look::{RAW_CODE, Shapes};
use crate::error::{Error, Result, ensure};
use crate::instruction::{LINE, MEMORY};
use crate::module::Module;
use crate::text::{CARRIAGE_RETURN, NEWLINE, SPACE, Symbol, Symbols, is_plain, rom};

const NO_CURSOR: u8 = 0x7F;
const CURSOR_MOVED: u8 = 0x80;

/// The picture that a [`Screen`](crate::Screen) should show. Drawing on it moves no pin and needs
/// only a shared reference, so it can be a `static` that tasks and interrupts draw on.
///
/// Each cell changes atomically, in a critical section of its own.
pub struct Canvas<'a> {
    /// Rows lie in the order of their addresses, 0, 2, 1, 3, which is how a flush goes.
    pub(crate) cells: &'a [Cell],
    columns: u8,
    rows: u8,
    /// The index of the cursor's cell.
    cursor: AtomicU8,
    /// Set by the first widget that needs it, so that firmware without widgets links no shapes.
    shapes: Mutex<core::cell::Cell<Option<Shapes>>>,
}

impl<'a> Canvas<'a> {
    /// A canvas of the same size as its storage.
    pub const fn new<const COLUMNS: usize, const ROWS: usize>(
        cells: &'a Cells<COLUMNS, ROWS>,
    ) -> Self {
        const {
            assert!(ROWS >= 1 && ROWS <= 4 && COLUMNS >= 1 && COLUMNS <= LINE as usize);
            assert!(COLUMNS * ROWS <= MEMORY as usize);
        }
        Self::of_size(cells.as_slice(), COLUMNS as u8, ROWS as u8)
    }

    /// A canvas for a module that is chosen at run time, in storage of any shape.
    ///
    /// # Errors
    /// [`Error::BufferSize`] if the storage has fewer cells than the module.
    pub fn for_module<const COLUMNS: usize, const ROWS: usize>(
        cells: &'a Cells<COLUMNS, ROWS>,
        module: &Module,
    ) -> Result<Self> {
        let cells = cells.as_slice().get(..module.cells().into()).ok_or(Error::BufferSize)?;
        Ok(Self::of_size(cells, module.columns(), module.rows()))
    }

    pub(crate) const fn of_size(cells: &'a [Cell], columns: u8, rows: u8) -> Self {
        let shapes = Mutex::new(core::cell::Cell::new(None));
        Self { cells, columns, rows, cursor: AtomicU8::new(NO_CURSOR), shapes }
    }

    #[inline(always)]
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
        self.cells.iter().for_each(|cell| cell.want(SPACE));
    }

    /// Draws UTF-8 text from a cell, clipped at the edges. `\n` goes on in the next row and `\r`
    /// in this one, both from the starting column.
    ///
    /// # Errors
    /// [`Error::Range`] if the starting cell is outside the canvas, as for every drawing call.
    pub fn print(&self, column: u8, row: u8, text: impl AsRef<[u8]>) -> Result {
        self.print_bytes(column, row, text.as_ref())
    }

    #[inline(always)]
    fn print_bytes(&self, column: u8, row: u8, text: &[u8]) -> Result {
        let cells = self.cells_from(column, row);
        ensure(!cells.is_empty(), Error::Range)?;
        if is_plain(text) {
            want_ascii(cells, text);
        } else {
            self.print_symbols(column, row, text);
        }
        Ok(())
    }

    #[inline(never)]
    fn print_symbols(&self, column: u8, mut row: u8, text: &[u8]) {
        let mut symbols = Symbols::new(text);
        while let mut cells @ [_, ..] = self.cells_from(column, row) {
            loop {
                match symbols.next() {
                    None => return,
                    Some(NEWLINE) => row += 1,
                    Some(CARRIAGE_RETURN) => {}
                    Some(symbol) => {
                        if let Some(cell) = cells.split_off_first() {
                            cell.want(symbol);
                        }
                        continue;
                    }
                }
                break;
            }
        }
    }

    /// Draws ROM codes from a cell, untranslated and clipped at the edge. A CGRAM code shows as
    /// `?` unless its slot is [reserved](crate::Screen::reserve_slots).
    pub fn write(&self, column: u8, row: u8, codes: &[u8]) -> Result {
        for (cell, &code) in self.rest_of_row(column, row)?.iter().zip(codes) {
            cell.want(Symbol::from(code) | if rom::is_common_ascii(code) { 0 } else { RAW_CODE });
        }
        Ok(())
    }

    /// Says where the next flush leaves the cursor.
    pub fn set_cursor(&self, column: u8, row: u8) -> Result {
        self.rest_of_row(column, row)?;
        let cursor = self.index(column, row) | CURSOR_MOVED;
        critical_section::with(|_| self.cursor.store(cursor, Relaxed));
        Ok(())
    }

    /// The index of the cursor's cell, if it has moved since the last time, or in any case.
    #[inline(always)]
    pub(super) fn take_cursor(&self, in_any_case: bool) -> Option<u8> {
        if self.cursor.load(Relaxed) & CURSOR_MOVED == 0 && !in_any_case {
            return None;
        }
        let index = critical_section::with(|_| {
            let index = self.cursor.load(Relaxed) & !CURSOR_MOVED;
            self.cursor.store(index, Relaxed);
            index
        });
        (index != NO_CURSOR).then_some(index)
    }

    /// The cells from this one to the right edge: at least one.
    #[inline(always)]
    pub(crate) fn rest_of_row(&self, column: u8, row: u8) -> Result<&'a [Cell]> {
        let cells = self.cells_from(column, row);
        ensure(!cells.is_empty(), Error::Range)?;
        Ok(cells)
    }

    /// Empty outside the canvas. A slice is returned in registers, and a result in memory.
    #[inline(never)]
    fn cells_from(&self, column: u8, row: u8) -> &'a [Cell] {
        if column >= self.columns || row >= self.rows {
            return &[];
        }
        let start = usize::from(self.index(column, row));
        self.cells.get(start..start + usize::from(self.columns - column)).unwrap_or_default()
    }

    pub(crate) fn use_shapes(&self, shapes: Shapes) {
        critical_section::with(|section| self.shapes.borrow(section).set(Some(shapes)));
    }

    pub(super) fn shapes(&self) -> Option<Shapes> {
        critical_section::with(|section| self.shapes.borrow(section).get())
    }

    #[inline(always)]
    fn index(&self, column: u8, row: u8) -> u8 {
        swap_middle_rows(row, self.rows).wrapping_mul(self.columns).wrapping_add(column)
    }
}

/// The place of a row in the order of addresses, and the reverse.
#[inline(always)]
pub(super) const fn swap_middle_rows(row: u8, rows: u8) -> u8 {
    if rows > 2 && matches!(row, 1 | 2) { row ^ 3 } else { row }
}

/// The index that is up to a whole canvas further on, where the last cell leads to the first.
#[inline(always)]
pub(super) const fn round_ring(index: u8, places: u8, cells: usize) -> u8 {
    let sum = index.wrapping_add(places);
    if sum >= cells as u8 { sum - cells as u8 } else { sum }
}
