//! Writing text in reading order.

use arrayvec::ArrayVec;

use super::Device;
use crate::bus::Port;
use crate::error::Result;
use crate::instruction::{MEMORY, Position, add_round_memory};
use crate::text::{self, CARRIAGE_RETURN, NEWLINE, Symbol, Symbols};

const RUN_LENGTH: usize = 10;

impl<P: Port> Device<'_, P> {
    /// Prints UTF-8 text at the cursor. A character that the ROM lacks shows as a look-alike, or
    /// as `?`; a [`Screen`](crate::Screen) can show its true shape.
    ///
    /// Text wraps to the next row, and from the last row to the first. `\n` starts the next row
    /// and `\r` this one again; straight after a full row, neither skips a row. With auto-shift
    /// on, text does not wrap.
    pub fn print(&mut self, text: impl AsRef<[u8]>) -> Result {
        self.print_bytes(text.as_ref())
    }

    fn print_bytes(&mut self, text: &[u8]) -> Result {
        let rom = self.module().rom();
        let mut pen = Pen::new(self, true);
        for symbol in Symbols::new(text) {
            match symbol {
                NEWLINE => pen.next_row(),
                CARRIAGE_RETURN => pen.restart_row(),
                _ => pen.put(text::nearest_code(rom, symbol)),
            }
        }
        pen.finish()
    }

    /// As [`Device::write`], but wraps from row to row as [`Device::print`] does.
    pub fn write_wrapped(&mut self, codes: &[u8]) -> Result {
        let mut pen = Pen::new(self, true);
        codes.iter().for_each(|&code| pen.put(code));
        pen.finish()
    }

    /// As [`Device::write`], but valid multi-byte UTF-8 is translated as [`Device::print`] does.
    /// It suits text written for LCD libraries, in which any other byte is a ROM code.
    pub fn write_mixed(&mut self, mut text: &[u8]) -> Result {
        if is_ascii(text) || self.counter == Position::RAW_GLYPH {
            return self.write(text);
        }
        let mut pen = Pen::new(self, false);
        while let [byte, rest @ ..] = text {
            if let Some((first, second)) = text::take_translated(&mut text) {
                pen.put_symbol(first);
                pen.put_symbol(second);
            } else {
                pen.put(*byte);
                text = rest;
            }
        }
        pen.finish()
    }
}

/// The standard library's goes a word at a time, in ten times the code.
#[inline(always)]
fn is_ascii(text: &[u8]) -> bool {
    text.iter().all(u8::is_ascii)
}

impl<P: Port> core::fmt::Write for Device<'_, P> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.print(text).map_err(|_| core::fmt::Error)
    }
}

/// One call's way through the rows. The device's cursor moves only when all is sent.
struct Pen<'d, 'm, P> {
    device: &'d mut Device<'m, P>,
    /// Codes for consecutive positions, held back so that the bus gets them in one call.
    run: ArrayVec<u8, RUN_LENGTH>,
    wraps: bool,
    position: Position,
    row: u8,
    /// Cells of the row that lie behind, in the direction of writing.
    passed: u8,
    /// How far forward the writes have moved the counter, for auto-shift.
    places: u8,
}

impl<'d, 'm, P: Port> Pen<'d, 'm, P> {
    #[inline(always)]
    fn new(device: &'d mut Device<'m, P>, wraps: bool) -> Self {
        device.begin();
        let columns = device.module().columns();
        let (column, row) = device.cursor();
        let (row, passed) = if device.wrapped && wraps {
            (if row == 0 { device.rows() } else { row }.wrapping_sub(1), columns)
        } else if device.entry.increments() {
            (row, column)
        } else {
            (row, columns.wrapping_sub(1).wrapping_sub(column))
        };
        let (wraps, position) = (wraps && !device.entry.shifts(), device.cursor);
        Self { device, run: ArrayVec::new(), wraps, position, row, passed, places: 0 }
    }

    /// Puts nothing for 0.
    #[inline(never)]
    fn put_symbol(&mut self, symbol: Symbol) {
        if symbol != 0 {
            self.put(text::nearest_code(self.device.module().rom(), symbol));
        }
    }

    fn put(&mut self, code: u8) {
        if self.wraps {
            if self.passed >= self.device.module().columns() {
                self.next_row();
            }
            self.aim();
            self.passed += 1;
        }
        if self.position != self.device.counter || self.run.is_full() {
            self.send_run();
            self.device.seek(self.position);
        }
        // There is room, since a full run has just been sent.
        let _ = self.run.try_push(code);
        let stride = if self.device.entry.increments() { 1 } else { MEMORY - 1 };
        self.position = self.position.plus(stride);
        self.device.counter = self.position;
        self.places = add_round_memory(self.places, stride);
    }

    fn send_run(&mut self) {
        self.device.link.send_data(&self.run);
        self.run.clear();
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
        let module = self.device.module();
        let column = if self.device.entry.increments() {
            self.passed
        } else {
            module.columns().wrapping_sub(1).wrapping_sub(self.passed)
        };
        self.position = module.position(column, self.row);
    }

    fn finish(&mut self) -> Result {
        let columns = self.device.module().columns();
        let row_is_full = self.wraps && self.passed == columns;
        if row_is_full {
            self.next_row();
        } else if self.wraps && self.passed < columns {
            self.aim();
        }
        // The last byte queued is always still in the run.
        let wrote = !self.run.is_empty();
        self.send_run();
        if self.device.shown_cursor().is_some() {
            self.device.seek(self.position);
        }
        self.device.status()?;
        self.device.place_cursor(self.position);
        if wrote {
            self.device.track_writes(self.places);
        }
        self.device.wrapped = row_is_full;
        Ok(())
    }
}
