//! A stream of text with a cursor, wrapping and scrolling.

use super::Canvas;
use super::figure::Figure;
use super::terminal::Parameters;
use crate::error::Result;
use crate::text::{CARRIAGE_RETURN, NEWLINE, Sequence, Symbol, Waiting};

/// Writes a byte stream on a canvas. It wraps at the right edge and scrolls at the bottom; `\n`
/// starts the next row and `\r` this one again. Other control characters and escape sequences are
/// dropped, unless it is a [terminal](Console::terminal). The canvas's cursor follows it.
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
    pub(super) canvas: &'a Canvas<'a>,
    /// What makes it a terminal. Other firmware does not link that.
    pub(super) obey: Option<fn(&mut Console, before: Sequence, character: u16)>,
    /// The character before the cursor, which a combining mark may yet change, or 0.
    pub(super) last: u16,
    /// The width of the canvas when the row is full: it wraps only for another character.
    pub(super) column: u8,
    pub(super) row: u8,
    pub(super) waiting: Waiting,
    pub(super) sequence: Sequence,
    pub(super) parameters: Parameters,
}

impl<'a> Console<'a> {
    /// A console that starts at the top left.
    pub const fn new(canvas: &'a Canvas<'a>) -> Self {
        Self {
            canvas,
            obey: None,
            last: 0,
            column: 0,
            row: 0,
            waiting: Waiting::NONE,
            sequence: Sequence::None,
            parameters: Parameters::NONE,
        }
    }

    /// Prints the next piece of the stream. A character or a sequence may be split between calls.
    pub fn print(&mut self, text: impl AsRef<[u8]>) {
        for &byte in text.as_ref() {
            self.waiting.add(byte);
            self.decode_waiting(false);
        }
        self.show_cursor();
    }

    /// Ends the stream. Last bytes that could have started a UTF-8 character show as Windows-1252.
    pub fn finish(&mut self) {
        self.decode_waiting(true);
        (self.last, self.sequence) = (0, Sequence::None);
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
        *self = Self { obey: self.obey, ..Self::new(self.canvas) };
        self.canvas.clear();
        self.show_cursor();
    }

    fn decode_waiting(&mut self, is_end: bool) {
        while let Some(character) = self.waiting.take(is_end) {
            if character == NEWLINE && self.obey.is_none() {
                // Noise may have begun a string, and a plain log has nothing that would end it.
                self.sequence = Sequence::None;
            }
            let before = self.sequence;
            if self.sequence.swallows(character) {
                self.last = 0;
            } else {
                self.put_character(character);
            }
            if let Some(obey) = self.obey {
                obey(self, before, character);
            }
        }
    }

    fn put_character(&mut self, mut character: u16) {
        let text = self.canvas.grid.text;
        if let Some(joined) = text.join(self.last, character) {
            if joined == self.last {
                return;
            }
            // Only a character of one cell is ever changed by what joins it.
            (character, self.column) = (joined, self.column.saturating_sub(1));
        }
        self.last = character;
        let (first, second) = text.symbols_keeping(character, self.canvas.grid.keeps_hiragana());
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
                let index = self.row.wrapping_mul(self.canvas.columns()) + self.column;
                self.canvas.grid.draw(index, Figure::character(symbol));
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
        let grid = &self.canvas.grid;
        // Below the last row are spaces.
        (0..grid.count())
            .for_each(|index| grid.draw(index, grid.figure(index + self.canvas.columns())));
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
