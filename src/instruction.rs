//! The instruction set that the PT6314, uPD16314, CU-U and HD44780 share. Pure.

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const HOME: u8 = 0x02;

/// Bytes of display memory.
pub(crate) const MEMORY: u8 = 80;
/// Bytes of display memory in each line of two-line mode.
pub(crate) const LINE: u8 = 40;
/// Glyphs that CGRAM holds.
pub(crate) const SLOTS: u8 = 8;
const SECOND_LINE_ADDRESS: u8 = 0x40;

/// Left or right, as the viewer sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Towards higher columns.
    Right,
    /// Towards lower columns.
    Left,
}

/// Moves the picture one column to the left, or to the right.
pub(crate) const fn shift_display(direction: Direction) -> u8 {
    match direction {
        Direction::Left => 0x18,
        Direction::Right => 0x1C,
    }
}

/// Moves the cursor one column.
pub(crate) const fn shift_cursor(direction: Direction) -> u8 {
    shift_display(direction) & !0x08
}

pub(crate) const fn with_bit(byte: u8, bit: u8, set: bool) -> u8 {
    if set { byte | bit } else { byte & !bit }
}

/// Entry mode set: `0000 01 I/D S`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct EntryMode(pub u8);

impl EntryMode {
    /// Left to right, with the picture standing still.
    pub const PLAIN: Self = Self(0x06);

    pub const fn new(direction: Direction, auto_shift: bool) -> Self {
        let increments = matches!(direction, Direction::Right);
        Self(with_bit(0x04, 0x02, increments) | auto_shift as u8)
    }

    pub const fn increments(self) -> bool {
        self.0 & 0x02 != 0
    }

    pub const fn shifts(self) -> bool {
        self.0 & 0x01 != 0
    }
}

/// Display on/off control: `0000 1 D C B`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Control(pub u8);

impl Control {
    /// On, with no cursor.
    pub const PLAIN: Self = Self(0x0C);

    pub const fn with_display(self, on: bool) -> Self {
        Self(with_bit(self.0, 0x04, on))
    }

    pub const fn with_cursor(self, underline: bool, blink: bool) -> Self {
        Self(with_bit(with_bit(self.0, 0x02, underline), 0x01, blink))
    }

    pub const fn display(self) -> bool {
        self.0 & 0x04 != 0
    }

    pub const fn underline(self) -> bool {
        self.0 & 0x02 != 0
    }

    pub const fn blink(self) -> bool {
        self.0 & 0x01 != 0
    }

    pub const fn shows_cursor(self) -> bool {
        self.0 & 0x03 != 0
    }
}

/// Function set: `001 DL N x BR1 BR0`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Function(pub u8);

impl Function {
    pub const fn new(eight_bit: bool, two_lines: bool) -> Self {
        Self(with_bit(0x20, 0x10, eight_bit)).with_two_lines(two_lines)
    }

    pub const fn with_two_lines(self, two_lines: bool) -> Self {
        Self(with_bit(self.0, 0x08, two_lines))
    }

    /// 0 is full brightness, and each step up to 3 takes a quarter off.
    pub const fn with_dimming(self, steps: u8) -> Self {
        Self(self.0 & !0x03 | steps & 0x03)
    }

    pub const fn eight_bit(self) -> bool {
        self.0 & 0x10 != 0
    }

    pub const fn two_lines(self) -> bool {
        self.0 & 0x08 != 0
    }

    pub const fn dimming(self) -> u8 {
        self.0 & 0x03
    }
}

/// A place in the module's memory, numbered in the order in which the address counter runs.
///
/// Display memory is 0 to 79 in both line modes, so that the counter's jumps from 27H to 40H and
/// from 67H to 00H are plain arithmetic. CGRAM is 128 to 191.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Position(pub u8);

impl Position {
    pub const HOME: Self = Self(0);
    /// Equal to no real position.
    pub const UNKNOWN: Self = Self(0xFF);
    /// Wherever in CGRAM a raw instruction left the counter.
    pub const RAW_GLYPH: Self = Self(0xFE);
    const CGRAM: u8 = 0x80;

    pub const fn glyph_row(slot: u8, row: u8) -> Self {
        Self(Self::CGRAM | slot << 3 | row)
    }

    /// The position of a DDRAM address, if the line mode has that address.
    pub const fn from_address(address: u8, two_lines: bool) -> Option<Self> {
        match (address, two_lines) {
            (0..LINE, true) | (0..MEMORY, false) => Some(Self(address)),
            (SECOND_LINE_ADDRESS..0x68, true) => Some(Self(address - SECOND_LINE_ADDRESS + LINE)),
            _ => None,
        }
    }

    pub const fn is_in_display(self) -> bool {
        self.0 < MEMORY
    }

    /// The DDRAM address of a position in display memory.
    pub const fn address(self, two_lines: bool) -> u8 {
        if two_lines && self.0 >= LINE {
            self.0.wrapping_add(SECOND_LINE_ADDRESS - LINE)
        } else {
            self.0
        }
    }

    /// The DDRAM or CGRAM address set that moves the counter here.
    pub const fn instruction(self, two_lines: bool) -> u8 {
        if self.0 & Self::CGRAM != 0 { self.0 ^ 0xC0 } else { 0x80 | self.address(two_lines) }
    }

    /// The position up to 80 places further round display memory.
    pub const fn plus(self, places: u8) -> Self {
        Self(add_round_memory(self.0, places))
    }
}

/// The sum, modulo 80, of two numbers that add up to less than 160.
pub(crate) const fn add_round_memory(first: u8, second: u8) -> u8 {
    let sum = first.wrapping_add(second);
    if sum >= MEMORY { sum - MEMORY } else { sum }
}

/// How many places forward round display memory `count` steps lead: 0 to 80.
pub(crate) const fn places_forward(mut count: usize, forward: bool) -> u8 {
    // A division links a library routine on Cortex-M0 and AVR, and even steps compile to one.
    while count > MEMORY as usize {
        count -= if count > 0xFF { 3 * MEMORY as usize } else { MEMORY as usize };
    }
    if forward { count as u8 } else { MEMORY - count as u8 }
}

/// An instruction byte, taken apart.
pub(crate) enum Instruction {
    Nothing,
    Clear,
    Home,
    EntryMode(EntryMode),
    Control(Control),
    ShiftCursor(Direction),
    ShiftDisplay(Direction),
    Function(Function),
    GlyphAddress,
    DisplayAddress(u8),
}

impl Instruction {
    pub const fn decode(byte: u8) -> Self {
        let direction = if byte & 0x04 != 0 { Direction::Right } else { Direction::Left };
        match byte {
            0x00 => Self::Nothing,
            0x01 => Self::Clear,
            0x02..=0x03 => Self::Home,
            0x04..=0x07 => Self::EntryMode(EntryMode(byte)),
            0x08..=0x0F => Self::Control(Control(byte)),
            0x10..=0x17 => Self::ShiftCursor(direction),
            0x18..=0x1F => Self::ShiftDisplay(direction),
            0x20..=0x3F => Self::Function(Function(byte)),
            0x40..=0x7F => Self::GlyphAddress,
            0x80..=0xFF => Self::DisplayAddress(byte & 0x7F),
        }
    }
}
