//! An object in C's storage that one call at a time may use.

use core::cell::UnsafeCell;
use core::mem::MaybeUninit;
use core::ptr::{from_ref, null_mut, without_provenance_mut};
use core::sync::atomic::Ordering::{Acquire, Release};

use super::arguments::{assert_holds, input};
use super::status::{Failure, Outcome};
use super::word::{SwappedWord, Word};

/// The complement of its own address while its object is in use. So zeros and leftovers on the
/// stack both count as free, and an init call can tell those from a call that it interrupted.
#[repr(transparent)]
pub(super) struct InUse(SwappedWord<()>);

impl InUse {
    #[inline(always)]
    pub fn take(&self) -> Outcome {
        let in_use = without_provenance_mut(!from_ref(self).addr());
        if self.0.swap(in_use, Acquire) == in_use { Err(Failure::BUSY) } else { Ok(()) }
    }

    pub fn release(&self) {
        self.0.store(null_mut(), Release);
    }
}

#[repr(C)]
pub(super) struct Guarded<T> {
    in_use: InUse,
    /// Its own address once `value` is initialised, so that a copy is not taken for the original.
    home: Word<Self>,
    /// It belongs to whoever has taken `in_use`.
    value: UnsafeCell<MaybeUninit<T>>,
}

impl<T> Guarded<T> {
    pub unsafe fn at<'a, Storage>(storage: *mut Storage) -> Outcome<&'a Self> {
        const { assert_holds::<Storage, Self>() };
        input(storage.cast())
    }

    pub unsafe fn initialise(&self, value: T) -> Outcome {
        self.in_use.take()?;
        (*self.value.get()).write(value);
        self.home.store(from_ref(self).cast_mut(), Release);
        self.in_use.release();
        Ok(())
    }

    pub fn check_initialised(&self) -> Outcome {
        if core::ptr::eq(self.home.load(Acquire), self) { Ok(()) } else { Err(Failure::NO_INIT) }
    }

    pub unsafe fn with<R>(&self, work: impl FnOnce(&mut T) -> Outcome<R>) -> Outcome<R> {
        self.check_initialised()?;
        self.in_use.take()?;
        let outcome = work((*self.value.get()).assume_init_mut());
        self.in_use.release();
        outcome
    }
}
