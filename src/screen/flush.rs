//! Sending only what differs.
//!
//! A slot gets a new glyph only while no cell shows it. So a first lap sends all that it can, which
//! frees the slots of glyphs that have gone, and a second gives those to the cells that had none.

use super::cell::{Cell, settle_ascii};
use super::look::Look;
use super::painter::Load;
use super::pass::{NO_BUDGET, Pass};
use super::slots::{UNKNOWN_CODE, bit};
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::SLOTS;
use crate::text::{SPACE, Symbol, rom};

/// An address, a character, and the address that puts the cursor back.
const LEAST_BUDGET_TO_KEEP_CURSOR: u16 = 3;

/// One trip round the cells.
struct Lap {
    /// The slots that must keep their glyphs. Most laps load none, so it is found when needed.
    in_use: Option<u8>,
    /// Another lap can follow, so a cell with no slot need not show its fallback meanwhile.
    is_patient: bool,
    wants_slot: bool,
    found_change: bool,
}

impl<P: Port> Pass<'_, '_, '_, P> {
    /// Sends at most `budget` bytes, and says whether more is left.
    #[inline(never)]
    pub fn flush(&mut self, budget: u16) -> Result<bool> {
        ensure(budget != 0, Error::Range)?;
        self.begin()?;
        let cursor = self.device.shown_cursor();
        let keeps_cursor = cursor.is_some() && budget >= LEAST_BUDGET_TO_KEEP_CURSOR;
        self.budget = budget - u16::from(keeps_cursor);

        let mut is_first = true;
        let mut is_done = loop {
            let is_patient = is_first && budget == NO_BUDGET;
            let mut lap = Lap { in_use: None, is_patient, wants_slot: false, found_change: false };
            if !self.go_round(&mut lap) {
                break false;
            }
            if !(is_first && lap.wants_slot && lap.found_change) {
                self.painter.next_cell = 0;
                break true;
            }
            is_first = false;
        };
        if let Some(cursor) = cursor {
            if keeps_cursor || is_done && self.budget != 0 {
                self.device.seek(cursor);
            }
            is_done &= self.device.counter() == cursor;
        }
        self.device.status()?;
        Ok(!is_done)
    }

    /// Says whether the budget lasted.
    #[inline(always)]
    fn go_round(&mut self, lap: &mut Lap) -> bool {
        // A cell whose load was cut short comes twice, as it may have changed meanwhile.
        let mut left = self.shown.len() as u8 + u8::from(self.painter.load != Load::NONE);
        while left != 0 {
            let Some(passed) = self.step(lap) else { return false };
            self.painter.next_cell = self.canvas.round_ring(self.painter.next_cell, passed);
            left = left.saturating_sub(passed);
        }
        true
    }

    /// Deals with some cells from the next on, and counts them. `None` if the budget ran out.
    #[inline(always)]
    fn step(&mut self, lap: &mut Lap) -> Option<u8> {
        let first = self.painter.next_cell;
        let is_plain = self.painter.load == Load::NONE && self.painter.offset == 0;
        let cells = self.canvas.cells.get(first.into()..).filter(|_| is_plain).unwrap_or_default();
        let settled = settle_ascii(cells, self.shown.get_mut(first.into()..)?, false);
        if settled != 0 {
            return Some(settled);
        }
        let (position, room) = self.locate(first);
        let affordable = self.afford(position, room);
        let mut count = settle_ascii(
            cells,
            self.shown.get_mut(first.into()..)?.get_mut(..affordable.into())?,
            true,
        );
        if count == 0 {
            let code = self.choose_code(lap, first);
            if self.painter.load.has_rows_left() {
                self.continue_load();
                return (!self.painter.load.has_rows_left()).then_some(0);
            }
            let shown = self.shown.get_mut(usize::from(first))?;
            if code == *shown {
                self.painter.load = Load::NONE;
                return Some(1);
            }
            if affordable != 0 {
                (*shown, self.painter.load, count) = (code, Load::NONE, 1);
            }
        }
        lap.found_change = true;
        self.send_cells(position, first, count);
        (count != 0).then_some(count)
    }

    /// The code that a cell should show. If that is a stale slot, its load begins.
    #[inline(never)]
    fn choose_code(&mut self, lap: &mut Lap, index: u8) -> u8 {
        if self.painter.load != Load::NONE {
            // Even if the cell has changed again, or constant redrawing could starve all the rest.
            return self.painter.load.slot();
        }
        let cells = self.canvas.cells;
        let source =
            self.canvas.round_ring(index, (cells.len() as u8).wrapping_sub(self.painter.offset));
        let wanted = cells.get(usize::from(source)).map_or(SPACE, Cell::wanted);
        if rom::is_common_ascii(wanted) {
            return wanted as u8;
        }
        let (painter, canvas) = (&mut *self.painter, self.canvas);
        let mut slot = painter.slots.find(wanted);
        if slot.is_none() {
            let rom = self.device.module().rom();
            let fallback = match painter.look(canvas, rom, wanted, &mut [0; 8]) {
                Look::Exact(code) | Look::Substitute(code) => return code,
                Look::Glyph(fallback) => fallback,
            };
            let in_use =
                lap.in_use.unwrap_or_else(|| painter.slots.in_use(canvas.cells, self.shown));
            lap.in_use = Some(in_use);
            slot = painter.slots.claim(painter.glyphs, wanted, in_use);
            if slot.is_none() {
                lap.wants_slot = true;
                return match self.shown.get(usize::from(index)) {
                    // A cell that may be showing a slot has to let go of it first.
                    Some(&shown) if lap.is_patient && shown > UNKNOWN_CODE && shown != fallback => {
                        lap.found_change = true;
                        shown
                    }
                    _ => fallback,
                };
            }
        }
        let slot = slot.unwrap_or(0) % SLOTS;
        if let Some(in_use) = &mut lap.in_use {
            *in_use |= bit(slot);
        }
        self.freshen(slot);
        slot
    }
}
