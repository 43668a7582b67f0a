//! The idle policy: dim, move, switch off, and undo it all on waking.

use super::PollerConfig;
use crate::bus::Port;
use crate::error::Result;
use crate::instruction::Direction;
use crate::screen::Sender;

/// The picture sways right, back, left and back.
#[derive(Clone, Copy)]
struct Sway {
    is_away: bool,
    /// The side that it is on, or else tries first.
    side: Direction,
}

impl Sway {
    const START: Self = Self { is_away: false, side: Direction::Right };
}

pub(super) struct Idle {
    idle_ms: u32,
    since_move_ms: u32,
    is_woken: bool,
    sway: Sway,
}

impl Idle {
    pub const fn new() -> Self {
        Self { idle_ms: 0, since_move_ms: 0, is_woken: false, sway: Sway::START }
    }

    pub fn wake(&mut self) {
        self.is_woken = true;
    }

    /// Gives the time until the policy next acts.
    pub fn pass_time(&mut self, config: &PollerConfig, passed_ms: u32) -> u32 {
        self.idle_ms = self.idle_ms.saturating_add(passed_ms);
        self.since_move_ms = self.since_move_ms.saturating_add(passed_ms);
        if core::mem::take(&mut self.is_woken) {
            (self.idle_ms, self.since_move_ms, self.sway) = (0, 0, Sway::START);
        }
        if self.is_off(config) {
            return u32::MAX;
        }
        let until = |due_ms: u32, now_ms| if now_ms < due_ms { due_ms - now_ms } else { u32::MAX };
        let moves_now = is_due(config.move_after_ms, self.since_move_ms);
        until(config.dim_after_ms, self.idle_ms)
            .min(until(config.off_after_ms, self.idle_ms))
            .min(until(config.move_after_ms, if moves_now { 0 } else { self.since_move_ms }))
    }

    pub const fn is_off(&self, config: &PollerConfig) -> bool {
        is_due(config.off_after_ms, self.idle_ms)
    }

    pub fn apply<P: Port>(
        &mut self,
        config: &PollerConfig,
        sender: &mut Sender<'_, '_, '_, P>,
    ) -> Result {
        self.move_picture(config, sender);
        let dims = is_due(config.dim_after_ms, self.idle_ms);
        sender.device.limit_light(dims.then_some(config.dim_percent), !self.is_off(config))
    }

    fn move_picture<P: Port>(&mut self, config: &PollerConfig, sender: &mut Sender<'_, '_, '_, P>) {
        let moves = is_due(config.move_after_ms, self.since_move_ms);
        if moves {
            self.since_move_ms = 0;
        }
        let (is_off, sway) = (self.is_off(config), &mut self.sway);
        if sway.is_away {
            // It stays back until the next move, or each space of a marquee would jolt it. It also
            // goes back while dark, so that the first picture after waking is the right one.
            if moves || is_off || sender.offset().is_none() || !sender.has_room(sway.side) {
                *sway = Sway { is_away: false, side: sway.side.opposite() };
            }
        } else if moves && !is_off {
            for _ in 0..2 {
                sway.is_away = sender.has_room(sway.side) && !sender.has_cursor(sway.side);
                if sway.is_away {
                    break;
                }
                sway.side = sway.side.opposite();
            }
        }
        sender.set_offset(sway.is_away.then_some(sway.side));
    }
}

const fn is_due(after_ms: u32, passed_ms: u32) -> bool {
    after_ms != 0 && passed_ms >= after_ms
}
