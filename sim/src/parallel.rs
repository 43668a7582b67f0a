//! The M68 and i80 buses: strobes and their timing.

use crate::lines::Answer;
use crate::wiring::Bus;
use crate::{Family, ParallelTiming, Pin, Rule, Sim};

#[derive(Clone, Debug, Default)]
pub(crate) struct Parallel {
    /// One for each controller.
    strobes: [Strobes; 2],
    pub read_ended: Option<u64>,
    address_changed: Option<u64>,
    data_changed: Option<u64>,
    /// The latest of either controller, since both see the same RS, R/W and data.
    ended: Option<u64>,
    write_ended: Option<u64>,
}

/// The latest strobe that one controller saw.
#[derive(Clone, Copy, Debug, Default)]
struct Strobes {
    cycle: Option<Cycle>,
    started: Option<u64>,
    ended: Option<u64>,
}

impl Parallel {
    /// When the strobe that is active now began, if there is one.
    #[cfg(feature = "replay")]
    pub fn active_since(&self) -> Option<u64> {
        self.strobes.iter().find_map(|own| own.cycle.and(own.started))
    }
}

/// A strobe that is active.
#[derive(Clone, Copy, Debug)]
struct Cycle {
    pin: Pin,
    read: bool,
}

fn is_enable(strobe: Pin) -> bool {
    matches!(strobe, Pin::E | Pin::E2)
}

fn chip_of(strobe: Pin) -> usize {
    usize::from(strobe == Pin::E2)
}

impl Sim {
    /// Lines that change at one instant are taken in the order that breaks the setup or hold time.
    pub(crate) fn parallel_edges(&mut self, target: u32) {
        let strobes: &[Pin] = match (self.is_m68(), self.has_e2()) {
            (true, true) => &[Pin::E, Pin::E2],
            (true, false) => &[Pin::E],
            (false, _) => &[Pin::Wr, Pin::Rd],
        };
        for &pin in strobes {
            if self.is_active(pin) && self.lines.move_to(pin.mask(), target) {
                self.strobe_ends(pin);
            }
        }
        if self.lines.move_to(Pin::Rs.mask() | Pin::Rw.mask(), target) {
            let rule = self.by_bus(Rule::M68AddressHold, Rule::I80RsHold);
            if self.parallel.strobes.iter().any(|own| own.cycle.is_some()) {
                self.require_none(rule, self.timing().address_hold);
            } else {
                self.require(rule, self.parallel.ended, self.timing().address_hold);
            }
            self.parallel.address_changed = Some(self.now);
        }
        if self.lines.move_to(self.wiring.data_lines(), target) {
            let rule = self.by_bus(Rule::M68DataHold, Rule::I80DataHold);
            self.require(rule, self.parallel.write_ended, self.timing().data_hold);
            self.parallel.data_changed = Some(self.now);
        }
        for &pin in strobes {
            if self.lines.move_to(pin.mask(), target) {
                self.strobe_starts(pin);
            }
        }
    }

    fn strobe_starts(&mut self, pin: Pin) {
        let chip = chip_of(pin);
        let last = self.parallel.strobes[chip];
        if last.cycle.is_some() {
            return self.violate(Rule::BothStrobes, 0);
        }
        let timing = self.timing();
        let (cycle, rest) = match pin {
            Pin::E | Pin::E2 => (Rule::M68Cycle, Rule::M68Low),
            Pin::Wr => (Rule::I80WriteCycle, Rule::I80WriteHigh),
            _ => (Rule::I80ReadCycle, Rule::I80ReadHigh),
        };
        self.require(cycle, last.started, timing.cycle);
        self.require(rest, last.ended, timing.rest);
        let setup = self.by_bus(Rule::M68AddressSetup, Rule::I80RsSetup);
        self.require(setup, self.parallel.address_changed, timing.address_setup);
        self.require_driven(Pin::Rs.mask());

        let read = pin == Pin::Rd || is_enable(pin) && self.lines.is_high(Pin::Rw);
        self.parallel.strobes[chip].cycle = Some(Cycle { pin, read });
        self.parallel.strobes[chip].started = Some(self.now);
        if read && let Some(byte) = self.read_strobe(chip, self.lines.is_high(Pin::Rs)) {
            // Both controllers may take a write, but only one may answer a read.
            if self.lines.answer.is_some() {
                self.violate_on_lines(Rule::Contention, self.wiring.data_lines());
            }
            let delay = (self.by_bus(Rule::M68ReadDelay, Rule::I80ReadDelay), timing.read_delay);
            self.lines.answer = Some(Answer { levels: byte.into(), since: self.now, delay });
        }
    }

