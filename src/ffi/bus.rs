//! Buses.

use super::port::HostPort;
use crate::Bus;

/// A way of wiring a module. Firmware links only those that it names.
pub struct vfd_bus(pub(super) Bus<HostPort>);

/// RS, E, DB4 to DB7, and R/W unless it is tied low.
#[unsafe(no_mangle)]
pub static vfd_bus_m68_4bit: vfd_bus = vfd_bus(Bus::M68_4BIT);
/// RS, E, DB0 to DB7, and R/W unless it is tied low.
#[unsafe(no_mangle)]
pub static vfd_bus_m68_8bit: vfd_bus = vfd_bus(Bus::M68_8BIT);
/// RS, /WR, DB4 to DB7, and /RD unless it is tied high.
#[unsafe(no_mangle)]
pub static vfd_bus_i80_4bit: vfd_bus = vfd_bus(Bus::I80_4BIT);
/// RS, /WR, DB0 to DB7, and /RD unless it is tied high.
#[unsafe(no_mangle)]
pub static vfd_bus_i80_8bit: vfd_bus = vfd_bus(Bus::I80_8BIT);
/// STB, SCK and SIO, bit-banged.
#[unsafe(no_mangle)]
pub static vfd_bus_serial: vfd_bus = vfd_bus(Bus::SERIAL);
/// The serial interface through the host's `spi_write`. It cannot read.
#[unsafe(no_mangle)]
pub static vfd_bus_spi: vfd_bus = vfd_bus(Bus::SPI);
/// The 4-bit M68 interface through a PCF8574 and the host's `i2c_write`. It cannot read.
#[unsafe(no_mangle)]
pub static vfd_bus_i2c_backpack: vfd_bus = vfd_bus(Bus::I2C_BACKPACK);
