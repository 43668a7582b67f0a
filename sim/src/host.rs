//! What a host can do: one method for each callback of a driver.

use crate::serial::{STB_HOLD_NS, STB_SETUP_NS};
use crate::wiring::Bus;
use crate::{Failure, Pin, Rule, Sim, Wiring};
use std::fmt;

/// Why a host operation failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HostError {
    /// [`Sim::fail_callback`] asked for it.
    Injected,
    /// Nothing answers at this I2C address.
    NoAcknowledge,
    /// The wiring has no such peripheral or bus.
    WrongWiring,
}

impl fmt::Display for HostError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            HostError::Injected => "the callback was told to fail",
            HostError::NoAcknowledge => "nothing answers at this I2C address",
            HostError::WrongWiring => "the wiring has no such peripheral or bus",
        })
    }
}

impl std::error::Error for HostError {}

fn all_lines(high: bool) -> u32 {
    if high { u32::MAX } else { 0 }
}

impl Sim {
    /// Waits, rounding up to the host's timer tick.
    pub fn delay_ns(&mut self, ns: u32) {
        self.log.counts.delays += 1;
        let tick = self.options.timer_tick_ns.max(1);
        self.advance_ns(u64::from(ns).next_multiple_of(tick.into()));
    }

    /// Lets exactly this much time pass.
    pub fn advance_ns(&mut self, ns: u64) {
        self.advance_to_ns(self.now.saturating_add(ns));
    }

    /// Lets time pass until `time_ns`, if that is still to come.
    pub fn advance_to_ns(&mut self, time_ns: u64) {
        if self.log.pictures.is_empty() {
            self.record_picture();
        }
        self.now = self.now.max(time_ns);
    }

    /// Sets a pin's electrical level. The pin is an output unless it was made an input.
    pub fn write_pin(&mut self, pin: Pin, high: bool) -> Result<(), HostError> {
        self.pin_callback(|sim| {
            sim.advance_ns(sim.options.pin_write_ns.into());
            let line = sim.host_line(pin);
            sim.drive(line, all_lines(high));
        })
    }

    /// Sets every pin of the wiring at one instant. Bit n is pin n.
    pub fn write_bus(&mut self, levels: u16) -> Result<(), HostError> {
        self.pin_callback(|sim| {
            sim.advance_ns(sim.options.pin_write_ns.into());
            sim.drive(sim.wiring.host_lines(), levels.into());
        })
    }

    /// Makes a pin an output, at the level last written, or an input.
    pub fn set_direction(&mut self, pin: Pin, output: bool) -> Result<(), HostError> {
        self.pin_callback(|sim| {
            let line = sim.host_line(pin);
            sim.lines.claimed |= line;
            sim.lines.inputs = sim.lines.inputs & !line | line & all_lines(!output);
            sim.settle();
        })
    }

    /// Reads a pin's electrical level. Data that is not yet valid reads as the pull-up.
    pub fn read_pin(&mut self, pin: Pin) -> Result<bool, HostError> {
        let mut high = true;
        self.pin_callback(|sim| high = sim.host_line(pin) == 0 || sim.sample(pin))?;
        Ok(high)
    }

    /// Sets RS and makes R/W low. Then, for each word: puts it on DB7 to DB0, waits `setup_ns`,
    /// holds the write strobe active for `pulse_ns`, and waits `hold_ns`.
    pub fn write_burst(
        &mut self,
        rs: bool,
        words: &[u8],
        setup_ns: u16,
        pulse_ns: u16,
        hold_ns: u16,
    ) -> Result<(), HostError> {
        let (strobe, active) = match self.wiring {
            Wiring::M68Bit4 | Wiring::M68Bit8 => (Pin::E.mask(), u32::MAX),
            Wiring::I80Bit4 | Wiring::I80Bit8 => (Pin::Wr.mask(), 0),
            _ => return Err(HostError::WrongWiring),
        };
        self.block_callback(words, |sim, words| {
            let address = (Pin::Rs.mask() | Pin::Rw.mask()) & sim.lines.wired;
            sim.drive(address, Pin::Rs.mask() & all_lines(rs));
            for &word in words {
                sim.drive(sim.wiring.data_lines(), word.into());
                sim.advance_ns(setup_ns.into());
                sim.drive(strobe, active);
                sim.advance_ns(pulse_ns.into());
                sim.drive(strobe, !active);
                sim.advance_ns(hold_ns.into());
            }
        })
    }

