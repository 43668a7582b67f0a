//! Between the buses and the controller: power, reset, the busy flag and the pairing of nibbles.

use crate::controller::Controller;
use crate::wiring::Bus;
use crate::{Family, Pin, Rule, Sim, Transfer};

#[derive(Clone, Debug)]
pub(crate) struct Port {
    powered: u64,
    reset_fell: Option<u64>,
    reset_rose: Option<u64>,
    busy_since: Option<u64>,
    busy_ns: u32,
    pub half: Option<Half>,
}

/// The first strobe of a 4-bit transfer. Reads and writes share the one phase.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Half {
    rs: bool,
    byte: u8,
}

impl Port {
    pub fn powered_at(powered: u64) -> Self {
        Port {
            powered,
            reset_fell: None,
            reset_rose: None,
            busy_since: None,
            busy_ns: 0,
            half: None,
        }
    }
}

impl Sim {
    /// The host has written a word.
    pub(crate) fn write_strobe(&mut self, rs: bool, word: u8) {
        if let Some(rs) = self.faults.distort(rs)
            && self.listens()
            && self.is_idle()
        {
            self.take_word(rs, word);
        }
    }

    /// The host asks for a word. Returns what the module puts on DB7 to DB0, if anything.
    pub(crate) fn read_strobe(&mut self, rs: bool) -> Option<u8> {
        let rs = self.faults.distort(rs)?;
        if !self.listens() {
            return None;
        }
        if let Some(half) = self.port.half.take() {
            if half.rs {
                self.start_work(self.module.execute_ns);
            }
            return Some(half.byte << 4);
        }
        let byte = if rs { self.read_data()? } else { self.status() };
        self.finish_transfer(rs, true, byte);
        if self.takes_nibbles() {
            self.port.half = Some(Half { rs, byte });
        } else if rs {
            self.start_work(self.module.execute_ns);
        }
        Some(byte)
    }

    pub(crate) fn take_word(&mut self, rs: bool, word: u8) {
        let (rs, byte) = match self.port.half.take() {
            Some(half) => {
                let rs = if self.readings.rs_from_first_nibble { half.rs } else { rs };
                (rs, half.byte & 0xF0 | word >> 4)
            }
            None if self.takes_nibbles() => {
                self.port.half = Some(Half { rs, byte: word });
                if self.readings.busy_between_nibbles && self.module.family == Family::NoritakeCuU {
                    self.start_work(self.module.execute_ns);
                }
                return;
            }
            None => (rs, word),
        };
        self.record_picture();
        let busy_ns = self.controller.write(&self.module, &self.readings, rs, byte);
        self.start_work(busy_ns);
        self.finish_transfer(rs, false, byte);
    }

    pub(crate) fn reset_edge(&mut self, high: bool) {
        if high {
            let width = self.module.reset_pulse_ns.unwrap_or(0);
            self.require(Rule::ResetPulse, self.port.reset_fell, width);
            self.port.reset_rose = Some(self.now);
        } else {
            let cgram = self.controller.cgram;
            self.restart(self.port.powered);
            self.controller.cgram = cgram;
            self.port.reset_fell = Some(self.now);
        }
    }

    pub(crate) fn restart(&mut self, powered: u64) {
        self.record_picture();
        self.controller = Controller::new(&self.module, self.now);
        self.port = Port::powered_at(powered);
        self.lines.answer = None;
        self.serial.abandon_frame();
        self.record_picture();
    }

    /// Whether the busy flag is set.
    pub fn is_busy(&self) -> bool {
        let is_working = |since| self.now - since < u64::from(self.port.busy_ns);
        !self.options.ignore_timing && self.port.busy_since.is_some_and(is_working)
    }

    fn status(&self) -> u8 {
        u8::from(self.is_busy()) << 7 | self.controller.modes.address
    }

    fn read_data(&mut self) -> Option<u8> {
        let pipelined =
            self.readings.i80_dummy_read && self.wiring.bus() == Bus::I80 && self.is_pt6314();
        self.is_idle().then(|| self.controller.read(&self.module, &self.readings, pipelined))
    }

    fn listens(&mut self) -> bool {
        if !self.lines.is_high(Pin::Rst) {
            self.violate(Rule::AccessInReset, 0);
            return false;
        }
        let power_up = u64::from(self.module.power_up_ns) + u64::from(self.options.supply_rise_ns);
        self.require_span(Rule::PowerUp, self.now - self.port.powered, power_up)
            && self.require(
                Rule::ResetRecovery,
                self.port.reset_rose,
                self.module.reset_recovery_ns,
            )
    }

    fn is_idle(&mut self) -> bool {
        self.require(Rule::Busy, self.port.busy_since, self.port.busy_ns)
    }

    fn takes_nibbles(&self) -> bool {
        !self.controller.modes.eight_bit && self.wiring.bus() != Bus::Serial
    }

    fn start_work(&mut self, busy_ns: u32) {
        (self.port.busy_since, self.port.busy_ns) = (Some(self.now), busy_ns);
    }

    fn finish_transfer(&mut self, rs: bool, read: bool, byte: u8) {
        if let Some((rule, seen)) = self.controller.broken.take() {
            self.violate(rule, seen.into());
        }
        self.log.counts.transfers += 1;
        if self.options.record_transfers {
            self.log.transfers.push(Transfer { time_ns: self.now, rs, read, byte });
        }
        self.record_picture();
    }

    /// Called before a change too, so that a history starts with the picture that was replaced.
    pub(crate) fn record_picture(&mut self) {
        if self.options.record_pictures {
            let picture = self.picture();
            if self.log.pictures.last().is_none_or(|(_, last)| *last != picture) {
                self.log.pictures.push((self.now, picture));
            }
        }
    }
}
