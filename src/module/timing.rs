//! A module's waits, and the ways to override them.

use super::{Module, feature};
use crate::error::{Error, Result, ensure};

/// A long wait in units of 65,536 ns, which become nanoseconds with no multiplication.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Ticks(pub u16);

impl Ticks {
    /// Rounds up. At most 4,000,000 us.
    pub const fn from_us(us: u32) -> Self {
        Self(((us * 1000 + 0xFFFF) >> 16) as u16)
    }

    pub const fn ns(self) -> u32 {
        (self.0 as u32) << 16
    }
}

/// The least times of one write cycle on a parallel bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Timing {
    /// From setting the lines to the strobe's start.
    pub setup_ns: u16,
    /// The length of the strobe.
    pub pulse_ns: u16,
    /// From the strobe's end to the next change of any line.
    pub hold_ns: u16,
}

/// A [`Timing`] in units of 10 ns.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct PackedTiming([u8; 3]);

impl PackedTiming {
    const LONGEST_NS: u16 = 2550;

    /// Rounds up.
    pub const fn from_ns(setup: u16, pulse: u16, hold: u16) -> Self {
        Self([tens(setup), tens(pulse), tens(hold)])
    }
}

/// A tenth of up to 2,550, rounded up. A division would link a library routine on Cortex-M0.
const fn tens(ns: u16) -> u8 {
    (((ns as u32 + 9) * (0x10000 / 10 + 1)) >> 16) as u8
}

impl Module {
    /// The same module with every phase of every strobe and clock longer by `ns`, for long cables
    /// and slow level shifters.
    ///
    /// # Errors
    /// [`Error::Range`] above 30,000 ns.
    pub fn with_edge_ns(mut self, ns: u16) -> Result<Self> {
        ensure(ns <= 30_000, Error::Range)?;
        self.edge_ns = ns;
        Ok(self)
    }

    /// The same module with another cycle on the parallel buses: the lines settle for `setup_ns`,
    /// the strobe is active for `pulse_ns`, and the lines then hold for `hold_ns`.
    ///
    /// # Errors
    /// [`Error::Range`] unless each is from 1 to 2,550 ns.
    pub fn with_cycle_ns(mut self, setup_ns: u16, pulse_ns: u16, hold_ns: u16) -> Result<Self> {
        let fits = |ns| (1..=PackedTiming::LONGEST_NS).contains(&ns);
        ensure(fits(setup_ns) && fits(pulse_ns) && fits(hold_ns), Error::Range)?;
        self.m68 = PackedTiming::from_ns(setup_ns, pulse_ns, hold_ns);
        self.i80 = self.m68;
        Ok(self)
    }

    /// The same module with a wait after every byte. A module that has one is treated as an LCD
    /// controller: going home takes as long as clearing, and resynchronising takes 4.5 ms more.
    ///
    /// # Errors
    /// [`Error::Range`] above 255 us.
    pub fn with_execute_us(mut self, us: u16) -> Result<Self> {
        self.execute_us = us.try_into().map_err(|_| Error::Range)?;
        Ok(self)
    }

    /// The same module with another wait after a clear.
    ///
    /// # Errors
    /// [`Error::Range`] above 16,000 us.
    pub fn with_clear_us(mut self, us: u16) -> Result<Self> {
        ensure(us <= 16_000, Error::Range)?;
        self.clear_ticks = Ticks::from_us(us.into()).0 as u8;
        Ok(self)
    }

    /// The same module with another wait after power-up and after a reset.
    ///
    /// # Errors
    /// [`Error::Range`] above 4,000 ms.
    pub fn with_power_up_ms(mut self, ms: u16) -> Result<Self> {
        ensure(ms <= 4000, Error::Range)?;
        self.power_up = Ticks::from_us(u32::from(ms) * 1000);
        Ok(self)
    }

    /// The same module, for firmware that knows it has long had power. A reset still waits.
    pub const fn without_power_up_wait(self) -> Self {
        self.with(feature::SKIPS_POWER_UP, true)
    }

    pub(crate) const fn clear_time(&self) -> Ticks {
        Ticks(self.clear_ticks as u16)
    }

    pub(crate) const fn execute_ns(&self) -> u32 {
        // A little over 1,000 ns each, with no multiplication.
        (self.execute_us as u32) << 10
    }

    pub(crate) const fn is_lcd(&self) -> bool {
        self.execute_us != 0
    }

    /// A phase of the bus, lengthened for slow edges.
    pub(crate) const fn stretch(&self, ns: u16) -> u16 {
        ns.wrapping_add(self.edge_ns)
    }

    /// No phase of a cycle is longer.
    pub(crate) const fn longest_phase_ns(&self) -> u16 {
        self.stretch(PackedTiming::LONGEST_NS)
    }

    /// The longest phase of [`Module::timing`], or 0 if a cycle of `usual` would do.
    #[cfg(feature = "ffi")]
    pub(crate) fn phase_beyond(&self, i80: bool, PackedTiming(usual): PackedTiming) -> u16 {
        let PackedTiming([setup, pulse, hold]) = if i80 { &self.i80 } else { &self.m68 };
        if self.edge_ns == 0 && *setup <= usual[0] && *pulse <= usual[1] && *hold <= usual[2] {
            return 0;
        }
        self.stretch(u16::from((*setup).max(*pulse).max(*hold)) * 10)
    }

    #[inline(always)]
    pub(crate) const fn timing(&self, i80: bool) -> Timing {
        self.shortened(i80, 0)
    }

    /// [`Module::timing`], with this much off each phase.
    #[inline(always)]
    pub(crate) const fn shortened(&self, i80: bool, covered_ns: u16) -> Timing {
        let PackedTiming([setup, pulse, hold]) = if i80 { self.i80 } else { self.m68 };
        Timing {
            setup_ns: self.phase_ns(setup, covered_ns),
            pulse_ns: self.phase_ns(pulse, covered_ns),
            hold_ns: self.phase_ns(hold, covered_ns),
        }
    }

    /// What is left of [`Module::timing`] when pin changes are at least this far apart.
    #[inline(always)]
    pub(crate) const fn delays(&self, i80: bool, pin_write_ns: u16) -> Timing {
        let PackedTiming([setup, pulse, hold]) = if i80 { self.i80 } else { self.m68 };
        let setup_ns = self.phase_ns(setup, pin_write_ns);
        // Two strobes may have no other write between them, so setup and hold share one's time.
        let spent_on_setup_ns = self.phase_ns(setup, 0) - setup_ns;
        Timing {
            setup_ns,
            pulse_ns: self.phase_ns(pulse, pin_write_ns),
            hold_ns: self.phase_ns(hold, pin_write_ns - spent_on_setup_ns),
        }
    }

    #[inline(never)]
    const fn phase_ns(&self, tens: u8, covered_ns: u16) -> u16 {
        self.stretch(tens as u16 * 10).saturating_sub(covered_ns)
    }
}
