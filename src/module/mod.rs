//! What differs between modules, as data.

mod brightness;
mod geometry;
mod profiles;
mod timing;

use crate::error::{Error, Result, ensure};
use crate::memory::{Address, Memory};
use crate::rom::{CharacterSet, ExtraTable, Rom, RomTable};
pub(crate) use geometry::check_size;
pub use timing::Timing;
pub(crate) use timing::{PackedTiming, Ticks};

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
    /// The parallel connector has a reset pin.
    pub const RESET_PIN: u16 = 1 << 9;
    /// The one visible row is wired as two half rows.
    pub const SPLIT_ROW: u16 = 1 << 10;
    pub const STARTS_IN_ONE_LINE: u16 = 1 << 11;
    pub const SKIPS_POWER_UP: u16 = 1 << 12;
    /// The first function sets after power-up need Hitachi's waits between them.
    pub const START_UP_WAITS: u16 = 1 << 13;
    /// The two brightest levels are above the rated one.
    pub const BOOST: u16 = 1 << 14;
    pub const SERIAL_RESET_PIN: u16 = 1 << 15;
}

/// A set of [`feature`]s, as bytes so that an 8-bit processor tests only one.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
struct Features([u8; 2]);

impl Features {
    const fn of(bits: u16) -> Self {
        Self(bits.to_le_bytes())
    }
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
// Packed, since AVR keeps constants in RAM. C code holds these by value, as a `vfd_module`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub struct Module {
    rom_table: ExtraTable,
    features: Features,
    edge_ns: u16,
    pub(crate) power_up: Ticks,
    columns: u8,
    rows: u8,
    /// Where each row starts, or each half of a split row.
    starts: [Address; 4],
    /// Its display memory in two-line mode.
    pub(crate) memory: Memory,
    m68: PackedTiming,
    i80: PackedTiming,
    /// The wait after every byte. Only an LCD has one.
    pub(crate) execute_us: u8,
    clear_ticks: u8,
    rom: Rom,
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
    pub const fn rom(&self) -> Rom {
        self.rom
    }

    /// The same module with another character ROM.
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.set_rom(rom, ExtraTable::of(rom).0);
        self
    }

    /// The same module with a ROM of [`Rom::Ascii`] and whatever the table adds: one of those in
    /// [`rom_tables`](crate::rom_tables), or your own.
    pub const fn with_rom_table(mut self, table: RomTable) -> Self {
        self.set_rom(Rom::Ascii, Some(table));
        self
    }

    pub(crate) const fn set_rom(&mut self, rom: Rom, table: Option<RomTable>) {
        (self.rom, self.rom_table) = (rom, ExtraTable(table));
    }

    pub(crate) const fn characters(&self) -> CharacterSet {
        CharacterSet { table: self.rom_table, rom: self.rom }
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
        let (Features(own), Features(wanted)) = (&self.features, Features::of(features));
        own[0] & wanted[0] | own[1] & wanted[1] != 0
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

    const fn set(&mut self, features: u16, present: bool) {
        let own = u16::from_le_bytes(self.features.0);
        self.features = Features::of(if present { own | features } else { own & !features });
    }

    const fn with(mut self, features: u16, present: bool) -> Self {
        self.set(features, present);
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
