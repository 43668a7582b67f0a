//! Framing and timing: how bytes become pin changes.

mod backpack;
mod parallel;
mod parallel_read;
mod port;
mod serial;

use crate::error::{Error, Result, ensure};
use crate::module::{Module, Ticks, feature};
pub use backpack::Backpack;
pub use port::{Burst, Capability, Pin, Port};
pub(crate) use serial::{STROBE_HOLD_NS, STROBE_SETUP_NS};

/// A way of wiring a module to a port of type `P`.
pub struct Bus<P> {
    // A function, so that the linker drops the buses that firmware does not name.
    framing: fn(&mut Link<'_, P>, Transfer, &[u8]) -> Result,
    traits: u8,
}

// The low bits of `Bus::traits` are the interface that the module must have.
const M68: u8 = feature::M68 as u8;
const I80: u8 = feature::I80 as u8;
const SERIAL: u8 = feature::SERIAL as u8;
const FOUR_BIT: u8 = 1 << 3;
const PERIPHERAL: u8 = 1 << 4;

impl<P: Port> Bus<P> {
    /// RS, E, DB4 to DB7, and R/W unless it is tied low.
    pub const M68_4BIT: Self =
        Self { framing: parallel::transfer::<P, false, true>, traits: M68 | FOUR_BIT };
    /// RS, E, DB0 to DB7, and R/W unless it is tied low.
    pub const M68_8BIT: Self = Self { framing: parallel::transfer::<P, false, false>, traits: M68 };
    /// RS, /WR, DB4 to DB7, and /RD unless it is tied high.
    pub const I80_4BIT: Self =
        Self { framing: parallel::transfer::<P, true, true>, traits: I80 | FOUR_BIT };
    /// RS, /WR, DB0 to DB7, and /RD unless it is tied high.
    pub const I80_8BIT: Self = Self { framing: parallel::transfer::<P, true, false>, traits: I80 };
    /// STB, SCK and SIO, bit-banged.
    pub const SERIAL: Self = Self { framing: serial::transfer_by_pins, traits: SERIAL };
    /// The serial interface through an SPI peripheral. It cannot read.
    pub const SPI: Self = Self { framing: serial::transfer_by_spi, traits: SERIAL | PERIPHERAL };
    /// The 4-bit M68 interface through a PCF8574. It cannot read.
    pub const I2C_BACKPACK: Self =
        Self { framing: backpack::transfer, traits: M68 | FOUR_BIT | PERIPHERAL };
}

impl<P> Clone for Bus<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Bus<P> {}

/// What a bus is asked to do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Transfer {
    Instruction,
    Data,
    /// An instruction in a single cycle, which on a 4-bit bus carries only its high nibble.
    SingleCycle,
    /// End whatever a failure or a restart cut short, and take the data lines back.
    Idle,
    /// Move nothing, but fail if the port lacks something.
    Check,
}

/// What is known of the lines. Other devices may share them, so it lasts for one call only.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lines {
    RsLow,
    RsHigh,
    Unknown,
    /// The port failed. Nothing more is sent, so callers need to check only once, at the end.
    Failed,
}

impl Lines {
    const fn known(rs: bool) -> Self {
        if rs { Self::RsHigh } else { Self::RsLow }
    }
}

/// A module on a bus.
pub(crate) struct Link<'m, P> {
    pub port: P,
    pub module: &'m Module,
    bus: Bus<P>,
    lines: Lines,
    /// The data lines' levels, while `lines` are known.
    data: u8,
}

impl<'m, P: Port> Link<'m, P> {
    /// A link that counts as failed, since the module may be in any state.
    #[inline(always)]
    pub fn new(module: &'m Module, bus: Bus<P>, port: P) -> Result<Self> {
        let interface = bus.traits & (M68 | I80 | SERIAL);
        ensure(module.has(interface.into()), Error::UnsupportedBus)?;
        let mut link = Self { port, module, bus, lines: Lines::Failed, data: 0 };
        (bus.framing)(&mut link, Transfer::Check, &[])?;
        Ok(link)
    }

    pub const fn is_four_bit(&self) -> bool {
        self.bus.traits & FOUR_BIT != 0
    }

    pub const fn is_serial(&self) -> bool {
        self.bus.traits & SERIAL != 0
    }

    pub const fn is_i80(&self) -> bool {
        self.bus.traits & I80 != 0
    }

    /// [`Error::Host`] if anything failed since [`Link::restart`].
    #[inline(always)]
    pub fn status(&self) -> Result {
        ensure(self.lines != Lines::Failed, Error::Host)
    }

    /// Forgets the lines' levels, and any failure.
    #[inline(always)]
    pub fn restart(&mut self) {
        self.lines = Lines::Unknown;
    }

    pub fn fail(&mut self) {
        self.lines = Lines::Failed;
    }

    pub fn send(&mut self, transfer: Transfer, mut bytes: &[u8]) {
        while self.lines != Lines::Failed {
            let pause_us = self.module.execute_us;
            let (now, later) = match bytes.split_at_checked(1) {
                Some(first_and_rest) if pause_us != 0 => first_and_rest,
                _ => (bytes, &[][..]),
            };
            if (self.bus.framing)(self, transfer, now).is_err() {
                self.fail();
            }
            if pause_us != 0 {
                // A little over 1,000 ns each, with no multiplication.
                self.port.delay_ns(u32::from(pause_us) << 10);
            }
            if later.is_empty() {
                break;
            }
            bytes = later;
        }
    }

    #[inline(never)]
    pub fn send_byte(&mut self, transfer: Transfer, byte: u8) {
        self.send(transfer, &[byte]);
    }

    #[inline(never)]
    pub fn wait(&mut self, time: Ticks) {
        if time.0 != 0 {
            self.port.delay_ns(time.ns());
        }
    }

    pub fn require_reads(&self) -> Result {
        let turns_round = match self.bus.traits & (M68 | I80 | PERIPHERAL) {
            M68 => self.port.has(Capability::Pin(Pin::Rw)),
            I80 => self.port.has(Capability::Pin(Pin::Rd)),
            other => other & PERIPHERAL == 0,
        };
        ensure(turns_round && self.port.has(Capability::Read), Error::WriteOnly)
    }

    /// Reads data, or else the busy flag and address. Gives 0 once the link has failed.
    pub fn read(&mut self, data: bool) -> u8 {
        if self.status().is_err() {
            return 0;
        }
        let byte = if self.is_serial() {
            serial::read(self, data)
        } else {
            parallel_read::read(self, data)
        };
        self.lines = if byte.is_ok() { Lines::Unknown } else { Lines::Failed };
        if data && self.module.is_lcd() {
            self.port.delay_ns(u32::from(self.module.execute_us) << 10);
        }
        byte.unwrap_or(0)
    }

    #[inline(always)]
    fn pause(&mut self, ns: u16) {
        if ns != 0 {
            self.port.delay_ns(ns.into());
        }
    }

    #[inline(always)]
    fn require_pins(&self, pins: impl IntoIterator<Item = Pin>) -> Result {
        ensure(pins.into_iter().all(|pin| self.port.has(Capability::Pin(pin))), Error::NotWired)
    }

    /// Writes a pin that may be tied to that level instead.
    #[inline(always)]
    fn write_optional_pin(&mut self, pin: Pin, high: bool) -> Result {
        if self.port.has(Capability::Pin(pin)) { self.port.write_pin(pin, high) } else { Ok(()) }
    }
}
