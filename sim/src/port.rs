//! Between the buses and the controller: power, reset, the busy flag and the pairing of nibbles.

use crate::controller::Controller;
use crate::wiring::Bus;
use crate::{Module, Pin, Rule, Sim, Transfer};

/// A controller with its own power, reset and busy state.
#[derive(Clone, Debug)]
pub(crate) struct Chip {
    pub controller: Controller,
    /// `None` if that was before a capture began.
    pub powered: Option<u64>,
    reset_fell: Option<u64>,
    reset_rose: Option<u64>,
    pub busy_since: Option<u64>,
    busy_ns: u32,
    pub half: Option<Half>,
}

/// The first strobe of a 4-bit transfer. Reads and writes share the one phase.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Half {
    rs: bool,
    byte: u8,
}

impl Chip {
    /// A module's controllers as power comes on. `seed` picks the junk in CGRAM.
    pub fn all_of(module: &Module, powered: Option<u64>, seed: u64) -> Vec<Chip> {
        let chip = |number: u8| Chip {
            controller: Controller::new(module, seed ^ u64::from(number)),
            powered,
            reset_fell: None,
            reset_rose: None,
            busy_since: None,
            busy_ns: 0,
            half: None,
        };
        (0..module.controllers()).map(chip).collect()
    }
}

impl Sim {
    /// The host has written a word.
    pub(crate) fn write_strobe(&mut self, chip: usize, rs: bool, word: u8) {
        if let Some(rs) = self.faults.distort(rs)
            && self.listens(chip)
            && self.is_idle(chip)
        {
            self.take_word(chip, rs, word);
        }
    }

    /// The host asks for a word. Returns what the module puts on DB7 to DB0, if anything.
    pub(crate) fn read_strobe(&mut self, chip: usize, rs: bool) -> Option<u8> {
        let rs = self.faults.distort(rs)?;
        if !self.listens(chip) {
            return None;
        }
        if let Some(half) = self.chips[chip].half.take() {
            if half.rs {
                self.start_work(chip, self.module.execute_ns);
            }
            return Some(half.byte << 4);
        }
        let byte = if rs { self.read_data(chip)? } else { self.status(chip) };
        self.finish_transfer(chip, rs, true, byte);
        if self.takes_nibbles(chip) {
            self.chips[chip].half = Some(Half { rs, byte });
        } else if rs {
            self.start_work(chip, self.module.execute_ns);
        }
        Some(byte)
    }

    pub(crate) fn take_word(&mut self, chip: usize, rs: bool, word: u8) {
        let (rs, byte) = match self.chips[chip].half.take() {
            Some(half) => {
                let rs = if self.readings.rs_from_first_nibble { half.rs } else { rs };
                (rs, half.byte & 0xF0 | word >> 4)
            }
            None if self.takes_nibbles(chip) => {
                self.chips[chip].half = Some(Half { rs, byte: word });
                if self.readings.busy_between_nibbles && self.module.may_be_busy_between_nibbles() {
                    self.start_work(chip, self.module.execute_ns);
                }
                return;
            }
            None => (rs, word),
        };
        self.record_picture();
        let busy_ns = self.chips[chip].controller.write(&self.module, &self.readings, rs, byte);
        self.start_work(chip, busy_ns);
        self.finish_transfer(chip, rs, false, byte);
    }

    pub(crate) fn reset_edge(&mut self, high: bool) {
        let now = self.now;
        if high {
            let width = self.module.reset_pulse_ns.unwrap_or(0);
            self.require(Rule::ResetPulse, self.chips[0].reset_fell, width);
            self.chips.iter_mut().for_each(|chip| chip.reset_rose = Some(now));
        } else {
            let before = self.chips.clone();
            self.restart(before[0].powered);
            for (chip, before) in self.chips.iter_mut().zip(before) {
                chip.controller.cgram = before.controller.cgram;
                chip.reset_fell = Some(now);
            }
        }
    }

    pub(crate) fn restart(&mut self, powered: Option<u64>) {
        self.record_picture();
        self.chips = Chip::all_of(&self.module, powered, self.now);
        self.lines.answer = None;
        self.serial.abandon_frame();
        self.record_brightness();
        self.record_picture();
    }

    /// Whether the busy flag is set: of either controller, if there are two.
    pub fn is_busy(&self) -> bool {
        (0..self.chips.len()).any(|chip| self.is_working(chip))
    }

    fn is_working(&self, chip: usize) -> bool {
        let Chip { busy_since, busy_ns, .. } = self.chips[chip];
        let is_within = |since| self.now - since < u64::from(busy_ns);
        !self.options.ignore_timing && busy_since.is_some_and(is_within)
    }

    fn status(&self, chip: usize) -> u8 {
        u8::from(self.is_working(chip)) << 7 | self.chips[chip].controller.modes.address
    }

    fn read_data(&mut self, chip: usize) -> Option<u8> {
        let pipelined =
            self.readings.i80_dummy_read && self.wiring.bus() == Bus::I80 && self.is_pt6314();
        self.is_idle(chip)
            .then(|| self.chips[chip].controller.read(&self.module, &self.readings, pipelined))
    }

    fn listens(&mut self, chip: usize) -> bool {
        if !self.lines.is_high(Pin::Rst) {
            self.violate(Rule::AccessInReset, 0);
            return false;
        }
        let power_up = u64::from(self.module.power_up_ns) + u64::from(self.options.supply_rise_ns);
        let powered = self.chips[chip].powered;
        powered.is_none_or(|since| self.require_span(Rule::PowerUp, self.now - since, power_up))
            && self.require(
                Rule::ResetRecovery,
                self.chips[chip].reset_rose,
                self.module.reset_recovery_ns,
            )
    }

    fn is_idle(&mut self, chip: usize) -> bool {
        self.require(Rule::Busy, self.chips[chip].busy_since, self.chips[chip].busy_ns)
    }

    fn takes_nibbles(&self, chip: usize) -> bool {
        !self.chips[chip].controller.modes.eight_bit && self.wiring.bus() != Bus::Serial
    }

    fn start_work(&mut self, chip: usize, busy_ns: u32) {
        (self.chips[chip].busy_since, self.chips[chip].busy_ns) = (Some(self.now), busy_ns);
    }

    fn finish_transfer(&mut self, chip: usize, rs: bool, read: bool, byte: u8) {
        if let Some((rule, seen)) = self.chips[chip].controller.broken.take() {
            self.violate(rule, seen.into());
        }
        self.log.counts.transfers += 1;
        if self.options.record_transfers {
            let second = chip == 1;
            self.log.transfers.push(Transfer { time_ns: self.now, rs, read, byte, second });
        }
        self.record_brightness();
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
