//! Display, cursor, entry and line modes.

use super::{Content, Counter, Device};
use crate::bus::{BytesKind, Port};
use crate::error::{Error, Result, ensure};
use crate::instruction::{self, Control, Direction, EntryMode, Function};
use crate::memory::{Address, Shift};
use crate::module::feature;

/// How the cursor is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CursorStyle {
    /// A line under the cell.
    pub underline: bool,
    /// The whole cell blinks.
    pub blink: bool,
}

impl<P: Port> Device<'_, P> {
    /// Switches the picture on or off. The module's memory is kept.
    pub fn set_display(&mut self, on: bool) -> Result {
        self.change_control(self.control.with_display(on))?;
        self.chosen.is_on = on;
        Ok(())
    }

    /// Whether the picture is switched on.
    pub const fn is_display_on(&self) -> bool {
        self.control.display()
    }

    /// Shows or hides the cursor.
    ///
    /// # Errors
    /// [`Error::Unsupported`] for an underline on a module that has none.
    pub fn set_cursor_style(&mut self, style: CursorStyle) -> Result {
        self.change_control(self.control.with_cursor(style.underline, style.blink))
    }

    /// How the cursor is shown.
    pub const fn cursor_style(&self) -> CursorStyle {
        CursorStyle { underline: self.control.underline(), blink: self.control.blink() }
    }

    /// Sets which way the cursor moves after each character, and whether the picture shifts the
    /// other way so that the cursor seems to stand still.
    ///
    /// # Errors
    /// [`Error::Unsupported`] for auto-shift on a 40x4, whose halves would shift apart.
    pub fn set_entry_mode(&mut self, direction: Direction, auto_shift: bool) -> Result {
        self.change_entry(EntryMode::new(direction, auto_shift))
    }

    /// The direction of writing, and whether the picture shifts with each character.
    pub const fn entry_mode(&self) -> (Direction, bool) {
        (self.entry.direction(), self.entry.shifts())
    }

    /// Chooses one line of 80 characters, of which the top row shows a part, or the usual two of
    /// 40. A change sends the cursor home and undoes any shift.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the module has no such mode, or its rows need two lines.
    pub fn set_one_line(&mut self, one_line: bool) -> Result {
        self.change_function(self.function.with_two_lines(!one_line))
    }

    /// Whether the module is in one-line mode.
    pub const fn is_one_line(&self) -> bool {
        !self.function.two_lines()
    }

    /// The rows that are lit in the present line mode.
    pub(super) const fn rows(&self) -> u8 {
        if self.function.two_lines() { self.module().rows() } else { 1 }
    }

    pub(super) fn change_control(&mut self, control: Control) -> Result {
        if control.underline() {
            self.module().require(feature::UNDERLINE_CURSOR)?;
        }
        self.begin();
        if control.display() && self.module().has(feature::BOOST) {
            // After an unnoticed dip in its supply, the module is dark and set to 200 percent.
            self.send_function(self.function);
        }
        if control.shows_cursor() {
            self.seek(self.cursor);
        }
        self.send_control(control, self.is_dark, self.cursor);
        self.status()?;
        self.control = control;
        Ok(())
    }

    pub(super) fn change_entry(&mut self, entry: EntryMode) -> Result {
        ensure(!(entry.shifts() && self.memory().has_two_controllers()), Error::Unsupported)?;
        self.begin();
        self.instruct(entry.0);
        self.status()?;
        self.wrapped &= entry == self.entry;
        self.entry = entry;
        Ok(())
    }

    pub(super) fn change_function(&mut self, function: Function) -> Result {
        let module = self.module();
        if !function.two_lines() {
            module.require(feature::ONE_LINE_MODE)?;
            let top_row_is_first_line = module.rows() <= 2
                && !module.has(feature::SPLIT_ROW)
                && module.starts_on_first_line();
            ensure(top_row_is_first_line, Error::Unsupported)?;
        }
        self.begin();
        self.send_function(function);
        if function.two_lines() != self.function.two_lines() {
            self.send_clear_or_home(instruction::HOME);
            self.status()?;
            (self.shift, self.content) = (Shift::NONE, Content::Unknown);
            self.place_cursor(module.top_left());
        }
        self.finish()?;
        self.function = function;
        Ok(())
    }

    pub(super) fn send_control(&mut self, control: Control, is_dark: bool, cursor: Address) {
        let control = if is_dark { control.with_display(false) } else { control };
        self.cursor_controller = cursor.controller();
        if self.module().memory.has_two_controllers() {
            let (other, plain) = (cursor.other_controller(), control.with_cursor(false, false));
            self.link.send_byte(other, BytesKind::INSTRUCTION, plain.0);
        }
        self.link.send_byte(cursor.controller(), BytesKind::INSTRUCTION, control.0);
    }

    pub(super) fn send_function(&mut self, function: Function) {
        if self.module().has(feature::BRIGHTNESS_BYTE) {
            // Always, or the module would take the next character for its brightness.
            self.instruct(function.with_dimming(0).0);
            self.send_to_all(BytesKind::DATA, function.dimming());
        } else {
            self.instruct(function.0);
        }
    }

    /// Follows either with the entry mode, since datasheets disagree on whether a clear resets it.
    pub(super) fn send_clear_or_home(&mut self, instruction: u8) {
        self.instruct(instruction);
        if instruction == instruction::CLEAR || self.module().is_lcd() {
            self.link.wait(self.module().clear_time());
        }
        self.instruct(self.entry.0);
        // On some clones, a clear leaves the address counter where it was.
        let is_clear = instruction == instruction::CLEAR;
        self.counter = if is_clear { Counter::Unknown } else { Counter::Cell(Address(0)) };
    }
}
