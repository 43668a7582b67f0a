//! Critical sections: the processor's usual one, or the firmware's own.

use core::sync::atomic::AtomicPtr;
use core::sync::atomic::Ordering::Relaxed;

use super::arguments::input;
use super::status::{Failure, report};
use super::{built_in_section, vfd_status};
use crate::Error;

/// How to keep every other task, interrupt and core out for a few instructions. The library never
/// nests sections, and calls nothing from within one.
#[repr(C)]
pub struct vfd_critical_section {
    /// Enters, from a task or an interrupt, and returns whatever `exit` needs.
    pub enter: Option<unsafe extern "C" fn() -> usize>,
    /// Leaves.
    pub exit: Option<unsafe extern "C" fn(state: usize)>,
}

/// AVR has one core, no privilege levels, and no RAM to spare.
const IS_REPLACEABLE: bool = !cfg!(target_arch = "avr");

static REPLACEMENT: AtomicPtr<vfd_critical_section> = AtomicPtr::new(core::ptr::null_mut());

/// Replaces the built-in critical section, which masks interrupts on Xtensa and on one Cortex-M,
/// RISC-V or AVR core, and is a spin lock elsewhere. Multi-core and unprivileged firmware need
/// this. So does any other processor on which a libvfd call can be preempted, unless it runs a
/// desktop OS. No NMI or signal handler may call libvfd.
///
/// Call it before any other libvfd call. `section` is kept. On AVR it is `VFD_ERROR_UNSUPPORTED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_critical_section(
    section: *const vfd_critical_section,
) -> vfd_status {
    report(|| {
        let vfd_critical_section { enter: Some(_), exit: Some(_) } = input(section)? else {
            return Err(Failure::NULL);
        };
        crate::error::ensure(IS_REPLACEABLE, Error::Unsupported)?;
        REPLACEMENT.store(section.cast_mut(), Relaxed);
        Ok(())
    })
}

#[inline(always)]
unsafe fn replacement() -> Option<&'static vfd_critical_section> {
    if IS_REPLACEABLE { REPLACEMENT.load(Relaxed).as_ref() } else { None }
}

struct Section;

critical_section::set_impl!(Section);

// SAFETY: both kinds exclude all others and order memory. Nothing in this archive nests them, and
// the archive keeps this implementation to itself.
unsafe impl critical_section::Impl for Section {
    #[cfg_attr(target_arch = "avr", inline(always))]
    #[cfg_attr(not(target_arch = "avr"), inline(never))]
    unsafe fn acquire() -> usize {
        match replacement() {
            Some(section) => section.enter.unwrap_unchecked()(),
            None => built_in_section::enter(),
        }
    }

    #[cfg_attr(target_arch = "avr", inline(always))]
    #[cfg_attr(not(target_arch = "avr"), inline(never))]
    unsafe fn release(state: usize) {
        match replacement() {
            Some(section) => section.exit.unwrap_unchecked()(state),
            None => built_in_section::exit(state),
        }
    }
}
