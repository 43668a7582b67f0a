//! What should be visible, and how it gets to the module with the least traffic.

mod canvas;
mod cell;
mod console;
mod flush;
mod glyph;
mod heal;
mod look;
mod painter;
mod pass;
mod slots;

use crate::bus::Port;
use crate::device::Device;
#[cfg(doc)]
use crate::error::Error;
use crate::error::Result;
use crate::instruction::MEMORY;
use crate::text::font::{self, Font};
pub use canvas::Canvas;
pub(crate) use cell::Cell;
pub use cell::Cells;
pub use console::Console;
pub use glyph::Glyph;
pub(crate) use look::{Look, SHAPE};
pub(crate) use painter::Painter;
pub(crate) use pass::{NO_BUDGET, Pass};
pub(crate) use slots::UNKNOWN_CODE;

/// Shows a [`Canvas`] on a [`Device`]: it sends only what changed, manages CGRAM, and heals.
///
/// Direct calls may be mixed in. Brightness, display on or off and the cursor's place and style
/// stay as they were set. The next flush draws over direct text, and undoes shifts, entry modes,
/// one-line mode and glyphs in slots that are not reserved.
pub struct Screen<'a, P> {
    device: Device<'a, P>,
    canvas: &'a Canvas<'a>,
    painter: Painter<'a>,
    shown: [u8; MEMORY as usize],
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
            painter: Painter::new(font),
            shown: [UNKNOWN_CODE; MEMORY as usize],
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
        self.device
    }

    /// Sends every cell and glyph that has changed.
    pub fn flush(&mut self) -> Result {
        self.flush_some(NO_BUDGET).map(drop)
    }

    /// Sends at most `max_bytes` of the changes, and says whether more is left. Each call goes on
    /// where the last stopped. Restoring modes after a failure or a direct call comes on top.
    ///
    /// # Errors
    /// [`Error::Range`] for a budget of 0.
    pub fn flush_some(&mut self, max_bytes: u16) -> Result<bool> {
        self.pass().flush(max_bytes)
    }

    /// Restores bus width, nibble phase, modes, brightness, glyphs and text, then flushes. It
    /// needs no read and sends no clear.
    pub fn refresh(&mut self) -> Result {
        self.pass().repair_all()?;
        self.flush()
    }

    /// Does about ten bytes of a refresh, without the flush, and says whether this round has more.
    /// A fault is repaired by the end of the first round that starts after it.
    pub fn refresh_step(&mut self) -> Result<bool> {
        self.pass().refresh_step()
    }

    /// Reads the text and glyphs back. After a fault, the next flush draws everything again.
    ///
    /// # Errors
    /// [`Error::Corrupt`], [`Error::NoModule`] or [`Error::WriteOnly`].
    pub fn verify(&mut self) -> Result {
        self.pass().verify()
    }

    /// Replaces the table of your own glyphs, which may have any length.
    ///
    /// # Errors
    /// [`Error::Range`] if over eight slots would be pinned or reserved, or if a character is
    /// listed twice, is ASCII, lies beyond U+FFFF, or is one that text reads as another.
    pub fn set_glyphs(&mut self, glyphs: &'a mut [Glyph]) -> Result {
        self.painter.set_glyphs(glyphs)
    }

    /// Gives one of your glyphs new rows. The next flush changes every cell that shows it.
    ///
    /// # Errors
    /// [`Error::Range`] if the table has no such character.
    pub fn redefine_glyph(&mut self, character: char, rows: &[u8; 8]) -> Result {
        self.painter.redefine_glyph(glyph::narrow(character), rows)
    }

    /// Leaves the first `count` slots to [`Device::define_glyph`] and [`Canvas::write`]. A refresh
    /// cannot restore those, as it does a [pinned](Glyph::pinned) glyph.
    ///
    /// # Errors
    /// [`Error::Range`] if over eight slots would be pinned or reserved.
    pub fn reserve_slots(&mut self, count: u8) -> Result {
        self.painter.reserve_slots(count)
    }

    /// How many cells show a fallback, a look-alike or `?` in place of their true shape.
    pub fn count_substitutes(&self) -> u8 {
        self.painter.count_substitutes(self.canvas, &self.shown, self.device.module().rom())
    }

    pub(crate) fn pass(&mut self) -> Pass<'_, 'a, 'a, P> {
        let shown = self.shown.get_mut(..self.canvas.cells.len()).unwrap_or_default();
        Pass::new(&mut self.device, self.canvas, &mut self.painter, shown)
    }
}
