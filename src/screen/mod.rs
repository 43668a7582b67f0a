//! What should be visible, and how it gets to the module with the least traffic.

mod appearance;
mod assign;
mod canvas;
mod console;
mod figure;
mod flush;
mod glyph;
mod grid;
mod heal;
mod marks;
mod offset;
mod sender;
mod slots;
mod state;
mod terminal;

use crate::bus::Port;
use crate::device::Device;
#[cfg(doc)]
use crate::error::Error;
use crate::error::Result;
use crate::memory::MOST_CELLS;
use crate::text::font::{self, Font};
pub use canvas::Canvas;
pub use console::Console;
pub(crate) use figure::{Appearance, Figure};
pub use glyph::Glyph;
pub use grid::Cells;
pub(crate) use grid::Grid;
#[cfg(feature = "ffi")]
pub(crate) use grid::{Cell, Ledger};
use marks::Marks;
pub(crate) use sender::{NO_BUDGET, Sender, Stop};
pub(crate) use slots::UNKNOWN_CODE;
pub(crate) use state::ScreenState;

/// Shows a [`Canvas`] on a [`Device`]: it sends only what changed, manages CGRAM, and heals.
///
/// Direct calls may be mixed in. Brightness, display on or off and the cursor's place and style
/// stay as they were set. The next flush draws over direct text, and undoes shifts, entry modes,
/// one-line mode and glyphs in slots that are not reserved.
pub struct Screen<'a, P> {
    device: Device<'a, P>,
    canvas: &'a Canvas<'a>,
    state: ScreenState<'a>,
    shown: [u8; MOST_CELLS as usize],
    /// Only one screen can take a canvas's marks. Any other marks all its own for each flush.
    own_marks: Option<Marks>,
}

impl<'a, P: Port> Screen<'a, P> {
    /// A screen with all the built-in fonts. No pin moves.
    ///
    /// # Errors
    /// [`Error::BufferSize`] unless the canvas and the module have the same size.
    pub fn new(device: Device<'a, P>, canvas: &'a Canvas<'a>) -> Result<Self> {
        Self::with_font(device, canvas, Some(font::all))
    }

    /// As [`Screen::new`], with one [`font`] or none, to save flash.
    pub fn with_font(
        mut device: Device<'a, P>,
        canvas: &'a Canvas<'a>,
        font: Option<Font>,
    ) -> Result<Self> {
        canvas.check_size(device.module())?;
        device.disown_content();
        Ok(Self {
            device,
            canvas,
            state: ScreenState::new(canvas, font),
            shown: [UNKNOWN_CODE; MOST_CELLS as usize],
            own_marks: canvas.grid.ledger.set_followed(true).then(Marks::new),
        })
    }

    /// The canvas to draw on.
    pub const fn canvas(&self) -> &'a Canvas<'a> {
        self.canvas
    }

    /// The device.
    pub const fn device(&self) -> &Device<'a, P> {
        &self.device
    }

    /// The device, for direct calls.
    pub const fn device_mut(&mut self) -> &mut Device<'a, P> {
        &mut self.device
    }

    /// Gives the device back.
    pub fn release(self) -> Device<'a, P> {
        if self.own_marks.is_none() {
            self.canvas.grid.ledger.set_followed(false);
        }
        self.device
    }

    /// Sends every cell and glyph that has changed.
    pub fn flush(&mut self) -> Result {
        self.flush_some(NO_BUDGET).map(drop)
    }

    /// Sends at most `max_bytes` of the changes, and says whether more is left. Each call goes on
    /// where the last stopped. Restoring modes after a failure or a direct call comes on top.
    /// What an open [frame](Canvas::begin_frame) holds back does not count as left.
    ///
    /// # Errors
    /// [`Error::Range`] for a budget of 0.
    pub fn flush_some(&mut self, max_bytes: u16) -> Result<bool> {
        Ok(self.sender().flush(max_bytes)? == Some(Stop::OutOfBudget))
    }

    /// Restores bus width, nibble phase, modes, brightness, glyphs and text, then flushes. It
    /// needs no read and sends no clear.
    pub fn refresh(&mut self) -> Result {
        self.sender().repair_all()?;
        self.flush()
    }

    /// Does about ten bytes of a refresh, without the flush, and says whether this round has more.
    /// A fault is repaired by the end of the first round that starts after it.
    pub fn refresh_step(&mut self) -> Result<bool> {
        self.sender().refresh_step()
    }

    /// Reads the text and glyphs back. After a fault, the next flush draws everything again.
    ///
    /// # Errors
    /// [`Error::Corrupt`], [`Error::NoModule`] or [`Error::WriteOnly`].
    pub fn verify(&mut self) -> Result {
        self.sender().verify()
    }

    /// Replaces the table of your own glyphs, which may have any length.
    ///
    /// # Errors
    /// [`Error::Range`] if over eight slots would be pinned or reserved, or if a character is
    /// listed twice, is ASCII, lies beyond U+FFFF, or is one that text reads as another.
    pub fn set_glyphs(&mut self, glyphs: &'a mut [Glyph]) -> Result {
        self.state.set_glyphs(self.canvas, glyphs)
    }

    /// Gives one of your glyphs new rows. The next flush changes every cell that shows it.
    ///
    /// # Errors
    /// [`Error::Range`] if the table has no such character.
    pub fn redefine_glyph(&mut self, character: char, rows: &[u8; 8]) -> Result {
        self.state.redefine_glyph(Figure::character(glyph::narrow(character)), rows)
    }

    /// Leaves the first `count` slots to [`Device::define_glyph`] and [`Canvas::write`]. A refresh
    /// restores those only if their rows are in the table, from [`Glyph::in_slot`].
    ///
    /// # Errors
    /// [`Error::Range`] if over eight slots would be pinned or reserved.
    pub fn reserve_slots(&mut self, count: u8) -> Result {
        self.state.reserve_slots(count)
    }

    /// How many cells show a fallback, a look-alike or `?` in place of their true shape.
    pub fn count_substitutes(&self) -> u8 {
        self.state.count_substitutes(self.canvas, &self.shown, self.device.module().characters())
    }

    pub(crate) fn sender(&mut self) -> Sender<'_, 'a, 'a, P> {
        let shown = self.shown.get_mut(..self.canvas.grid.count().into()).unwrap_or_default();
        let mut sender = Sender::new(&mut self.device, self.canvas, &mut self.state, shown);
        if let Some(marks) = &self.own_marks {
            (sender.marks, sender.state.is_unsettled) = (marks, true);
        }
        sender
    }
}
