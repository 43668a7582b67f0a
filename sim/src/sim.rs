//! The simulation's state, and how it is set up.

use crate::brightness::Brightness;
use crate::fault::Faults;
use crate::host::Cycle;
use crate::lines::Lines;
use crate::parallel::Parallel;
use crate::port::Chip;
use crate::serial::Serial;
use crate::wiring::Bus;
use crate::{Module, Options, Picture, Pin, Readings, Rule, Violation, Wiring};
use std::fmt;

/// Broken firmware breaks a rule at every edge; only this many are kept.
const MAX_VIOLATIONS: usize = 1000;

/// A module, its wiring and a clock. Power comes on at time 0.
#[derive(Clone, Debug)]
pub struct Sim {
    /// The host's properties. They may change at any time.
    pub options: Options,
    /// How doubtful points are read. They may change at any time.
    pub readings: Readings,
    pub(crate) module: Module,
    pub(crate) wiring: Wiring,
    pub(crate) now: u64,
    /// How far a measured span may be from the true one: a capture's sampling period, or else 0.
    pub(crate) uncertainty_ns: u64,
    pub(crate) lines: Lines,
    pub(crate) parallel: Parallel,
    pub(crate) serial: Serial,
    /// E's controller, and then E2's if there is one.
    pub(crate) chips: Vec<Chip>,
    pub(crate) bytes_cycle: Cycle,
    pub(crate) faults: Faults,
    pub(crate) log: Log,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Log {
    pub counts: Counts,
    pub brightness: Brightness,
    pub violations: Vec<Violation>,
    /// Spans that are too near their limit for the uncertainty to tell.
    pub doubts: Vec<Violation>,
    pub transfers: Vec<Transfer>,
    pub pictures: Vec<(u64, Picture)>,
    /// The level of every line, each time one changes.
    pub waveform: Vec<(u64, u32)>,
}

/// Totals since the log was last cleared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
#[non_exhaustive]
pub struct Counts {
    /// Pulses of E, E2, /WR or /RD, or serial frames.
    pub strobes: u64,
    /// Host operations that can fail: all but delays.
    pub callbacks: u64,
    /// Delays.
    pub delays: u64,
    /// Whole bytes that the module took or gave.
    pub transfers: u64,
    /// Violations, including those past the 1,000 that are kept.
    pub violations: u64,
    /// Times that a backpack's backlight went on or off.
    pub backlight_switches: u64,
}

/// A whole byte that the module took or gave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
#[non_exhaustive]
pub struct Transfer {
    /// When.
    pub time_ns: u64,
    /// True for data; false for an instruction or the status.
    pub rs: bool,
    /// True if the module gave it.
    pub read: bool,
    /// The byte.
    pub byte: u8,
    /// True if it was the second controller's.
    pub second: bool,
}

/// Why a simulation cannot be set up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SetupError {
    /// The module does not have the wiring's bus.
    NoSuchBus,
    /// The geometry does not fit the DDRAM, or needs two controllers on a bus other than M68.
    Geometry,
    /// The backpack's address or pin map is impossible.
    Backpack,
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            SetupError::NoSuchBus => "the module does not have this bus",
            SetupError::Geometry => {
                "a display has 1 to 4 rows and 1 to 80 cells, all in DDRAM; or up to 40x4 on M68"
            }
            SetupError::Backpack => "a backpack needs a 7-bit address and one output for each line",
        })
    }
}

impl std::error::Error for SetupError {}

impl Sim {
    /// A module that has just been switched on.
    pub fn new(module: Module, wiring: Wiring) -> Result<Sim, SetupError> {
        let has_bus = match wiring.bus() {
            Bus::M68 => module.m68.is_some(),
            Bus::I80 => module.i80.is_some(),
            Bus::Serial => module.serial,
        };
        if !has_bus {
            return Err(SetupError::NoSuchBus);
        }
        let has_e2 = module.controllers() == 2;
        let fits = module.geometry.is_valid() || module.has_four_lines();
        if !fits || has_e2 && wiring.bus() != Bus::M68 {
            return Err(SetupError::Geometry);
        }
        if matches!(wiring, Wiring::I2c(backpack) if !backpack.is_valid(has_e2)) {
            return Err(SetupError::Backpack);
        }
        Ok(Sim {
            options: Options::default(),
            readings: Readings::default(),
            module,
            wiring,
            now: 0,
            uncertainty_ns: 0,
            lines: Lines::new(&module, wiring),
            parallel: Parallel::default(),
            serial: Serial::default(),
            chips: Chip::all_of(&module, Some(0), 0x5EED),
            bytes_cycle: Cycle::SLOW,
            faults: Faults::default(),
            log: Log::default(),
        })
    }

    /// Forgets the violations, transfers, pictures, waveform, counts and brightness so far.
    pub fn clear_log(&mut self) {
        self.log = Log::default();
        self.record_brightness();
    }

    pub(crate) fn has_e2(&self) -> bool {
        self.chips.len() == 2
    }

    /// E2 shares its number with STB.
    pub(crate) fn pin_name(&self, pin: Pin) -> &'static str {
        if pin == Pin::E2 && self.has_e2() { "E2" } else { pin.name() }
    }

    pub(crate) fn violate(&mut self, rule: Rule, seen: u64) {
        self.report(Violation { rule, time_ns: self.now, seen, limit: 0 });
    }

    /// Reports the first of these lines, if there is one.
    pub(crate) fn violate_on_lines(&mut self, rule: Rule, lines: u32) {
        if lines != 0 {
            self.violate(rule, lines.trailing_zeros().into());
        }
    }

    /// Checks that `limit` has passed since an event, if that event ever happened.
    #[inline]
    pub(crate) fn require(&mut self, rule: Rule, since: Option<u64>, limit: u32) -> bool {
        since.is_none_or(|since| self.require_span(rule, self.now - since, limit.into()))
    }

    #[inline]
    pub(crate) fn require_span(&mut self, rule: Rule, seen: u64, limit: u64) -> bool {
        seen >= limit + self.uncertainty_ns
            || self.options.ignore_timing
            || self.may_be_kept(Violation { rule, time_ns: self.now, seen, limit })
    }

    /// Checks a span that has not even begun, which no uncertainty can excuse.
    pub(crate) fn require_none(&mut self, rule: Rule, limit: u32) {
        if limit > 0 && !self.options.ignore_timing {
            self.report(Violation { rule, time_ns: self.now, seen: 0, limit: limit.into() });
        }
    }

    #[cold]
    fn may_be_kept(&mut self, violation: Violation) -> bool {
        let is_doubtful = violation.seen + self.uncertainty_ns > violation.limit;
        if is_doubtful {
            self.log.doubts.push(violation);
        } else {
            self.report(violation);
        }
        is_doubtful
    }

    #[cold]
    fn report(&mut self, violation: Violation) {
        // Eight data lines that move too early are one mistake.
        if self.log.violations.last() == Some(&violation) {
            return;
        }
        self.log.counts.violations += 1;
        if self.log.violations.len() < MAX_VIOLATIONS {
            self.log.violations.push(violation);
        }
    }
}
