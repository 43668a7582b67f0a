//! A stream of text with a cursor, wrapping and scrolling.

use super::Canvas;
use crate::error::Result;
use crate::text::{self, CARRIAGE_RETURN, NEWLINE, SPACE, Symbol, utf8};

/// Writes a byte stream on a canvas as a terminal would. It wraps at the right edge and scrolls at
/// the bottom; `\n` starts the next row and `\r` this one again. The canvas's cursor follows it.
///
/// ```
/// use core::fmt::Write;
/// use vfd::{Canvas, Cells, Console};
///
/// let cells = Cells::<20, 2>::new();
/// let canvas = Canvas::new(&cells);
/// let mut console = Console::new(&canvas);
/// write!(console, "boot\n{} °C", 21)?;
/// assert_eq!(console.cursor(), (5, 1));
/// # Ok::<(), core::fmt::Error>(())
/// ```
pub struct Console<'a> {
    canvas: &'a Canvas<'a>,
    /// The character before the cursor, which a combining mark may yet change, or 0.
    last: u16,
    /// The width of the canvas when the row is full: it wraps only for another character.
    column: u8,
    row: u8,
    /// The start of a character whose end has not come yet.
    waiting: [u8; 4],
    waiting_length: u8,
}

impl<'a> Console<'a> {
    /// A console that starts at the top left.
    pub const fn new(canvas: &'a Canvas<'a>) -> Self {
        Self { canvas, last: 0, column: 0, row: 0, waiting: [0; 4], waiting_length: 0 }
    }

    /// Prints the next piece of the stream. A character may be split between calls.
    pub fn print(&mut self, text: impl AsRef<[u8]>) {
        for &byte in text.as_ref() {
            self.waiting[usize::from(self.waiting_length) % 4] = byte;
            self.waiting_length += 1;
            self.decode_waiting(false);
        }
        self.show_cursor();
    }

    /// Ends the stream. Last bytes that could have started a UTF-8 character show as Windows-1252.
    pub fn finish(&mut self) {
        self.decode_waiting(true);
        self.last = 0;
        self.show_cursor();
    }

    /// Ends the stream, and goes on from another cell.
    ///
    /// # Errors
    /// [`Error::Range`](crate::Error::Range) outside the canvas.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result {
        self.canvas.rest_of_row(column, row)?;
        self.finish();
        (self.column, self.row) = (column, row);
        self.show_cursor();
        Ok(())
    }

    /// The column and row after the last character. On a full row, the column is the width.
    pub const fn cursor(&self) -> (u8, u8) {
        (self.column, self.row)
    }

    /// Blanks the canvas and starts again at the top left.
    pub fn clear(&mut self) {
        *self = Self::new(self.canvas);
        self.canvas.clear();
        self.show_cursor();
    }

    fn decode_waiting(&mut self, is_end: bool) {
        while let Some([lead, rest @ ..]) = self.waiting.get(..self.waiting_length.into()) {
            let next = utf8::decode(*lead, rest);
            if next.cut_short && !is_end {
                break;
            }
            for _ in 0..next.length {
                let [_, second, third, fourth] = self.waiting;
                self.waiting = [second, third, fourth, 0];
                self.waiting_length -= 1;
            }
            self.put_character(next.character);
        }
    }

    fn put_character(&mut self, mut character: u16) {
        if let Some(joined) = text::join_mark(self.last, character) {
            if joined == self.last {
                return;
            }
            // Only a character of one cell is ever changed by a mark.
            (character, self.column) = (joined, self.column.saturating_sub(1));
        }
        self.last = character;
        let (first, second) = text::symbols_of(character);
        self.put_symbol(first);
        self.put_symbol(second);
    }

    fn put_symbol(&mut self, symbol: Symbol) {
        match symbol {
            0 => {}
            NEWLINE => self.next_row(),
            CARRIAGE_RETURN => self.column = 0,
            _ => {
                if self.column >= self.canvas.columns() {
                    self.next_row();
                }
                if let Ok([cell, ..]) = self.canvas.rest_of_row(self.column, self.row) {
                    cell.want(symbol);
                }
                self.column += 1;
            }
        }
    }

    fn next_row(&mut self) {
        self.column = 0;
        if self.row + 1 < self.canvas.rows() {
            self.row += 1;
            return;
        }
        for row in 0..self.canvas.rows() {
            let mut below = self.canvas.rest_of_row(0, row + 1).unwrap_or_default().iter();
            for cell in self.canvas.rest_of_row(0, row).unwrap_or_default() {
                cell.want(below.next().map_or(SPACE, |cell| cell.wanted()));
            }
        }
    }

    fn show_cursor(&self) {
        let column = self.column.min(self.canvas.columns() - 1);
        // The cell is on the canvas, so this cannot fail.
        let _ = self.canvas.set_cursor(column, self.row);
    }
}

impl core::fmt::Write for Console<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.print(text);
        Ok(())
    }
}
