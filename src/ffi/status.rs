//! Results.

use core::ffi::c_char;
use core::num::NonZeroI8;

use crate::Error;

/// `VFD_OK`, or a negative `VFD_ERROR_*`.
pub type vfd_status = i8;

/// The call succeeded.
pub const VFD_OK: vfd_status = 0;
/// An argument is out of range.
pub const VFD_ERROR_RANGE: vfd_status = -1;
/// A callback returned non-zero. The transfer stopped, and the next call resynchronises.
pub const VFD_ERROR_HOST: vfd_status = -2;
/// The module does not have this bus.
pub const VFD_ERROR_UNSUPPORTED_BUS: vfd_status = -3;
/// The module or processor does not have this feature.
pub const VFD_ERROR_UNSUPPORTED: vfd_status = -4;
/// The host table lacks a callback that this bus or call needs.
pub const VFD_ERROR_NOT_WIRED: vfd_status = -5;
/// The call has to read, which needs `pin_read`, `pin_direction` and a bus of pins.
pub const VFD_ERROR_WRITE_ONLY: vfd_status = -6;
/// The busy flag never cleared. Check DB7 and the module's supply.
pub const VFD_ERROR_TIMEOUT: vfd_status = -7;
/// The module's memory differs from what was sent. Refresh the screen.
pub const VFD_ERROR_CORRUPT: vfd_status = -8;
/// Nothing answers on the bus. Check the cable and the module's supply.
pub const VFD_ERROR_NO_MODULE: vfd_status = -9;
/// The buffer is smaller than `VFD_SCREEN_BUFFER_SIZE` for this module.
pub const VFD_ERROR_BUFFER_SIZE: vfd_status = -10;
/// A pointer is null.
pub const VFD_ERROR_NULL: vfd_status = -11;
/// The object's init call has not been made.
pub const VFD_ERROR_NO_INIT: vfd_status = -12;
/// Another call is using the object, or the host's lock failed. Nothing was done.
pub const VFD_ERROR_BUSY: vfd_status = -13;

/// The name of a status, such as "VFD_ERROR_RANGE". It is never null.
#[unsafe(no_mangle)]
pub extern "C" fn vfd_status_name(status: vfd_status) -> *const c_char {
    let mut name = NAMES.as_slice();
    let place =
        if (VFD_ERROR_BUSY..=VFD_OK).contains(&status) { -status } else { 1 - VFD_ERROR_BUSY };
    for _ in 0..place {
        while let Some(1..) = name.split_off_first() {}
    }
    name.as_ptr().cast()
}

/// From `VFD_OK` down. String literals would share a section that the linker could not drop.
static NAMES: [u8; 268] = *b"VFD_OK\0VFD_ERROR_RANGE\0VFD_ERROR_HOST\0VFD_ERROR_UNSUPPORTED_BUS\0\
    VFD_ERROR_UNSUPPORTED\0VFD_ERROR_NOT_WIRED\0VFD_ERROR_WRITE_ONLY\0VFD_ERROR_TIMEOUT\0\
    VFD_ERROR_CORRUPT\0VFD_ERROR_NO_MODULE\0VFD_ERROR_BUFFER_SIZE\0VFD_ERROR_NULL\0\
    VFD_ERROR_NO_INIT\0VFD_ERROR_BUSY\0unknown status\0";

/// An [`Error`], or one of those that only C can cause.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Failure(NonZeroI8);

/// cbindgen:ignore
pub(super) type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    pub const NULL: Self = Self::of(VFD_ERROR_NULL);
    pub const NO_INIT: Self = Self::of(VFD_ERROR_NO_INIT);
    pub const BUSY: Self = Self::of(VFD_ERROR_BUSY);
    pub const RANGE: Self = Self::of(VFD_ERROR_RANGE);

    const fn of(status: vfd_status) -> Self {
        Self(match NonZeroI8::new(status) {
            Some(status) => status,
            None => NonZeroI8::MIN,
        })
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::of(error as i8)
    }
}

/// Runs the body of an entry point.
pub(super) fn report(body: impl FnOnce() -> Outcome) -> vfd_status {
    body().map_or_else(|failure| failure.0.get(), |()| VFD_OK)
}
