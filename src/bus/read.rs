//! Reading, on whichever bus can. Only firmware that reads links this.

use super::link::{Lines, Link};
use super::port::{Capability, Pin, Port};
use super::{parallel, serial};
use crate::error::{Error, Result, ensure};
use crate::memory::Controllers;

impl<P: Port> Link<'_, P> {
    pub fn require_reads(&self) -> Result {
        let read_line = if self.wiring.is_i80() { Pin::Rd } else { Pin::Rw };
        let turns_round = self.wiring.is_serial() || self.port.has(Capability::Pin(read_line));
        let has_pins = !self.wiring.is_by_peripheral() && self.port.has(Capability::Read);
        ensure(turns_round && has_pins, Error::WriteOnly)
    }

    /// Reads data, or else the busy flag and address. Of both controllers it reads the first.
    /// Gives 0 once the link has failed.
    pub fn read(&mut self, from: Controllers, data: bool) -> u8 {
        if self.status().is_err() {
            return 0;
        }
        let byte = if self.wiring.is_serial() {
            serial::read(self, data)
        } else {
            parallel::read(self, from == Controllers::Second, data)
        };
        self.lines = if byte.is_ok() { Lines::Unknown } else { Lines::Failed };
        if data {
            self.wait_for_execution();
        }
        byte.unwrap_or(0)
    }
}
