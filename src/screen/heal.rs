//! Repairing what noise or a power dip did. It resends what the module should already hold, so a
//! healthy display does not change.

use super::painter::Load;
use super::pass::Pass;
use super::slots::{UNKNOWN_CODE, bit};
use crate::bus::Port;
use crate::device::Content;
use crate::error::{Error, Result};
use crate::instruction::{Position, SLOTS};

/// Repairs are numbered: the bus and modes, then each slot, then each cell.
const FIRST_SLOT: u8 = 1;
const FIRST_CELL: u8 = FIRST_SLOT + SLOTS;
const CELLS_PER_STEP: u8 = 10;

impl<P: Port> Pass<'_, '_, '_, P> {
    /// A whole round of repairs. A flush should follow.
    #[inline(always)]
    pub fn repair_all(&mut self) -> Result {
        self.begin()?;
        self.painter.next_repair = 0;
        while self.repair_next() {}
        self.device.status()
    }

    /// Does the next repair that sends anything, and says whether this round has more.
    pub fn refresh_step(&mut self) -> Result<bool> {
        self.begin()?;
        while let slot @ ..SLOTS = self.painter.next_repair.wrapping_sub(FIRST_SLOT)
            && self.painter.slots.symbol(slot).is_none()
        {
            self.painter.next_repair += 1;
        }
        let more = self.repair_next();
        self.device.finish()?;
        Ok(more)
    }

    #[inline(never)]
    fn repair_next(&mut self) -> bool {
        let (repair, mut count) = (self.painter.next_repair, 1);
        if repair == 0 {
            self.device.resynchronise();
        } else if repair < FIRST_CELL {
            let whole = Load::start(repair - FIRST_SLOT);
            let cut_short = core::mem::replace(&mut self.painter.load, whole);
            self.continue_load();
            self.painter.load = cut_short;
        } else {
            let first = repair - FIRST_CELL;
            let (position, room) = self.locate(first);
            let (mut end, limit) = (first, first + room.min(CELLS_PER_STEP));
            while end < limit && self.shown.get(usize::from(end)) != Some(&UNKNOWN_CODE) {
                end += 1;
            }
            if end != first {
                self.send_cells(position, first, end);
                count = end - first;
            }
        }
        let more = repair + count < FIRST_CELL + self.shown.len() as u8;
        self.painter.next_repair = if more { repair + count } else { 0 };
        more
    }

    pub fn verify(&mut self) -> Result {
        self.device.require_reads()?;
        self.begin()?;
        // The counter comes first: on a bus that is out of step, setting an address does harm.
        let is_intact = self.device.counter_is_intact()
            && (0..self.shown.len() as u8).all(|index| self.cell_is_intact(index))
            && (0..SLOTS).all(|slot| self.slot_is_intact(slot))
            && self.device.answers();
        if is_intact {
            return self.device.finish();
        }
        self.device.status()?;
        self.device.content = Content::UNKNOWN;
        self.device.resynchronise();
        let answers = self.device.answers();
        self.device.finish()?;
        Err(if answers { Error::Corrupt } else { Error::NoModule })
    }

    fn cell_is_intact(&mut self, index: u8) -> bool {
        match self.shown.get(usize::from(index)) {
            None | Some(&UNKNOWN_CODE) => true,
            Some(&code) => self.device.read_at(self.locate(index).0) == code,
        }
    }

    fn slot_is_intact(&mut self, slot: u8) -> bool {
        let is_due = self.painter.slots.stale & bit(slot) != 0 || self.painter.load.slot() == slot;
        let mut rows = [0; 8];
        if is_due || !self.rows_of(slot, &mut rows) {
            return true;
        }
        let mut differences = rows;
        for (row, dots) in (0..).zip(&mut differences) {
            *dots ^= self.device.read_at(Position::glyph_row(slot, row));
        }
        self.device.module().mask_glyph(&mut differences);
        differences.iter().all(|&dots| dots == 0)
    }
}
