//! What people build on a display. Widgets only draw on a canvas.

mod bar;
mod big_digits;
mod field;
mod marquee;
mod shapes;

use core::ops::Range;

use crate::error::{Error, Result, ensure};
use crate::screen::Canvas;
pub use field::Align;
pub use marquee::Marquee;

impl Canvas<'_> {
    /// A widget's cells in one row. Half a widget would mislead, so it is never clipped.
    fn span(&self, column: u8, row: u8, width: u8) -> Result<Range<u8>> {
        let Range { start, end } = self.rest_of_row(column, row)?;
        ensure(width != 0 && width <= end - start, Error::Range)?;
        Ok(start..start + width)
    }
}
