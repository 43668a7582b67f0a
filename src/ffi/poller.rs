//! The poller.

use core::ffi::c_void;

use portable_atomic::AtomicU8;
use portable_atomic::Ordering::Relaxed;

use super::arguments::{assert_holds, check_array, input, offer};
use super::guarded::Guarded;
use super::screen::{canvas_of, use_screen};
use super::status::{Failure, report};
use super::{marquee, vfd_marquee, vfd_screen, vfd_status};
use crate::{Poller, PollerConfig};

/// What a poller does, and when. Zero leaves each part out.
///
/// A fixed picture burns the phosphor, so an idle display can dim, then move, then switch off.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct vfd_poller_config {
    /// An array of marquees to keep moving, which is kept. Any that are zeroed are passed over.
    pub marquees: *mut vfd_marquee,
    /// Its length.
    pub marquee_count: usize,
    /// The idle time after which the display dims.
    pub dim_after_ms: u32,
    /// The idle time after which the picture moves, and then moves again. It goes one column to
    /// either side, and only into a column that is blank in every row.
    pub move_after_ms: u32,
    /// The idle time after which the display switches off.
    pub off_after_ms: u32,
    /// The time between two calls of `vfd_screen_refresh_step`.
    pub heal_every_ms: u32,
    /// The budget of each poll's flush, as for `vfd_screen_flush_some`. Zero is no limit. Care and
    /// healing come on top.
    pub max_bytes: u16,
    /// The brightness when dimmed, up to 100. Zero is 25.
    pub dim_percent: u8,
}

/// Serves a screen from one call: marquees, care of the tube, healing and flushing.
#[repr(C)]
pub struct vfd_poller {
    opaque_words: [*mut c_void; 6],
    opaque_numbers: [u32; 12],
}

struct Work {
    poller: Poller,
    screen: *mut vfd_screen,
    marquees: *mut [vfd_marquee],
}

#[repr(C)]
struct Shared {
    work: Guarded<Work>,
    /// Outside the guard, so that an interrupt can set it during a poll.
    is_woken: AtomicU8,
}

const _: () = assert_holds::<vfd_poller, Shared>();

/// Makes a poller for a screen, which is kept. The idle time starts at the first poll. A display
/// that an earlier poller left dimmed or off comes back as you had set it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_poller_init(
    poller: *mut vfd_poller,
    screen: *mut vfd_screen,
    config: *const vfd_poller_config,
) -> vfd_status {
    report(|| {
        let (shared, config) = (input(poller.cast::<Shared>())?, input(config)?);
        canvas_of(screen)?;
        if config.marquee_count != 0 {
            check_array(config.marquees, config.marquee_count)?;
        }
        let poller = Poller::new(PollerConfig {
            dim_after_ms: config.dim_after_ms,
            move_after_ms: config.move_after_ms,
            off_after_ms: config.off_after_ms,
            heal_every_ms: config.heal_every_ms,
            max_bytes: config.max_bytes,
            dim_percent: config.dim_percent,
        })?;
        let marquees = core::ptr::slice_from_raw_parts_mut(config.marquees, config.marquee_count);
        shared.work.initialise(Work { poller, screen, marquees })?;
        shared.is_woken.store(0, Relaxed);
        Ok(())
    })
}

/// Does what is due. `now_ms` is any millisecond clock, and may wrap round.
///
/// `wait_ms`, which may be null, gets the time until the next poll is needed: 0 if the flush has
/// more to send, 10 if a frame holds it back, and at most a minute. Poll sooner after drawing or
/// waking.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_poller_poll(
    poller: *mut vfd_poller,
    now_ms: u32,
    wait_ms: *mut u32,
) -> vfd_status {
    report(|| {
        let shared = input(poller.cast::<Shared>())?;
        shared.work.with(|Work { poller, screen, marquees }| {
            if shared.is_woken.swap(0, Relaxed) != 0 {
                poller.wake();
            }
            let wait_for =
                |index| match marquee::update(marquees.cast::<vfd_marquee>().add(index), now_ms) {
                    Ok(wait_ms) => wait_ms,
                    // Another task is giving it new text.
                    Err(Failure::BUSY) => 1,
                    Err(_) => u32::MAX,
                };
            use_screen(*screen, |sender| {
                let animate = || (0..marquees.len()).map(wait_for).min();
                let wait = poller.poll_with(sender, now_ms, animate)?;
                offer(wait_ms, if shared.is_woken.load(Relaxed) == 0 { wait } else { 0 });
                Ok(())
            })
        })
    })
}

/// Reports activity, from any task or interrupt. The next poll restores the display, and the idle
/// time starts again then.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_poller_wake(poller: *mut vfd_poller) -> vfd_status {
    report(|| {
        let shared = input(poller.cast::<Shared>())?;
        shared.work.check_initialised()?;
        shared.is_woken.store(1, Relaxed);
        Ok(())
    })
}
