//! Bars, to the nearest dot below their value.

use super::shapes::{self, CELL_HEIGHT, CELL_WIDTH};
use crate::error::{Error, Result, ensure};
use crate::screen::Canvas;

impl Canvas<'_> {
    /// Draws a bar that grows rightwards over `width` cells and is full at `maximum` or above.
    /// It takes no slot on ROM J, and on the others one for its tip and one that all bars share.
    ///
    /// # Errors
    /// [`Error::Range`] also for a maximum of 0.
    pub fn draw_bar(&self, column: u8, row: u8, width: u8, value: u16, maximum: u16) -> Result {
        let cells = self.span(column, row, width)?;
        let mut dots = Dots::new(width.wrapping_mul(CELL_WIDTH), value, maximum)?;
        self.use_shapes(shapes::appearance);
        cells.for_each(|index| self.grid.draw(index, shapes::lit_from_left(dots.take(CELL_WIDTH))));
        Ok(())
    }

    /// Draws a bar that grows upwards over `height` rows, of which `row` is the top one. Any number
    /// of them take up to six slots in all on ROM J, and seven on the others.
    ///
    /// # Errors
    /// [`Error::Range`] also for a maximum of 0.
    pub fn draw_vertical_bar(
        &self,
        column: u8,
        row: u8,
        height: u8,
        value: u16,
        maximum: u16,
    ) -> Result {
        let top = self.span(column, row, 1)?.start;
        ensure(height != 0 && height <= self.rows() - row, Error::Range)?;
        let mut dots = Dots::new(height.wrapping_mul(CELL_HEIGHT), value, maximum)?;
        self.use_shapes(shapes::appearance);
        for below in (0..height).rev() {
            let index = top + below.wrapping_mul(self.columns());
            self.grid.draw(index, shapes::lit_from_bottom(dots.take(CELL_HEIGHT)));
        }
        Ok(())
    }
}

/// The lit dots of a bar that no cell has taken yet.
struct Dots(u8);

impl Dots {
    fn new(length: u8, value: u16, maximum: u16) -> Result<Self> {
        ensure(maximum != 0, Error::Range)?;
        let scaled = u32::from(value.min(maximum)) * u32::from(length);
        // The quotient has eight bits, so long division takes a quarter of the library's steps.
        // Its bits take the place of those that are brought down.
        let (mut rest, mut dots) = ((scaled >> 8) as u16, scaled as u8);
        for _ in 0..8u8 {
            let overflows = rest >= 0x8000;
            (rest, dots) = (rest << 1 | u16::from(dots >> 7), dots << 1);
            if overflows || rest >= maximum {
                (rest, dots) = (rest.wrapping_sub(maximum), dots | 1);
            }
        }
        Ok(Self(dots))
    }

    fn take(&mut self, most: u8) -> u8 {
        let taken = self.0.min(most);
        self.0 -= taken;
        taken
    }
}
