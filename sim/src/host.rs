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

/// What [`Sim::write_bytes`] is to make of its bytes. The default is instructions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BytesKind {
    /// RS is high.
    pub data: bool,
    /// Only the high nibble is sent. It needs 4-bit wiring.
    pub high_nibble: bool,
    /// E2 is strobed in place of E. It needs two controllers.
    pub second: bool,
}

/// The three phases of one write strobe.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cycle {
    pub setup_ns: u16,
    pub pulse_ns: u16,
    pub hold_ns: u16,
}

impl Cycle {
    pub const SLOW: Self = Self { setup_ns: 1000, pulse_ns: 1000, hold_ns: 1000 };
}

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
            sim.drive(sim.lines.host & !Pin::Rst.mask(), levels.into());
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
        self.burst(false, rs, words, Cycle { setup_ns, pulse_ns, hold_ns })
    }

    /// As [`Sim::write_burst`], with E2 in place of E. It fails unless there are two controllers.
    pub fn write_second_burst(
        &mut self,
        rs: bool,
        words: &[u8],
        setup_ns: u16,
        pulse_ns: u16,
        hold_ns: u16,
    ) -> Result<(), HostError> {
        self.burst(true, rs, words, Cycle { setup_ns, pulse_ns, hold_ns })
    }

    pub(crate) fn burst(
        &mut self,
        second: bool,
        rs: bool,
        words: &[u8],
        cycle: Cycle,
    ) -> Result<(), HostError> {
        let strobe = self.write_strobe_line(second)?;
        self.block_callback(words, |sim, words| {
            let address = (Pin::Rs.mask() | Pin::Rw.mask()) & sim.lines.wired;
            sim.drive(address, Pin::Rs.mask() & all_lines(rs));
            sim.strobe_words(strobe, words, cycle);
        })
    }

    /// Sets the times by which [`Sim::write_bytes`] strobes, which are as in [`Sim::write_burst`].
    /// At first each is 1,000 ns, which suits every module.
    pub fn set_bytes_timing(&mut self, setup_ns: u16, pulse_ns: u16, hold_ns: u16) {
        self.bytes_cycle = Cycle { setup_ns, pulse_ns, hold_ns };
    }

    /// Sets RS and strobes each byte out, high nibble first in 4-bit wiring. With no bytes, it ends
    /// whatever was cut short: the strobes go idle, R/W low, and the data lines become outputs.
    ///
    /// [`Failure::Midway`] stops after half of the strobes, which may be between two nibbles.
    pub fn write_bytes(&mut self, kind: BytesKind, bytes: &[u8]) -> Result<(), HostError> {
        let strobe = self.write_strobe_line(kind.second)?;
        let words = match (self.wiring.data_lines() == 0xF0, kind.high_nibble) {
            (true, false) => bytes.iter().flat_map(|&byte| [byte, byte << 4]).collect(),
            (true, true) | (false, false) => bytes.to_vec(),
            (false, true) => return Err(HostError::WrongWiring),
        };
        if words.is_empty() {
            return self.pin_callback(Sim::make_idle);
        }
        self.block_callback(&words, |sim, words| {
            sim.drive(Pin::Rs.mask(), all_lines(kind.data));
            sim.strobe_words(strobe, words, sim.bytes_cycle);
        })
    }

    /// Sends bytes in SPI mode 3, most significant bit first. It returns at the last edge.
    pub fn write_spi(&mut self, bytes: &[u8]) -> Result<(), HostError> {
        if self.wiring.bus() != Bus::Serial {
            return Err(HostError::WrongWiring);
        }
        self.block_callback(bytes, |sim, bytes| {
            if !bytes.is_empty() {
                sim.enter_spi_mode_3();
            }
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
                sim.drive_expander(backpack, byte);
            }
        })?;
        if answers { Ok(()) } else { Err(HostError::NoAcknowledge) }
    }

    /// The write strobe's mask, and the levels in which it is active.
    fn write_strobe_line(&self, second: bool) -> Result<(u32, u32), HostError> {
        match self.wiring {
            _ if second && !self.has_e2() => Err(HostError::WrongWiring),
            Wiring::M68Bit4 | Wiring::M68Bit8 if second => Ok((Pin::E2.mask(), u32::MAX)),
            Wiring::M68Bit4 | Wiring::M68Bit8 => Ok((Pin::E.mask(), u32::MAX)),
            Wiring::I80Bit4 | Wiring::I80Bit8 => Ok((Pin::Wr.mask(), 0)),
            _ => Err(HostError::WrongWiring),
        }
    }

    fn strobe_words(&mut self, (strobe, active): (u32, u32), words: &[u8], cycle: Cycle) {
        for &word in words {
            self.drive(self.wiring.data_lines(), word.into());
            self.advance_ns(cycle.setup_ns.into());
            self.drive(strobe, active);
            self.advance_ns(cycle.pulse_ns.into());
            self.drive(strobe, !active);
            self.advance_ns(cycle.hold_ns.into());
        }
    }

    fn make_idle(&mut self) {
        let (wired, data) = (self.lines.wired & !Pin::Rst.mask(), self.wiring.data_lines());
        let idle_high = Pin::Wr.mask() | Pin::Rd.mask();
        // A strobe that was left active still gets its full length.
        self.advance_ns(self.bytes_cycle.pulse_ns.into());
        self.drive(wired & !(data | Pin::Rs.mask() | Pin::Rw.mask()), idle_high);
        self.advance_ns(self.bytes_cycle.hold_ns.into());
        self.drive(wired & Pin::Rw.mask(), 0);
        self.lines.inputs &= !data;
        self.drive(data, self.lines.latch);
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
