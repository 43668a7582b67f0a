//! What differs between modules, as data.

mod geometry;
mod profiles;
mod timing;

use crate::error::{Error, Result, ensure};
use crate::instruction::{Position, with_bit};
pub(crate) use timing::{Cycle, PackedCycle, Ticks};

/// A character ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// Japanese: PT6314-001, uPD16314-002 and Noritake's G57131.
    J,
    /// European: PT6314-002, uPD16314-001 and the HD44780's A02.
    E,
    /// The HD44780's A00, which is J with nothing at 10H-1FH and 80H-9FH.
    A00,
}

/// The bits of [`Module::has`].
pub(crate) mod feature {
    pub const M68: u16 = 1 << 0;
    pub const I80: u16 = 1 << 1;
    pub const SERIAL: u16 = 1 << 2;
    /// Brightness is the low two bits of the function set.
    pub const BRIGHTNESS_BITS: u16 = 1 << 3;
    /// Brightness is the first data byte after a function set.
    pub const BRIGHTNESS_BYTE: u16 = 1 << 4;
    pub const UNDERLINE_CURSOR: u16 = 1 << 5;
    pub const ONE_LINE_MODE: u16 = 1 << 6;
    /// A glyph's eighth row is shown, as five dots or as an underline.
    pub const EIGHTH_ROW: u16 = 1 << 7;
    /// On an i80 bus, the first read after an address set returns stale data.
    pub const DUMMY_READ: u16 = 1 << 8;
    pub const RESET_PIN: u16 = 1 << 9;
    /// The one visible row is wired as two half rows.
    pub const SPLIT_ROW: u16 = 1 << 10;
    pub const STARTS_IN_ONE_LINE: u16 = 1 << 11;
    pub const SKIPS_POWER_UP: u16 = 1 << 12;
    pub const ROM_E: u16 = 1 << 13;
    pub const ROM_A00: u16 = 1 << 14;
}

/// A display module: its size, ROM, features and timing.
///
/// Use one of the constants, or describe a sibling by changing one:
///
/// ```
/// use vfd::{Module, Rom};
///
/// let module = Module::GENERIC_PT6314.with_size(24, 2)?.with_rom(Rom::E).with_edge_ns(400)?;
/// assert_eq!((module.columns(), module.rows()), (24, 2));
/// # Ok::<(), vfd::Error>(())
/// ```
// Packed into plain integers: AVR keeps constants in RAM, and C code holds these by value.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub struct Module {
    /// Low byte first. Testing a bit of one byte takes less code than testing one of a word.
    features: [u8; 2],
    edge_ns: u16,
    pub(crate) power_up: Ticks,
    columns: u8,
    rows: u8,
    /// Where each row starts, or each half of a split row.
    starts: [Position; 4],
    m68: PackedCycle,
    i80: PackedCycle,
    /// The wait after every byte. Only an LCD has one.
    pub(crate) execute_us: u8,
    clear_ticks: u8,
}

impl Module {
    /// Visible columns.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// Visible rows.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// The character ROM.
    #[inline(never)]
    pub const fn rom(&self) -> Rom {
        if self.has(feature::ROM_E) {
            Rom::E
        } else if self.has(feature::ROM_A00) {
            Rom::A00
        } else {
            Rom::J
        }
    }

    /// The same module with another character ROM.
    pub const fn with_rom(self, rom: Rom) -> Self {
        self.with(feature::ROM_E, matches!(rom, Rom::E))
            .with(feature::ROM_A00, matches!(rom, Rom::A00))
    }

    /// Whether a data read on an i80 bus starts with a dummy read.
    ///
    /// NEC and Princeton ask for one and the module makers do not, and no sequence suits both.
    /// It is on for the PT6314 family. Turn it off if reads return the next cell.
    pub const fn with_dummy_read(self, dummy_read: bool) -> Self {
        self.with(feature::DUMMY_READ, dummy_read)
    }

    /// Whether the module has any of these features.
    #[inline(always)]
    pub(crate) const fn has(&self, features: u16) -> bool {
        let [low, high] = features.to_le_bytes();
        self.features[0] & low | self.features[1] & high != 0
    }

    pub(crate) const fn require(&self, features: u16) -> Result {
        ensure(self.has(features), Error::Unsupported)
    }

    /// Keeps the dots of a glyph that the module can show.
    pub(crate) fn mask_glyph(&self, rows: &mut [u8; 8]) {
        rows.iter_mut().for_each(|row| *row &= 0x1F);
        if !self.has(feature::EIGHTH_ROW) {
            rows[7] = 0;
        }
    }

    pub(crate) const fn cells(&self) -> u8 {
        self.columns.wrapping_mul(self.rows)
    }

    const fn with(mut self, features: u16, present: bool) -> Self {
        let [low, high] = features.to_le_bytes();
        self.features[0] = with_bit(self.features[0], low, present);
        self.features[1] = with_bit(self.features[1], high, present);
        self
    }
}

impl core::fmt::Debug for Module {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter
            .debug_struct("Module")
            .field("columns", &self.columns)
            .field("rows", &self.rows)
            .field("rom", &self.rom())
            .finish_non_exhaustive()
    }
}
