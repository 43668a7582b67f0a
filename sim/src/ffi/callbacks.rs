//! The callbacks for a `vfd_host`. Their context is the simulation.

use super::change;
use super::driver::{VFD_BYTES_DATA, VFD_BYTES_HIGH_NIBBLE, VFD_BYTES_SECOND};
use super::driver::{vfd_burst, vfd_bytes_kind, vfd_pin, vfd_timing};
use crate::host::Cycle;
use crate::{BytesKind, HostError, Pin, Sim};
use std::ffi::{c_int, c_void};

/// Runs a host operation. `None` stands for a bad argument.
unsafe fn call(
    context: *mut c_void,
    operation: impl FnOnce(&mut Sim) -> Option<Result<(), HostError>>,
) -> c_int {
    // SAFETY: the module's contract.
    match unsafe { change(context.cast(), operation) } {
        Some(Ok(())) => 0,
        _ => -1,
    }
}

unsafe fn slice<'a>(bytes: *const u8, count: usize) -> Option<&'a [u8]> {
    match (bytes.is_null(), count) {
        (_, 0) => Some(&[]),
        (true, _) => None,
        // SAFETY: the module's contract.
        (false, _) => Some(unsafe { std::slice::from_raw_parts(bytes, count) }),
    }
}

/// Sets a pin's electrical level. The context is the simulation, and the result is 0, or
/// -1 for a bad argument or a failure; so too in the callbacks below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_pin_write(
    context: *mut c_void,
    pin: vfd_pin,
    high: bool,
) -> c_int {
    // SAFETY: the module's contract.
    unsafe { call(context, |sim| Some(sim.write_pin(Pin::from_number(pin)?, high))) }
}

/// Lets virtual time pass. It returns at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_delay_ns(context: *mut c_void, ns: u32) {
    // SAFETY: the module's contract.
    unsafe { change(context.cast(), |sim| sim.delay_ns(ns)) }
}

/// Reads a pin's electrical level.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_pin_read(
    context: *mut c_void,
    pin: vfd_pin,
    high: *mut bool,
) -> c_int {
    // SAFETY: the module's contract.
    unsafe {
        call(context, |sim| {
            let pin = Pin::from_number(pin).filter(|_| !high.is_null())?;
            Some(sim.read_pin(pin).map(|level| high.write(level)))
        })
    }
}

/// Makes a pin an output or an input.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_pin_direction(
    context: *mut c_void,
    pin: vfd_pin,
    output: bool,
) -> c_int {
    // SAFETY: the module's contract.
    unsafe { call(context, |sim| Some(sim.set_direction(Pin::from_number(pin)?, output))) }
}

/// Sends bytes in SPI mode 3, most significant bit first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_spi_write(
    context: *mut c_void,
    bytes: *const u8,
    count: usize,
) -> c_int {
    // SAFETY: the module's contract.
    unsafe { call(context, |sim| Some(sim.write_spi(slice(bytes, count)?))) }
}

/// Writes bytes to the backpack. It fails at any other address.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_i2c_write(
    context: *mut c_void,
    address: u8,
    bytes: *const u8,
    count: usize,
) -> c_int {
    // SAFETY: the module's contract.
    unsafe { call(context, |sim| Some(sim.write_i2c(address, slice(bytes, count)?))) }
}

/// Sets every pin of the wiring at one instant. Bit n is pin n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_bus_write(context: *mut c_void, levels: u16) -> c_int {
    // SAFETY: the module's contract.
    unsafe { call(context, |sim| Some(sim.write_bus(levels))) }
}

/// Strobes whole bytes out on a parallel bus. `VFD_SIM_FAIL_MIDWAY` stops it after half of its
/// strobes, which may be between two nibbles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_bytes_write(
    context: *mut c_void,
    kind: vfd_bytes_kind,
    bytes: *const u8,
    count: usize,
) -> c_int {
    let is_known = kind & !(VFD_BYTES_DATA | VFD_BYTES_HIGH_NIBBLE | VFD_BYTES_SECOND) == 0;
    let kind = is_known.then_some(BytesKind {
        data: kind & VFD_BYTES_DATA != 0,
        high_nibble: kind & VFD_BYTES_HIGH_NIBBLE != 0,
        second: kind & VFD_BYTES_SECOND != 0,
    });
    // SAFETY: the module's contract.
    unsafe { call(context, |sim| Some(sim.write_bytes(kind?, slice(bytes, count)?))) }
}

/// Sets the times by which `vfd_sim_bytes_write` strobes: those of `vfd_get_timing`, or those that
/// your board gives. At first each is 1,000 ns, which suits every module.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_set_bytes_timing(sim: *mut Sim, timing: vfd_timing) {
    let vfd_timing { setup_ns, pulse_ns, hold_ns } = timing;
    // SAFETY: the module's contract.
    unsafe { change(sim, |sim| sim.set_bytes_timing(setup_ns, pulse_ns, hold_ns)) }
}

/// Runs a burst of write cycles on a parallel bus. Only a 40x4 looks at its `second`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_burst_write(
    context: *mut c_void,
    burst: *const vfd_burst,
) -> c_int {
    // SAFETY: the module's contract.
    unsafe {
        call(context, |sim| {
            let vfd_burst { words, count, setup_ns, pulse_ns, hold_ns, rs, second } =
                *burst.as_ref()?;
            let second = sim.has_e2() && second.assume_init() != 0;
            Some(sim.burst(second, rs, slice(words, count)?, Cycle { setup_ns, pulse_ns, hold_ns }))
        })
    }
}
