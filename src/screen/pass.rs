//! One call's use of the bus: taking the module over, sending within a budget, and handing back.

use super::cell::UNKNOWN_CODE;
use super::look::Look;
use super::painter::Load;
use super::{Canvas, Painter};
use crate::bus::Port;
use crate::device::{Content, Device, Run};
use crate::error::Result;
use crate::instruction::Position;

/// More bytes than any flush sends.
pub(crate) const NO_BUDGET: u16 = u16::MAX;

pub(crate) struct Pass<'p, 'a, 'm, P> {
    pub(crate) device: &'p mut Device<'m, P>,
    pub(crate) canvas: &'p Canvas<'a>,
    pub(crate) painter: &'p mut Painter<'a>,
    run: Run,
    /// The bytes that may still be sent.
    pub(super) budget: u16,
}

impl<'p, 'a, 'm, P: Port> Pass<'p, 'a, 'm, P> {
    #[inline(always)]
    pub fn new(
        device: &'p mut Device<'m, P>,
        canvas: &'p Canvas<'a>,
        painter: &'p mut Painter<'a>,
    ) -> Self {
        Self { device, canvas, painter, run: Run::new(), budget: NO_BUDGET }
    }

    /// Takes account of whatever direct calls, other screens and failures did since the last pass.
    pub(super) fn begin(&mut self) -> Result {
        let (device, painter) = (&mut *self.device, &mut *self.painter);
        self.budget = NO_BUDGET;
        device.begin();
        device.status()?;
        device.restore_plain_modes();
        painter.slots.stale |= core::mem::take(&mut device.redefined_slots);
        let own = Content(core::ptr::from_ref(self.canvas).addr());
        let takes_over = device.content != own;
        if takes_over {
            let shown = if device.content == Content::BLANK { b' ' } else { UNKNOWN_CODE };
            self.canvas.cells.iter().for_each(|cell| cell.set_shown(shown));
            painter.slots.forget_all();
            (painter.load, painter.next_item, device.content) = (Load::NONE, 0, own);
        }
        self.follow_cursor(takes_over);
        Ok(())
    }

    /// From the next flush on, shows the picture this many columns further right. Each row wraps.
    pub fn set_offset(&mut self, columns: u8) {
        if core::mem::replace(&mut self.painter.offset, columns) != columns {
            self.follow_cursor(true);
        }
    }

    /// Gives the device the canvas's cursor, if that has moved or in any case.
    fn follow_cursor(&mut self, in_any_case: bool) {
        if let Some(index) = self.canvas.take_cursor(in_any_case) {
            let (column, row) = self.canvas.locate(index);
            let column = column.wrapping_add(self.painter.offset);
            let column = column.checked_sub(self.canvas.columns()).unwrap_or(column);
            self.device.place_cursor(self.device.module().position(column, row));
        }
    }

    pub(super) fn finish(&mut self) -> Result {
        self.drain();
        self.device.finish()
    }

    pub(super) fn drain(&mut self) {
        self.device.drain(&mut self.run);
    }

    /// Sends a byte if the budget allows, and says whether it did.
    #[inline(never)]
    pub(super) fn put(&mut self, position: Position, byte: u8) -> bool {
        let cost = 1 + u16::from(position != self.device.counter());
        let Some(left) = self.budget.checked_sub(cost) else {
            // A last byte goes on the address, or a budget of one would never get anywhere.
            if self.budget != 0 {
                self.drain();
                self.device.seek(position);
                self.budget = 0;
            }
            return false;
        };
        self.budget = left;
        self.device.queue(&mut self.run, position, byte);
        true
    }

    pub(super) fn position(&self, index: u8) -> Position {
        let (column, row) = self.canvas.locate(index);
        self.device.module().position(column, row)
    }

    /// The rows that a slot should hold, if it holds a glyph of this screen.
    pub(super) fn rows_of(&self, slot: u8, rows: &mut [u8; 8]) -> bool {
        let module = self.device.module();
        let is_glyph = self.painter.slots.symbol(slot).is_some_and(|symbol| {
            matches!(self.painter.look(self.canvas, module.rom(), symbol, rows), Look::Glyph(_))
        });
        module.mask_glyph(rows);
        is_glyph
    }
}
