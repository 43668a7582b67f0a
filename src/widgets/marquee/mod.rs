//! Text that scrolls through part of a row.

#[cfg(all(target_arch = "avr", feature = "ffi"))]
mod in_flash;

use core::ops::Range;

use super::field::{Line, fill};
use crate::clock::{LONGEST_WAIT_MS, elapsed_ms};
use crate::error::{Error, Result, ensure};
use crate::screen::{Canvas, Grid};

/// Scrolls text of any length through some cells of a row: it pauses, moves left a cell at a time
/// until its end shows, pauses, and starts again. Text that fits stands still.
pub struct Marquee<'a> {
    grid: Grid<'a>,
    cells: Range<u8>,
    /// `None` while stopped.
    text: Option<&'a [u8]>,
    /// The text from the first visible cell on.
    visible: Line<'a>,
    /// When the text came to where it is. `None` until it is first drawn.
    since_ms: Option<u32>,
    step_ms: u16,
    pause_ms: u16,
    is_at_start: bool,
    #[cfg(all(target_arch = "avr", feature = "ffi"))]
    in_flash: Option<in_flash::FlashText>,
}

impl<'a> Marquee<'a> {
    /// A marquee in `width` cells, which moves every `step_ms` and rests for `pause_ms` more at
    /// each end. It draws nothing until it has text.
    ///
    /// # Errors
    /// [`Error::Range`] unless it is all on the canvas and `step_ms` is above 0.
    pub fn new(
        canvas: &Canvas<'a>,
        column: u8,
        row: u8,
        width: u8,
        step_ms: u16,
        pause_ms: u16,
    ) -> Result<Self> {
        ensure(step_ms != 0, Error::Range)?;
        Ok(Self {
            grid: canvas.grid,
            cells: canvas.span(column, row, width)?,
            text: None,
            visible: Line::new(&canvas.grid, &[]),
            since_ms: None,
            step_ms,
            pause_ms,
            is_at_start: true,
            #[cfg(all(target_arch = "avr", feature = "ffi"))]
            in_flash: None,
        })
    }

    /// Starts again with other UTF-8 text.
    pub fn set_text(&mut self, text: &'a (impl AsRef<[u8]> + ?Sized)) {
        let text = text.as_ref();
        #[cfg(all(target_arch = "avr", feature = "ffi"))]
        self.in_flash.take();
        (self.text, self.visible) = (Some(text), Line::new(&self.grid, text));
        (self.since_ms, self.is_at_start) = (None, true);
    }

    /// Leaves its cells alone from now on, until it has text again.
    pub fn stop(&mut self) {
        (self.text, self.visible) = (None, Line::new(&self.grid, &[]));
        #[cfg(all(target_arch = "avr", feature = "ffi"))]
        self.in_flash.take();
    }

    /// Moves the text if that is due, draws it, and gives the milliseconds until the next move, at
    /// most a minute. `now_ms` is any millisecond clock, and may wrap round.
    pub fn update(&mut self, now_ms: u32) -> u32 {
        #[cfg(all(target_arch = "avr", feature = "ffi"))]
        if let Some(text) = self.in_flash {
            return (text.update)(self, text, now_ms);
        }
        self.update_from_ram(now_ms)
    }

    fn update_from_ram(&mut self, now_ms: u32) -> u32 {
        let Some(text) = self.text else { return LONGEST_WAIT_MS };
        let since_ms = *self.since_ms.get_or_insert(now_ms);
        let (mut waited_ms, mut is_at_end) = (elapsed_ms(since_ms, now_ms), self.is_at_end());
        // One step at most, so that a late caller skips no text.
        if waited_ms >= self.rest_ms(is_at_end) {
            self.is_at_start = is_at_end;
            if is_at_end {
                self.visible = Line::new(&self.grid, text);
            } else {
                self.visible.next();
            }
            (self.since_ms, waited_ms, is_at_end) = (Some(now_ms), 0, self.is_at_end());
        }
        fill(&self.grid, self.cells.clone(), 0, &mut self.visible.clone());
        if self.is_at_start && is_at_end {
            return LONGEST_WAIT_MS;
        }
        self.rest_ms(is_at_end).saturating_sub(waited_ms).min(LONGEST_WAIT_MS)
    }

    fn is_at_end(&self) -> bool {
        self.visible.clone().nth(self.cells.len()).is_none()
    }

    fn rest_ms(&self, is_at_end: bool) -> u32 {
        let pauses = self.is_at_start || is_at_end;
        u32::from(self.step_ms) + if pauses { self.pause_ms.into() } else { 0 }
    }
}
