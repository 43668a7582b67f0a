//! Writing codes and glyphs, untranslated.

use super::{Content, Counter, Device};
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::{EntryMode, GLYPH_ROWS, SLOTS};
use crate::memory::{Address, Shift};

/// Where a call's writing has got to. The device records it only when all is sent.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    pub cursor: Address,
    shift: Shift,
}

impl<P: Port> Device<'_, P> {
    /// Writes ROM codes at the cursor, as they are. Codes 0 to 7 are the glyphs.
    ///
    /// The cursor runs through display memory, and so does not wrap at the visible edge.
    #[inline(always)]
    pub fn write(&mut self, codes: &[u8]) -> Result {
        let start = self.begin_writing();
        if codes.is_empty() || self.counter == Counter::UsersGlyph {
            self.send_data_to_all(codes);
            return self.status();
        }
        let end = self.write_on(start, codes);
        self.finish_writing(end)
    }

    /// Defines the glyph of code `slot`. Each row, from the top, has five dots, with bit 4 on the
    /// left. The cursor stays where it was.
    ///
    /// The eighth row is five dots, an underline lit by bit 4, or not shown, as the module has it.
    ///
    /// # Errors
    /// [`Error::Range`] unless `slot` is 0 to 7.
    pub fn define_glyph(&mut self, slot: u8, rows: &[u8; 8]) -> Result {
        ensure(slot < SLOTS, Error::Range)?;
        let mut rows = *rows;
        self.module().mask_glyph(&mut rows);
        self.redefined_slots |= 1 << slot;
        self.in_plain_entry_mode(|device| device.write_glyph_rows(slot * GLYPH_ROWS, &rows))
    }

    #[inline(always)]
    pub(super) fn begin_writing(&mut self) -> Progress {
        self.begin();
        Progress { cursor: self.cursor, shift: self.shift }
    }

    /// Writes a line of memory at a time.
    pub(super) fn write_on(&mut self, mut progress: Progress, mut codes: &[u8]) -> Progress {
        while !codes.is_empty() {
            let room = self.memory().room(progress.cursor, self.entry.direction());
            let piece;
            (piece, codes) = codes.split_at(codes.len().min(room.into()));
            self.write_cells(progress.cursor, piece);
            progress = self.advanced(progress, piece.len() as u8);
        }
        self.lose_content();
        progress
    }

    fn advanced(&self, Progress { cursor, shift }: Progress, cells: u8) -> Progress {
        let direction = self.entry.direction();
        Progress {
            shift: if self.entry.shifts() { shift.following(direction, cells) } else { shift },
            cursor: self.memory().skip_gap(cursor.moved(direction, cells), direction),
        }
    }

    #[inline(always)]
    pub(super) fn finish_writing(&mut self, progress: Progress) -> Result {
        self.finish_at(progress.cursor)?;
        self.place_cursor(progress.cursor);
        self.shift = progress.shift;
        Ok(())
    }

    /// Makes the next flush of any screen draw everything.
    pub(crate) fn lose_content(&mut self) {
        if self.content != Content::PoweringUp {
            self.content = Content::Unknown;
        }
    }

    /// Runs a whole call with the counter incrementing and the picture still, since CGRAM rows
    /// would land in reverse and datasheets disagree on whether a read shifts the picture.
    pub(crate) fn in_plain_entry_mode(&mut self, work: impl FnOnce(&mut Self)) -> Result {
        self.begin();
        self.replace_unusual_entry_mode(EntryMode::PLAIN);
        work(self);
        self.replace_unusual_entry_mode(self.entry);
        self.send_address(self.cursor);
        self.status()
    }

    fn replace_unusual_entry_mode(&mut self, entry: EntryMode) {
        if self.entry != EntryMode::PLAIN {
            self.instruct(entry.0);
        }
    }
}
