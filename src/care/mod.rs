//! One call that keeps a display going: animations, care of the tube, flushing and healing.

mod idle;

use crate::bus::Port;
use crate::clock::{LONGEST_WAIT_MS, elapsed_ms};
use crate::error::{Error, Result, ensure};
use crate::screen::{NO_BUDGET, Screen, Sender, Stop};
use crate::widgets::Marquee;
use idle::Idle;

const USUAL_DIM_PERCENT: u8 = 25;
/// Nothing says when a frame ends, so it is looked for at about the rate of the eye.
const FRAME_WAIT_MS: u32 = 10;

/// What a [`Poller`] does, and when. Zero, the default, leaves each part out.
///
/// A fixed picture burns the phosphor, so an idle display can dim, then move, then switch off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PollerConfig {
    /// The idle time after which the display dims.
    pub dim_after_ms: u32,
    /// The idle time after which the picture moves, and then moves again. It goes one column to
    /// either side, and only into a column that is blank in every row.
    pub move_after_ms: u32,
    /// The idle time after which the display switches off.
    pub off_after_ms: u32,
    /// The time between two steps of a background refresh.
    pub heal_every_ms: u32,
    /// The budget of each poll's flush. Zero is no limit. Care and healing come on top.
    pub max_bytes: u16,
    /// The brightness when dimmed. Zero is 25 percent.
    pub dim_percent: u8,
}

/// Serves a [`Screen`] from one call, and says when that is next needed.
pub struct Poller {
    config: PollerConfig,
    idle: Idle,
    polled_at_ms: Option<u32>,
    since_healing_ms: u32,
}

impl Poller {
    /// A poller whose idle time starts at its first poll.
    ///
    /// # Errors
    /// [`Error::Range`] for a brightness above 100.
    pub fn new(mut config: PollerConfig) -> Result<Self> {
        ensure(config.dim_percent <= 100, Error::Range)?;
        if config.dim_percent == 0 {
            config.dim_percent = USUAL_DIM_PERCENT;
        }
        Ok(Self { config, idle: Idle::new(), polled_at_ms: None, since_healing_ms: 0 })
    }

    /// Reports activity. The next poll restores the display, and the idle time starts again then.
    pub fn wake(&mut self) {
        self.idle.wake();
    }

    /// Does what is due, and gives the milliseconds until the next poll is needed: 0 if the flush
    /// has more to send, 10 if a frame holds it back, and at most a minute.
    /// Poll sooner after drawing or waking.
    ///
    /// `now_ms` is any millisecond clock, and may wrap round.
    pub fn poll<P: Port>(
        &mut self,
        screen: &mut Screen<'_, P>,
        marquees: &mut [Marquee<'_>],
        now_ms: u32,
    ) -> Result<u32> {
        let animate = || marquees.iter_mut().map(|marquee| marquee.update(now_ms)).min();
        self.poll_with(&mut screen.sender(), now_ms, animate)
    }

    /// `animate` draws, and gives the time until it next has to.
    pub(crate) fn poll_with<P: Port>(
        &mut self,
        sender: &mut Sender<'_, '_, '_, P>,
        now_ms: u32,
        animate: impl FnOnce() -> Option<u32>,
    ) -> Result<u32> {
        let passed_ms = self.pass_time(now_ms);
        self.since_healing_ms = self.since_healing_ms.saturating_add(passed_ms);
        let mut wait_ms = self.idle.pass_time(&self.config, passed_ms).min(LONGEST_WAIT_MS);
        if !self.idle.is_off(&self.config) {
            wait_ms = wait_ms.min(animate().unwrap_or(u32::MAX));
        }
        self.idle.apply(&self.config, sender)?;

        let PollerConfig { heal_every_ms, max_bytes, .. } = self.config;
        if heal_every_ms != 0 {
            if self.since_healing_ms >= heal_every_ms {
                sender.refresh_step()?;
                self.since_healing_ms = 0;
            }
            wait_ms = wait_ms.min(heal_every_ms - self.since_healing_ms);
        }
        Ok(match sender.flush(if max_bytes == 0 { NO_BUDGET } else { max_bytes })? {
            None => wait_ms,
            Some(Stop::OutOfBudget) => 0,
            Some(Stop::FrameIsOpen) => wait_ms.min(FRAME_WAIT_MS),
        })
    }

    /// Times are added up from differences, so neither a wrap nor 49 idle days can fool them.
    fn pass_time(&mut self, now_ms: u32) -> u32 {
        let polled_at_ms = self.polled_at_ms.get_or_insert(now_ms);
        let passed_ms = elapsed_ms(*polled_at_ms, now_ms);
        *polled_at_ms = polled_at_ms.wrapping_add(passed_ms);
        passed_ms
    }
}
