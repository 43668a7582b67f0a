//! The marquee.

use core::ffi::{c_char, c_void};

use super::arguments::{offer, string};
use super::guarded::Guarded;
use super::screen::canvas_of;
use super::status::{Outcome, report};
use super::{vfd_screen, vfd_status};
use crate::Marquee;

/// Scrolls text of any length through some cells of a row: it pauses, moves left a cell at a time
/// until its end shows, pauses, and starts again. Text that fits stands still.
///
/// Its calls move no pin. A call during another on the same marquee gets `VFD_ERROR_BUSY`.
#[repr(C)]
pub struct vfd_marquee {
    opaque_words: [*mut c_void; 15],
    opaque_bytes: [u8; 16],
}

/// Makes a marquee, with no text yet, in `width` cells of a screen, which is kept. It moves every
/// `step_ms`, which is 1 or more, and rests for `pause_ms` more at each end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_marquee_init(
    marquee: *mut vfd_marquee,
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    width: u8,
    step_ms: u16,
    pause_ms: u16,
) -> vfd_status {
    report(|| {
        Guarded::at(marquee)?.initialise(Marquee::new(
            canvas_of(screen)?,
            column,
            row,
            width,
            step_ms,
            pause_ms,
        )?)
    })
}

/// Starts again with other text, which is kept and must not change meanwhile.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_marquee_set_text(
    marquee: *mut vfd_marquee,
    text: *const c_char,
) -> vfd_status {
    report(|| {
        Guarded::<Marquee>::at(marquee)?
            .with(|marquee| string(text).map(|text| marquee.set_text(text)))
    })
}

/// Lets go of the text, and leaves the cells alone until there is text again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_marquee_stop(marquee: *mut vfd_marquee) -> vfd_status {
    report(|| {
        Guarded::<Marquee>::at(marquee)?.with(|marquee| {
            marquee.stop();
            Ok(())
        })
    })
}

/// Moves the text if that is due, and draws it; a poller does this for you. `now_ms` is any
/// millisecond clock, and may wrap round.
///
/// `wait_ms`, which may be null, gets the time until the next move: at most a minute.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_marquee_update(
    marquee: *mut vfd_marquee,
    now_ms: u32,
    wait_ms: *mut u32,
) -> vfd_status {
    report(|| update(marquee, now_ms).map(|wait| offer(wait_ms, wait)))
}

pub(super) unsafe fn update(marquee: *mut vfd_marquee, now_ms: u32) -> Outcome<u32> {
    Guarded::<Marquee>::at(marquee)?.with(|marquee| Ok(marquee.update(now_ms)))
}
