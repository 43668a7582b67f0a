//! Reading the module back.

use super::Device;
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::{Position, SLOTS};
use crate::module::feature;

const POLL_US: u32 = 10;
/// Its address, 15H, is not what a bus with nothing on it reads: that gives all ones, all zeros,
/// or the last levels driven.
const PROBE: Position = Position(0x15);

/// The module's busy flag and address counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ControllerStatus {
    /// The module is still working. The driver's own waits make that rare.
    pub busy: bool,
    /// The address counter.
    pub address: u8,
}

impl<P: Port> Device<'_, P> {
    /// Reads the busy flag and the address counter.
    ///
    /// # Errors
    /// [`Error::WriteOnly`], like every read.
    pub fn read_status(&mut self) -> Result<ControllerStatus> {
        self.require_reads()?;
        self.begin();
        let byte = self.link.read(false);
        self.status()?;
        Ok(ControllerStatus { busy: byte & 0x80 != 0, address: byte & 0x7F })
    }

    /// Polls the busy flag every 10 us until it is clear. No other call needs this.
    ///
    /// # Errors
    /// [`Error::Timeout`] if the flag is still set after waiting at least `timeout_us`.
    pub fn wait_ready(&mut self, mut timeout_us: u32) -> Result {
        while self.read_status()?.busy {
            ensure(timeout_us != 0, Error::Timeout)?;
            self.link.port.delay_ns(POLL_US * 1000);
            timeout_us = timeout_us.saturating_sub(POLL_US);
        }
        Ok(())
    }

    /// Reads the code in a cell of the unshifted picture. The cursor stays where it was.
    pub fn read_code(&mut self, column: u8, row: u8) -> Result<u8> {
        let position = self.visible_position(column, row)?;
        self.require_reads()?;
        let mut code = 0;
        self.in_plain_entry_mode(|device| code = device.read_at(position))?;
        Ok(code)
    }

    /// Reads a glyph's rows. The cursor stays where it was.
    pub fn read_glyph(&mut self, slot: u8) -> Result<[u8; 8]> {
        ensure(slot < SLOTS, Error::Range)?;
        self.require_reads()?;
        let mut rows = [0; 8];
        self.in_plain_entry_mode(|device| {
            for (index, row) in (0..).zip(&mut rows) {
                *row = device.read_at(Position::glyph_row(slot, index)) & 0x1F;
            }
        })?;
        Ok(rows)
    }

    pub(crate) fn require_reads(&self) -> Result {
        self.link.require_reads()
    }

    /// Sets the address for every byte: a read is valid only straight after an address set.
    pub(crate) fn read_at(&mut self, position: Position) -> u8 {
        self.set_address(position);
        self.counter = Position::UNKNOWN;
        if self.link.is_i80() && self.module().has(feature::DUMMY_READ) {
            self.link.read(true);
        }
        self.link.read(true)
    }

    /// Whether the module's address counter is where it was left, as far as that is known.
    pub(crate) fn counter_is_intact(&mut self) -> bool {
        !self.counter.is_in_display()
            || self.link.read(false) == self.counter.address(self.function.two_lines())
    }

    /// Whether a module takes an address and gives it back.
    pub(crate) fn answers(&mut self) -> bool {
        self.set_address(PROBE);
        self.counter_is_intact()
    }
}
