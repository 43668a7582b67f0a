//! Text and numbers in a fixed number of cells.

use core::ops::Range;

use crate::error::{Error, Result, ensure};
use crate::screen::{Canvas, Figure, Grid};
use crate::text::{CARRIAGE_RETURN, NEWLINE, SPACE, Symbol, Symbols};

/// Fills a field whose number does not fit.
pub(super) const OVERFLOW: u8 = b'#';
/// An `i32` has ten digits, and one always stands before the point.
const MOST_DECIMALS: u8 = 9;

/// Where in its field something shorter goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// At the left.
    Left,
    /// At the right.
    Right,
    /// In the middle, or half a cell left of it.
    Center,
    /// At the right. A number gets leading zeros, after its sign.
    Zeros,
}

impl Align {
    /// How many of the spare cells go before the content.
    pub(super) const fn lead(self, spare: usize) -> usize {
        match self {
            Self::Left => 0,
            Self::Center => spare / 2,
            Self::Right | Self::Zeros => spare,
        }
    }
}

/// The symbols of some text as one line, in which a line break is a space.
#[derive(Clone)]
pub(super) struct Line<'a>(Symbols<'a>);

impl<'a> Line<'a> {
    pub fn new(grid: &Grid, mut bytes: &'a [u8]) -> Self {
        while let [rest @ .., b'\r' | b'\n'] = bytes {
            bytes = rest;
        }
        Self(grid.symbols(bytes))
    }

    #[cfg(all(target_arch = "avr", feature = "ffi"))]
    pub fn unread_bytes(&self) -> Option<usize> {
        self.0.unread_bytes()
    }
}

impl Iterator for Line<'_> {
    type Item = Symbol;

    fn next(&mut self) -> Option<Symbol> {
        let symbol = self.0.find(|&symbol| symbol != CARRIAGE_RETURN)?;
        Some(if symbol == NEWLINE { SPACE } else { symbol })
    }
}

/// Draws each cell just once, so that a flush in between never shows a blank field.
pub(super) fn fill(grid: &Grid, cells: Range<u8>, lead: usize, symbols: &mut Line) {
    for (place, index) in cells.enumerate() {
        let symbol = if place < lead { SPACE } else { symbols.next().unwrap_or(SPACE) };
        grid.draw(index, Figure::character(symbol));
    }
}

impl Canvas<'_> {
    /// Draws UTF-8 text in exactly `width` cells, padded with spaces or cut at its end.
    ///
    /// # Errors
    /// [`Error::Range`] unless all of it is on the canvas, as for every widget.
    pub fn draw_field(
        &self,
        column: u8,
        row: u8,
        width: u8,
        align: Align,
        text: impl AsRef<[u8]>,
    ) -> Result {
        let (cells, mut line) =
            (self.span(column, row, width)?, Line::new(&self.grid, text.as_ref()));
        let spare = cells.len() - line.clone().take(cells.len()).count().min(cells.len());
        fill(&self.grid, cells, align.lead(spare), &mut line);
        Ok(())
    }

    /// Draws a number in exactly `width` cells, with its last `decimals` digits after a point: 215
    /// with one decimal is `21.5`. If it does not fit, every cell shows `#`.
    ///
    /// # Errors
    /// [`Error::Range`] also for more than nine decimals.
    pub fn draw_number(
        &self,
        column: u8,
        row: u8,
        width: u8,
        align: Align,
        value: i32,
        decimals: u8,
    ) -> Result {
        let cells = self.span(column, row, width)?;
        ensure(decimals <= MOST_DECIMALS, Error::Range)?;
        let mut buffer = [0; 11];
        let digits = format_digits(value.unsigned_abs(), decimals, &mut buffer);
        let sign = usize::from(value < 0);
        let Some(spare) = cells.len().checked_sub(sign + digits.len()) else {
            cells.for_each(|cell| self.grid.draw(cell, Figure::ascii(OVERFLOW)));
            return Ok(());
        };
        let lead = align.lead(spare);
        let (sign_at, padding) = if align == Align::Zeros { (0, b'0') } else { (lead, b' ') };
        for (index, cell) in cells.enumerate() {
            let byte = match index.checked_sub(lead + sign) {
                Some(place) => digits.get(place).copied().unwrap_or(b' '),
                None if index == sign_at && value < 0 => b'-',
                None => padding,
            };
            self.grid.draw(cell, Figure::ascii(byte));
        }
        Ok(())
    }
}

/// Writes from the buffer's end, and gives the part that it used.
fn format_digits(mut value: u32, decimals: u8, buffer: &mut [u8; 11]) -> &[u8] {
    let mut length = 0;
    for place in buffer.iter_mut().rev() {
        length += 1;
        if decimals != 0 && length == decimals + 1 {
            *place = b'.';
            continue;
        }
        *place = b'0' + (value % 10) as u8;
        value /= 10;
        if value == 0 && length > decimals {
            break;
        }
    }
    buffer.get(buffer.len() - usize::from(length)..).unwrap_or_default()
}
