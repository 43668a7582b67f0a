//! Modules with a Princeton PT6314 or an NEC uPD16314.

use crate::{Family, Geometry, Module, ParallelTiming, Rom, RowEight};

pub(super) const PT6314_M68: ParallelTiming = ParallelTiming {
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

    /// Samsung 20T202DA2JA, 20x2.
    pub const SAMSUNG_20T202DA2JA: Module = Module::SURE_DE_VM13111;

    /// Newhaven M0216MD, 16x2.
    pub const NEWHAVEN_M0216MD: Module = Module { serial: true, ..Module::NEWHAVEN_M0216SD };

    /// Futaba M202MD15FA, 20x2.
    pub const FUTABA_M202MD15FA: Module = Module {
        i80: Some(ParallelTiming { cycle: 166, read_release: 50, ..PT6314_I80 }),
        ..Module::FUTABA_M202MD33AA
    };

    /// Futaba M202MD15AJ, 20x2, with ROM E.
    pub const FUTABA_M202MD15AJ: Module = Module::FUTABA_M202MD15FA.with_rom(Rom::E);
}
