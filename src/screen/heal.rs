//! Repairing what noise or a power dip did. It resends what the module should already hold, so a
//! healthy display does not change.

use super::cell::UNKNOWN_CODE;
use super::painter::Load;
use super::pass::{NO_BUDGET, Pass};
use crate::bus::Port;
use crate::device::Content;
use crate::error::{Error, Result};
use crate::instruction::{Position, SLOTS};

/// Repairs are numbered: the bus and modes, then each slot, then each cell.
const FIRST_SLOT: u8 = 1;
const FIRST_CELL: u8 = FIRST_SLOT + SLOTS;
/// As many bytes as a glyph has.
const BYTES_PER_STEP: u16 = 9;

impl<P: Port> Pass<'_, '_, '_, P> {
    pub fn refresh(&mut self) -> Result {
        self.begin()?;
        self.painter.next_repair = 0;
        while self.repair_next() {}
        self.drain();
        self.device.status()?;
        self.flush(NO_BUDGET).map(drop)
    }

    /// Does the next few repairs, and says whether this round has more.
    pub fn refresh_step(&mut self) -> Result<bool> {
        self.begin()?;
        let resynchronises = self.painter.next_repair == 0;
        let mut more = self.repair_next();
        while more && !resynchronises && NO_BUDGET - self.budget < BYTES_PER_STEP {
            more = self.repair_next();
        }
        self.finish()?;
        Ok(more)
    }

    #[inline(never)]
    fn repair_next(&mut self) -> bool {
        let repair = self.painter.next_repair;
        self.painter.next_repair += 1;
        if repair == 0 {
            self.device.resynchronise();
        } else if repair < FIRST_CELL {
            let cut_short =
                core::mem::replace(&mut self.painter.load, Load::start(repair - FIRST_SLOT));
            self.continue_load();
            self.painter.load = cut_short;
        } else if let Some(cell) = self.canvas.cells.get(usize::from(repair - FIRST_CELL))
            && cell.shown() != UNKNOWN_CODE
        {
            self.put(self.position(repair - FIRST_CELL), cell.shown());
        }
        let more = self.painter.next_repair < FIRST_CELL + self.canvas.cells.len() as u8;
        if !more {
            self.painter.next_repair = 0;
        }
        more
    }

    pub fn verify(&mut self) -> Result {
        self.device.require_reads()?;
        self.begin()?;
        // The counter comes first: on a bus that is out of step, setting an address does harm.
        let is_intact = self.device.counter_is_intact()
            && self.cells_are_intact()
            && (0..SLOTS).all(|slot| self.slot_is_intact(slot))
            && self.device.answers();
        if is_intact {
            return self.finish();
        }
        self.device.content = Content::UNKNOWN;
        self.device.resynchronise();
        let answers = self.device.answers();
        self.finish()?;
        Err(if answers { Error::Corrupt } else { Error::NoModule })
    }

    fn cells_are_intact(&mut self) -> bool {
        (0..).zip(self.canvas.cells).all(|(index, cell)| {
            cell.shown() == UNKNOWN_CODE
                || self.device.read_at(self.position(index)) == cell.shown()
        })
    }

    fn slot_is_intact(&mut self, slot: u8) -> bool {
        let is_due = self.painter.slots.stale & super::slots::bit(slot) != 0
            || self.painter.load.slot() == slot;
        let (mut expected, mut found) = ([0; 8], [0; 8]);
        if is_due || !self.rows_of(slot, &mut expected) {
            return true;
        }
        for (row, dots) in (0..).zip(&mut found) {
            *dots = self.device.read_at(Position::glyph_row(slot, row));
        }
        self.device.module().mask_glyph(&mut found);
        found == expected
    }
}
