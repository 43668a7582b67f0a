//! An atomic pointer that needs no more alignment than C gives a pointer.

#[cfg(not(target_arch = "avr"))]
pub(super) use portable_atomic::AtomicPtr as Word;

#[cfg(target_arch = "avr")]
pub(super) use unaligned::Word;

/// Rust aligns an atomic pointer to two bytes on AVR, where C aligns nothing.
#[cfg(target_arch = "avr")]
mod unaligned {
    use core::cell::Cell;
    use core::sync::atomic::Ordering;

    use critical_section::{Mutex, with};

    #[repr(transparent)]
    pub struct Word<T>(Mutex<Cell<*mut T>>);

    impl<T> Word<T> {
        #[inline(always)]
        pub fn load(&self, _: Ordering) -> *mut T {
            with(|section| self.0.borrow(section).get())
        }

        #[inline(always)]
        pub fn store(&self, value: *mut T, _: Ordering) {
            with(|section| self.0.borrow(section).set(value));
        }

        #[inline(always)]
        pub fn compare_exchange(
            &self,
            expected: *mut T,
            new: *mut T,
            _: Ordering,
            _: Ordering,
        ) -> Result<*mut T, *mut T> {
            with(|section| {
                let word = self.0.borrow(section);
                if word.get() == expected { Ok(word.replace(new)) } else { Err(word.get()) }
            })
        }
    }
}
