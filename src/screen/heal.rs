//! Repairing what noise or a power dip did. It resends what the module should already hold, so a
//! healthy display does not change.

use super::Sender;
use super::slots::{UNKNOWN_CODE, bit};
use crate::bus::Port;
use crate::error::{Error, Result};
use crate::instruction::{GLYPH_ROWS, SLOTS};
use crate::memory::Controllers;

/// Repairs are numbered: the bus and modes, then each slot, then each cell.
const FIRST_SLOT: u8 = 1;
const FIRST_CELL: u8 = FIRST_SLOT + SLOTS;
const CELLS_PER_STEP: u8 = 10;

impl<P: Port> Sender<'_, '_, '_, P> {
    /// A whole round of repairs. A flush should follow.
    pub fn repair_all(&mut self) -> Result {
        self.begin()?;
        self.state.next_repair = 0;
        while self.repair_next() {}
        self.device.status()
    }

    /// Does the next repair that sends anything, and says whether this round has more.
    pub fn refresh_step(&mut self) -> Result<bool> {
        self.begin()?;
        while let slot @ ..SLOTS = self.state.next_repair.wrapping_sub(FIRST_SLOT)
            && self.state.slots.figure(slot).is_none()
        {
            self.state.next_repair += 1;
        }
        let more = self.repair_next();
        self.device.finish()?;
        Ok(more)
    }

    fn repair_next(&mut self) -> bool {
        let repair = self.state.next_repair;
        let mut next = repair + 1;
        match repair {
            ..FIRST_SLOT => self.device.restore_state(),
            FIRST_SLOT..FIRST_CELL => self.repair_slot(repair - FIRST_SLOT),
            FIRST_CELL.. => next = next.max(FIRST_CELL + self.repair_cells(repair - FIRST_CELL)),
        }
        let more = next < FIRST_CELL + self.count();
        self.state.next_repair = if more { next } else { 0 };
        more
    }

    fn repair_slot(&mut self, slot: u8) {
        if self.look_up_slot(slot) {
            self.device.write_glyph_rows(slot * GLYPH_ROWS, &self.rows);
        }
    }

    /// Sends a step's worth of the cells whose codes are known, and gives the one after them.
    fn repair_cells(&mut self, first: u8) -> u8 {
        let (address, room) = self.locate(first);
        let (mut end, limit) = (first, first + room.min(CELLS_PER_STEP));
        while end != limit && self.shown_at(end) != UNKNOWN_CODE {
            end += 1;
        }
        self.send_cells(address, first, end);
        end
    }

    pub fn verify(&mut self) -> Result {
        self.device.require_reads()?;
        self.begin()?;
        // The counter comes first: on a bus that is out of step, setting an address does harm.
        let is_intact = self.device.counter_is_intact()
            && (0..self.count()).all(|place| self.cell_is_intact(place))
            && (0..SLOTS).all(|slot| self.slot_is_intact(slot))
            && self.device.answers();
        if is_intact {
            return self.device.finish();
        }
        self.device.status()?;
        self.device.resync()?;
        let answers = self.device.answers();
        self.device.finish()?;
        Err(if answers { Error::Corrupt } else { Error::NoModule })
    }

    fn cell_is_intact(&mut self, place: u8) -> bool {
        let code = self.shown_at(place);
        code == UNKNOWN_CODE || self.device.read_cell(self.locate(place).0) == code
    }

    fn slot_is_intact(&mut self, slot: u8) -> bool {
        let is_loading = self.state.load.is_some_and(|load| load.slot() == slot);
        if is_loading || self.state.slots.stale & bit(slot) != 0 || !self.look_up_slot(slot) {
            return true;
        }
        self.holds(Controllers::First, slot)
            && (!self.device.module().memory.has_two_controllers()
                || self.holds(Controllers::Second, slot))
    }

    fn holds(&mut self, controller: Controllers, slot: u8) -> bool {
        let mut differences = self.rows;
        for (row, dots) in (slot * GLYPH_ROWS..).zip(&mut differences) {
            *dots ^= self.device.read_glyph_row(controller, row);
        }
        self.device.module().mask_glyph(&mut differences);
        differences.iter().all(|&dots| dots == 0)
    }
}
