//! Writing codes and glyphs, untranslated.

use super::{Content, Device};
use crate::bus::{Port, Transfer};
use crate::error::{Error, Result, ensure};
use crate::instruction::{EntryMode, MEMORY, Position, SLOTS, add_round_memory, places_forward};

/// Data bytes for consecutive positions, held back so that the bus gets them in one call.
pub(crate) struct Run {
    bytes: [u8; 8],
    length: u8,
}

impl Run {
    pub const fn new() -> Self {
        Self { bytes: [0; 8], length: 0 }
    }

    pub const fn is_empty(&self) -> bool {
        self.length == 0
    }
}

impl<P: Port> Device<'_, P> {
    /// Writes ROM codes at the cursor, as they are. Codes 0 to 7 are the glyphs.
    ///
    /// The cursor follows the module's address counter, which does not wrap at the visible edge.
    pub fn write(&mut self, codes: &[u8]) -> Result {
        self.begin();
        if self.counter == Position::RAW_GLYPH {
            self.redefined_slots = u8::MAX;
            self.link.send(Transfer::Data, codes);
            return self.status();
        }
        if !codes.is_empty() {
            self.seek(self.cursor);
            self.link.send(Transfer::Data, codes);
            self.status()?;
            let places = places_forward(codes.len(), self.entry.increments());
            self.counter = self.cursor.plus(places);
            self.place_cursor(self.counter);
            self.track_writes(places);
        }
        self.status()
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
            device.link.send(Transfer::Data, &rows);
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
        self.forget_counter();
        self.seek(self.cursor);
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

    /// How far forward one data byte moves the counter.
    #[inline(always)]
    pub(super) fn stride(&self) -> u8 {
        if self.entry.increments() { 1 } else { MEMORY - 1 }
    }

    /// Adds a byte to the run, setting the address only if the counter will not be there.
    pub(crate) fn queue(&mut self, run: &mut Run, position: Position, byte: u8) {
        if position != self.counter || usize::from(run.length) >= run.bytes.len() {
            self.drain(run);
            self.seek(position);
        }
        run.bytes[usize::from(run.length) % run.bytes.len()] = byte;
        run.length += 1;
        self.counter = if position.is_in_display() {
            position.plus(self.stride())
        } else {
            Position(position.0.wrapping_add(1))
        };
    }

    pub(crate) fn drain(&mut self, run: &mut Run) {
        if let Some(bytes @ [_, ..]) = run.bytes.get(..run.length.into()) {
            self.link.send(Transfer::Data, bytes);
        }
        run.length = 0;
    }
}
