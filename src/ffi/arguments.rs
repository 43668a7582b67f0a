//! Checking what C passes in.

use core::ffi::c_char;
use core::mem::MaybeUninit;

use super::status::{Failure, Outcome};

/// C's `bool`, of which no value is trusted. The header spells it `bool`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(transparent)]
pub struct CBool(pub u8);

impl From<CBool> for bool {
    fn from(value: CBool) -> Self {
        value.0 != 0
    }
}

impl From<bool> for CBool {
    fn from(value: bool) -> Self {
        Self(value.into())
    }
}

pub(super) unsafe fn input<'a, T>(pointer: *const T) -> Outcome<&'a T> {
    pointer.as_ref().ok_or(Failure::NULL)
}

pub(super) unsafe fn output<'a, T>(pointer: *mut T) -> Outcome<&'a mut MaybeUninit<T>> {
    pointer.cast::<MaybeUninit<T>>().as_mut().ok_or(Failure::NULL)
}

/// Writes an output that the caller may decline with a null pointer.
pub(super) unsafe fn offer<T>(pointer: *mut T, value: T) {
    if !pointer.is_null() {
        pointer.write(value);
    }
}

/// Rejects a count that no array can have, such as a negative one that was converted.
pub(super) fn check_array<T>(pointer: *const T, count: usize) -> Outcome {
    if pointer.is_null() {
        return Err(Failure::NULL);
    }
    if count > isize::MAX as usize / size_of::<T>() { Err(Failure::RANGE) } else { Ok(()) }
}

pub(super) unsafe fn array<'a, T>(pointer: *const T, count: usize) -> Outcome<&'a [T]> {
    check_array(pointer, count)?;
    Ok(core::slice::from_raw_parts(pointer, count))
}

#[inline(always)]
pub(super) unsafe fn string<'a>(text: *const c_char) -> Outcome<&'a [u8]> {
    input(text)?;
    Ok(core::slice::from_raw_parts(text.cast(), string_length(text)))
}

/// Every AVR toolchain has avr-libc, whose loop takes half the time of a compiled one.
#[cfg(target_arch = "avr")]
unsafe fn string_length(text: *const c_char) -> usize {
    core::ffi::CStr::from_ptr(text).count_bytes()
}

#[cfg(not(target_arch = "avr"))]
unsafe fn string_length(text: *const c_char) -> usize {
    let mut length = 0;
    // Volatile, or the compiler would call strlen, which freestanding firmware need not have.
    while text.add(length).read_volatile() != 0 {
        length += 1;
    }
    length
}

/// Fails to compile unless `Storage`, which C sees, can hold a `Content`.
pub(super) const fn assert_holds<Storage, Content>() {
    assert!(size_of::<Content>() <= size_of::<Storage>());
    assert!(align_of::<Content>() <= align_of::<Storage>());
}
