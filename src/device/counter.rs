//! The module's address counter: moving it only when it is elsewhere, and writing through it.

use super::Device;
use crate::bus::{BytesKind, Port};
use crate::error::Result;
use crate::instruction;
use crate::memory::Address;

/// Where the address counter is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Counter {
    /// After a line's last cell this is an address in the gap, which no cell has. So each line
    /// gets its address set: modules differ in where the counter goes from there.
    Cell(Address),
    /// A row of CGRAM, counted through all the slots.
    GlyphRow(u8),
    /// Somewhere in CGRAM, where the user put it to write glyph rows.
    UsersGlyph,
    Unknown,
}

impl<P: Port> Device<'_, P> {
    pub(crate) fn counter_is_at(&self, address: Address) -> bool {
        self.counter == Counter::Cell(address)
    }

    pub(crate) fn counter_is_at_glyph_row(&self, row: u8) -> bool {
        self.counter == Counter::GlyphRow(row)
    }

    pub(crate) fn seek(&mut self, address: Address) {
        if !self.counter_is_at(address) {
            self.send_address(address);
        }
    }

    pub(super) fn send_address(&mut self, address: Address) {
        self.counter = Counter::Cell(address);
        let instruction = instruction::set_display_address(address.ddram());
        self.link.send_byte(address.controller(), BytesKind::INSTRUCTION, instruction);
    }

    /// Writes codes that all lie on one line. It leaves the user's cursor alone.
    pub(crate) fn write_cells(&mut self, address: Address, codes: &[u8]) {
        self.seek(address);
        self.link.send_data(address.controller(), codes);
        self.counter = Counter::Cell(address.moved(self.entry.direction(), codes.len() as u8));
    }

    /// Writes to CGRAM, in the plain entry mode.
    pub(crate) fn write_glyph_rows(&mut self, first_row: u8, rows: &[u8]) {
        if !self.counter_is_at_glyph_row(first_row) {
            self.instruct(instruction::set_glyph_address(first_row));
        }
        self.send_data_to_all(rows);
        self.counter = Counter::GlyphRow(first_row.wrapping_add(rows.len() as u8));
    }

    /// The cursor, if the viewer can see it and so the address counter has to rest there.
    pub(crate) fn shown_cursor(&self) -> Option<Address> {
        self.control.shows_cursor().then_some(self.cursor)
    }

    /// Ends a call that moved the address counter.
    pub(crate) fn finish(&mut self) -> Result {
        self.finish_at(self.cursor)
    }

    /// Ends a call by putting a visible cursor where it is about to be recorded.
    pub(super) fn finish_at(&mut self, cursor: Address) -> Result {
        if self.control.shows_cursor() {
            self.seek(cursor);
            if cursor.controller() != self.cursor_controller {
                self.send_control(self.control, self.is_dark, cursor);
            }
        }
        self.status()
    }
}
