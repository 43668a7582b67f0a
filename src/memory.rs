//! Addresses in display memory, and how the cursor runs through them. Pure.

use crate::instruction::Direction;

/// The cells of display memory in one controller.
pub(crate) const CONTROLLER_CELLS: u8 = 80;
/// The cells of the largest display, which has two controllers.
pub(crate) const MOST_CELLS: u8 = 2 * CONTROLLER_CELLS;

/// Which of a module's controllers. Only a 40x4 has a second.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Controllers {
    First,
    Second,
    Both,
}

/// A cell of display memory: its DDRAM address, plus 80H in the second controller.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Address(pub u8);

impl Address {
    pub const SECOND_CONTROLLER: u8 = 0x80;

    pub const fn controller(self) -> Controllers {
        if self.0 < Self::SECOND_CONTROLLER { Controllers::First } else { Controllers::Second }
    }

    pub const fn other_controller(self) -> Controllers {
        self.plus(Self::SECOND_CONTROLLER).controller()
    }

    /// The address within its controller.
    pub const fn ddram(self) -> u8 {
        self.0 % Self::SECOND_CONTROLLER
    }

    /// The same cell, once the module has changed to two lines or to one.
    pub const fn in_other_line_mode(self, two_lines: bool) -> Self {
        const LINE_CELLS: u8 = Memory::TWO_LINES.line_cells();
        const GAP: u8 = 0x40 - LINE_CELLS;
        match self.0 {
            ..LINE_CELLS => self,
            _ => self.moved(if two_lines { Direction::Right } else { Direction::Left }, GAP),
        }
    }

    /// It may lie in the gap after a line.
    pub const fn plus(self, cells: u8) -> Self {
        Self(self.0.wrapping_add(cells))
    }

    /// It may lie in the gap at either end of a line.
    pub const fn moved(self, direction: Direction, cells: u8) -> Self {
        match direction {
            Direction::Right => self.plus(cells),
            Direction::Left => Self(self.0.wrapping_sub(cells)),
        }
    }
}

/// How display memory is laid out: in lines of equal length, with a gap after each.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub(crate) struct Memory {
    /// The bits of an address that count along a line.
    offset_bits: u8,
    /// All the bits that an address has.
    address_bits: u8,
}

impl Memory {
    /// 00H-4FH.
    pub const ONE_LINE: Self = Self { offset_bits: 0x7F, address_bits: 0x7F };
    /// 00H-27H and 40H-67H.
    pub const TWO_LINES: Self = Self { offset_bits: 0x3F, address_bits: 0x7F };
    /// 20 cells from each of 00H, 20H, 40H and 60H.
    pub const FOUR_LINES: Self = Self { offset_bits: 0x1F, address_bits: 0x7F };
    /// Two lines in each of two controllers.
    pub const TWO_CONTROLLERS: Self = Self { address_bits: 0xFF, ..Self::TWO_LINES };

    /// In every layout, cells take five eighths of the addresses.
    pub const fn line_cells(self) -> u8 {
        (self.offset_bits / 8 + 1) * 5
    }

    pub const fn has_two_controllers(self) -> bool {
        self.address_bits >= Address::SECOND_CONTROLLER
    }

    pub const fn controllers(self) -> Controllers {
        if self.has_two_controllers() { Controllers::Both } else { Controllers::First }
    }

    /// Whether an address is on a line, and not in a gap.
    pub const fn is_on_line(self, address: Address) -> bool {
        address.0 & self.offset_bits < self.line_cells()
    }

    /// The cells from an address to the end of its line, that one included.
    pub const fn room(self, address: Address, direction: Direction) -> u8 {
        let offset = address.0 & self.offset_bits;
        match direction {
            Direction::Right => self.line_cells().wrapping_sub(offset),
            Direction::Left => offset + 1,
        }
    }

    /// How many cells lie from one address to another, going right and round.
    pub const fn distance(self, from: Address, to: Address) -> u8 {
        let line_starts = (to.0 & !self.offset_bits).wrapping_sub(from.0 & !self.offset_bits);
        let (from, to) = (from.0 & self.offset_bits, to.0 & self.offset_bits);
        let mut eighths = (line_starts & self.address_bits) / 8;
        if eighths == 0 && to < from {
            eighths = self.address_bits / 8 + 1;
        }
        (eighths * 5).wrapping_add(to).wrapping_sub(from)
    }

    /// The address itself, or the first one beyond the gap that it is in. The last line leads
    /// round to the first.
    pub const fn skip_gap(self, address: Address, direction: Direction) -> Address {
        let beyond = match direction {
            _ if self.is_on_line(address) => address.0,
            Direction::Right => (address.0 | self.offset_bits).wrapping_add(1),
            Direction::Left => (address.0 & !self.offset_bits) + (self.line_cells() - 1),
        };
        Address(beyond & self.address_bits)
    }
}

/// How far the picture is shifted left, modulo 80, which the length of every line divides.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Shift(pub u8);

impl Shift {
    pub const NONE: Self = Self(0);

    /// The same shift, within one line.
    pub const fn along(self, memory: Memory) -> u8 {
        // A remainder would link a library routine on Cortex-M0.
        let mut cells = self.0;
        while cells >= memory.line_cells() {
            cells -= memory.line_cells();
        }
        cells
    }

    /// After the view has moved up to 80 cells through memory, and so the picture the other way.
    pub const fn following(self, direction: Direction, cells: u8) -> Self {
        let sum = match direction {
            Direction::Right => self.0 + cells,
            Direction::Left => self.0 + (CONTROLLER_CELLS - cells),
        };
        Self(if sum >= CONTROLLER_CELLS { sum - CONTROLLER_CELLS } else { sum })
    }
}
