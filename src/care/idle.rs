//! The idle policy: dim, move, switch off, and undo it all on waking.

use super::Schedule;
use crate::bus::Port;
use crate::device::Device;
use crate::error::{Error, Result};
use crate::screen::{Canvas, Pass};
use crate::text::SPACE;

const USUAL_DIM_PERCENT: u8 = 25;

/// The picture sways right, back, left and back.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sway {
    BeforeRight,
    Right,
    BeforeLeft,
    Left,
}

/// The user's brightness, and the one that stands in for it.
#[derive(Clone, Copy)]
struct Dimming {
    from: u8,
    to: u8,
}

pub(super) struct Idle {
    idle_ms: u32,
    since_move_ms: u32,
    is_woken: bool,
    sway: Sway,
    dimming: Option<Dimming>,
    switched_off: bool,
}

impl Idle {
    pub const fn new() -> Self {
        Self {
            idle_ms: 0,
            since_move_ms: 0,
            is_woken: false,
            sway: Sway::BeforeRight,
            dimming: None,
            switched_off: false,
        }
    }

    pub fn wake(&mut self) {
        self.is_woken = true;
    }

    /// Gives the time until the policy next acts.
    pub fn pass_time(&mut self, schedule: &Schedule, passed_ms: u32) -> u32 {
        self.idle_ms = self.idle_ms.saturating_add(passed_ms);
        self.since_move_ms = self.since_move_ms.saturating_add(passed_ms);
        if core::mem::take(&mut self.is_woken) {
            (self.idle_ms, self.since_move_ms, self.sway) = (0, 0, Sway::BeforeRight);
        }
        if self.is_off(schedule) {
            return u32::MAX;
        }
        let until = |due_ms: u32, now_ms| if now_ms < due_ms { due_ms - now_ms } else { u32::MAX };
        let moves_now = is_due(schedule.move_after_ms, self.since_move_ms);
        until(schedule.dim_after_ms, self.idle_ms)
            .min(until(schedule.off_after_ms, self.idle_ms))
            .min(until(schedule.move_after_ms, if moves_now { 0 } else { self.since_move_ms }))
    }

    pub const fn is_off(&self, schedule: &Schedule) -> bool {
        is_due(schedule.off_after_ms, self.idle_ms)
    }

    pub fn apply<P: Port>(
        &mut self,
        schedule: &Schedule,
        pass: &mut Pass<'_, '_, '_, P>,
    ) -> Result {
        let offset = self.choose_offset(schedule, pass.canvas);
        pass.set_offset(offset);
        self.apply_brightness(schedule, pass.device)?;
        let is_off = self.is_off(schedule);
        // A display that the user switched off is theirs to switch on.
        if if is_off { pass.device.display() } else { self.switched_off } {
            pass.device.set_display(!is_off)?;
            self.switched_off = is_off;
        }
        Ok(())
    }

    fn choose_offset(&mut self, schedule: &Schedule, canvas: &Canvas) -> u8 {
        let last = canvas.columns() - 1;
        if is_due(schedule.move_after_ms, self.since_move_ms) {
            self.since_move_ms = 0;
            self.sway = match self.sway {
                Sway::Right => Sway::BeforeLeft,
                Sway::Left => Sway::BeforeRight,
                Sway::BeforeRight if is_blank(canvas, last) => Sway::Right,
                _ if is_blank(canvas, 0) => Sway::Left,
                _ => Sway::Right,
            };
        }
        // Checked at every poll, since the user may draw in the column that was blank.
        match self.sway {
            Sway::Right if is_blank(canvas, last) => last.min(1),
            Sway::Left if is_blank(canvas, 0) => last,
            _ => 0,
        }
    }

    fn apply_brightness<P: Port>(
        &mut self,
        schedule: &Schedule,
        device: &mut Device<'_, P>,
    ) -> Result {
        let present = device.brightness();
        // Any other brightness than the dimmed one was set by the user since.
        let from = self
            .dimming
            .filter(|dimming| dimming.to == present)
            .map_or(present, |dimming| dimming.from);
        let dims = is_due(schedule.dim_after_ms, self.idle_ms);
        let dim = if schedule.dim_percent == 0 { USUAL_DIM_PERCENT } else { schedule.dim_percent };
        let wanted = if dims { from.min(dim.next_multiple_of(25)) } else { from };
        if wanted != present {
            match device.set_brightness(wanted) {
                Ok(()) | Err(Error::Unsupported) => {}
                failure => return failure,
            }
        }
        self.dimming = dims.then_some(Dimming { from, to: device.brightness() });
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
