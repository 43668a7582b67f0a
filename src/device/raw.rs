//! Instructions given as bytes.

use super::{Counter, Device};
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::instruction::Instruction;
use crate::memory::Address;
use crate::module::feature;

impl<P: Port> Device<'_, P> {
    /// Sends an instruction byte and tracks its effect, with the waits and follow-ups that the
    /// named call would add. After a CGRAM address, [`Device::write`] writes glyph rows until any
    /// other call sets an address.
    ///
    /// Two kinds of bit are replaced. In a function set for a module without brightness bits, the
    /// low two are sent as 0, and a CU-U then gets its brightness byte. At brightness 0, the
    /// display bit of a control is sent as 0. [`Device::send_raw`] replaces nothing.
    ///
    /// # Errors
    /// [`Error::Range`] for a function set of the wrong bus width or an address that does not
    /// exist, and [`Error::Unsupported`] for a mode that the module lacks.
    pub fn send_instruction(&mut self, byte: u8) -> Result {
        match Instruction::decode(byte) {
            Instruction::Clear | Instruction::Home => self.clear_or_home(byte),
            Instruction::EntryMode(entry) => self.change_entry(entry),
            Instruction::Control(control) => {
                self.change_control(control)?;
                self.chosen.is_on = control.display();
                Ok(())
            }
            Instruction::ShiftCursor(direction) => self.step_cursor(byte, direction, 1),
            Instruction::ShiftDisplay(direction) => self.step_display(byte, direction, 1),
            Instruction::Function(function) => {
                ensure(function.eight_bit() == self.function.eight_bit(), Error::Range)?;
                if !self.module().has(feature::BRIGHTNESS_BITS) {
                    return self.change_function(function.with_dimming(self.function.dimming()));
                }
                self.change_function(function)?;
                self.chosen.percent = self.brightness();
                Ok(())
            }
            Instruction::DisplayAddress(address) => {
                ensure(self.memory().is_on_line(Address(address)), Error::Range)?;
                self.move_cursor(Address(address))
            }
            untracked @ (Instruction::GlyphAddress | Instruction::Nothing) => {
                self.begin();
                self.instruct(byte);
                if matches!(untracked, Instruction::GlyphAddress) {
                    (self.counter, self.redefined_slots) = (Counter::UsersGlyph, u8::MAX);
                }
                self.status()
            }
        }
    }

    /// Sends an instruction and then any data, exactly as given, for a maker's own commands.
    /// Nothing is sent between two of these calls unless one fails.
    ///
    /// Afterwards the next write sets its address, and a screen sends its text and glyphs again.
    /// Modes are not tracked: whatever the bytes changed lasts until a call sets that mode, as
    /// [`Device::resync`] and a refresh do for all of them.
    pub fn send_raw(&mut self, instruction: u8, data: &[u8]) -> Result {
        self.begin();
        self.instruct(instruction);
        if matches!(Instruction::decode(instruction), Instruction::Clear | Instruction::Home) {
            self.link.wait(self.module().clear_time());
        }
        self.send_data_to_all(data);
        self.counter = Counter::Unknown;
        self.lose_content();
        self.status()
    }
}
