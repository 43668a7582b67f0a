//! The instruction set: RAM, the address counter and the modes. It knows nothing of pins or time.

use crate::{Family, Module, Readings, Rule};

const DDRAM_SIZE: usize = 80;
const LINE_LENGTH: usize = 40;

/// The controller's registers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Modes {
    /// The address counter.
    pub address: u8,
    /// The address counter points into CGRAM.
    pub in_cgram: bool,
    /// Entry mode I/D: the address counts up.
    pub increment: bool,
    /// Entry mode S: a write shifts the display.
    pub auto_shift: bool,
    /// The display is on.
    pub display_on: bool,
    /// The underline cursor is on.
    pub underline: bool,
    /// The cell at the cursor blinks.
    pub blink: bool,
    /// Function set DL: the bus is 8 bits wide.
    pub eight_bit: bool,
    /// Function set N: two lines.
    pub two_lines: bool,
    /// 25, 50, 75 or 100.
    pub brightness_percent: u8,
    /// Cells by which the display is shifted left: 0 to 39, or to 79 in one-line mode.
    pub shift: u8,
}

#[derive(Clone, Debug)]
pub(crate) struct Controller {
    pub modes: Modes,
    pub ddram: [u8; DDRAM_SIZE],
    pub cgram: [u8; 64],
    /// The rule that the last transfer broke, and the value at fault.
    pub broken: Option<(Rule, u8)>,
    /// The last byte written or fetched, which an ill-timed read returns.
    data_register: u8,
    read_is_prepared: bool,
    function_is_set: bool,
    awaits_brightness: bool,
}

impl Controller {
    /// The state at power-up. `seed` picks the junk in CGRAM.
    pub fn new(module: &Module, seed: u64) -> Self {
        let mut noise = seed;
        let cgram = std::array::from_fn(|_| {
            noise = noise.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(0x9E37_79B9_7F4A);
            (noise >> 40) as u8
        });
        let modes = Modes {
            address: 0,
            in_cgram: false,
            increment: true,
            auto_shift: false,
            display_on: false,
            underline: false,
            blink: false,
            eight_bit: true,
            two_lines: module.family != Family::Hd44780,
            brightness_percent: 100,
            shift: 0,
        };
        Controller {
            modes,
            ddram: [b' '; DDRAM_SIZE],
            cgram,
            broken: None,
            data_register: 0xFF,
            read_is_prepared: false,
            function_is_set: module.family == Family::Hd44780,
            awaits_brightness: false,
        }
    }

    /// Where a DDRAM address is stored, if it exists in the present line mode.
    pub fn index(&self, address: u8) -> Option<usize> {
        let address = usize::from(address);
        match (self.modes.two_lines, address) {
            (false, 0x00..=0x4F) | (true, 0x00..=0x27) => Some(address),
            (true, 0x40..=0x67) => Some(address - 0x40 + LINE_LENGTH),
            _ => None,
        }
    }

    /// The DDRAM index that a cell shows, or `None` while the line mode leaves the cell dark.
    pub fn index_shown(&self, module: &Module, column: u8, row: u8) -> Option<usize> {
        let address = module.geometry.address(column, row);
        let shift = usize::from(self.modes.shift);
        if self.modes.two_lines {
            Some(address / 0x40 * LINE_LENGTH + (address % 0x40 + shift) % LINE_LENGTH)
        } else {
            let is_first_line = address < 0x40 || address == usize::from(column);
            is_first_line.then_some((address + shift) % DDRAM_SIZE)
        }
    }

    /// Runs a written byte, and returns how many nanoseconds that takes.
    pub fn write(&mut self, module: &Module, readings: &Readings, rs: bool, byte: u8) -> u32 {
        let is_brightness = std::mem::take(&mut self.awaits_brightness) && rs;
        self.read_is_prepared = false;
        self.data_register = byte;
        if is_brightness {
            self.set_brightness(byte);
        } else if !rs && byte >> 5 == 1 {
            self.function_set(module, readings, byte);
        } else if self.accepts(module, readings, byte) {
            if !rs {
                return self.instruction(module, readings, byte);
            }
            if let Some(cell) = self.addressed() {
                *cell = byte;
            }
            self.step_after_access(readings, true);
        }
        module.execute_ns
    }

    /// Reads RAM. A `pipelined` read returns what the read before it fetched.
    pub fn read(&mut self, module: &Module, readings: &Readings, pipelined: bool) -> u8 {
        if !self.accepts(module, readings, self.modes.address) {
            return self.data_register;
        }
        let is_invalid = readings.read_needs_address && !self.read_is_prepared;
        if is_invalid {
            self.broken = Some((Rule::ReadWithoutAddress, self.modes.address));
        }
        let fetched = self.addressed().map_or(0xFF, |cell| *cell);
        let stale = std::mem::replace(&mut self.data_register, fetched);
        self.read_is_prepared = true;
        self.step_after_access(readings, readings.read_shifts_display);
        if is_invalid || pipelined { stale } else { fetched }
    }

