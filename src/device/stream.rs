//! Text that comes in pieces, from a program that was written for an LCD library.
//!
//! A byte such as DFH is both a ROM code and the start of a UTF-8 character, as 1BH is of an escape
//! sequence, and nothing says whether more will come. So it is shown at once, and taken back if the
//! rest does come.

use super::{Counter, Device};
use crate::bus::Port;
use crate::error::Result;
use crate::instruction::{self, Direction};
use crate::memory::Address;
use crate::text::Text;

const ESCAPE: u8 = 0x1B;

/// What one piece leaves for the next. All zeros is a stream that has not begun.
#[repr(C)]
pub(crate) struct Stream {
    /// The start of a character or a sequence. Its first byte is on the display.
    held: [u8; 4],
    held_count: u8,
    /// After `ESC [`.
    is_in_sequence: bool,
    /// The cursor is just after the stream's last character.
    follows_text: bool,
}

impl Stream {
    /// Writes as [`Device::write_mixed`] does, but drops `ESC [` sequences. With `has_lines`, `\n`
    /// starts the next row and `\r` this one again.
    pub fn write<P: Port>(
        &mut self,
        device: &mut Device<P>,
        text: Text,
        mut bytes: &[u8],
        has_lines: bool,
    ) -> Result {
        if device.counter == Counter::UsersGlyph {
            return device.write_mixed_with(text, bytes);
        }
        while let [byte, rest @ ..] = bytes {
            bytes = if self.continues(device, text, *byte)? {
                rest
            } else if let (ESCAPE, [b'[', rest @ ..]) = (*byte, rest) {
                self.is_in_sequence = true;
                rest
            } else if has_lines && matches!(byte, b'\n' | b'\r') {
                self.end_line(device, *byte == b'\n')?;
                rest
            } else {
                self.write_run(device, text, bytes)?
            };
        }
        Ok(())
    }

    /// Gives up on an unfinished character. Its bytes but the first have still to be written, as
    /// ROM codes.
    pub fn take_unshown(&mut self) -> &[u8] {
        let count = core::mem::take(&mut self.held_count);
        self.held.get(1..count.into()).unwrap_or_default()
    }

    /// Before another call moves the cursor.
    pub const fn interrupt(&mut self) {
        (self.is_in_sequence, self.follows_text) = (false, false);
    }

    /// Takes a byte if it belongs to a sequence or a character that has begun.
    fn continues<P: Port>(&mut self, device: &mut Device<P>, text: Text, byte: u8) -> Result<bool> {
        if self.is_in_sequence {
            // Parameters, and then one last byte. Anything else breaks it, and is text.
            self.is_in_sequence = matches!(byte, b' '..b'@');
            return Ok(matches!(byte, b' '..=b'~'));
        }
        let count @ 1..=3 = usize::from(self.held_count) else { return Ok(false) };
        self.held[count] = byte;
        self.is_in_sequence = (self.held[0], byte) == (ESCAPE, b'[');
        if !self.is_in_sequence {
            if self.held[0] == ESCAPE || !is_continuation(byte) {
                return device.write_mixed_with(text, self.take_unshown()).map(|()| false);
            }
            self.held_count += 1;
            if self.held_count < whole_length(self.held[0]) {
                return Ok(true);
            }
        }
        self.held_count = 0;
        // The cell is blanked, since a sequence or a combining mark takes none.
        device.take_back()?;
        device.write_mixed_with(text, b" ")?;
        device.take_back()?;
        if !self.is_in_sequence {
            device.write_mixed_with(text, &self.held[..=count])?;
        }
        Ok(true)
    }

    /// Writes up to the next control character, or as far as the first byte of an unfinished
    /// character, and gives what is left.
    fn write_run<'b, P: Port>(
        &mut self,
        device: &mut Device<P>,
        text: Text,
        bytes: &'b [u8],
    ) -> Result<&'b [u8]> {
        let mut length = 1;
        while let Some(b' '..) = bytes.get(length) {
            length += 1;
        }
        let (mut last_lead, mut lead) = (length, 0x80);
        while is_continuation(lead)
            && let Some(&byte) = bytes.get(last_lead.wrapping_sub(1))
        {
            (last_lead, lead) = (last_lead - 1, byte);
        }
        let is_unfinished = length - last_lead < whole_length(lead).into();
        let (run, rest) =
            bytes.split_at(bytes.len().min(if is_unfinished { last_lead + 1 } else { length }));
        device.write_mixed_with(text, run)?;
        (self.held[0], self.held_count, self.follows_text) = (lead, is_unfinished.into(), true);
        Ok(rest)
    }

    fn end_line<P: Port>(&mut self, device: &mut Device<P>, goes_down: bool) -> Result {
        // The row that ends is the last character's: after a full one, the cursor may be in another.
        let (module, rows) = (device.module(), device.rows());
        let cell = if self.follows_text { device.cell_before_cursor() } else { device.cursor };
        let mut row = if rows == 1 { 0 } else { module.locate(cell).1 };
        if device.wrapped {
            row = if row == 0 { rows } else { row }.wrapping_sub(1);
        }
        row += u8::from(goes_down);
        let column = match device.entry.direction() {
            Direction::Right => 0,
            Direction::Left => module.columns().wrapping_sub(1),
        };
        self.follows_text = false;
        device.move_cursor(module.address(column, if row < rows { row } else { 0 }))
    }
}

/// The bytes of the UTF-8 character, or of the `ESC [`, that `lead` would start.
const fn whole_length(lead: u8) -> u8 {
    match lead {
        ESCAPE | 0xC2..0xE0 => 2,
        0xE0..0xF0 => 3,
        0xF0..=0xF4 => 4,
        _ => 1,
    }
}

const fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

impl<P: Port> Device<'_, P> {
    fn cell_before_cursor(&self) -> Address {
        let back = self.entry.direction().opposite();
        self.memory().skip_gap(self.cursor.moved(back, 1), back)
    }

    /// Returns the cursor to the last character written, and undoes its auto-shift.
    fn take_back(&mut self) -> Result {
        if self.entry.shifts() {
            let direction = self.entry.direction();
            self.begin();
            self.instruct(instruction::shift_display(direction));
            self.status()?;
            self.shift = self.shift.following(direction.opposite(), 1);
        }
        self.move_cursor(self.cell_before_cursor())
    }
}
