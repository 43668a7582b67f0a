//! A picture for bringing up real hardware.

use super::Device;
use crate::bus::Port;
use crate::error::Result;

/// The columns from 1 to here show `@` with one more data line high in each, from DB0 to DB4.
const LAST_WALKING_BIT: u8 = 5;
/// The ROMs have the degree sign at different codes, and it needs DB7.
const DEGREE_COLUMN: u8 = 6;

impl<P: Port> Device<'_, P> {
    /// Initialises the module and fills it with a picture that shows up swapped data lines, the
    /// wrong ROM and the wrong size. A 20x2 module should show:
    ///
    /// ```text
    /// 1ABDHP°890123456789<
    /// 2234567890123456789<
    /// ```
    pub fn show_test_pattern(&mut self) -> Result {
        self.init()?;
        let module = self.module();
        for row in 0..module.rows() {
            let mut ruler = b'0';
            for column in 0..module.columns() {
                ruler = if ruler == b'9' { b'0' } else { ruler + 1 };
                let code = match (column, row) {
                    (0, _) => b'1' + row,
                    _ if column == module.columns() - 1 => b'<',
                    (..=LAST_WALKING_BIT, 0) => b'@' | 1 << (column - 1),
                    (DEGREE_COLUMN, 0) => module.characters().code('°' as u16).unwrap_or(b'o'),
                    _ => ruler,
                };
                self.write_wrapped(&[code])?;
            }
        }
        Ok(())
    }
}
