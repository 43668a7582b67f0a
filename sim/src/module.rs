//! The modules, as data from their datasheets.

use crate::Rom;

pub(crate) const MAX_CELLS: usize = 80;

/// The controller whose instruction set a module follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// Princeton PT6314 and NEC uPD16314: brightness is part of the function set.
    Pt6314,
    /// Noritake CU-U: brightness is the data byte after a function set. No underline cursor.
    NoritakeCuU,
    /// A plain HD44780 LCD: slow, and with no brightness.
    Hd44780,
}

/// What the glass does with the eighth row of a glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RowEight {
    /// It has five dots, like the others.
    Dots,
    /// Bit 4 lights the whole underline.
    Underline,
    /// It is not shown.
    Hidden,
}

/// The cells of the glass and their DDRAM addresses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Geometry {
    /// Cells in a row.
    pub columns: u8,
    /// Rows, 1 to 4. There are 80 cells at most.
    pub rows: u8,
    /// The address of each row's first cell.
    pub row_addresses: [u8; 4],
    /// The column at which a row goes on 0x40 higher: 8 for a 16x1 wired as 8x2. 0 means none.
    pub split_column: u8,
}

impl Geometry {
    /// The usual layout: rows 0 and 1 start at 0x00 and 0x40, and rows 2 and 3 continue them.
    pub const fn new(columns: u8, rows: u8) -> Self {
        let row_addresses = [0x00, 0x40, columns, columns.wrapping_add(0x40)];
        Geometry { columns, rows, row_addresses, split_column: 0 }
    }

    /// The address that a cell shows while the display is not shifted.
    pub(crate) fn address(&self, column: u8, row: u8) -> usize {
        let start = usize::from(self.row_addresses[usize::from(row)]);
        match self.split_column {
            split if split != 0 && column >= split => start + 0x40 + usize::from(column - split),
            _ => start + usize::from(column),
        }
    }

    /// Every (column, row), in reading order.
    pub(crate) fn cells(&self) -> impl Iterator<Item = (u8, u8)> + use<> {
        let columns = self.columns;
        (0..self.rows).flat_map(move |row| (0..columns).map(move |column| (column, row)))
    }

    pub(crate) fn is_valid(&self) -> bool {
        // A single row may run on through one-line mode's 0x28 to 0x3F.
        let exists = |address| {
            matches!(address, 0x00..=0x27 | 0x40..=0x67) || self.rows == 1 && address < 0x40
        };
        (1..=4).contains(&self.rows)
            && (1..=MAX_CELLS).contains(&self.cells().count())
            && self.cells().all(|(column, row)| exists(self.address(column, row)))
    }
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

const PT6314_M68: ParallelTiming = ParallelTiming {
    cycle: 500,
    write_pulse: 230,
    read_pulse: 230,
    rest: 230,
    address_setup: 20,
    address_hold: 10,
    data_setup: 80,
    data_hold: 10,
    read_delay: 160,
    read_release: 5,
};

const PT6314_I80: ParallelTiming = ParallelTiming {
    cycle: 200,
    write_pulse: 30,
    read_pulse: 70,
    rest: 100,
    address_setup: 10,
    data_setup: 30,
    read_delay: 70,
    read_release: 80,
    ..PT6314_M68
};

const CU_U_M68: ParallelTiming = ParallelTiming {
    cycle: 666,
    write_pulse: 300,
    read_pulse: 300,
    rest: 300,
    data_setup: 100,
    data_hold: 17,
    read_delay: 167,
    read_release: 20,
    ..PT6314_M68
};

/// No datasheet gives these: the widths are the ones that Noritake's own library keeps.
const CU_U_I80: ParallelTiming =
    ParallelTiming { cycle: 1000, write_pulse: 500, read_pulse: 500, rest: 500, ..CU_U_M68 };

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

/// cbindgen:ignore
impl Module {
    /// A 20x2 module with a PT6314 or uPD16314 and every bus.
    pub const GENERIC_PT6314: Module = Module {
        family: Family::Pt6314,
        geometry: Geometry::new(20, 2),
        rom: Rom::J,
        row_eight: RowEight::Dots,
        m68: Some(PT6314_M68),
        i80: Some(PT6314_I80),
        serial: true,
        needs_two_lines: false,
        power_up_ns: 100_000,
        reset_pulse_ns: Some(500),
        reset_recovery_ns: 100_000,
        clear_ns: None,
        home_ns: 0,
        execute_ns: 0,
    };

