//! Noritake's CU-U series, and the Matrix Orbital modules that behave like it.

use super::pt6314::PT6314_M68;
use crate::{Family, Geometry, Module, ParallelTiming, Rom, RowEight};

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

const ECPB_M68: ParallelTiming =
    ParallelTiming { cycle: 1000, write_pulse: 450, read_pulse: 450, ..CU_U_M68 };

/// A read's cycle of 333 ns and rest of 130 ns follow from its pulse and a write's longer rest.
const UX6J_I80: ParallelTiming = ParallelTiming {
    cycle: 250,
    write_pulse: 60,
    read_pulse: 190,
    rest: 150,
    address_setup: 5,
    address_hold: 0,
    data_setup: 5,
    data_hold: 0,
    read_delay: 160,
    read_release: 5,
};

impl Module {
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

    /// Matrix Orbital MOP-AV162A, 16x2.
    pub const MATRIX_ORBITAL_AV162A: Module = Module {
        geometry: Geometry::new(16, 2),
        row_eight: RowEight::Underline,
        m68: Some(PT6314_M68),
        i80: None,
        reset_pulse_ns: None,
        ..Module::MATRIX_ORBITAL_AV204A
    };

    /// Matrix Orbital MOP-AV202C, 20x2.
    pub const MATRIX_ORBITAL_AV202C: Module = Module {
        m68: Some(ParallelTiming {
            rest: 450,
            data_setup: 195,
            data_hold: 10,
            read_delay: 160,
            ..ECPB_M68
        }),
        ..Module::MATRIX_ORBITAL_AV162A.with_size(20, 2)
    };

    /// A 20x2 Noritake CU-U with every bus, and the slower M68 timing of the CU20025ECPB-W1J.
    pub const GENERIC_NORITAKE_CUU: Module =
        Module { serial: true, ..Module::NORITAKE_CU20025ECPB_W1J };

    /// Noritake CU20025ECPB-W1J, 20x2.
    pub const NORITAKE_CU20025ECPB_W1J: Module = Module {
        geometry: Geometry::new(20, 2),
        row_eight: RowEight::Underline,
        m68: Some(ECPB_M68),
        ..Module::MATRIX_ORBITAL_AV204A
    };

    /// Noritake CU16025ECPB-W6J, 16x2.
    pub const NORITAKE_CU16025ECPB_W6J: Module = Module::NORITAKE_CU20025ECPB_W1J.with_size(16, 2);

    /// Noritake CU16029ECPB-W1J, 16x2.
    pub const NORITAKE_CU16029ECPB_W1J: Module = Module::NORITAKE_CU16025ECPB_W6J;

    /// Noritake CU20045SCPB-U2J, 20x4.
    pub const NORITAKE_CU20045SCPB_U2J: Module = Module::MATRIX_ORBITAL_AV204A;

    /// Noritake CU16029-UW1J, 16x2.
    pub const NORITAKE_CU16029_UW1J: Module =
        Module { m68: Some(PT6314_M68), ..Module::GENERIC_NORITAKE_CUU.with_size(16, 2) };

    /// Noritake CU20045-UW4J, 20x4, with rows at 0x00, 0x20, 0x40 and 0x60. The application note
    /// gives neither its timing nor its font: it has the CU20045SCPB-U2J's, and [`Rom::Ascii`].
    pub const NORITAKE_CU20045_UW4J: Module = Module {
        geometry: Geometry::FOUR_LINES,
        rom: Rom::Ascii,
        serial: true,
        ..Module::NORITAKE_CU20045SCPB_U2J
    };

    /// Noritake CU40045-UW1J, 40x4, with two controllers.
    pub const NORITAKE_CU40045_UW1J: Module = Module {
        geometry: Geometry::new(40, 4),
        row_eight: RowEight::UnderlineFromBit2,
        m68: Some(PT6314_M68),
        i80: None,
        reset_recovery_ns: 100_000,
        clear_ns: Some(100_000),
        ..Module::MATRIX_ORBITAL_AV204A
    };

    /// Noritake CU16025-UX6J, 16x2, with brightness boost. The UX6A has [`Rom::International`].
    pub const NORITAKE_CU16025_UX6J: Module = Module {
        family: Family::NoritakeCuUx,
        i80: Some(UX6J_I80),
        reset_recovery_ns: 100_000,
        clear_ns: Some(100_000),
        ..Module::NORITAKE_CU16029_UW1J
    };

    /// A 20x2 Noritake CU-UX, such as the CU20025-UX1J, with the timing of the CU16025-UX6J.
    pub const GENERIC_NORITAKE_CUX: Module = Module::NORITAKE_CU16025_UX6J.with_size(20, 2);

    /// Noritake CU20024-UX3J, 20x2, serial only, with the timing of the CU16025-UX6J.
    pub const NORITAKE_CU20024_UX3J: Module =
        Module { m68: None, i80: None, ..Module::GENERIC_NORITAKE_CUX };

    /// Noritake CU16024-UX3J, 16x2, serial only, with the timing of the CU16025-UX6J.
    pub const NORITAKE_CU16024_UX3J: Module = Module::NORITAKE_CU20024_UX3J.with_size(16, 2);
}
