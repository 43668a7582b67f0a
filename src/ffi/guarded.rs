//! An object in C's storage that one call at a time may use.

use core::cell::UnsafeCell;
use core::mem::MaybeUninit;

use portable_atomic::Ordering::{Acquire, Relaxed, Release};

use super::arguments::{assert_holds, input};
use super::status::{Failure, Outcome};
use super::word::Word;

/// Its own address when the object is ready, and the complement of that while it is in use. So
/// zeros, leftovers on the stack and a copy of another object all count as not initialised.
#[repr(transparent)]
pub(super) struct InUse(Word<()>);

impl InUse {
    #[inline(always)]
    fn ready(&self) -> *mut () {
        core::ptr::from_ref(self).cast_mut().cast()
    }

    #[inline(always)]
    fn in_use(&self) -> *mut () {
        self.ready().map_addr(|address| !address)
    }

    /// Takes an object that is ready or, for an init call, any that is not in use.
    #[inline(never)]
    pub fn take(&self, to_initialise: bool) -> Outcome {
        let (ready, in_use) = (self.ready(), self.in_use());
        let expected = if to_initialise { self.0.load(Relaxed) } else { ready };
        match self.0.compare_exchange(expected, in_use, Acquire, Relaxed) {
            Ok(before) if before != in_use => Ok(()),
            Err(found) if found != in_use && !to_initialise => Err(Failure::NO_INIT),
            _ => Err(Failure::BUSY),
        }
    }

    pub fn check_initialised(&self) -> Outcome {
        let state = self.0.load(Relaxed);
        if state == self.ready() || state == self.in_use() { Ok(()) } else { Err(Failure::NO_INIT) }
    }

    #[inline(always)]
    pub fn release(&self) {
        self.0.store(self.ready(), Release);
    }
}

#[repr(C)]
pub(super) struct Guarded<T> {
    pub in_use: InUse,
    /// Initialised, and the holder's alone, whenever `in_use` was taken as ready.
    pub value: UnsafeCell<MaybeUninit<T>>,
}

impl<T> Guarded<T> {
    #[inline(always)]
    pub unsafe fn at<'a, Storage>(storage: *mut Storage) -> Outcome<&'a Self> {
        const { assert_holds::<Storage, Self>() };
        input(storage.cast())
    }

    #[inline(always)]
    pub unsafe fn initialise(&self, value: T) -> Outcome {
        self.in_use.take(true)?;
        (*self.value.get()).write(value);
        self.in_use.release();
        Ok(())
    }

    #[inline(always)]
    pub unsafe fn with<R>(&self, work: impl FnOnce(&mut T) -> Outcome<R>) -> Outcome<R> {
        self.in_use.take(false)?;
        let outcome = work((*self.value.get()).assume_init_mut());
        self.in_use.release();
        outcome
    }
}
