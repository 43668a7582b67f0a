//! The cursor as LCD libraries place it: a row's address, plus any column.

use super::Device;
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::memory::Address;

impl<P: Port> Device<'_, P> {
    /// A row past the last is the last. A column past the right edge goes on through the
    /// controller's addresses, so that column 64 of the top row is the start of the second.
    pub(crate) fn set_cursor_loosely(&mut self, column: u8, row: u8) -> Result {
        let module = self.module();
        let visible_column = column.min(module.columns().wrapping_sub(1));
        let visible = module.address(visible_column, row.min(self.rows().wrapping_sub(1)));
        let hidden = column - visible_column;
        let is_in_controller = hidden < Address::SECOND_CONTROLLER - visible.ddram();
        ensure(is_in_controller && self.memory().is_on_line(visible.plus(hidden)), Error::Range)?;
        self.move_cursor(visible.plus(hidden))
    }
}
