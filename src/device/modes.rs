//! Display, cursor, entry and line modes, and brightness.

use super::{Content, Device, flag};
use crate::bus::{Port, Transfer};
use crate::error::{Error, Result, ensure};
use crate::instruction::{self, Control, Direction, EntryMode, Function, LINE, Position};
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
        self.flags &= !flag::IDLE_OFF;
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

    /// Sets the brightness, rounded up to 25, 50, 75 or 100 percent. At 0 the display is dark.
    ///
    /// # Errors
    /// [`Error::Range`] above 100, or [`Error::Unsupported`] on an LCD.
    pub fn set_brightness(&mut self, percent: u8) -> Result {
        ensure(percent <= 100, Error::Range)?;
        self.module().require(feature::BRIGHTNESS_BITS | feature::BRIGHTNESS_BYTE)?;
        let steps = u8::from(percent <= 75) + u8::from(percent <= 50) + u8::from(percent <= 25);
        let (function, dark) = (self.function.with_dimming(steps), percent == 0);
        self.begin();
        self.send_function(function);
        if dark != self.is_dark() {
            self.send_control(self.control, dark);
        }
        self.status()?;
        self.function = function;
        self.flags = self.flags & flag::IDLE_OFF | if dark { flag::DARK } else { 0 };
        Ok(())
    }

    /// The brightness in use: 0, 25, 50, 75 or 100 percent.
    pub const fn brightness(&self) -> u8 {
        if self.is_dark() { 0 } else { 100 - 25 * self.function.dimming() }
    }

    /// Sets which way the cursor moves after each character, and whether the picture shifts the
    /// other way so that the cursor seems to stand still.
    pub fn set_entry_mode(&mut self, direction: Direction, auto_shift: bool) -> Result {
        self.change_entry(EntryMode::new(direction, auto_shift))
    }

    /// The direction of writing, and whether the picture shifts with each character.
    pub const fn entry_mode(&self) -> (Direction, bool) {
        let direction = if self.entry.increments() { Direction::Right } else { Direction::Left };
        (direction, self.entry.shifts())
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

    #[inline(always)]
    pub(super) const fn is_dark(&self) -> bool {
        self.flags & flag::DARK != 0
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
        if control.shows_cursor() {
            self.seek(self.cursor);
        }
        self.send_control(control, self.is_dark());
        self.status()?;
        self.control = control;
        Ok(())
    }

    pub(super) fn change_entry(&mut self, entry: EntryMode) -> Result {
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
                && module.segment_start(0).0 < LINE;
            ensure(top_row_is_first_line, Error::Unsupported)?;
        }
        self.begin();
        self.send_function(function);
        if function.two_lines() != self.function.two_lines() {
            self.send_clear_or_home(instruction::HOME);
            self.status()?;
            (self.counter, self.shift, self.content) = (Position::HOME, 0, Content::UNKNOWN);
            self.place_cursor(module.segment_start(0));
        }
        self.finish()?;
        self.function = function;
        Ok(())
    }

    pub(super) fn send_control(&mut self, control: Control, dark: bool) {
        self.instruct(if dark { control.with_display(false) } else { control }.0);
    }

    pub(super) fn send_function(&mut self, function: Function) {
        if self.module().has(feature::BRIGHTNESS_BYTE) {
            // Always, or the module would take the next character for its brightness.
            self.instruct(function.with_dimming(0).0);
            self.link.send_byte(function.dimming(), Transfer::Data);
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
    }
}
