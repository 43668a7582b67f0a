//! What people build on a display. Widgets only draw on a canvas.

mod bar;
mod big_digits;
mod field;
mod marquee;
mod shapes;

use crate::error::{Error, Result, ensure};
use crate::screen::{Canvas, Cell};
pub use field::Align;
pub(crate) use marquee::LONGEST_WAIT_MS;
pub use marquee::Marquee;

impl<'a> Canvas<'a> {
    /// A widget's cells in one row. Half a widget would mislead, so it is never clipped.
    fn span(&self, column: u8, row: u8, width: u8) -> Result<&'a [Cell]> {
        ensure(width != 0, Error::Range)?;
        self.rest_of_row(column, row)?.get(..width.into()).ok_or(Error::Range)
    }
}
