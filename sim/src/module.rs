//! What describes a module.

use crate::{Geometry, Rom};

/// The controller whose instruction set a module follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// Princeton PT6314 and NEC uPD16314: brightness is part of the function set.
    Pt6314,
    /// Noritake CU-U: brightness is the data byte after a function set.
    NoritakeCuU,
    /// A plain HD44780 LCD: slow, and with no brightness.
    Hd44780,
    /// A CU-U with brightness boost: its levels are 200, 150, 100 and 50 %, and it starts at 200.
    NoritakeCuUx,
    /// A clone of the HD44780 whose clear leaves the address counter where it was.
    Hd44780KeepingAddress,
}

impl Family {
    pub(crate) const fn is_noritake(self) -> bool {
        matches!(self, Family::NoritakeCuU | Family::NoritakeCuUx)
    }

    pub(crate) fn is_lcd(self) -> bool {
        matches!(self, Family::Hd44780 | Family::Hd44780KeepingAddress)
    }

    /// The percentage that brightness bits 1 and 0 select.
    pub(crate) fn brightness_percent(self, bits: u8) -> u8 {
        (4 - (bits & 3)) * if self == Family::NoritakeCuUx { 50 } else { 25 }
    }
}

/// What the glass does with the eighth row of a glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RowEight {
    /// It has five dots, like the others.
    Dots,
    /// Bit 4 lights the whole underline.
    Underline,
    /// It is not shown. A CU-U then has no underline cursor either.
    Hidden,
    /// Bit 2 lights the whole underline.
    UnderlineFromBit2,
}

/// Limits of a parallel bus, in nanoseconds. All are minimums for the host to keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParallelTiming {
    /// From the start of one strobe to the start of the next.
    pub cycle: u32,
    /// A write strobe's width.
    pub write_pulse: u32,
    /// A read strobe's width.
    pub read_pulse: u32,
    /// The idle time between strobes.
    pub rest: u32,
    /// RS and R/W stable before a strobe.
    pub address_setup: u32,
    /// RS and R/W stable after a strobe.
    pub address_hold: u32,
    /// Data stable before it is latched.
    pub data_setup: u32,
    /// Data stable after it is latched.
    pub data_hold: u32,
    /// From the start of a read strobe until the data is valid.
    pub read_delay: u32,
    /// From the end of a read strobe until the module has let go of the bus.
    pub read_release: u32,
}

/// A display module. Start from a constant and change what differs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    /// Its instruction set.
    pub family: Family,
    /// Its cells.
    pub geometry: Geometry,
    /// Its character ROM.
    pub rom: Rom,
    /// What it does with a glyph's eighth row.
    pub row_eight: RowEight,
    /// Its M68 bus, if it has one.
    pub m68: Option<ParallelTiming>,
    /// Its i80 bus, if it has one.
    pub i80: Option<ParallelTiming>,
    /// Whether it has the 3-wire serial bus.
    pub serial: bool,
    /// Whether its datasheet forbids one-line mode.
    pub needs_two_lines: bool,
    /// From a stable supply until it listens.
    pub power_up_ns: u32,
    /// The shortest reset pulse, if it has a reset pin.
    pub reset_pulse_ns: Option<u32>,
    /// From the end of a reset pulse until it listens.
    pub reset_recovery_ns: u32,
    /// How long it is busy after a clear, if the datasheet says.
    pub clear_ns: Option<u32>,
    /// How long it is busy after a cursor home.
    pub home_ns: u32,
    /// How long it is busy after anything else.
    pub execute_ns: u32,
}

impl Module {
    /// The same module with another size, in the usual layout. A 20x4 CU-U has no underline.
    pub const fn with_size(self, columns: u8, rows: u8) -> Module {
        let geometry = Geometry::new(columns, rows);
        let is_plain = self.family.is_noritake() && rows == 4 && !geometry.has_two_controllers();
        let row_eight = if is_plain { RowEight::Hidden } else { self.row_eight };
        Module { geometry, row_eight, ..self }
    }

    /// The same module with another ROM.
    pub const fn with_rom(self, rom: Rom) -> Module {
        Module { rom, ..self }
    }

    /// 2 if rows 2 and 3 have a controller of their own, which E2 strobes; otherwise 1.
    pub const fn controllers(&self) -> u8 {
        if self.geometry.has_two_controllers() { 2 } else { 1 }
    }

    pub(crate) fn has_four_lines(&self) -> bool {
        self.family.is_noritake() && self.geometry == Geometry::FOUR_LINES
    }

    pub(crate) fn has_underline_cursor(&self) -> bool {
        !self.family.is_noritake() || self.row_eight != RowEight::Hidden
    }

    /// The specifications of the CU16025-UX6J and the CU40045-UW1J rule this out.
    pub(crate) fn may_be_busy_between_nibbles(&self) -> bool {
        self.family == Family::NoritakeCuU && self.controllers() == 1
    }

    /// Noritake's application note, which asks for 2.3 ms, leaves out the CU40045-UW1J.
    pub(crate) fn may_clear_slowly(&self) -> bool {
        self.family.is_noritake() && self.controllers() == 1
    }
}
