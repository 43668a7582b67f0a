//! What the driver needs from the hardware around it.

use super::backpack::Backpack;
use crate::error::{Error, Result};

/// A pin of the module's connector. In a whole-bus word, bit `pin as u8` is that pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
#[non_exhaustive]
pub enum Pin {
    /// Data bit 0, on 8-bit buses only.
    Db0,
    /// Data bit 1, on 8-bit buses only.
    Db1,
    /// Data bit 2, on 8-bit buses only.
    Db2,
    /// Data bit 3, on 8-bit buses only.
    Db3,
    /// Data bit 4.
    Db4,
    /// Data bit 5.
    Db5,
    /// Data bit 6.
    Db6,
    /// Data bit 7.
    Db7,
    /// Register select: low for an instruction, high for data.
    Rs,
    /// M68 R/W: high to read. It may be tied low.
    Rw,
    /// M68 enable, active high.
    E,
    /// i80 /WR, active low.
    Wr,
    /// i80 /RD, active low. It may be tied high.
    Rd,
    /// Serial strobe, low during a frame.
    Stb,
    /// Serial clock, idle high.
    Sck,
    /// Serial data, both ways.
    Sio,
    /// Reset, active low.
    Rst,
}

impl Pin {
    /// The enable of a 40x4's second controller. It shares its number with STB: no bus has both.
    pub const E2: Self = Self::Stb;

    pub(crate) const COUNT: usize = Self::Rst as usize + 1;

    /// The data pin of a bit from 0 to 7.
    pub(crate) const fn data(bit: u8) -> Self {
        match bit & 7 {
            0 => Self::Db0,
            1 => Self::Db1,
            2 => Self::Db2,
            3 => Self::Db3,
            4 => Self::Db4,
            5 => Self::Db5,
            6 => Self::Db6,
            _ => Self::Db7,
        }
    }
}

/// Something that a [`Port`] may be able to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Capability {
    /// [`Port::write_pin`] reaches this pin.
    Pin(Pin),
    /// [`Port::read_pin`] and [`Port::set_direction`].
    Read,
    /// [`Port::write_bus`].
    WholeBus,
    /// [`Port::write_burst`].
    Burst,
    /// [`Port::write_spi`].
    Spi,
    /// [`Port::write_i2c`].
    I2c,
    /// [`Port::write_bytes`].
    Bytes,
}

/// A run of write cycles on a parallel bus.
///
/// Set RS, and R/W low. Then for each word: put it on the data lines, wait `setup_ns`, make E or
/// /WR active, wait `pulse_ns`, make it idle, and wait `hold_ns`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Burst<'a> {
    /// Levels of DB7 to DB0. On a 4-bit bus each word is one nibble, and its low half is zero.
    pub words: &'a [u8],
    /// The least time from setting the lines to the strobe's start.
    pub setup_ns: u16,
    /// The least length of the strobe.
    pub pulse_ns: u16,
    /// The least time from the strobe's end to the next change of any line.
    pub hold_ns: u16,
    /// The level of RS.
    pub rs: bool,
    /// It is for the second controller of a 40x4: strobe [`Pin::E2`] in place of E.
    pub second: bool,
}

/// What the bytes given to [`Port::write_bytes`] are.
// The bits are those of C's `vfd_bytes_kind`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BytesKind(pub(crate) u8);

impl BytesKind {
    pub(crate) const INSTRUCTION: Self = Self(0);
    pub(crate) const DATA: Self = Self(1);
    pub(crate) const HIGH_NIBBLE: Self = Self(2);
    const SECOND: Self = Self(4);

    /// They are data, sent with RS high, and not instructions.
    pub const fn is_data(self) -> bool {
        self.0 & Self::DATA.0 != 0
    }

    /// There is one byte, of which only the high nibble is sent. Only 4-bit buses ask for this.
    pub const fn is_high_nibble(self) -> bool {
        self.0 & Self::HIGH_NIBBLE.0 != 0
    }

    /// They are for the second controller of a 40x4: strobe [`Pin::E2`] in place of E.
    pub const fn is_second(self) -> bool {
        self.0 & Self::SECOND.0 != 0
    }

    pub(crate) const fn for_second(self) -> Self {
        Self(self.0 | Self::SECOND.0)
    }
}

/// The pins, peripherals and delay that connect a module: the Rust twin of C's `vfd_host`.
///
/// The ports in [`hal`](crate::hal) implement it over embedded-hal. Implement it yourself for the
/// fast paths, or for pins that change direction. The driver calls only what [`Port::has`] admits
/// to, and reports any error as [`Error::Host`].
#[allow(unused_variables)]
pub trait Port {
    /// Whether the port can do this. The answer must not change.
    fn has(&self, capability: Capability) -> bool;

    /// Waits at least `ns` nanoseconds.
    fn delay_ns(&mut self, ns: u32);

    /// Sets a pin's electrical level.
    fn write_pin(&mut self, pin: Pin, high: bool) -> Result {
        Err(Error::NotWired)
    }

    /// The least time between the effects of two consecutive pin or whole-bus writes.
    fn pin_write_ns(&self) -> u16 {
        0
    }

    /// Reads a data pin or SIO.
    fn read_pin(&mut self, pin: Pin) -> Result<bool> {
        Err(Error::NotWired)
    }

    /// Makes a data pin or SIO an output, or releases it for the module to drive.
    fn set_direction(&mut self, pin: Pin, output: bool) -> Result {
        Err(Error::NotWired)
    }

    /// Sets every line of a parallel bus. Bit `pin as u8` of `levels` is that pin's level.
    fn write_bus(&mut self, levels: u16) -> Result {
        Err(Error::NotWired)
    }

    /// Runs write cycles on a parallel bus, and returns when the last has ended.
    fn write_burst(&mut self, burst: Burst<'_>) -> Result {
        Err(Error::NotWired)
    }

    /// For the `*_BYTES` buses: sets RS, and strobes each byte out with the
    /// [timing](crate::Bus::timing) of the module, the high nibble first on a 4-bit bus.
    ///
    /// With no bytes, it ends whatever a failure or a restart cut short: it makes the strobes
    /// idle, then R/W low, then the data lines outputs.
    fn write_bytes(&mut self, kind: BytesKind, bytes: &[u8]) -> Result {
        Err(Error::NotWired)
    }

    /// Sends one frame in SPI mode 3, most significant bit first, at 2 MHz or less. Unless the
    /// port has [`Pin::Stb`], it also holds chip select low from 100 ns before to 500 ns after.
    fn write_spi(&mut self, bytes: &[u8]) -> Result {
        Err(Error::NotWired)
    }

    /// Writes the bytes to a 7-bit I2C address in one transaction.
    fn write_i2c(&mut self, address: u8, bytes: &[u8]) -> Result {
        Err(Error::NotWired)
    }

    /// How the I2C backpack is wired.
    fn backpack(&self) -> Backpack {
        Backpack::common()
    }
}
