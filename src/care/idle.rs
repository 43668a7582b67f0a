//! The idle policy: dim, move, switch off, and undo it all on waking.

use super::PollerConfig;
use crate::bus::Port;
use crate::device::{Device, flag};
use crate::error::{Error, Result};
use crate::screen::{Canvas, Pass};
use crate::text::SPACE;

/// The picture sways right, back, left and back.
#[derive(Clone, Copy)]
struct Sway {
    is_away: bool,
    /// The side that it is on, or else tries first.
    is_right: bool,
}

impl Sway {
    const START: Self = Self { is_away: false, is_right: true };
}

pub(super) struct Idle {
    idle_ms: u32,
    since_move_ms: u32,
    is_woken: bool,
    sway: Sway,
    /// The user's brightness, while the device is dimmed.
    own_percent: u8,
}

impl Idle {
    pub const fn new() -> Self {
        Self { idle_ms: 0, since_move_ms: 0, is_woken: false, sway: Sway::START, own_percent: 100 }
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
        pass: &mut Pass<'_, '_, '_, P>,
    ) -> Result {
        let offset = self.choose_offset(config, pass.canvas, pass.device);
        pass.set_offset(offset);
        self.apply_brightness(config, pass.device)?;
        let is_off = self.is_off(config);
        // A display that the user switched off is theirs to switch on.
        if is_off && pass.device.is_display_on() {
            pass.device.set_display(false)?;
            pass.device.flags |= flag::IDLE_OFF;
        } else if !is_off && pass.device.flags & flag::IDLE_OFF != 0 {
            pass.device.set_display(true)?;
        }
        Ok(())
    }

    fn choose_offset<P: Port>(
        &mut self,
        config: &PollerConfig,
        canvas: &Canvas,
        device: &Device<'_, P>,
    ) -> u8 {
        let last = canvas.columns() - 1;
        let edge = |is_right| if is_right { last } else { 0 };
        let moves = is_due(config.move_after_ms, self.since_move_ms);
        if moves {
            self.since_move_ms = 0;
        }
        let (is_off, sway) = (self.is_off(config), &mut self.sway);
        if sway.is_away {
            // It stays back until the next move, or each space of a marquee would jolt it. It also
            // goes back while dark, so that the first picture after waking is the right one.
            if moves || is_off || !is_blank(canvas, edge(sway.is_right)) {
                *sway = Sway { is_away: false, is_right: !sway.is_right };
            }
        } else if moves && !is_off {
            for _ in 0..2 {
                let column = edge(sway.is_right);
                sway.is_away = is_blank(canvas, column) && !has_cursor(canvas, device, column);
                if sway.is_away {
                    break;
                }
                sway.is_right = !sway.is_right;
            }
        }
        match sway {
            Sway { is_away: false, .. } => 0,
            Sway { is_right: true, .. } => last.min(1),
            Sway { is_right: false, .. } => last,
        }
    }

    fn apply_brightness<P: Port>(
        &mut self,
        config: &PollerConfig,
        device: &mut Device<'_, P>,
    ) -> Result {
        let present = device.brightness();
        if device.flags & flag::IDLE_DIMMED == 0 {
            self.own_percent = present;
        }
        let dims = is_due(config.dim_after_ms, self.idle_ms);
        let wanted = self.own_percent.min(if dims { config.dim_percent } else { 100 });
        // The module rounds up to a step of 25.
        if present.wrapping_sub(wanted) < 25 {
            return Ok(());
        }
        match device.set_brightness(wanted) {
            Ok(()) if dims => device.flags |= flag::IDLE_DIMMED,
            Ok(()) | Err(Error::Unsupported) => {}
            failure => return failure,
        }
        Ok(())
    }
}

const fn is_due(after_ms: u32, passed_ms: u32) -> bool {
    after_ms != 0 && passed_ms >= after_ms
}

fn is_blank(canvas: &Canvas, column: u8) -> bool {
    (0..canvas.rows()).all(
        |row| matches!(canvas.rest_of_row(column, row), Ok([cell, ..]) if cell.wanted() == SPACE),
    )
}

fn has_cursor<P: Port>(canvas: &Canvas, device: &Device<'_, P>, column: u8) -> bool {
    (0..canvas.rows())
        .any(|row| device.shown_cursor() == Some(device.module().position(column, row)))
}
