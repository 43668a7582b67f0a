//! Sending only what differs.
//!
//! A slot gets a new glyph only while no cell shows it. So a first lap sends all that it can, which
//! frees the slots of glyphs that have gone, and a second gives those to the cells that had none.

use super::canvas::round_ring;
use super::cell::{Cell, pass_settled, settle_ascii};
use super::look::Look;
use super::painter::Load;
use super::pass::{NO_BUDGET, Pass, spend};
use super::slots::{UNKNOWN_CODE, next_of};
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::text::SPACE;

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
            let mut passed = self.send_ascii(lap);
            if passed == 0 {
                let Some(is_passed) = self.send_cell(lap) else { return false };
                passed = is_passed.into();
            }
            self.painter.next_cell = round_ring(self.painter.next_cell, passed, self.shown.len());
            left -= passed.min(left);
        }
        true
    }

    /// The quick way for most cells, up to the end of the next changed run. Counts the cells.
    #[inline(always)]
    fn send_ascii(&mut self, lap: &mut Lap) -> u8 {
        if self.painter.load != Load::NONE || self.painter.offset != 0 {
            return 0;
        }
        let (cells, next) = (self.canvas.cells, self.painter.next_cell);
        let first = pass_settled(cells, self.shown, next);
        if usize::from(first) >= cells.len() {
            return first - next;
        }
        let (position, room) = self.locate(first);
        // One byte may have to go on the address.
        let most =
            if self.budget > room.into() { room } else { (self.budget as u8).saturating_sub(1) };
        let end = settle_ascii(&cells[..cells.len().min((first + most).into())], self.shown, first);
        if end != first {
            lap.found_change = true;
            self.send_cells(position, first, end);
        }
        end - next
    }

    /// Sends the next cell or its glyph, and says whether the cell is then done. `None` if the
    /// budget ran out.
    #[inline(always)]
    fn send_cell(&mut self, lap: &mut Lap) -> Option<bool> {
        let index = self.painter.next_cell;
        let code = self.choose_code(lap, index);
        if self.painter.load.has_rows_left() {
            self.continue_load();
            return (!self.painter.load.has_rows_left()).then_some(false);
        }
        let (position, _) = self.locate(index);
        let shown = self.shown.get_mut(usize::from(index))?;
        if *shown != code {
            lap.found_change = true;
            if spend(self.device, &mut self.budget, position, &[code]) == 0 {
                return None;
            }
            *shown = code;
        }
        self.painter.load = Load::NONE;
        Some(true)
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
            round_ring(index, (cells.len() as u8).wrapping_sub(self.painter.offset), cells.len());
        let wanted = cells.get(usize::from(source)).map_or(SPACE, Cell::wanted);
        let (painter, canvas) = (&mut *self.painter, self.canvas);
        let mut slot_bit = painter.slots.holding(wanted);
        if slot_bit == 0 {
            let rom = self.device.module().rom();
            let fallback = match painter.look(canvas, rom, wanted, &mut [0; 8]) {
                Look::Exact(code) | Look::Substitute(code) => return code,
                Look::Glyph(fallback) => fallback,
            };
            let in_use =
                lap.in_use.unwrap_or_else(|| painter.slots.in_use(canvas.cells, self.shown));
            lap.in_use = Some(in_use);
            slot_bit = painter.slots.claim(painter.glyphs, wanted, in_use);
            if slot_bit == 0 {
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
        if let Some(in_use) = &mut lap.in_use {
            *in_use |= slot_bit;
        }
        let slot = next_of(slot_bit, 0);
        if painter.slots.stale & slot_bit != 0 {
            painter.slots.stale ^= slot_bit;
            painter.load = Load::start(slot);
        }
        slot
    }
}
