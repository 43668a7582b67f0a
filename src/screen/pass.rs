//! One call's use of the bus: taking the module over, and sending within a budget.

use super::canvas::{round_ring, swap_middle_rows};
use super::look::Look;
use super::painter::Load;
use super::slots::UNKNOWN_CODE;
use super::{Canvas, Painter};
use crate::bus::Port;
use crate::device::{Content, Device};
use crate::error::Result;
use crate::instruction::Position;

/// More bytes than any flush sends.
pub(crate) const NO_BUDGET: u16 = u16::MAX;

pub(crate) struct Pass<'p, 'a, 'm, P> {
    pub device: &'p mut Device<'m, P>,
    pub canvas: &'p Canvas<'a>,
    pub painter: &'p mut Painter<'a>,
    /// The code that the module shows in each cell.
    pub shown: &'p mut [u8],
    /// The bytes that may still be sent.
    pub(super) budget: u16,
}

impl<'p, 'a, 'm, P: Port> Pass<'p, 'a, 'm, P> {
    #[inline(always)]
    pub fn new(
        device: &'p mut Device<'m, P>,
        canvas: &'p Canvas<'a>,
        painter: &'p mut Painter<'a>,
        shown: &'p mut [u8],
    ) -> Self {
        Self { device, canvas, painter, shown, budget: NO_BUDGET }
    }

    /// Takes account of whatever direct calls, other screens and failures did since the last pass.
    #[inline(never)]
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
            self.shown.fill(if device.content == Content::BLANK { b' ' } else { UNKNOWN_CODE });
            painter.slots.forget_all();
            (painter.load, painter.next_cell, device.content) = (Load::NONE, 0, own);
        }
        self.follow_cursor(takes_over);
        Ok(())
    }

    /// From the next flush on, shows the picture this many columns further right. Each row wraps.
    pub fn set_offset(&mut self, columns: u8) {
        let offset = if columns > 1 { self.shown.len() as u8 - 1 } else { columns };
        if core::mem::replace(&mut self.painter.offset, offset) != offset {
            self.follow_cursor(true);
        }
    }

    /// Gives the device the canvas's cursor, if that has moved or in any case.
    #[inline(always)]
    fn follow_cursor(&mut self, in_any_case: bool) {
        if let Some(index) = self.canvas.take_cursor(in_any_case) {
            let (position, _) =
                self.locate(round_ring(index, self.painter.offset, self.shown.len()));
            self.device.place_cursor(position);
        }
    }

    /// A cell's position, and how many cells from it on have consecutive ones.
    #[inline(never)]
    pub(super) fn locate(&self, mut index: u8) -> (Position, u8) {
        let module = self.device.module();
        let (width, mut segment) = (module.segment_width(), 0);
        while index >= width && segment < 3 {
            (index, segment) = (index - width, segment + 1);
        }
        let start = module.segment_start(swap_middle_rows(segment, module.rows()));
        (Position(start.0.wrapping_add(index)), width.wrapping_sub(index))
    }

    /// Sends the codes of cells with consecutive positions. The budget must allow that.
    #[inline(always)]
    pub(super) fn send_cells(&mut self, position: Position, first: u8, end: u8) {
        if let Some(codes) = self.shown.get(first.into()..end.into()) {
            spend(self.device, &mut self.budget, position, codes);
        }
    }

    /// Sends as much of the glyph that is being loaded as the budget allows.
    #[inline(never)]
    pub(super) fn continue_load(&mut self) {
        let (load, mut rows) = (self.painter.load, [0; 8]);
        if !self.rows_of(load.slot(), &mut rows) {
            // Its symbol is a glyph no longer, or the slot is the user's.
            self.painter.slots.forget(load.slot());
            self.painter.load = Load::NONE;
            return;
        }
        let position = Position::glyph_row(load.slot(), load.row());
        let rows = &rows[usize::from(load.row() % 8)..];
        self.painter.load.0 += spend(self.device, &mut self.budget, position, rows);
    }

    /// Fills in the rows that a slot should hold, if it holds a glyph of this screen.
    #[inline(always)]
    pub(super) fn rows_of(&self, slot: u8, rows: &mut [u8; 8]) -> bool {
        let module = self.device.module();
        let Some(symbol) = self.painter.slots.symbol(slot) else { return false };
        let look = self.painter.look(self.canvas, module.rom(), symbol, rows);
        module.mask_glyph(rows);
        matches!(look, Look::Glyph(_))
    }
}

/// Sends as many of the bytes as the budget allows, and counts them. Even if that is none, a last
/// byte goes on the address, or a budget of one would never get anywhere.
#[inline(never)]
pub(super) fn spend<P: Port>(
    device: &mut Device<'_, P>,
    budget: &mut u16,
    position: Position,
    bytes: &[u8],
) -> u8 {
    let Some(left) = budget.checked_sub((position != device.counter()).into()) else { return 0 };
    let bytes = bytes.get(..left.into()).unwrap_or(bytes);
    *budget = left - bytes.len() as u16;
    device.write_at(position, bytes);
    bytes.len() as u8
}
