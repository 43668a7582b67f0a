//! The user's millisecond clock, which may wrap round, or step back a little.

/// Short enough to turn into RTOS ticks with no overflow.
pub(crate) const LONGEST_WAIT_MS: u32 = 60_000;

/// A task may read the clock, and then lose the race to use it. That is no time, not 49 days.
pub(crate) const fn elapsed_ms(since_ms: u32, now_ms: u32) -> u32 {
    if since_ms.wrapping_sub(now_ms) <= LONGEST_WAIT_MS { 0 } else { now_ms.wrapping_sub(since_ms) }
}
