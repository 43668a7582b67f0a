//! Transports: how bytes become pin changes.

mod backpack;
mod i2c;
mod link;
mod parallel;
mod port;
mod read;
mod serial;
mod wiring;

use crate::error::{Error, Result, ensure};
use crate::module::{Module, Timing};
pub use backpack::Backpack;
pub(crate) use link::Link;
use link::Transport;
pub use port::{Burst, BytesKind, Capability, Pin, Port};
pub(crate) use serial::{STROBE_HOLD_NS, STROBE_SETUP_NS};
pub(crate) use wiring::Wiring;

/// A way of wiring a module to a port of type `P`.
pub struct Bus<P> {
    /// Says what a port lacks. This and the transport are pointers, so that the linker drops the
    /// buses that firmware does not name.
    check_port: fn(&P, &Module) -> Result,
    transport: Transport<P>,
    pub(crate) wiring: Wiring,
}

impl<P: Port> Bus<P> {
    /// RS, E, DB4 to DB7, and R/W unless it is tied low.
    pub const M68_4BIT: Self = Self::by_fastest_path::<false, true>();
    /// RS, E, DB0 to DB7, and R/W unless it is tied low.
    pub const M68_8BIT: Self = Self::by_fastest_path::<false, false>();
    /// RS, /WR, DB4 to DB7, and /RD unless it is tied high.
    pub const I80_4BIT: Self = Self::by_fastest_path::<true, true>();
    /// RS, /WR, DB0 to DB7, and /RD unless it is tied high.
    pub const I80_8BIT: Self = Self::by_fastest_path::<true, false>();
    /// [`Bus::M68_4BIT`], strobed by [`Port::write_bytes`].
    pub const M68_4BIT_BYTES: Self = Self::M68_4BIT.by_bytes();
    /// [`Bus::M68_8BIT`], strobed by [`Port::write_bytes`].
    pub const M68_8BIT_BYTES: Self = Self::M68_8BIT.by_bytes();
    /// [`Bus::I80_4BIT`], strobed by [`Port::write_bytes`].
    pub const I80_4BIT_BYTES: Self = Self::I80_4BIT.by_bytes();
    /// [`Bus::I80_8BIT`], strobed by [`Port::write_bytes`].
    pub const I80_8BIT_BYTES: Self = Self::I80_8BIT.by_bytes();
    /// STB, SCK and SIO, bit-banged.
    pub const SERIAL: Self = Self {
        check_port: serial::check_pins,
        transport: serial::send_by_pins,
        wiring: Wiring::SERIAL,
    };
    /// The serial interface through an SPI peripheral. It cannot read.
    pub const SPI: Self = Self {
        check_port: serial::check_spi,
        transport: serial::send_by_spi,
        wiring: Wiring::SERIAL.by_peripheral(),
    };
    /// The 4-bit M68 interface through a PCF8574. It cannot read.
    pub const I2C_BACKPACK: Self = Self {
        check_port: i2c::check,
        transport: i2c::send,
        wiring: Self::M68_4BIT.wiring.by_peripheral(),
    };

    /// The write cycle that a module needs on this parallel bus.
    ///
    /// # Errors
    /// [`Error::UnsupportedBus`] if the module lacks the bus, or the bus is serial.
    pub fn timing(self, module: &Module) -> Result<Timing> {
        ensure(self.wiring.suits(module) && !self.wiring.is_serial(), Error::UnsupportedBus)?;
        Ok(module.timing(self.wiring.is_i80()))
    }

    /// Fails unless the module and the port both have this bus. No pin moves.
    pub(crate) fn check(&self, module: &Module, port: &P) -> Result {
        ensure(self.wiring.suits(module), Error::UnsupportedBus)?;
        (self.check_port)(port, module)
    }

    const fn parallel<const I80: bool, const FOUR_BIT: bool>(transport: Transport<P>) -> Self {
        let wiring = Wiring::parallel(I80, FOUR_BIT);
        Self { check_port: parallel::check_pins::<P, I80, FOUR_BIT>, transport, wiring }
    }

    const fn by_fastest_path<const I80: bool, const FOUR_BIT: bool>() -> Self {
        Self::parallel::<I80, FOUR_BIT>(parallel::send_fastest::<P, I80, FOUR_BIT>)
    }

    const fn by_bytes(self) -> Self {
        Self { check_port: parallel::check_bytes, transport: parallel::send_bytes, ..self }
    }
}

/// Parallel buses that link one write path, for a port that is known to have it.
#[cfg(feature = "ffi")]
impl<P: Port> Bus<P> {
    pub(crate) const fn by_pins<const I80: bool, const FOUR_BIT: bool>() -> Self {
        Self::parallel::<I80, FOUR_BIT>(parallel::pins::send::<P, I80, FOUR_BIT>)
    }

    pub(crate) const fn by_whole_bus<const I80: bool, const FOUR_BIT: bool>() -> Self {
        Self::parallel::<I80, FOUR_BIT>(parallel::whole_bus::send::<P, I80, FOUR_BIT>)
    }

    pub(crate) const fn by_burst<const I80: bool, const FOUR_BIT: bool>() -> Self {
        Self::parallel::<I80, FOUR_BIT>(parallel::burst::send::<P, I80, FOUR_BIT>)
    }
}

impl<P> Clone for Bus<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Bus<P> {}
