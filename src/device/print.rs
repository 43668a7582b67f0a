//! Writing text in reading order.

use super::write::Progress;
use super::{Counter, Device};
use crate::bus::Port;
use crate::error::Result;
use crate::instruction::Direction;
use crate::text::{CARRIAGE_RETURN, NEWLINE, Symbol, Symbols, Text};

impl<P: Port> Device<'_, P> {
    /// Prints UTF-8 text at the cursor. A character that the ROM lacks shows as a look-alike, or
    /// as `?`; a [`Screen`](crate::Screen) can show its true shape.
    ///
    /// Text wraps to the next row, and from the last row to the first. `\n` starts the next row
    /// and `\r` this one again; straight after a full row, neither skips a row. Other control
    /// characters and escape sequences are dropped. With auto-shift on, text does not wrap.
    pub fn print(&mut self, text: impl AsRef<[u8]>) -> Result {
        self.print_with(Text::FULL, text.as_ref())
    }

    /// As [`Device::print`]. With [`Text::BASIC`], far less is linked.
    pub fn print_with(&mut self, text: Text, bytes: &[u8]) -> Result {
        let characters = self.module().characters();
        let (mut pen, mut symbols) = (Pen::new(self), Symbols::new(text, bytes));
        loop {
            pen.put(symbols.take_plain());
            match symbols.next() {
                None => return pen.finish(),
                Some(NEWLINE) => pen.next_row(),
                Some(CARRIAGE_RETURN) => pen.restart_row(),
                Some(symbol) => pen.put(&[text.nearest_code(characters, symbol)]),
            }
        }
    }

    /// As [`Device::write`], but wraps from row to row as [`Device::print`] does.
    pub fn write_wrapped(&mut self, codes: &[u8]) -> Result {
        let mut pen = Pen::new(self);
        pen.put(codes);
        pen.finish()
    }

    /// As [`Device::write`], but valid multi-byte UTF-8 is translated as [`Device::print`] does.
    /// It suits text written for LCD libraries, in which any other byte is a ROM code.
    pub fn write_mixed(&mut self, bytes: &[u8]) -> Result {
        self.write_mixed_with(Text::FULL, bytes)
    }

    /// As [`Device::write_mixed`]. With [`Text::BASIC`], far less is linked.
    pub fn write_mixed_with(&mut self, text: Text, mut bytes: &[u8]) -> Result {
        // `is_ascii` on the slice would go a word at a time, in ten times the code.
        if bytes.iter().all(u8::is_ascii) || self.counter == Counter::UsersGlyph {
            return self.write(bytes);
        }
        let mut progress = self.begin_writing();
        while let [byte, rest @ ..] = bytes {
            let mut symbols = Symbols::new(text, bytes);
            let Some((first, second)) = symbols.translate_next() else {
                progress = self.write_on(progress, &[*byte]);
                bytes = rest;
                continue;
            };
            bytes = symbols.rest();
            self.write_symbol(&mut progress, text, first);
            self.write_symbol(&mut progress, text, second);
        }
        self.finish_writing(progress)
    }

    /// Writes nothing for 0.
    fn write_symbol(&mut self, progress: &mut Progress, text: Text, symbol: Symbol) {
        if symbol != 0 {
            let code = text.nearest_code(self.module().characters(), symbol);
            *progress = self.write_on(*progress, &[code]);
        }
    }
}

impl<P: Port> core::fmt::Write for Device<'_, P> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.print(text).map_err(|_| core::fmt::Error)
    }
}

/// One call's way through the rows.
struct Pen<'d, 'm, P> {
    device: &'d mut Device<'m, P>,
    progress: Progress,
    row: u8,
    /// Cells of the row that lie behind, in the direction of writing.
    passed: u8,
}

impl<'d, 'm, P: Port> Pen<'d, 'm, P> {
    fn new(device: &'d mut Device<'m, P>) -> Self {
        let (progress, (column, row)) = (device.begin_writing(), device.cursor());
        let mut pen = Self { device, progress, row, passed: 0 };
        pen.passed = pen.mirrored(column);
        if pen.device.wrapped {
            pen.row = if row == 0 { pen.device.rows() } else { row }.wrapping_sub(1);
            pen.passed = pen.columns();
        }
        pen
    }

    fn columns(&self) -> u8 {
        self.device.module().columns()
    }

    fn wraps(&self) -> bool {
        !self.device.entry.shifts()
    }

    /// From a column to the count of cells behind it, or the reverse.
    fn mirrored(&self, cells: u8) -> u8 {
        match self.device.entry.direction() {
            Direction::Right => cells,
            Direction::Left => self.columns().wrapping_sub(1).wrapping_sub(cells),
        }
    }

    fn put(&mut self, mut codes: &[u8]) {
        while !codes.is_empty() {
            let count = if self.wraps() { self.take_cells(codes.len()) } else { codes.len() };
            let (piece, rest) = codes.split_at(count.min(codes.len()));
            self.progress = self.device.write_on(self.progress, piece);
            codes = rest;
        }
    }

    /// Aims at the next cell, and passes up to `most` that have consecutive addresses.
    fn take_cells(&mut self, most: usize) -> usize {
        if self.passed >= self.columns() {
            self.next_row();
        }
        self.aim();
        // The halves of a split row are equal, so this holds leftwards too.
        let count = most.min(self.device.module().run_length(self.passed).into());
        self.passed += count as u8;
        count
    }

    fn next_row(&mut self) {
        self.row = self.row.wrapping_add(1);
        if self.row >= self.device.rows() {
            self.row = 0;
        }
        self.restart_row();
    }

    fn restart_row(&mut self) {
        self.passed = 0;
        self.aim();
    }

    fn aim(&mut self) {
        self.progress.cursor = self.device.module().address(self.mirrored(self.passed), self.row);
    }

    fn finish(&mut self) -> Result {
        let row_is_full = self.wraps() && self.passed == self.columns();
        if row_is_full {
            self.next_row();
        } else if self.wraps() && self.passed < self.columns() {
            self.aim();
        }
        self.device.finish_writing(self.progress)?;
        self.device.wrapped = row_is_full;
        Ok(())
    }
}
