//! Framing and timing: how bytes become pin changes.

mod backpack;
mod link;
mod parallel;
mod parallel_burst;
mod parallel_pins;
mod parallel_read;
mod port;
mod serial;

use crate::error::Result;
use crate::module::feature;
pub use backpack::Backpack;
use link::Lines;
pub(crate) use link::Link;
pub use port::{Burst, Capability, Pin, Port};
pub(crate) use port::{Internal, Outputs};
pub(crate) use serial::{STROBE_HOLD_NS, STROBE_SETUP_NS};

/// A way of wiring a module to a port of type `P`.
pub struct Bus<P> {
    // A function, so that the linker drops the buses that firmware does not name.
    connect: Connect<P>,
    traits: u8,
}

/// Picks the fastest framing that a port allows, or says what the port lacks. No pin moves.
type Connect<P> = fn(&P) -> Result<Framing<P>>;

/// Sends 1 to [`LONGEST_TRANSFER`] bytes, or none for [`Transfer::Idle`].
type Framing<P> = fn(&mut Link<'_, P>, Transfer, &[u8]) -> Result;

/// A row of the usual module: a compromise between callbacks and stack.
const LONGEST_TRANSFER: usize = 20;

// The low bits of `Bus::traits` are the interface that the module must have.
const M68: u8 = feature::M68 as u8;
const I80: u8 = feature::I80 as u8;
const SERIAL: u8 = feature::SERIAL as u8;
const FOUR_BIT: u8 = 1 << 3;
const PERIPHERAL: u8 = 1 << 4;

impl<P: Port> Bus<P> {
    /// RS, E, DB4 to DB7, and R/W unless it is tied low.
    pub const M68_4BIT: Self =
        Self { connect: parallel::connect::<P, false, true>, traits: M68 | FOUR_BIT };
    /// RS, E, DB0 to DB7, and R/W unless it is tied low.
    pub const M68_8BIT: Self = Self { connect: parallel::connect::<P, false, false>, traits: M68 };
    /// RS, /WR, DB4 to DB7, and /RD unless it is tied high.
    pub const I80_4BIT: Self =
        Self { connect: parallel::connect::<P, true, true>, traits: I80 | FOUR_BIT };
    /// RS, /WR, DB0 to DB7, and /RD unless it is tied high.
    pub const I80_8BIT: Self = Self { connect: parallel::connect::<P, true, false>, traits: I80 };
    /// STB, SCK and SIO, bit-banged.
    pub const SERIAL: Self = Self { connect: serial::connect_pins, traits: SERIAL };
    /// The serial interface through an SPI peripheral. It cannot read.
    pub const SPI: Self = Self { connect: serial::connect_spi, traits: SERIAL | PERIPHERAL };
    /// The 4-bit M68 interface through a PCF8574. It cannot read.
    pub const I2C_BACKPACK: Self =
        Self { connect: backpack::connect, traits: M68 | FOUR_BIT | PERIPHERAL };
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
}
