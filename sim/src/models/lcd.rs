//! LCDs with an HD44780 or a clone of it.

use super::pt6314::PT6314_M68;
use crate::{Family, Geometry, Module, ParallelTiming, Rom};

/// Hitachi states execution times at 270 kHz, and they go with the oscillator's period.
const fn at_140_khz(ns: u32) -> u32 {
    (ns * 27).div_ceil(14)
}

impl Module {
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

    /// A 40x4 LCD with two HD44780s.
    pub const GENERIC_HD44780_40X4: Module = Module::GENERIC_HD44780.with_size(40, 4);

    /// A 16x2 clone whose oscillator runs at 140 kHz: a write takes 72 µs and a clear 2.94 ms.
    pub const HD44780_SLOW_CLONE: Module = Module {
        clear_ns: Some(at_140_khz(1_520_000)),
        home_ns: at_140_khz(1_520_000),
        execute_ns: at_140_khz(37_000),
        ..Module::GENERIC_HD44780
    };

    /// A 16x2 clone whose clear leaves the address counter where it was.
    pub const HD44780_KEEPING_ADDRESS: Module =
        Module { family: Family::Hd44780KeepingAddress, ..Module::GENERIC_HD44780 };

    /// Winstar WH1602B-YYH-CTK, a 16x2 LCD with a Cyrillic ROM. Every instruction but clear and
    /// home takes the 43 µs of a data write, though its datasheet gives them 39 µs.
    pub const WINSTAR_WH1602B_CTK: Module = Module {
        rom: Rom::Cyrillic,
        m68: Some(ParallelTiming {
            cycle: 1200,
            write_pulse: 140,
            read_pulse: 140,
            rest: 0,
            address_setup: 0,
            address_hold: 10,
            data_setup: 40,
            data_hold: 10,
            read_delay: 100,
            read_release: 10,
        }),
        power_up_ns: 40_000_000,
        clear_ns: Some(1_530_000),
        home_ns: 1_530_000,
        execute_ns: 43_000,
        ..Module::GENERIC_HD44780
    };
}
