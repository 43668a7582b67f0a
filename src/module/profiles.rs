//! The modules and controller families, with the figures of their datasheets.

use super::feature::*;
use super::geometry::usual_starts;
use super::{Module, PackedTiming, Ticks};
use crate::memory::Memory;
use crate::rom::{ExtraTable, Rom};

/// Datasheets count from a stable supply, but a host may start while it is still rising.
const SUPPLY_RISE_US: u32 = 10_000;
/// Noritake's advice for the CU-U, and the longest clear of any of these controllers.
const SLOW_CLEAR: u8 = Ticks::from_us(2300).0 as u8;

const fn ready_after_us(us: u32) -> Ticks {
    Ticks::from_us(SUPPLY_RISE_US + us)
}

impl Module {
    /// A 20x2 module built on Princeton's PT6314 or NEC's uPD16314, with ROM J.
    pub const GENERIC_PT6314: Self = Self {
        features: M68
            | I80
            | SERIAL
            | BRIGHTNESS_BITS
            | UNDERLINE_CURSOR
            | ONE_LINE_MODE
            | EIGHTH_ROW
            | DUMMY_READ
            | RESET_PIN,
        rom: Rom::J,
        rom_table: ExtraTable::of(Rom::J),
        memory: Memory::TWO_LINES,
        edge_ns: 0,
        // An unknown maker's module gets the longest waits of the family.
        power_up: ready_after_us(100_000),
        clear_ticks: SLOW_CLEAR,
        columns: 20,
        rows: 2,
        starts: usual_starts(20),
        // NEC counts data setup to the rise of E and Princeton to its fall: this meets both.
        m68: PackedTiming::from_ns(80, 230, 190),
        // Princeton's 55 ns of data setup and hold, and 70 ns for a read, fit the 200 ns cycle.
        i80: PackedTiming::from_ns(10, 100, 90),
        execute_us: 0,
    };

    /// A 20x2 module of Noritake's CU-U series, at the pace of the older CU20025ECPB-W1J.
    /// It is wrong for a -UX model, which it would drive at 200 percent.
    pub const GENERIC_NORITAKE_CUU: Self = Self {
        features: M68
            | I80
            | SERIAL
            | BRIGHTNESS_BYTE
            | UNDERLINE_CURSOR
            | EIGHTH_ROW
            | RESET_PIN
            | SERIAL_RESET_PIN
            | START_UP_WAITS,
        power_up: ready_after_us(260_000),
        m68: PackedTiming::from_ns(200, 450, 350),
        // No limit is published. Noritake's own library strobes for 500 ns and rests for 500.
        i80: PackedTiming::from_ns(100, 500, 400),
        ..Self::GENERIC_PT6314
    };

    /// A 20x2 module of Noritake's CU-UX series, whose two brightest levels are a boost.
    pub const GENERIC_NORITAKE_CUX: Self = Self::GENERIC_NORITAKE_CUU.with(BOOST, true);

    /// A 16x2 LCD built on Hitachi's HD44780 with ROM A00, to prototype on. It cannot dim.
    pub const GENERIC_HD44780: Self = Self {
        features: M68 | UNDERLINE_CURSOR | ONE_LINE_MODE | EIGHTH_ROW,
        rom: Rom::A00,
        power_up: ready_after_us(40_000),
        columns: 16,
        starts: usual_starts(16),
        // 37 us, and 4 us for the address counter, when the 270 kHz oscillator runs at 190.
        execute_us: 60,
        ..Self::GENERIC_NORITAKE_CUU
    };

    /// Newhaven M0220MD-202MDAR1-3: 20x2; M68, i80 and serial.
    pub const NEWHAVEN_M0220MD: Self =
        Self { power_up: ready_after_us(100), clear_ticks: 0, ..Self::GENERIC_PT6314 };

    /// Newhaven M0216SD-162SDAR1: 16x2; M68 and i80. Its datasheet gives no time for a clear.
    pub const NEWHAVEN_M0216SD: Self = Self {
        power_up: ready_after_us(100),
        columns: 16,
        starts: usual_starts(16),
        ..Self::GENERIC_PT6314.with(SERIAL, false)
    };

    /// Futaba M202MD33AA: 20x2; M68, i80 and serial. It has no one-line mode and no reset pin.
    pub const FUTABA_M202MD33AA: Self = Self {
        clear_ticks: 0,
        i80: PackedTiming::from_ns(10, 70, 90),
        ..Self::GENERIC_PT6314.with(ONE_LINE_MODE | RESET_PIN, false)
    };

    /// Sure Electronics DE-VM13111: 20x2; serial only. Its datasheet gives no time for a clear.
    pub const SURE_DE_VM13111: Self = Self {
        power_up: ready_after_us(100),
        ..Self::GENERIC_PT6314.with(M68 | I80 | RESET_PIN, false)
    };

    /// Matrix Orbital MOP-AV204A: 20x4; M68 and i80. Its cursor blinks but has no underline.
    pub const MATRIX_ORBITAL_AV204A: Self = Self {
        features: M68 | I80 | BRIGHTNESS_BYTE | RESET_PIN | START_UP_WAITS,
        rows: 4,
        m68: PackedTiming::from_ns(100, 300, 266),
        ..Self::GENERIC_NORITAKE_CUU
    };
}
