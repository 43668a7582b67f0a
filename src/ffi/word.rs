//! Atomic pointers that need no more alignment than C gives a pointer.

/// For loads and stores alone, which every processor has.
#[cfg(not(target_arch = "avr"))]
pub(super) use core::sync::atomic::AtomicPtr as Word;

#[cfg(not(target_arch = "avr"))]
pub(super) use portable_atomic::AtomicPtr as SwappedWord;
#[cfg(target_arch = "avr")]
pub(super) use unaligned::{Word, Word as SwappedWord};

/// Rust aligns an atomic pointer to two bytes on AVR, where C aligns nothing.
#[cfg(target_arch = "avr")]
mod unaligned {
    use core::cell::Cell;
    use core::sync::atomic::Ordering;

    use crate::ffi::built_in_section::{enter, exit};

    #[repr(transparent)]
    pub struct Word<T>(Cell<*mut T>);

    impl<T> Word<T> {
        pub fn load(&self, _: Ordering) -> *mut T {
            without_interrupts(|| self.0.get())
        }

        pub fn store(&self, value: *mut T, order: Ordering) {
            self.swap(value, order);
        }

        pub fn swap(&self, value: *mut T, _: Ordering) -> *mut T {
            without_interrupts(|| self.0.replace(value))
        }
    }

    fn without_interrupts<R>(work: impl FnOnce() -> R) -> R {
        // SAFETY: the state that was saved is restored.
        unsafe {
            let state = enter();
            let result = work();
            exit(state);
            result
        }
    }
}