    /// Sends bytes in SPI mode 3, most significant bit first. It returns at the last edge.
    pub fn write_spi(&mut self, bytes: &[u8]) -> Result<(), HostError> {
        if self.wiring.bus() != Bus::Serial {
            return Err(HostError::WrongWiring);
        }
        self.block_callback(bytes, |sim, bytes| {
            let selects = sim.wiring == Wiring::SpiChipSelect;
            if selects {
                sim.drive(Pin::Stb.mask(), 0);
                sim.advance_ns(STB_SETUP_NS.into());
            }
            bytes.iter().for_each(|&byte| sim.shift_out(byte));
            if selects {
                sim.advance_ns(STB_HOLD_NS.into());
                sim.drive(Pin::Stb.mask(), u32::MAX);
            }
        })
    }

    /// Writes bytes to the backpack. Each takes nine clocks, as does the address.
    pub fn write_i2c(&mut self, address: u8, bytes: &[u8]) -> Result<(), HostError> {
        let Wiring::I2c(backpack) = self.wiring else {
            return Err(HostError::WrongWiring);
        };
        let answers = address == backpack.address && !self.faults.is_absent;
        let byte_ns = 9_000_000_000u64.div_ceil(self.options.i2c_hz.max(1).into());
        self.block_callback(if answers { bytes } else { &[] }, |sim, bytes| {
            sim.advance_ns(byte_ns);
            for &byte in bytes {
                sim.advance_ns(byte_ns);
                sim.lines.expander = byte;
                sim.drive(sim.wiring.lines(), backpack.levels(byte));
            }
        })?;
        if answers { Ok(()) } else { Err(HostError::NoAcknowledge) }
    }

    fn shift_out(&mut self, byte: u8) {
        let half_ns = 500_000_000u64.div_ceil(self.options.spi_hz.max(1).into());
        for bit in (0..8).rev() {
            self.advance_to_ns(self.serial.sck_rose.map_or(0, |rose| rose.saturating_add(half_ns)));
            let data = Pin::Sio.mask() & all_lines(byte >> bit & 1 == 1);
            self.drive(Pin::Sck.mask() | Pin::Sio.mask(), data);
            self.advance_ns(half_ns);
            self.drive(Pin::Sck.mask(), u32::MAX);
        }
    }

    /// The pin's mask, or none and a violation if it is not the host's to use.
    fn host_line(&mut self, pin: Pin) -> u32 {
        self.usable_line(pin, self.lines.host)
    }

    pub(crate) fn usable_line(&mut self, pin: Pin, usable: u32) -> u32 {
        self.violate_on_lines(Rule::NotWired, pin.mask() & !usable);
        pin.mask() & usable
    }

    fn pin_callback(&mut self, action: impl FnOnce(&mut Sim)) -> Result<(), HostError> {
        self.log.counts.callbacks += 1;
        let failure = self.faults.next_callback();
        if matches!(failure, None | Some(Failure::After)) {
            action(self);
        }
        failure.map_or(Ok(()), |_| Err(HostError::Injected))
    }

    fn block_callback(
        &mut self,
        bytes: &[u8],
        action: impl FnOnce(&mut Sim, &[u8]),
    ) -> Result<(), HostError> {
        self.log.counts.callbacks += 1;
        let failure = self.faults.next_callback();
        match failure {
            Some(Failure::Before) => {}
            Some(Failure::Midway) => action(self, &bytes[..bytes.len() / 2]),
            Some(Failure::After) | None => action(self, bytes),
        }
        failure.map_or(Ok(()), |_| Err(HostError::Injected))
    }
}
