//! Reading the module back.

use super::{Counter, Device};
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::{self, GLYPH_ROWS, SLOTS};
use crate::memory::{Address, Controllers};
use crate::module::feature;

const POLL_US: u32 = 10;
/// It is not what a bus with nothing on it reads: that gives all ones, all zeros, or the last
/// levels driven.
const PROBE: Address = Address(0x12);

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
    /// Reads the busy flag and the address counter, of the cursor's controller on a 40x4.
    ///
    /// # Errors
    /// [`Error::WriteOnly`], like every read.
    pub fn read_status(&mut self) -> Result<ControllerStatus> {
        self.require_reads()?;
        self.begin();
        let byte = self.link.read(self.cursor.controller(), false);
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
        let address = self.visible_address(column, row)?;
        self.require_reads()?;
        let mut code = 0;
        self.in_plain_entry_mode(|device| code = device.read_cell(address))?;
        Ok(code)
    }

    /// Reads a glyph's rows. The cursor stays where it was.
    pub fn read_glyph(&mut self, slot: u8) -> Result<[u8; 8]> {
        ensure(slot < SLOTS, Error::Range)?;
        self.require_reads()?;
        let mut rows = [0; 8];
        self.in_plain_entry_mode(|device| {
            for (index, row) in (0..).zip(&mut rows) {
                *row = device.read_glyph_row(Controllers::First, slot * GLYPH_ROWS + index) & 0x1F;
            }
        })?;
        Ok(rows)
    }

    pub(crate) fn require_reads(&self) -> Result {
        self.link.require_reads()
    }

    // A read is valid only straight after an address set, so each byte gets its own.

    pub(crate) fn read_cell(&mut self, address: Address) -> u8 {
        self.send_address(address);
        self.read_data(address.controller())
    }

    pub(crate) fn read_glyph_row(&mut self, from: Controllers, row: u8) -> u8 {
        self.instruct(instruction::set_glyph_address(row));
        self.read_data(from)
    }

    fn read_data(&mut self, from: Controllers) -> u8 {
        self.counter = Counter::Unknown;
        if self.link.wiring.is_i80() && self.module().has(feature::DUMMY_READ) {
            self.link.read(from, true);
        }
        self.link.read(from, true)
    }

    /// Whether the module's address counter is where it was left, as far as that is known.
    pub(crate) fn counter_is_intact(&mut self) -> bool {
        match self.counter {
            Counter::Cell(address) if self.memory().is_on_line(address) => {
                self.link.read(address.controller(), false) == address.ddram()
            }
            _ => true,
        }
    }

    /// Whether each controller takes an address and gives it back.
    pub(crate) fn answers(&mut self) -> bool {
        self.echoes(PROBE)
            && (!self.memory().has_two_controllers()
                || self.echoes(PROBE.plus(Address::SECOND_CONTROLLER)))
    }

    fn echoes(&mut self, address: Address) -> bool {
        self.send_address(address);
        self.counter_is_intact()
    }
}
