//! Buses.

use super::arguments::{input, output};
use super::port::HostPort;
use super::status::{Outcome, report};
use super::{vfd_host, vfd_module, vfd_status};
use crate::{Bus, Timing};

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
/// `vfd_bus_m68_4bit`, strobed by the host's `bytes_write`.
#[unsafe(no_mangle)]
pub static vfd_bus_m68_4bit_bytes: vfd_bus = vfd_bus(Bus::M68_4BIT_BYTES);
/// `vfd_bus_m68_8bit`, strobed by the host's `bytes_write`.
#[unsafe(no_mangle)]
pub static vfd_bus_m68_8bit_bytes: vfd_bus = vfd_bus(Bus::M68_8BIT_BYTES);
/// `vfd_bus_i80_4bit`, strobed by the host's `bytes_write`.
#[unsafe(no_mangle)]
pub static vfd_bus_i80_4bit_bytes: vfd_bus = vfd_bus(Bus::I80_4BIT_BYTES);
/// `vfd_bus_i80_8bit`, strobed by the host's `bytes_write`.
#[unsafe(no_mangle)]
pub static vfd_bus_i80_8bit_bytes: vfd_bus = vfd_bus(Bus::I80_8BIT_BYTES);
/// STB, SCK and SIO, bit-banged.
#[unsafe(no_mangle)]
pub static vfd_bus_serial: vfd_bus = vfd_bus(Bus::SERIAL);
/// The serial interface through the host's `spi_write`. It cannot read.
#[unsafe(no_mangle)]
pub static vfd_bus_spi: vfd_bus = vfd_bus(Bus::SPI);
/// The 4-bit M68 interface through a PCF8574 and the host's `i2c_write`. It cannot read.
#[unsafe(no_mangle)]
pub static vfd_bus_i2c_backpack: vfd_bus = vfd_bus(Bus::I2C_BACKPACK);

/// The least times of one write cycle on a parallel bus.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct vfd_timing {
    /// From setting the lines to the strobe's start.
    pub setup_ns: u16,
    /// The length of the strobe.
    pub pulse_ns: u16,
    /// From the strobe's end to the next change of any line.
    pub hold_ns: u16,
}

/// Gives the write cycle that a module needs on a parallel bus, for your `bytes_write`. It is
/// `VFD_ERROR_UNSUPPORTED_BUS` if the module lacks the bus, or the bus is serial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_get_timing(
    module: *const vfd_module,
    bus: *const vfd_bus,
    timing: *mut vfd_timing,
) -> vfd_status {
    report(|| {
        let Timing { setup_ns, pulse_ns, hold_ns } =
            input(bus)?.0.timing(vfd_module::get(module)?)?;
        output(timing)?.write(vfd_timing { setup_ns, pulse_ns, hold_ns });
        Ok(())
    })
}

/// Gives the error that `vfd_init` would for this module, bus and host, and calls no callback. Use
/// it to refuse a wrong choice before you make any pin an output.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_check_bus(
    module: *const vfd_module,
    bus: *const vfd_bus,
    host: *const vfd_host,
) -> vfd_status {
    report(|| check(module, bus, host))
}

pub(super) unsafe fn check(
    module: *const vfd_module,
    bus: *const vfd_bus,
    host: *const vfd_host,
) -> Outcome {
    let (module, bus) = (vfd_module::get(module)?, &input(bus)?.0);
    Ok(bus.check(module, &HostPort::new(input(host)?)?)?)
}
