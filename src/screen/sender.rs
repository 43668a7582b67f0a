//! One call's use of the bus: taking the module over, and sending within a budget.

use super::figure::{Appearance, Figure};
use super::marks::Marks;
use super::slots::UNKNOWN_CODE;
use super::{Canvas, ScreenState};
use crate::bus::Port;
use crate::device::{Content, Device};
use crate::error::Result;
use crate::memory::Address;

/// More bytes than any flush sends.
pub(crate) const NO_BUDGET: u16 = u16::MAX;

/// Why a flush left something unsent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stop {
    OutOfBudget,
    FrameIsOpen,
}

pub(super) type Sent<T = ()> = core::result::Result<T, Stop>;

/// Cells with consecutive addresses, whose new codes go to the bus together.
#[derive(Clone, Copy)]
struct Run {
    address: Address,
    first: u8,
    end: u8,
    /// Where consecutive addresses end.
    limit: u8,
}

impl Run {
    const NONE: Self = Self { address: Address(0), first: 0, end: 0, limit: 0 };
}

/// One pass through the marked cells.
#[derive(Default)]
pub(super) struct Lap {
    /// Another lap can follow, so a cell with no slot need not show its stand-in meanwhile.
    pub is_patient: bool,
    pub has_assigned_slots: bool,
    pub needs_another: bool,
}

/// The parts of a screen, brought together for one call.
pub(crate) struct Sender<'s, 'a, 'm, P> {
    pub device: &'s mut Device<'m, P>,
    pub canvas: &'s Canvas<'a>,
    pub state: &'s mut ScreenState<'a>,
    /// The code in each cell of the display, once the run is sent.
    pub shown: &'s mut [u8],
    pub(super) marks: &'s Marks,
    /// The bytes that may still be sent.
    pub(super) budget: u16,
    run: Run,
    pub(super) lap: Lap,
    /// The dots of the glyph that was last looked up.
    pub(super) rows: [u8; 8],
}

impl<'s, 'a, 'm, P: Port> Sender<'s, 'a, 'm, P> {
    pub fn new(
        device: &'s mut Device<'m, P>,
        canvas: &'s Canvas<'a>,
        state: &'s mut ScreenState<'a>,
        shown: &'s mut [u8],
    ) -> Self {
        let marks = &canvas.grid.ledger.marks;
        Self {
            device,
            canvas,
            state,
            shown,
            marks,
            budget: NO_BUDGET,
            run: Run::NONE,
            lap: Lap::default(),
            rows: [0; 8],
        }
    }

    /// Takes account of whatever direct calls, other screens and failures did since the last call.
    pub(super) fn begin(&mut self) -> Result {
        let (device, state) = (&mut *self.device, &mut *self.state);
        device.begin();
        device.status()?;
        device.restore_plain_modes();
        if device.redefined_slots != 0 {
            state.slots.stale |= core::mem::take(&mut device.redefined_slots);
            state.is_unsettled = true;
        }
        let own = Content::Canvas(core::ptr::from_ref(self.canvas).addr());
        if device.content != own {
            self.shown.fill(if device.content == Content::Blank { b' ' } else { UNKNOWN_CODE });
            device.content = own;
            state.slots.forget_all();
            state.unsettle();
            self.canvas.touch_cursor();
        }
        Ok(())
    }

    /// The address of a cell of the display, and how many from it on have consecutive ones.
    pub(super) fn locate(&self, place: u8) -> (Address, u8) {
        let (module, (column, row)) = (self.device.module(), self.canvas.locate(place));
        (module.address(column, row), module.run_length(column))
    }

    pub(super) const fn count(&self) -> u8 {
        self.shown.len() as u8
    }

    pub(super) fn shown_at(&self, place: u8) -> u8 {
        self.shown.get(usize::from(place)).copied().unwrap_or(UNKNOWN_CODE)
    }

    /// Gives a cell of the display a code, if it has another. [`Sender::send_run`] must follow.
    pub(super) fn queue(&mut self, place: u8, code: u8) -> Sent {
        if self.shown_at(place) == code {
            return Ok(());
        }
        if place == self.run.end && place < self.run.limit {
            self.extend_run(code)
        } else {
            self.queue_apart(place, code)
        }
    }

    #[inline(never)]
    fn queue_apart(&mut self, place: u8, code: u8) -> Sent {
        self.bring_run_to(place)?;
        self.extend_run(code)
    }

    fn extend_run(&mut self, code: u8) -> Sent {
        self.spend_byte()?;
        if let Some(shown) = self.shown.get_mut(usize::from(self.run.end)) {
            *shown = code;
        }
        self.run.end += 1;
        Ok(())
    }

    fn bring_run_to(&mut self, place: u8) -> Sent {
        let Run { end, limit, .. } = self.run;
        if place == end + 1 && place < limit && self.shown_at(end) != UNKNOWN_CODE {
            // The cell between costs a byte, as an address does, and spares the host two calls.
            return self.extend_run(self.shown_at(end));
        }
        self.send_run();
        let (address, room) = self.locate(place);
        if !self.device.counter_is_at(address) {
            // Even with nothing left for the code, or a budget of one would never get anywhere.
            self.spend_byte()?;
            self.device.seek(address);
        }
        self.run = Run { address, first: place, end: place, limit: place + room };
        Ok(())
    }

    pub(super) fn send_run(&mut self) {
        let Run { address, first, end, .. } = core::mem::replace(&mut self.run, Run::NONE);
        self.send_cells(address, first, end);
    }

    pub(super) fn send_cells(&mut self, address: Address, first: u8, end: u8) {
        if let Some(codes @ [_, ..]) = self.shown.get(first.into()..end.into()) {
            self.device.write_cells(address, codes);
        }
    }

    pub(super) fn spend_byte(&mut self) -> Sent {
        self.budget = self.budget.checked_sub(1).ok_or(Stop::OutOfBudget)?;
        Ok(())
    }

    /// For a glyph, this also fills in `rows`.
    pub(super) fn appearance(&mut self, figure: Figure) -> Appearance {
        let module = self.device.module();
        self.rows = [0; 8];
        self.state.appearance(self.canvas, module.characters(), figure, &mut self.rows)
    }

    /// Fills in the `rows` that a slot should hold, if it holds a glyph of this screen.
    pub(super) fn look_up_slot(&mut self, slot: u8) -> bool {
        let Some(figure) = self.state.slots.figure(slot) else { return false };
        let appearance = self.appearance(figure);
        self.device.module().mask_glyph(&mut self.rows);
        matches!(appearance, Appearance::Glyph(_))
    }

    pub(super) fn mark(&self, index: u8) {
        critical_section::with(|section| self.marks.set(section, index));
    }
}
