//! The escape hatch.

use super::Device;
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::{Instruction, Position};
use crate::module::feature;

impl<P: Port> Device<'_, P> {
    /// Sends an instruction byte and tracks its effect, with the waits and follow-ups that the
    /// named call would add. After a CGRAM address, [`Device::write`] writes glyph rows until any
    /// other call sets an address.
    ///
    /// # Errors
    /// [`Error::Range`] for a function set of the wrong bus width or an address that does not
    /// exist, and [`Error::Unsupported`] for a mode that the module lacks.
    pub fn send_instruction(&mut self, byte: u8) -> Result {
        match Instruction::decode(byte) {
            Instruction::Clear | Instruction::Home => self.clear_or_home(byte),
            Instruction::EntryMode(entry) => self.change_entry(entry),
            Instruction::Control(control) => self.change_control(control),
            Instruction::ShiftCursor(direction) => self.step_cursor(byte, direction, 1),
            Instruction::ShiftDisplay(direction) => self.step_display(byte, direction, 1),
            Instruction::Function(function) => {
                ensure(function.eight_bit() == self.function.eight_bit(), Error::Range)?;
                self.change_function(if self.module().has(feature::BRIGHTNESS_BITS) {
                    function
                } else {
                    function.with_dimming(self.function.dimming())
                })
            }
            Instruction::DisplayAddress(address) => {
                let position = Position::from_address(address, self.function.two_lines());
                self.move_cursor(position.ok_or(Error::Range)?)
            }
            untracked @ (Instruction::GlyphAddress | Instruction::Nothing) => {
                self.begin();
                self.instruct(byte);
                if matches!(untracked, Instruction::GlyphAddress) {
                    (self.counter, self.redefined_slots) = (Position::RAW_GLYPH, u8::MAX);
                }
                self.status()
            }
        }
    }
}
