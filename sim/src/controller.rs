//! The instruction set: RAM, the address counter and the modes. It knows nothing of pins or time.

use crate::{Family, Module, Readings, Rule};

const DDRAM_SIZE: usize = 80;

/// How the DDRAM is divided into lines.
#[derive(Clone, Copy)]
struct Layout {
    /// The cells in a line.
    length: u8,
    /// From the address of one line to that of the next.
    stride: u8,
}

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
    /// 25, 50, 75 or 100; on a CU-UX 50, 100, 150 or 200.
    pub brightness_percent: u8,
    /// Cells by which the display is shifted left: less than a line's length, which is usually 40.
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
    pub read_is_prepared: bool,
    pub function_is_set: bool,
    pub awaits_brightness: bool,
    has_four_lines: bool,
    /// The counter has stepped past the end of a line, into addresses that lead nowhere.
    ran_off_line: bool,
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
            two_lines: !module.family.is_lcd(),
            brightness_percent: module.family.brightness_percent(0),
            shift: 0,
        };
        Controller {
            modes,
            ddram: [b' '; DDRAM_SIZE],
            cgram,
            broken: None,
            data_register: 0xFF,
            read_is_prepared: false,
            function_is_set: module.family.is_lcd(),
            awaits_brightness: false,
            has_four_lines: module.has_four_lines(),
            ran_off_line: false,
        }
    }

    /// Where a DDRAM address is stored, if it exists in the present line mode.
    pub fn index(&self, address: u8) -> Option<usize> {
        let Layout { length, stride } = self.layout();
        let (line, offset) = (address / stride, address % stride);
        (address < 0x80 && offset < length).then(|| usize::from(line * length + offset))
    }

    /// The DDRAM index that a cell shows, or `None` while the line mode leaves the cell dark.
    pub fn index_shown(&self, module: &Module, column: u8, row: u8) -> Option<usize> {
        let address = module.geometry.address(column, row);
        let shift = usize::from(self.modes.shift);
        if self.modes.two_lines {
            let layout = self.layout();
            let (length, stride) = (usize::from(layout.length), usize::from(layout.stride));
            Some(address / stride * length + (address % stride + shift) % length)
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
            self.modes.brightness_percent = module.family.brightness_percent(byte);
        } else if !rs && byte >> 5 == 1 {
            self.function_set(module, readings, byte);
        } else if self.accepts(module, readings, byte) {
            if !rs {
                return self.instruction(module, readings, byte);
            }
            if let Some(cell) = self.addressed() {
                *cell = byte;
            }
            self.step_after_access(module, readings, true);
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
        self.step_after_access(module, readings, readings.read_shifts_display);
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
                self.modes.shift = 0;
                if module.family != Family::Hd44780KeepingAddress {
                    self.home();
                }
                self.modes.increment |= readings.clear_sets_increment;
                return match module.clear_ns {
                    _ if module.may_clear_slowly() && readings.slow_clear => 2_300_000,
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
                self.modes.underline = bit(1) && module.has_underline_cursor();
                self.modes.blink = bit(0);
            }
            0x10..=0x1F => {
                let (whole_display, right) = (bit(3), bit(2));
                self.modes.in_cgram = false;
                if whole_display {
                    self.shift_display(!right);
                }
                if !whole_display || readings.shift_moves_address {
                    self.step_ddram(module, readings, right);
                }
                // A cursor shift serves as an address set, but Matrix Orbital does not allow that.
                self.read_is_prepared = !whole_display && !module.family.is_noritake();
            }
            0x40..=0xFF => {
                self.modes.in_cgram = !bit(7);
                self.modes.address = byte & if bit(7) { 0x7F } else { 0x3F };
                self.read_is_prepared = true;
                self.ran_off_line = false;
            }
            0x00 | 0x20..=0x3F => {}
        }
        module.execute_ns
    }

    fn function_set(&mut self, module: &Module, readings: &Readings, byte: u8) {
        self.function_is_set = true;
        self.modes.eight_bit = byte & 0x10 != 0;
        if module.family.is_noritake() {
            self.awaits_brightness = true;
            return;
        }
        let two_lines = byte & 0x08 != 0;
        if module.family == Family::Pt6314 {
            self.modes.brightness_percent = module.family.brightness_percent(byte);
            if readings.line_change_loses_address && two_lines != self.modes.two_lines {
                self.modes.address = (self.modes.address + 13) % 40;
            }
        }
        self.modes.two_lines = two_lines;
        self.modes.shift %= self.layout().length;
    }

    fn home(&mut self) {
        self.modes = Modes { address: 0, in_cgram: false, shift: 0, ..self.modes };
    }

    fn addressed(&mut self) -> Option<&mut u8> {
        let address = self.modes.address;
        if self.modes.in_cgram {
            return Some(&mut self.cgram[usize::from(address & 0x3F)]);
        }
        if self.index(address).is_none() {
            self.broken = Some((Rule::DdramAddress, address));
            // Noritake's library manual gives the start of the next line, and programs for the
            // HD44780 reach its second row at 0x28.
            if !self.ran_off_line {
                let stride = self.layout().stride;
                self.modes.address = (address - address % stride + stride) & 0x7F;
            }
        }
        Some(&mut self.ddram[self.index(self.modes.address)?])
    }

    fn step_after_access(&mut self, module: &Module, readings: &Readings, may_shift: bool) {
        let Modes { address, in_cgram, increment, auto_shift, .. } = self.modes;
        if in_cgram {
            let up = increment || !readings.cgram_decrements;
            self.modes.address = address.wrapping_add_signed(if up { 1 } else { -1 }) & 0x3F;
            return;
        }
        self.step_ddram(module, readings, increment);
        if auto_shift && may_shift {
            self.shift_display(increment);
        }
    }

    fn step_ddram(&mut self, module: &Module, readings: &Readings, up: bool) {
        let (Layout { length, stride }, address) = (self.layout(), self.modes.address);
        let is_last = address % stride == if up { length - 1 } else { 0 };
        let falls_in_gap = module.family.is_noritake() && readings.line_change_loses_address;
        self.ran_off_line |= is_last && falls_in_gap;
        let step = if is_last && !falls_in_gap { stride - length + 1 } else { 1 };
        self.modes.address = (if up { address + step } else { address.wrapping_sub(step) }) & 0x7F;
    }

    fn shift_display(&mut self, left: bool) {
        let length = self.layout().length;
        self.modes.shift = (self.modes.shift + if left { 1 } else { length - 1 }) % length;
    }

    fn layout(&self) -> Layout {
        match (self.has_four_lines, self.modes.two_lines) {
            (true, _) => Layout { length: 20, stride: 0x20 },
            (false, true) => Layout { length: 40, stride: 0x40 },
            (false, false) => Layout { length: 80, stride: 0x80 },
        }
    }
}
