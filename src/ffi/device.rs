//! The device object: making it, and taking it for a call.

use core::ffi::c_void;
use core::sync::atomic::Ordering::{Acquire, Release};

use super::arguments::{assert_holds, input};
use super::guarded::Guarded;
use super::port::HostPort;
use super::status::{Failure, Outcome, report};
use super::word::Word;
use super::{vfd_bus, vfd_host, vfd_module, vfd_status};

/// cbindgen:ignore
pub(super) type Device = crate::Device<'static, HostPort>;

/// A module on a bus, and what the driver knows of its state.
#[repr(C)]
pub struct vfd_device {
    opaque: [*mut c_void; 12],
}

#[repr(C)]
struct Shared {
    device: Guarded<Device>,
    /// Outside the guard, since its lock has to be taken first.
    host: Word<vfd_host>,
}

const _: () = assert_holds::<vfd_device, Shared>();

/// Takes the lock and then the flag: that of `new_host` for an init call, else the device's own.
#[inline(never)]
unsafe fn take(shared: *const Shared, new_host: *const vfd_host) -> Outcome<HostPort> {
    let shared = input(shared)?;
    let host = if new_host.is_null() { shared.host.load(Acquire) } else { new_host };
    let port = HostPort(host.as_ref().ok_or(Failure::NO_INIT)?);
    port.lock()?;
    shared.device.in_use.take(!new_host.is_null()).inspect_err(|_| port.unlock())?;
    Ok(port)
}

#[inline(never)]
fn release(shared: &Shared, port: HostPort, outcome: Outcome) -> Outcome {
    shared.device.in_use.release();
    port.unlock();
    outcome
}

#[inline(always)]
pub(super) unsafe fn use_device(
    device: *mut vfd_device,
    work: impl FnOnce(&mut Device) -> Outcome,
) -> Outcome {
    let port = take(device.cast(), core::ptr::null())?;
    let shared = &*device.cast::<Shared>();
    release(shared, port, work((*shared.device.value.get()).assume_init_mut()))
}

/// Runs the body of an entry point that needs the device.
#[inline(always)]
pub(super) unsafe fn with_device(
    device: *mut vfd_device,
    body: impl FnOnce(&mut Device) -> Outcome,
) -> vfd_status {
    report(|| use_device(device, body))
}

/// Waits for the module to power up, and leaves it on, blank, at full brightness, with no cursor.
/// It works from any state that the module is in, and may be called again.
///
/// `module` and `host` are kept, so they must last, unchanged, as long as the device: make them
/// static. After `VFD_ERROR_HOST` the device is usable, and its next call tries again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_init(
    device: *mut vfd_device,
    module: *const vfd_module,
    bus: *const vfd_bus,
    host: *const vfd_host,
) -> vfd_status {
    report(|| {
        let new =
            Device::new(vfd_module::get(module)?, input(bus)?.0, HostPort::new(input(host)?)?)?;
        let port = take(device.cast(), host)?;
        let shared = &*device.cast::<Shared>();
        shared.host.store(host.cast_mut(), Release);
        let device = (*shared.device.value.get()).write(new);
        release(shared, port, device.finish_init().map_err(Failure::from))
    })
}

/// Pulses `VFD_PIN_RST`, then does as `vfd_init`. It is `VFD_ERROR_UNSUPPORTED` if the module has
/// no reset pin on this bus.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_reset(device: *mut vfd_device) -> vfd_status {
    with_device(device, |device| Ok(device.reset()?))
}

/// Restores bus width, nibble phase, modes, brightness, shift and cursor after noise or a power
/// dip, with no read and no clear. Write the text and glyphs again, or use a screen, which does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_resync(device: *mut vfd_device) -> vfd_status {
    with_device(device, |device| Ok(device.resync()?))
}

/// Does as `vfd_init`, then fills the display with a picture that shows up swapped data lines, the
/// wrong ROM and the wrong size. A 20x2 module should show:
///
/// ```text
/// 1ABDHP°890123456789<
/// 2234567890123456789<
/// ```
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_show_test_pattern(device: *mut vfd_device) -> vfd_status {
    with_device(device, |device| Ok(device.show_test_pattern()?))
}
