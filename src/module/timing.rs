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

/// One strobe cycle: lines settle, the strobe is active, lines hold.
#[derive(Clone, Copy)]
pub(crate) struct Cycle {
    pub setup_ns: u16,
    pub pulse_ns: u16,
    pub hold_ns: u16,
}

impl Cycle {
    /// The delays that are left when consecutive pin changes are at least this far apart.
    #[inline(always)]
    pub const fn less(self, pin_write_ns: u16) -> Self {
        if pin_write_ns == 0 {
            return self;
        }
        let setup_ns = shortened(self.setup_ns, pin_write_ns);
        // Two strobes may have no other write between them, so the idle time counts on one only.
        let idle_ns = self.hold_ns + self.setup_ns - setup_ns;
        Self {
            setup_ns,
            pulse_ns: shortened(self.pulse_ns, pin_write_ns),
            hold_ns: shortened(idle_ns, pin_write_ns),
        }
    }
}

#[inline(never)]
const fn shortened(ns: u16, by_ns: u16) -> u16 {
    ns.saturating_sub(by_ns)
}

/// A [`Cycle`] in units of 10 ns.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct PackedCycle([u8; 3]);

impl PackedCycle {
    const LONGEST_NS: u16 = 2550;

    /// Rounds up.
    pub const fn from_ns(setup: u16, pulse: u16, hold: u16) -> Self {
        Self([tens(setup), tens(pulse), tens(hold)])
    }
}

/// A tenth of up to 2,550, rounded up. A division would link a library routine on Cortex-M0.
#[inline(never)]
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
        let fits = |ns| (1..=PackedCycle::LONGEST_NS).contains(&ns);
        ensure(fits(setup_ns) && fits(pulse_ns) && fits(hold_ns), Error::Range)?;
        self.m68 = PackedCycle::from_ns(setup_ns, pulse_ns, hold_ns);
        self.i80 = self.m68;
        Ok(self)
    }

    /// The same module with a wait after every byte. A module that has one is treated as an LCD
    /// controller: going home takes as long as clearing, and resynchronising takes 4.8 ms more.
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

    pub(crate) const fn is_lcd(&self) -> bool {
        self.execute_us != 0
    }

    /// A phase of the bus, lengthened for slow edges.
    #[inline(always)]
    pub(crate) const fn stretch(&self, ns: u16) -> u16 {
        ns.wrapping_add(self.edge_ns)
    }

    #[inline(always)]
    pub(crate) const fn cycle(&self, i80: bool) -> Cycle {
        let PackedCycle([setup, pulse, hold]) = if i80 { self.i80 } else { self.m68 };
        Cycle {
            setup_ns: self.stretch(setup as u16 * 10),
            pulse_ns: self.stretch(pulse as u16 * 10),
            hold_ns: self.stretch(hold as u16 * 10),
        }
    }
}
