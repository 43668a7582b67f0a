//! Bringing the module in step with the tracked state, from any state of its own.

use super::brightness::Light;
use super::{Content, Device};
use crate::bus::{BytesKind, Capability, Pin, Port};
use crate::error::{Error, Result, ensure};
use crate::instruction::{self, Control, Direction, EntryMode, Function};
use crate::memory::Shift;
use crate::module::{Ticks, feature};

/// The CU-U needs over 10 us, and the PT6314 500 ns.
const RESET_PULSE_NS: u32 = 11_000;
/// Hitachi's waits after the first and the second function set.
const FIRST_WAIT: Ticks = Ticks::from_us(4100);
const SECOND_WAIT: Ticks = Ticks::from_us(100);

impl<P: Port> Device<'_, P> {
    /// Waits for the module to power up, and leaves it on, blank, at its rated brightness, with no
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
        let is_serial = self.link.wiring.is_serial();
        self.module().require(if is_serial {
            feature::SERIAL_RESET_PIN
        } else {
            feature::RESET_PIN
        })?;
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
        self.content = Content::PoweringUp;
        self.function = Self::first_function(&self.link);
        (self.control, self.entry, self.shift) = (Control::PLAIN, EntryMode::PLAIN, Shift::NONE);
        (self.is_dark, self.chosen, self.link.is_backlit) = (false, Light::FULL, true);
        self.place_cursor(self.module().top_left());
        self.link.fail();
    }

    /// Restores bus width, nibble phase, modes, brightness, shift and cursor after noise or a power
    /// dip, with no read and no clear. Write the text and glyphs again, or flush a screen.
    #[inline(always)]
    pub fn resync(&mut self) -> Result {
        self.link.fail();
        self.begin();
        self.status()
    }

    /// Makes the next screen to flush start afresh, even if it was the last.
    pub(crate) fn disown_content(&mut self) {
        if let Content::Canvas(_) = self.content {
            self.content = Content::Unknown;
        }
    }

    /// Starts a call. After a failure, that means bringing the module back in step.
    pub(crate) fn begin(&mut self) {
        if self.status().is_err() {
            self.lose_content();
            self.restore_state();
        } else {
            self.link.restart();
        }
    }

    /// Restores bus width, nibble phase, modes, brightness and shift, with no read. Only a device
    /// that has never been initialised is cleared.
    pub(crate) fn restore_state(&mut self) {
        let (module, is_fresh) = (self.module(), self.content == Content::PoweringUp);
        self.link.recover();
        if is_fresh && !module.has(feature::SKIPS_POWER_UP) {
            self.link.wait(module.power_up);
        }
        // A restart or noise may have left a clear running.
        self.link.wait(module.clear_time());
        self.restore_bus_width(is_fresh);
        self.send_function(self.function);
        self.send_clear_or_home(if is_fresh { instruction::CLEAR } else { instruction::HOME });
        for _ in 0..self.shift.0 {
            self.instruct(instruction::shift_display(Direction::Left));
        }
        self.send_control(self.control, self.is_dark, self.cursor);
        self.send_address(self.cursor);
        if is_fresh && self.status().is_ok() {
            self.content = Content::Blank;
        }
    }

    /// Hitachi's "initializing by instruction": three 8-bit function sets reach 8-bit mode from
    /// either width and either nibble. On a serial bus they make up for a lost first frame.
    fn restore_bus_width(&mut self, is_fresh: bool) {
        let module = self.module();
        let needs_waits = module.is_lcd() | (is_fresh & module.has(feature::START_UP_WAITS));
        // With eight lines this is the true function set, so a healthy display sees no change.
        let eight_bits = self.function.with_eight_bits();

        self.send_in_one_cycle(eight_bits);
        if needs_waits {
            self.link.wait(FIRST_WAIT);
        }
        self.send_in_one_cycle(eight_bits);
        if needs_waits {
            self.link.wait(SECOND_WAIT);
        }
        self.send_in_one_cycle(eight_bits);
        if self.link.wiring.is_four_bit() {
            self.send_in_one_cycle(self.function);
        }
    }

    fn send_in_one_cycle(&mut self, function: Function) {
        let is_four_bit = self.link.wiring.is_four_bit();
        let kind = if is_four_bit { BytesKind::HIGH_NIBBLE } else { BytesKind::INSTRUCTION };
        self.send_to_all(kind, function.0);
    }

    /// Puts the modes as a screen needs them: writing rightwards, unshifted, every row in use.
    pub(crate) fn restore_plain_modes(&mut self) {
        let two_lines = !self.module().has(feature::STARTS_IN_ONE_LINE);
        let changes_lines = self.function.two_lines() != two_lines;
        if changes_lines {
            self.function = self.function.with_two_lines(two_lines);
            self.send_function(self.function);
            self.cursor = self.cursor.in_other_line_mode(two_lines);
            self.content = Content::Unknown;
        }
        if changes_lines || self.shift != Shift::NONE || self.entry != EntryMode::PLAIN {
            (self.entry, self.shift) = (EntryMode::PLAIN, Shift::NONE);
            self.send_clear_or_home(instruction::HOME);
        }
    }
}
