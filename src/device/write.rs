//! Writing codes and glyphs, untranslated.

use super::{Content, Device};
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::{EntryMode, MEMORY, Position, SLOTS, add_round_memory, places_forward};

impl<P: Port> Device<'_, P> {
    /// Writes ROM codes at the cursor, as they are. Codes 0 to 7 are the glyphs.
    ///
    /// The cursor follows the module's address counter, which does not wrap at the visible edge.
    #[inline(always)]
    pub fn write(&mut self, codes: &[u8]) -> Result {
        self.begin();
        if codes.is_empty() || self.counter == Position::RAW_GLYPH {
            self.link.send_data(codes);
            return self.status();
        }
        self.seek(self.cursor);
        self.link.send_data(codes);
        self.status()?;
        let places = places_forward(codes.len(), self.entry.increments());
        self.counter = self.cursor.plus(places);
        self.place_cursor(self.counter);
        self.track_writes(places);
        Ok(())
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
        self.in_plain_entry_mode(|device| {
            device.seek(Position::glyph_row(slot, 0));
            device.link.send_data(&rows);
        })
    }

    /// Runs a whole call with the counter incrementing and the picture still, since CGRAM rows
    /// would land in reverse and datasheets disagree on whether a read shifts the picture.
    #[inline(always)]
    pub(crate) fn in_plain_entry_mode(&mut self, work: impl FnOnce(&mut Self)) -> Result {
        self.begin();
        self.replace_unusual_entry_mode(EntryMode::PLAIN);
        work(self);
        self.replace_unusual_entry_mode(self.entry);
        self.set_address(self.cursor);
        self.status()
    }

    fn replace_unusual_entry_mode(&mut self, entry: EntryMode) {
        if self.entry != EntryMode::PLAIN {
            self.instruct(entry.0);
        }
    }

    /// Records characters that were sent, which moved the counter `places` forward in all.
    #[inline(always)]
    pub(super) fn track_writes(&mut self, places: u8) {
        self.content = Content::UNKNOWN;
        if self.entry.shifts() {
            self.shift = add_round_memory(self.shift, places);
        }
    }

    /// Writes bytes from a position on, in the plain entry mode. It leaves the cursor alone.
    #[inline(always)]
    pub(crate) fn write_at(&mut self, position: Position, bytes: &[u8]) {
        self.seek(position);
        let end = position.0.wrapping_add(bytes.len() as u8);
        self.counter = if end == MEMORY { Position::HOME } else { Position(end) };
        self.link.send_data(bytes);
    }
}