    /// Newhaven M0220MD, 20x2.
    pub const NEWHAVEN_M0220MD: Module = Module { clear_ns: Some(0), ..Module::GENERIC_PT6314 };

    /// Newhaven M0216SD, 16x2.
    pub const NEWHAVEN_M0216SD: Module = Module {
        geometry: Geometry::new(16, 2),
        row_eight: RowEight::Underline,
        serial: false,
        ..Module::GENERIC_PT6314
    };

    /// Futaba M202MD33AA, 20x2.
    pub const FUTABA_M202MD33AA: Module = Module {
        i80: Some(ParallelTiming { cycle: 166, read_release: 5, ..PT6314_I80 }),
        needs_two_lines: true,
        power_up_ns: 100_000_000,
        reset_pulse_ns: None,
        ..Module::NEWHAVEN_M0220MD
    };

    /// Sure Electronics DE-VM13111, 20x2.
    pub const SURE_DE_VM13111: Module = Module {
        row_eight: RowEight::Underline,
        m68: None,
        i80: None,
        reset_pulse_ns: None,
        ..Module::GENERIC_PT6314
    };

    /// Matrix Orbital MOP-AV204A, 20x4.
    pub const MATRIX_ORBITAL_AV204A: Module = Module {
        family: Family::NoritakeCuU,
        geometry: Geometry::new(20, 4),
        rom: Rom::J,
        row_eight: RowEight::Hidden,
        m68: Some(CU_U_M68),
        i80: Some(CU_U_I80),
        serial: false,
        needs_two_lines: false,
        power_up_ns: 260_000_000,
        reset_pulse_ns: Some(10_000),
        // A reset runs a clear.
        reset_recovery_ns: 1_800_000,
        clear_ns: Some(1_800_000),
        home_ns: 666,
        execute_ns: 666,
    };

    /// A 20x2 Noritake CU-U with the slower bus of the CU20025ECPB-W1J.
    pub const GENERIC_NORITAKE_CUU: Module = Module {
        geometry: Geometry::new(20, 2),
        m68: Some(ParallelTiming { cycle: 1000, write_pulse: 450, read_pulse: 450, ..CU_U_M68 }),
        ..Module::MATRIX_ORBITAL_AV204A
    };

    /// A 16x2 HD44780 LCD at 5 V, with ROM A00. [`Rom::E`] is its ROM A02.
    pub const GENERIC_HD44780: Module = Module {
        family: Family::Hd44780,
        geometry: Geometry::new(16, 2),
        rom: Rom::A00,
        m68: Some(ParallelTiming { address_setup: 40, ..PT6314_M68 }),
        i80: None,
        serial: false,
        power_up_ns: 15_000_000,
        reset_pulse_ns: None,
        clear_ns: Some(1_520_000),
        home_ns: 1_520_000,
        execute_ns: 37_000,
        ..Module::GENERIC_PT6314
    };

    /// Every module above, by name.
    pub const NAMED: [(&'static str, Module); 8] = [
        ("newhaven-m0220md", Module::NEWHAVEN_M0220MD),
        ("newhaven-m0216sd", Module::NEWHAVEN_M0216SD),
        ("futaba-m202md33aa", Module::FUTABA_M202MD33AA),
        ("sure-de-vm13111", Module::SURE_DE_VM13111),
        ("matrix-orbital-av204a", Module::MATRIX_ORBITAL_AV204A),
        ("generic-pt6314", Module::GENERIC_PT6314),
        ("generic-noritake-cuu", Module::GENERIC_NORITAKE_CUU),
        ("generic-hd44780", Module::GENERIC_HD44780),
    ];

    /// The same module with another size, in the usual layout.
    pub const fn with_size(self, columns: u8, rows: u8) -> Module {
        Module { geometry: Geometry::new(columns, rows), ..self }
    }

    /// The same module with another ROM.
    pub const fn with_rom(self, rom: Rom) -> Module {
        Module { rom, ..self }
    }
}
