//! Bringing the module in step with the tracked state, from any state of its own.

use super::{Content, Device};
use crate::bus::{Capability, Pin, Port, Transfer};
use crate::error::{Error, Result, ensure};
use crate::instruction::{self, Control, Direction, EntryMode, Function, Position};
use crate::module::{Ticks, feature};

/// The CU-U needs over 10 us, and the PT6314 500 ns.
const RESET_PULSE_NS: u32 = 11_000;
/// Hitachi asks for 4.1 ms after the first function set, and 100 us after the second.
const LCD_FIRST_WAIT: Ticks = Ticks(64);
const LCD_WAIT_RATIO: u16 = 32;

impl<P: Port> Device<'_, P> {
    /// Waits for the module to power up, and leaves it on, blank, at full brightness, with no
    /// cursor. It works from any state, including halfway through a byte.
    pub fn init(&mut self) -> Result {
        if self.content != Content::RESETTING {
            self.content = Content::POWERING_UP;
        }
        self.forget_modes();
        self.finish_init()
    }

    /// Pulses the reset pin, then does as [`Device::init`]. No other call drives that pin.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the module has no reset pin on this bus, or [`Error::NotWired`].
    pub fn reset(&mut self) -> Result {
        self.module().require(feature::RESET_PIN)?;
        ensure(!self.link.is_serial(), Error::Unsupported)?;
        ensure(self.link.port.has(Capability::Pin(Pin::Rst)), Error::NotWired)?;
        self.content = Content::RESETTING;
        let fell = self.link.port.write_pin(Pin::Rst, false);
        self.link.port.delay_ns(RESET_PULSE_NS + u32::from(self.module().stretch(0)));
        self.forget_modes();
        ensure(fell.is_ok(), Error::Host)?;
        self.finish_init()
    }

    fn forget_modes(&mut self) {
        self.function = Self::first_function(&self.link);
        (self.control, self.entry, self.dark) = (Control::PLAIN, EntryMode::PLAIN, false);
        self.shift = 0;
        self.place_cursor(self.module().segment_start(0));
        self.link.fail();
    }

    /// Restores bus width, nibble phase, modes, brightness, shift and cursor after noise or a power
    /// dip, with no read and no clear. Text and glyphs are for the caller to write again.
    pub fn resync(&mut self) -> Result {
        if self.status().is_ok() {
            self.link.restart();
            self.resynchronise();
        } else {
            self.begin();
        }
        self.status()
    }

    /// Makes the next screen to flush start afresh, even if it was the last.
    pub(crate) fn disown_content(&mut self) {
        if self.content.0 > Content::UNKNOWN.0 {
            self.content = Content::UNKNOWN;
        }
    }

    /// [`Device::init`] for a device that is new, and so has nothing to forget.
    pub(crate) fn finish_init(&mut self) -> Result {
        self.begin();
        self.status()
    }

    /// Starts a call. After a failure, that means resynchronising.
    #[inline(never)]
    pub(crate) fn begin(&mut self) {
        let failed = self.status().is_err();
        self.link.restart();
        if failed {
            if !self.is_fresh() {
                self.content = Content::UNKNOWN;
            }
            self.resynchronise();
        }
    }

    fn is_fresh(&self) -> bool {
        self.content.0 < Content::BLANK.0
    }

    /// Restores bus width, nibble phase, modes, brightness and shift, with no read. Only a fresh
    /// device is cleared.
    #[inline(never)]
    pub(crate) fn resynchronise(&mut self) {
        let (module, fresh) = (self.module(), self.is_fresh());
        self.link.send(Transfer::Idle, &[]);
        if self.content == Content::RESETTING {
            if self.status().is_err() || self.link.port.write_pin(Pin::Rst, true).is_err() {
                return self.link.fail();
            }
            self.link.wait(module.power_up);
        } else if fresh && !module.has(feature::SKIPS_POWER_UP) {
            self.link.wait(module.power_up);
        }
        // A restart or noise may have left a clear running.
        self.link.wait(module.clear_time());
        if !self.link.is_serial() {
            self.restore_bus_width();
        }
        self.send_function(self.function);
        self.send_clear_or_home(if fresh { instruction::CLEAR } else { instruction::HOME });
        for _ in 0..self.shift {
            self.instruct(instruction::shift_display(Direction::Left));
        }
        self.send_control(self.control, self.dark);
        self.counter = Position::UNKNOWN;
        self.seek(self.cursor);
        if fresh && self.status().is_ok() {
            self.content = Content::BLANK;
        }
    }

    /// Three 8-bit function sets reach 8-bit mode from either width and either nibble.
    #[inline(always)]
    fn restore_bus_width(&mut self) {
        let mut wait = if self.module().is_lcd() { LCD_FIRST_WAIT } else { Ticks(0) };
        for _ in 0..3 {
            // With eight lines this is the true function set, so a healthy display sees no change.
            self.link
                .send_byte(Transfer::SingleCycle, self.function.0 | Function::new(true, false).0);
            self.link.wait(wait);
            wait.0 /= LCD_WAIT_RATIO;
        }
        if self.link.is_four_bit() {
            self.link.send_byte(Transfer::SingleCycle, self.function.0);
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
