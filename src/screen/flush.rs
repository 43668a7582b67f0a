//! Sending what has changed.
//!
//! A lap goes through the marked cells. A slot gets a new glyph only while no cell shows it, so a
//! first lap may free slots, and a second then gives them to the cells that had none.

use super::figure::{Appearance, Figure, Kind};
use super::sender::{Lap, NO_BUDGET, Sender, Sent, Stop};
use super::slots::{self, UNKNOWN_CODE, bit};
use super::state::Load;
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::GLYPH_ROWS;

/// An address, a character, and the address that puts the cursor back.
const LEAST_BUDGET_TO_KEEP_CURSOR: u16 = 3;

impl<P: Port> Sender<'_, '_, '_, P> {
    /// Sends at most `budget` bytes, and says why if anything is left.
    pub fn flush(&mut self, budget: u16) -> Result<Option<Stop>> {
        ensure(budget != 0, Error::Range)?;
        self.begin()?;
        if self.is_up_to_date() { Ok(None) } else { self.catch_up(budget) }
    }

    fn is_up_to_date(&self) -> bool {
        !self.state.is_unsettled
            && self.device.shown_cursor().is_none()
            && !self.canvas.has_cursor_moved()
            && self.marks.is_empty(self.count())
            && self.device.status().is_ok()
    }

    #[inline(never)]
    fn catch_up(&mut self, budget: u16) -> Result<Option<Stop>> {
        if self.offset().is_some_and(|side| !self.has_room(side)) {
            self.set_offset(None);
        }
        self.follow_cursor();
        if core::mem::take(&mut self.state.is_unsettled) {
            (0..self.count()).for_each(|index| self.mark(index));
        }

        let cursor = self.device.shown_cursor();
        let keeps_cursor = cursor.is_some() && budget >= LEAST_BUDGET_TO_KEEP_CURSOR;
        self.budget = budget - u16::from(keeps_cursor);
        let mut stop = self.send_changes(budget == NO_BUDGET).err();
        self.send_run();
        if let Some(cursor) = cursor {
            let has_byte = self.budget != 0 || self.device.counter_is_at(cursor);
            if keeps_cursor || stop != Some(Stop::OutOfBudget) && has_byte {
                self.device.finish()?;
            } else {
                stop = Some(Stop::OutOfBudget);
            }
        }
        self.device.status()?;
        Ok(stop)
    }

    /// Gives the device the canvas's cursor, if that has moved.
    fn follow_cursor(&mut self) {
        if let Some(index) = self.canvas.take_cursor() {
            let falls_off = self.state.falls_off(self.canvas, index);
            let place = if falls_off { index } else { self.state.place_of(self.canvas, index) };
            self.device.place_cursor(self.locate(place).0);
        }
    }

    fn send_changes(&mut self, is_patient: bool) -> Sent {
        let was_cut_short = self.state.next_cell != 0 || self.state.load.is_some();
        if was_cut_short {
            self.lap(false)?;
        }
        self.lap(is_patient)?;
        if self.lap.needs_another {
            self.lap(false)?;
        }
        Ok(())
    }

    /// Goes from `next_cell` to the last cell.
    fn lap(&mut self, is_patient: bool) -> Sent {
        self.lap = Lap { is_patient, ..Lap::default() };
        if let Some(load) = self.state.load {
            // Even if its cell has changed again, or constant redrawing could starve all the rest.
            self.finish_load(load)?;
            self.state.next_cell += 1;
        }
        while let Some(index) = self.marks.take_from(self.state.next_cell, self.count()) {
            self.state.next_cell = index;
            self.send_cell(index).inspect_err(|_| self.mark(index))?;
            self.state.next_cell = index + 1;
        }
        let has_looked = core::mem::take(&mut self.state.next_cell) != 0;
        let awaited = self.state.slots.awaited;
        if has_looked && awaited != 0 && awaited & !slots::shown_by(self.shown) != 0 {
            self.assign_slots();
        }
        Ok(())
    }

    fn send_cell(&mut self, index: u8) -> Sent {
        let figure = self.canvas.grid.finished_figure(index).ok_or(Stop::FrameIsOpen)?;
        let mut place = index;
        if self.offset().is_some() {
            if figure != Figure::SPACE && self.state.falls_off(self.canvas, index) {
                // It was drawn during this flush. The next moves the picture back.
                self.mark(index);
                return Ok(());
            }
            place = self.state.place_of(self.canvas, index);
        }
        let code = match figure.plain_code() {
            Some(code) => code,
            None => self.prepare(place, figure)?,
        };
        self.queue(place, code)
    }

    /// Gives the code for a cell, after loading its glyph if need be.
    #[inline(never)]
    fn prepare(&mut self, place: u8, figure: Figure) -> Sent<u8> {
        let held = self.state.slots.find(figure);
        if let Some(slot) = held
            && self.state.slots.stale & bit(slot) == 0
        {
            return Ok(slot);
        }
        let stand_in = match self.appearance(figure) {
            Appearance::Glyph(stand_in) => stand_in.code,
            Appearance::Exact(code) | Appearance::Substitute(code) => {
                // It may have been a glyph of the user's last table.
                held.inspect(|&slot| self.state.slots.forget(slot));
                return Ok(code);
            }
        };
        if let Kind::Code(_) = figure.kind() {
            // Its slot is reserved for it, whatever the cells show.
            self.state.slots.claim(self.state.glyphs, figure, 0);
        } else if held.is_none() && !core::mem::replace(&mut self.lap.has_assigned_slots, true) {
            self.assign_slots();
        }
        if let Some(slot) = self.state.slots.find(figure) {
            self.state.slots.stale &= !bit(slot);
            return self.finish_load(Load::new(slot, 0)).map(|()| slot);
        }
        // Any slot that comes free may do.
        self.state.slots.awaited = u8::MAX;
        // A cell that may be showing a slot has to let go of it first.
        let shown = self.shown_at(place);
        if self.lap.is_patient && shown > UNKNOWN_CODE && shown != stand_in {
            self.mark(self.state.next_cell);
            self.lap.needs_another = true;
            return Ok(shown);
        }
        Ok(stand_in)
    }

    /// Sends the rest of a glyph's rows, and then shows it in `next_cell`.
    fn finish_load(&mut self, load: Load) -> Sent {
        let slot = load.slot();
        self.look_up_slot(slot);
        self.state.load = Some(load);
        self.send_run();
        if load.rows_sent() < GLYPH_ROWS {
            let first_row = slot * GLYPH_ROWS + load.rows_sent();
            if !self.device.counter_is_at_glyph_row(first_row) {
                self.spend_byte()?;
            }
            let mut end = load.rows_sent();
            while end < GLYPH_ROWS && self.spend_byte().is_ok() {
                end += 1;
            }
            let rows = self.rows.get(load.rows_sent().into()..end.into()).unwrap_or_default();
            self.device.write_glyph_rows(first_row, rows);
            self.state.load = Some(Load::new(slot, end));
            if end < GLYPH_ROWS {
                return Err(Stop::OutOfBudget);
            }
        }
        self.queue(self.state.place_of(self.canvas, self.state.next_cell), slot)?;
        self.state.load = None;
        Ok(())
    }
}