    fn strobe_ends(&mut self, pin: Pin) {
        let chip = chip_of(pin);
        let Strobes { cycle, started, .. } = &mut self.parallel.strobes[chip];
        let started = *started;
        let Some(Cycle { read, .. }) = cycle.take_if(|cycle| cycle.pin == pin) else {
            // A backpack holds E high from power-up, and a capture may start within a strobe.
            let is_write = match pin {
                Pin::Wr => started.is_none() && self.lines.is_high(Pin::Rd),
                _ => is_enable(pin) && !self.lines.is_high(Pin::Rw),
            };
            if is_write {
                self.latch(chip);
            }
            return;
        };
        let timing = self.timing();
        let rule = match pin {
            Pin::E | Pin::E2 => Rule::M68High,
            Pin::Wr => Rule::I80WriteLow,
            _ => Rule::I80ReadLow,
        };
        let width = if read { timing.read_pulse } else { timing.write_pulse };
        self.require(rule, started, width);
        self.parallel.strobes[chip].ended = Some(self.now);
        self.parallel.ended = Some(self.now);
        self.parallel.read_ended = self.lines.answer.take().map(|_| self.now);
        if !read {
            self.check_data_setup(started, timing.data_setup);
            self.parallel.write_ended = Some(self.now);
            self.latch(chip);
        }
    }

    fn check_data_setup(&mut self, started: Option<u64>, limit: u32) {
        let to_rise = self.readings.data_setup_to_rising_edge && self.is_m68() && self.is_pt6314();
        let edge = started.filter(|_| to_rise).unwrap_or(self.now);
        if let Some(changed) = self.parallel.data_changed {
            let rule = self.by_bus(Rule::M68DataSetup, Rule::I80DataSetup);
            self.require_span(rule, edge.saturating_sub(changed), limit.into());
        }
    }

    fn latch(&mut self, chip: usize) {
        let sampled = if self.chips[chip].controller.modes.eight_bit { 0xFF } else { 0xF0 };
        self.require_driven(sampled & self.wiring.data_lines());
        let word = self.on_data_pins(self.lines.levels as u8);
        self.write_strobe(chip, self.lines.is_high(Pin::Rs), word);
    }

    /// What DB0 to DB7 carry when the wired ones carry `byte`.
    pub(crate) fn on_data_pins(&self, byte: u8) -> u8 {
        match self.wiring.data_lines() {
            0xF0 if self.options.low_data_grounded => byte & 0xF0,
            0xF0 => byte | 0x0F,
            _ => byte,
        }
    }

    /// The host drives the data lines for the first time since a read.
    pub(crate) fn check_read_release(&mut self) {
        let since = self.parallel.read_ended.take();
        let rule = self.by_bus(Rule::M68ReadRelease, Rule::I80ReadRelease);
        self.require(rule, since, self.timing().read_release);
    }

    pub(crate) fn timing(&self) -> ParallelTiming {
        let timing = self.by_bus(self.module.m68, self.module.i80);
        let timing = timing.expect("Sim::new checks that the module has the bus");
        if self.readings.long_i80_data_times && !self.is_m68() && self.is_pt6314() {
            return ParallelTiming { data_setup: 55, data_hold: 55, ..timing };
        }
        timing
    }

    fn is_active(&self, strobe: Pin) -> bool {
        self.lines.is_high(strobe) == is_enable(strobe)
    }

    fn by_bus<T>(&self, m68: T, i80: T) -> T {
        if self.is_m68() { m68 } else { i80 }
    }

    fn is_m68(&self) -> bool {
        self.wiring.bus() == Bus::M68
    }

    pub(crate) fn is_pt6314(&self) -> bool {
        self.module.family == Family::Pt6314
    }
}
