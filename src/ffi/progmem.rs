//! What `c/progmem.h` cannot do in C.

use core::ffi::c_char;

use super::guarded::Guarded;
use super::status::{Failure, report};
use super::{vfd_marquee, vfd_status};
use crate::Marquee;

#[unsafe(no_mangle)]
unsafe extern "C" fn vfd_internal_marquee_set_flash_text(
    marquee: *mut vfd_marquee,
    text: *const c_char,
) -> vfd_status {
    report(|| {
        Guarded::<Marquee>::at(marquee)?.with(|marquee| {
            if text.is_null() {
                return Err(Failure::NULL);
            }
            marquee.set_flash_text(text.addr());
            Ok(())
        })
    })
}
