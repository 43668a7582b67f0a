//! The instruction set that the PT6314, uPD16314, CU-U and HD44780 share. Pure.

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const HOME: u8 = 0x02;

/// Glyphs that CGRAM holds.
pub(crate) const SLOTS: u8 = 8;
/// Rows in each of them.
pub(crate) const GLYPH_ROWS: u8 = 8;

/// Left or right, as the viewer sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Towards higher columns.
    Right,
    /// Towards lower columns.
    Left,
}

impl Direction {
    pub(crate) const fn opposite(self) -> Self {
        match self {
            Self::Right => Self::Left,
            Self::Left => Self::Right,
        }
    }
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

/// Moves the address counter to a row of CGRAM, counted through all the slots.
pub(crate) const fn set_glyph_address(row: u8) -> u8 {
    0x40 | row
}

/// Moves the address counter to a cell of display memory.
pub(crate) const fn set_display_address(address: u8) -> u8 {
    0x80 | address
}

const fn with_bit(byte: u8, bit: u8, set: bool) -> u8 {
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

    pub const fn direction(self) -> Direction {
        if self.0 & 0x02 != 0 { Direction::Right } else { Direction::Left }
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

    pub const fn with_eight_bits(self) -> Self {
        Self(self.0 | 0x10)
    }

    pub const fn with_two_lines(self, two_lines: bool) -> Self {
        Self(with_bit(self.0, 0x08, two_lines))
    }

    /// 0 is the brightest, and each step up to 3 takes a quarter of that off.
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
