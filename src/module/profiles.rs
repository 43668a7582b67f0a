//! The modules and controller families, with the figures of their datasheets.

use super::feature::*;
use super::geometry::usual_starts;
use super::{Features, Module, PackedTiming, Ticks};
use crate::memory::{Address, Memory};
use crate::rom::{ExtraTable, Rom};

/// Datasheets count from a stable supply, but a host may start while it is still rising.
const SUPPLY_RISE_US: u32 = 10_000;
/// Noritake's advice for the CU-U, and the longest clear of any of these controllers.
const SLOW_CLEAR: u8 = Ticks::from_us(2300).0 as u8;

/// E may cycle in 500 ns on the newer CU-Us, but each byte takes 666 ns to execute.
const CU_UW_M68: PackedTiming = PackedTiming::from_ns(20, 230, 416);

const fn ready_after_us(us: u32) -> Ticks {
    Ticks::from_us(SUPPLY_RISE_US + us)
}

impl Module {
    /// A 20x2 module built on Princeton's PT6314 or NEC's uPD16314, with ROM J.
    pub const GENERIC_PT6314: Self = Self {
        features: Features::of(
            M68 | I80
                | SERIAL
                | BRIGHTNESS_BITS
                | UNDERLINE_CURSOR
                | ONE_LINE_MODE
                | EIGHTH_ROW
                | DUMMY_READ
                | RESET_PIN,
        ),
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
    ///
    /// **Pin 1 of a CU-U's serial connector is the supply**, and /RESET must be driven open-drain.
    pub const GENERIC_NORITAKE_CUU: Self = Self {
        features: Features::of(
            M68 | I80
                | SERIAL
                | BRIGHTNESS_BYTE
                | UNDERLINE_CURSOR
                | EIGHTH_ROW
                | RESET_PIN
                | SERIAL_RESET_PIN
                | START_UP_WAITS,
        ),
        power_up: ready_after_us(260_000),
        m68: PackedTiming::from_ns(200, 450, 350),
        // Most models publish no limit. Noritake's library strobes for 500 ns and rests for 500.
        i80: PackedTiming::from_ns(100, 500, 400),
        ..Self::GENERIC_PT6314
    };

    /// A 20x2 module of Noritake's CU-UX series, whose two brightest levels are a boost.
    pub const GENERIC_NORITAKE_CUX: Self = Self::GENERIC_NORITAKE_CUU.with(BOOST, true);

    /// A module that may be of either family. It has the slower one's pace and two lines, and
    /// leaves brightness alone, since what sets it on one family is a character on the other.
    #[cfg(feature = "ffi")]
    pub(crate) const EITHER_FAMILY: Self = Self::GENERIC_NORITAKE_CUU.with(BRIGHTNESS_BYTE, false);

    /// A 16x2 LCD built on Hitachi's HD44780 with ROM A00, to prototype on. It cannot dim.
    pub const GENERIC_HD44780: Self = Self {
        features: Features::of(M68 | UNDERLINE_CURSOR | ONE_LINE_MODE | EIGHTH_ROW),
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
        features: Features::of(M68 | I80 | BRIGHTNESS_BYTE | RESET_PIN | START_UP_WAITS),
        rows: 4,
        m68: PackedTiming::from_ns(100, 300, 266),
        ..Self::GENERIC_NORITAKE_CUU
    };

    /// Matrix Orbital MOP-AV162A: 16x2; M68 only, with no reset pin.
    pub const MATRIX_ORBITAL_AV162A: Self =
        Self { m68: CU_UW_M68, ..Self::MATRIX_ORBITAL_AV202C.sized(16, 2) };

    /// Matrix Orbital MOP-AV202C: 20x2; M68 only, with no reset pin.
    pub const MATRIX_ORBITAL_AV202C: Self =
        Self::NORITAKE_CU20025ECPB_W1J.with(I80 | RESET_PIN, false);

    /// Newhaven M0216MD-162MDBR2-J: 16x2; M68, i80 and serial.
    pub const NEWHAVEN_M0216MD: Self = Self::NEWHAVEN_M0216SD.with(SERIAL, true);

    /// Samsung 20T202DA2JA: 20x2; serial only.
    pub const SAMSUNG_20T202DA2JA: Self = Self::SURE_DE_VM13111;

    /// Futaba M202MD15AJ: 20x2 with ROM E; M68, i80 and serial.
    pub const FUTABA_M202MD15AJ: Self = Self::FUTABA_M202MD15FA.with_rom(Rom::E);

    /// Futaba M202MD15FA: 20x2; M68, i80 and serial.
    pub const FUTABA_M202MD15FA: Self = Self::FUTABA_M202MD33AA;

    /// Noritake CU16025-UX6J: 16x2 with brightness boost; M68, i80 and serial.
    pub const NORITAKE_CU16025_UX6J: Self = Self {
        m68: CU_UW_M68,
        // A read needs 190 ns, and the rest of the cycle is again the time to execute.
        i80: PackedTiming::from_ns(10, 190, 466),
        ..Self::GENERIC_NORITAKE_CUX.sized(16, 2)
    };

    /// Noritake CU16029-UW1J: 16x2; M68, i80 and serial.
    pub const NORITAKE_CU16029_UW1J: Self =
        Self { m68: CU_UW_M68, ..Self::GENERIC_NORITAKE_CUU.sized(16, 2) };

    /// Noritake CU20045-UW4J: 20x4, with rows at 00H, 20H, 40H and 60H; M68, i80 and serial. Its
    /// font is its own, so it has [`Rom::Ascii`].
    pub const NORITAKE_CU20045_UW4J: Self = Self {
        starts: [Address(0x00), Address(0x20), Address(0x40), Address(0x60)],
        memory: Memory::FOUR_LINES,
        ..Self::GENERIC_NORITAKE_CUU.sized(20, 4).with_rom(Rom::Ascii)
    };

    /// Noritake CU40045-UW1J: 40x4, with enables E and E2; M68 only.
    pub const NORITAKE_CU40045_UW1J: Self = Self {
        m68: CU_UW_M68,
        // The application note that asks for 2.3 ms leaves this model out.
        clear_ticks: Ticks::from_us(100).0 as u8,
        ..Self::NORITAKE_CU20025ECPB_W1J.with(I80, false).sized(40, 4)
    };

    /// Noritake CU16025ECPB-W6J: 16x2; M68 and i80.
    pub const NORITAKE_CU16025ECPB_W6J: Self = Self::NORITAKE_CU20025ECPB_W1J.sized(16, 2);

    /// Noritake CU16029ECPB-W1J: 16x2; M68 and i80.
    pub const NORITAKE_CU16029ECPB_W1J: Self = Self::NORITAKE_CU16025ECPB_W6J;

    /// Noritake CU20025ECPB-W1J: 20x2; M68 and i80.
    pub const NORITAKE_CU20025ECPB_W1J: Self =
        Self::GENERIC_NORITAKE_CUU.with(SERIAL | SERIAL_RESET_PIN, false);

    /// Noritake CU20045SCPB-U2J: 20x4; M68 and i80. Its cursor blinks but has no underline.
    pub const NORITAKE_CU20045SCPB_U2J: Self = Self::MATRIX_ORBITAL_AV204A;

    const fn sized(mut self, columns: u8, rows: u8) -> Self {
        self.set_size(columns, rows);
        self
    }
}