    /// Checks the rules for everything but a function set.
    fn accepts(&mut self, module: &Module, readings: &Readings, byte: u8) -> bool {
        if !self.function_is_set {
            self.broken = Some((Rule::FunctionSetFirst, byte));
            return !readings.ignores_until_function_set;
        }
        if module.needs_two_lines && !self.modes.two_lines {
            self.broken = Some((Rule::OneLineMode, byte));
        }
        true
    }

    fn instruction(&mut self, module: &Module, readings: &Readings, byte: u8) -> u32 {
        let bit = |number: u8| byte >> number & 1 == 1;
        match byte {
            0x01 => {
                self.ddram.fill(b' ');
                self.home();
                self.modes.increment |= readings.clear_sets_increment;
                return match module.clear_ns {
                    _ if module.family == Family::NoritakeCuU && readings.slow_clear => 2_300_000,
                    stated => stated.unwrap_or(readings.unstated_clear_ns),
                };
            }
            0x02..=0x03 => {
                self.home();
                return module.home_ns;
            }
            0x04..=0x07 => (self.modes.increment, self.modes.auto_shift) = (bit(1), bit(0)),
            0x08..=0x0F => {
                self.modes.display_on = bit(2);
                self.modes.underline = bit(1) && module.family != Family::NoritakeCuU;
                self.modes.blink = bit(0);
            }
            0x10..=0x1F => {
                let (whole_display, right) = (bit(3), bit(2));
                self.modes.in_cgram = false;
                if whole_display {
                    self.shift_display(!right);
                }
                if !whole_display || readings.shift_moves_address {
                    self.step_ddram(right);
                }
                // A cursor shift serves as an address set, but Matrix Orbital does not allow that.
                self.read_is_prepared = !whole_display && module.family != Family::NoritakeCuU;
            }
            0x40..=0xFF => {
                self.modes.in_cgram = !bit(7);
                self.modes.address = byte & if bit(7) { 0x7F } else { 0x3F };
                self.read_is_prepared = true;
            }
            0x00 | 0x20..=0x3F => {}
        }
        module.execute_ns
    }

    fn function_set(&mut self, module: &Module, readings: &Readings, byte: u8) {
        self.function_is_set = true;
        self.modes.eight_bit = byte & 0x10 != 0;
        if module.family == Family::NoritakeCuU {
            self.awaits_brightness = true;
            return;
        }
        let two_lines = byte & 0x08 != 0;
        if module.family == Family::Pt6314 {
            self.set_brightness(byte);
            if readings.line_change_loses_address && two_lines != self.modes.two_lines {
                self.modes.address = (self.modes.address + 13) % LINE_LENGTH as u8;
            }
        }
        self.modes.two_lines = two_lines;
        self.modes.shift %= self.line_length();
    }

    fn set_brightness(&mut self, byte: u8) {
        self.modes.brightness_percent = 100 - 25 * (byte & 3);
    }

    fn home(&mut self) {
        self.modes = Modes { address: 0, in_cgram: false, shift: 0, ..self.modes };
    }

    fn addressed(&mut self) -> Option<&mut u8> {
        let address = self.modes.address;
        if self.modes.in_cgram {
            return Some(&mut self.cgram[usize::from(address & 0x3F)]);
        }
        let index = self.index(address);
        if index.is_none() {
            self.broken = Some((Rule::DdramAddress, address));
        }
        Some(&mut self.ddram[index?])
    }

    fn step_after_access(&mut self, readings: &Readings, may_shift: bool) {
        let Modes { address, in_cgram, increment, auto_shift, .. } = self.modes;
        if in_cgram {
            let up = increment || !readings.cgram_decrements;
            self.modes.address = address.wrapping_add_signed(if up { 1 } else { -1 }) & 0x3F;
            return;
        }
        self.step_ddram(increment);
        if auto_shift && may_shift {
            self.shift_display(increment);
        }
    }

    fn step_ddram(&mut self, up: bool) {
        self.modes.address = match (self.modes.two_lines, up, self.modes.address) {
            (true, true, 0x27) => 0x40,
            (true, true, 0x67) | (false, true, 0x4F) => 0x00,
            (true, false, 0x40) => 0x27,
            (true, false, 0x00) => 0x67,
            (false, false, 0x00) => 0x4F,
            (_, true, address) => (address + 1) & 0x7F,
            (_, false, address) => address - 1,
        };
    }

    fn shift_display(&mut self, left: bool) {
        let length = self.line_length();
        self.modes.shift = (self.modes.shift + if left { 1 } else { length - 1 }) % length;
    }

    fn line_length(&self) -> u8 {
        (if self.modes.two_lines { LINE_LENGTH } else { DDRAM_SIZE }) as u8
    }
}
