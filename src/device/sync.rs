//! Bringing the module in step with the tracked state, from any state of its own.

use super::{Content, Device};
use crate::bus::{Capability, Pin, Port, Transfer};
use crate::error::{Error, Result, ensure};
use crate::instruction::{self, Control, Direction, EntryMode, Function, Position};
use crate::module::{Ticks, feature};

/// The CU-U needs over 10 us, and the PT6314 500 ns.
const RESET_PULSE_NS: u32 = 11_000;
/// Hitachi asks for 4.1 ms after the first function set, and 100 us after the second. Dividing
/// gives those, a last short wait, and then zero.
const LCD_FIRST_WAIT: Ticks = Ticks(64);
const LCD_WAIT_RATIO: u16 = 8;

impl<P: Port> Device<'_, P> {
    /// Waits for the module to power up, and leaves it on, blank, at full brightness, with no
    /// cursor. It works from any state, including halfway through a byte.
    pub fn init(&mut self) -> Result {
        self.forget_everything();
        self.resync()
    }

    /// Pulses the reset pin, then does as [`Device::init`]. No other call drives that pin.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the module has no reset pin on this bus, or [`Error::NotWired`].
    pub fn reset(&mut self) -> Result {
        self.module().require(feature::RESET_PIN)?;
        ensure(!self.link.is_serial(), Error::Unsupported)?;
        ensure(self.link.port.has(Capability::Pin(Pin::Rst)), Error::NotWired)?;
        self.forget_everything();
        let (module, port) = (self.module(), &mut self.link.port);
        let fell = port.write_pin(Pin::Rst, false);
        port.delay_ns(RESET_PULSE_NS + u32::from(module.stretch(0)));
        let rose = port.write_pin(Pin::Rst, true);
        if rose.is_err() {
            // No later call would let the module out of reset. The error is reported either way.
            let _ = port.write_pin(Pin::Rst, true);
        }
        if module.has(feature::SKIPS_POWER_UP) {
            self.link.wait(module.power_up);
        }
        ensure(fell.is_ok() && rose.is_ok(), Error::Host)?;
        self.resync()
    }

    fn forget_everything(&mut self) {
        self.content = Content::POWERING_UP;
        self.function = Self::first_function(&self.link);
        (self.control, self.entry, self.flags) = (Control::PLAIN, EntryMode::PLAIN, 0);
        self.shift = 0;
        self.place_cursor(self.module().segment_start(0));
        self.link.fail();
    }

    /// Restores bus width, nibble phase, modes, brightness, shift and cursor after noise or a power
    /// dip, with no read and no clear. Text and glyphs are for the caller to write again.
    #[inline(always)]
    pub fn resync(&mut self) -> Result {
        self.resynchronise();
        self.status()
    }

    /// Makes the next screen to flush start afresh, even if it was the last.
    pub(crate) fn disown_content(&mut self) {
        if self.content.0 > Content::UNKNOWN.0 {
            self.content = Content::UNKNOWN;
        }
    }

    /// Starts a call. After a failure, that means resynchronising.
    #[inline(always)]
    pub(crate) fn begin(&mut self) {
        if self.status().is_err() {
            self.resynchronise();
        } else {
            self.link.restart();
        }
    }

    /// Restores bus width, nibble phase, modes, brightness and shift, with no read. Only a device
    /// that has never been initialised is cleared.
    #[inline(never)]
    pub(crate) fn resynchronise(&mut self) {
        let (module, is_fresh) = (self.module(), self.content == Content::POWERING_UP);
        if self.status().is_err() {
            self.content = if is_fresh { Content::POWERING_UP } else { Content::UNKNOWN };
        }
        self.link.recover();
        // A restart or noise may have left a clear running.
        let mut wait = module.clear_time();
        if is_fresh && !module.has(feature::SKIPS_POWER_UP) {
            wait.0 += module.power_up.0;
        }
        self.link.wait(wait);
        if !self.link.is_serial() {
            // Matrix Orbital asks for Hitachi's waits at start-up.
            let asks_for_waits = is_fresh & module.has(feature::BRIGHTNESS_BYTE);
            self.restore_bus_width(module.is_lcd() | asks_for_waits);
        }
        self.send_function(self.function);
        self.send_clear_or_home(if is_fresh { instruction::CLEAR } else { instruction::HOME });
        let mut shifts = self.shift;
        while shifts != 0 {
            self.instruct(instruction::shift_display(Direction::Left));
            shifts -= 1;
        }
        self.send_control(self.control, self.is_dark());
        self.set_address(self.cursor);
        if is_fresh && self.status().is_ok() {
            self.content = Content::BLANK;
        }
    }

    /// Three 8-bit function sets reach 8-bit mode from either width and either nibble.
    #[inline(always)]
    fn restore_bus_width(&mut self, slowly: bool) {
        let mut wait = LCD_FIRST_WAIT;
        while wait.0 != 0 {
            // With eight lines this is the true function set, so a healthy display sees no change.
            let eight_bit = self.function.0 | Function::new(true, false).0;
            self.link.send_byte(eight_bit, Transfer::SingleCycle);
            if slowly {
                self.link.wait(wait);
            }
            wait.0 /= LCD_WAIT_RATIO;
        }
        if self.link.is_four_bit() {
            self.link.send_byte(self.function.0, Transfer::SingleCycle);
        }
    }

    /// Puts the modes as a screen needs them: writing rightwards, unshifted, every row in use.
    pub(crate) fn restore_plain_modes(&mut self) {
        let two_lines = !self.module().has(feature::STARTS_IN_ONE_LINE);
        let changes_lines = self.function.two_lines() != two_lines;
        if changes_lines {
            self.function = self.function.with_two_lines(two_lines);
            self.send_function(self.function);
            self.content = Content::UNKNOWN;
        }
        if changes_lines || self.shift != 0 || self.entry != EntryMode::PLAIN {
            (self.entry, self.shift) = (EntryMode::PLAIN, 0);
            self.send_clear_or_home(instruction::HOME);
            self.counter = Position::HOME;
        }
    }
}
