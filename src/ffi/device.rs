//! The device: making it, and taking it for a call.

use core::cell::UnsafeCell;
use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::sync::atomic::Ordering::{Acquire, Release};

use super::arguments::{assert_holds, input};
use super::guarded::InUse;
use super::port::HostPort;
use super::status::{Failure, Outcome, report};
use super::word::Word;
use super::{vfd_bus, vfd_host, vfd_module, vfd_status};

/// cbindgen:ignore
pub(super) type Device = crate::Device<'static, HostPort>;

/// A module on a bus, and what the driver knows of its state.
#[repr(C)]
pub struct vfd_device {
    opaque_words: [*mut c_void; 7],
    opaque_bytes: [u8; 17],
}

#[repr(C)]
struct Shared {
    /// It belongs to whoever has taken `in_use`.
    device: UnsafeCell<MaybeUninit<Device>>,
    in_use: InUse,
    /// Null until `device` is initialised. It is not that device's, as its lock is taken first.
    host: Word<vfd_host>,
}

const _: () = assert_holds::<vfd_device, Shared>();

/// Takes the lock and then the flag: the lock of `new_host` for an init call, else the device's.
unsafe fn take(shared: *const Shared, new_host: *const vfd_host) -> Outcome {
    let shared = input(shared)?;
    let host = if new_host.is_null() { shared.host.load(Acquire) } else { new_host };
    let port = HostPort(host.as_ref().ok_or(Failure::NO_INIT)?);
    port.lock()?;
    let taken = shared.in_use.take();
    if taken.is_err() {
        port.unlock();
    }
    taken
}

unsafe fn release(shared: *const Shared, outcome: Outcome) -> Outcome {
    let port = *(*(*shared).device.get()).assume_init_mut().port();
    (*shared).in_use.release();
    port.unlock();
    outcome
}

pub(super) unsafe fn use_device(
    device: *mut vfd_device,
    work: impl FnOnce(&mut Device) -> Outcome,
) -> Outcome {
    take(device.cast(), core::ptr::null())?;
    use_taken_device(device, work)
}

/// Takes the device, and keeps it only if it passes a check.
pub(super) unsafe fn take_device_if(
    device: *mut vfd_device,
    check: impl FnOnce(&Device) -> Outcome,
) -> Outcome {
    let shared = device.cast::<Shared>();
    take(shared, core::ptr::null())?;
    check((*(*shared).device.get()).assume_init_ref()).or_else(|no| release(shared, Err(no)))
}

/// Does the work on a device that this call has taken, and releases it.
pub(super) unsafe fn use_taken_device(
    device: *mut vfd_device,
    work: impl FnOnce(&mut Device) -> Outcome,
) -> Outcome {
    let shared = device.cast::<Shared>();
    release(shared, work((*(*shared).device.get()).assume_init_mut()))
}

/// Runs the body of an entry point that needs the device.
pub(super) unsafe fn with_device(
    device: *mut vfd_device,
    body: impl FnOnce(&mut Device) -> Outcome,
) -> vfd_status {
    report(|| use_device(device, body))
}

/// Waits for the module to power up, and leaves it on, blank, at its rated brightness, with no
/// cursor. It works from any state that the module is in, and may be called again.
///
/// `module` and `host` are kept, so they must last, unchanged, as long as the device: make them
/// static. After `VFD_ERROR_HOST` the device is usable, and its next call tries again. If the new
/// host has another lock than the old, no other call may be running meanwhile.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_init(
    device: *mut vfd_device,
    module: *const vfd_module,
    bus: *const vfd_bus,
    host: *const vfd_host,
) -> vfd_status {
    report(|| {
        super::bus::check(module, bus, host)?;
        take(device.cast(), host)?;
        let shared = &*device.cast::<Shared>();
        shared.host.store(host.cast_mut(), Release);
        let (module, bus, port) = (&*module.cast(), (*bus).0, HostPort(&*host));
        let device = (*shared.device.get()).write(Device::on(module, bus, port));
        // A new device has nothing to forget, so this is all that `Device::init` would do.
        release(shared, device.resync().map_err(Failure::from))
    })
}

/// Makes a copy of a device use a copy of its host.
pub(super) unsafe fn move_to_host(device: *mut vfd_device, host: &'static vfd_host) {
    let shared = &*device.cast::<Shared>();
    if !shared.host.load(Acquire).is_null() {
        shared.host.store(core::ptr::from_ref(host).cast_mut(), Release);
        *(*shared.device.get()).assume_init_mut().port_mut() = HostPort(host);
    }
}

/// Pulses `VFD_PIN_RST`, then does as `vfd_init`. It is `VFD_ERROR_UNSUPPORTED` if the module has
/// no reset pin on this bus. On a Noritake the pin must be open-drain: release it for high.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_reset(device: *mut vfd_device) -> vfd_status {
    with_device(device, |device| Ok(device.reset()?))
}

/// Restores bus width, nibble phase, modes, brightness, shift and cursor after noise or a power
/// dip, with no read and no clear. Write the text and glyphs again, or flush a screen, which does.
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
