//! Sending only what differs.
//!
//! A slot is loaded only while no cell shows it. So a first lap sends all that it can, which frees
//! the slots of glyphs that have gone, and a second gives those slots to the cells that had none.

use super::cell::UNKNOWN_CODE;
use super::look::Look;
use super::painter::Load;
use super::pass::{NO_BUDGET, Pass};
use super::slots::bit;
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::{Position, SLOTS};
use crate::text::{Symbol, rom};

/// An address, a character, and the address that puts the cursor back.
const LEAST_BUDGET_TO_KEEP_CURSOR: u16 = 3;

/// One trip round the slots and cells.
struct Lap {
    /// The slots that must not be loaded. Most laps load none, so this is found when needed.
    in_use: Option<u8>,
    /// Another lap will follow, so a cell with no slot need not show its fallback meanwhile.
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
        let kept_for_cursor = u16::from(cursor.is_some() && budget >= LEAST_BUDGET_TO_KEEP_CURSOR);
        self.budget = budget - kept_for_cursor;

        let mut is_done = true;
        for is_first in [true, false] {
            let is_patient = is_first && budget == NO_BUDGET;
            let mut lap = Lap { in_use: None, is_patient, wants_slot: false, found_change: false };
            is_done = self.go_round(&mut lap);
            if !(is_done && lap.wants_slot && lap.found_change) {
                break;
            }
        }
        self.drain();
        if is_done {
            self.painter.next_item = 0;
        }
        if let Some(cursor) = cursor {
            if kept_for_cursor != 0 || is_done && self.budget != 0 {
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
        let items = SLOTS + self.canvas.cells.len() as u8;
        // The first item comes twice, as it may have changed while its load was cut short.
        let mut left = items + 1;
        loop {
            let settled = self.count_settled();
            let Some(after @ 1..) = left.checked_sub(settled) else { return true };
            self.painter.next_item += settled;
            left = after;
            if self.painter.next_item >= items {
                self.painter.next_item = 0;
            } else if self.visit(lap) {
                self.painter.load = Load::NONE;
                self.painter.next_item += 1;
                left -= 1;
            } else {
                return false;
            }
        }
    }

    /// How many items from the next on plainly need nothing. An idle flush spends its time here.
    #[inline(always)]
    fn count_settled(&self) -> u8 {
        let painter = &*self.painter;
        if painter.load != Load::NONE || painter.offset != 0 {
            return 0;
        }
        let Some(index) = painter.next_item.checked_sub(SLOTS) else {
            return if painter.slots.stale == 0 { SLOTS - painter.next_item } else { 0 };
        };
        let cells = self.canvas.cells.get(index.into()..).unwrap_or_default();
        cells.iter().take_while(|cell| cell.is_settled_ascii()).count() as u8
    }

    /// Brings the next item up to date, and says whether the budget lasted.
    #[inline(always)]
    fn visit(&mut self, lap: &mut Lap) -> bool {
        let item = self.painter.next_item;
        let index = item.wrapping_sub(SLOTS);
        let cell = self.canvas.cells.get(usize::from(index));
        let (column, row) = self.canvas.locate(index);
        let mut code = self.painter.load.slot();
        if self.painter.load == Load::NONE {
            code = item;
            if let Some(cell) = cell {
                let wanted = self.painter.wanted_at(self.canvas, column, row);
                code = self.choose_code(lap, wanted, cell.shown());
                if code == cell.shown() {
                    return true;
                }
            }
            if code < SLOTS && self.painter.slots.stale & bit(code) != 0 {
                self.painter.slots.stale &= !bit(code);
                self.painter.load = Load::start(code);
            }
        }
        if self.painter.load != Load::NONE {
            match self.continue_load() {
                Some(true) => {}
                Some(false) => return false,
                None => {
                    (lap.wants_slot, lap.found_change) = (true, true);
                    return true;
                }
            }
        }
        if let Some(cell) = cell {
            if !self.put(self.device.module().position(column, row), code) {
                return false;
            }
            cell.set_shown(code);
            lap.found_change = true;
            if let (Some(in_use), ..SLOTS) = (&mut lap.in_use, code) {
                *in_use |= bit(code);
            }
        }
        true
    }

    #[inline(always)]
    fn choose_code(&mut self, lap: &mut Lap, wanted: Symbol, shown: u8) -> u8 {
        if rom::is_common_ascii(wanted) {
            wanted as u8
        } else {
            self.choose_code_in_general(lap, wanted, shown)
        }
    }

    #[inline(never)]
    fn choose_code_in_general(&mut self, lap: &mut Lap, wanted: Symbol, shown: u8) -> u8 {
        let (painter, canvas) = (&mut *self.painter, self.canvas);
        if let Some(slot) = painter.slots.find(wanted) {
            return slot;
        }
        let fallback = match painter.look(canvas, self.device.module().rom(), wanted, &mut [0; 8]) {
            Look::Exact(code) | Look::Substitute(code) => return code,
            Look::Glyph(fallback) => fallback,
        };
        let in_use = *lap.in_use.get_or_insert_with(|| painter.slots.in_use(canvas.cells));
        if let Some(slot) = painter.slots.claim(painter.glyphs, wanted, in_use) {
            return slot;
        }
        lap.wants_slot = true;
        // A cell that may be showing a slot has to let go of it first.
        if lap.is_patient && shown > UNKNOWN_CODE && shown != fallback {
            lap.found_change = true;
            return shown;
        }
        fallback
    }

    /// Says whether the budget lasted, or nothing if the slot's symbol is a glyph no longer.
    #[inline(never)]
    pub(super) fn continue_load(&mut self) -> Option<bool> {
        let (slot, mut rows) = (self.painter.load.slot(), [0; 8]);
        if !self.rows_of(slot, &mut rows) {
            self.painter.slots.forget(slot);
            return (slot < self.painter.slots.reserved).then_some(true);
        }
        while let Some(&dots) = rows.get(usize::from(self.painter.load.row())) {
            if !self.put(Position::glyph_row(slot, self.painter.load.row()), dots) {
                return Some(false);
            }
            self.painter.load.0 += 1;
        }
        Some(true)
    }
}
