//! Each module of the driver beside its twin in the simulator.

use std::sync::LazyLock;

use vfd::Module;
use vfd_sim::Module as Twin;

/// Every constant, and two LCDs that have none. The benchmarks run the first five.
pub static MODULES: LazyLock<Vec<(&str, &Module, Twin)>> = LazyLock::new(|| {
    let large_lcd = Box::leak(Box::new(Module::GENERIC_HD44780.with_size(40, 4).expect("a size")));
    vec![
        ("M0220MD", &Module::NEWHAVEN_M0220MD, Twin::NEWHAVEN_M0220MD),
        ("M0216SD", &Module::NEWHAVEN_M0216SD, Twin::NEWHAVEN_M0216SD),
        ("M202MD33AA", &Module::FUTABA_M202MD33AA, Twin::FUTABA_M202MD33AA),
        ("DE-VM13111", &Module::SURE_DE_VM13111, Twin::SURE_DE_VM13111),
        ("MOP-AV204A", &Module::MATRIX_ORBITAL_AV204A, Twin::MATRIX_ORBITAL_AV204A),
        ("PT6314", &Module::GENERIC_PT6314, Twin::GENERIC_PT6314),
        ("CU-U", &Module::GENERIC_NORITAKE_CUU, Twin::GENERIC_NORITAKE_CUU),
        ("HD44780", &Module::GENERIC_HD44780, Twin::GENERIC_HD44780),
        ("CU-UX", &Module::GENERIC_NORITAKE_CUX, Twin::GENERIC_NORITAKE_CUX),
        ("MOP-AV162A", &Module::MATRIX_ORBITAL_AV162A, Twin::MATRIX_ORBITAL_AV162A),
        ("MOP-AV202C", &Module::MATRIX_ORBITAL_AV202C, Twin::MATRIX_ORBITAL_AV202C),
        ("M0216MD", &Module::NEWHAVEN_M0216MD, Twin::NEWHAVEN_M0216MD),
        ("20T202DA2JA", &Module::SAMSUNG_20T202DA2JA, Twin::SAMSUNG_20T202DA2JA),
        ("M202MD15AJ", &Module::FUTABA_M202MD15AJ, Twin::FUTABA_M202MD15AJ),
        ("M202MD15FA", &Module::FUTABA_M202MD15FA, Twin::FUTABA_M202MD15FA),
        ("CU16025-UX6J", &Module::NORITAKE_CU16025_UX6J, Twin::NORITAKE_CU16025_UX6J),
        ("CU16029-UW1J", &Module::NORITAKE_CU16029_UW1J, Twin::NORITAKE_CU16029_UW1J),
        ("CU20045-UW4J", &Module::NORITAKE_CU20045_UW4J, Twin::NORITAKE_CU20045_UW4J),
        ("CU40045-UW1J", &Module::NORITAKE_CU40045_UW1J, Twin::NORITAKE_CU40045_UW1J),
        ("CU16025ECPB-W6J", &Module::NORITAKE_CU16025ECPB_W6J, Twin::NORITAKE_CU16025ECPB_W6J),
        ("CU16029ECPB-W1J", &Module::NORITAKE_CU16029ECPB_W1J, Twin::NORITAKE_CU16029ECPB_W1J),
        ("CU20025ECPB-W1J", &Module::NORITAKE_CU20025ECPB_W1J, Twin::NORITAKE_CU20025ECPB_W1J),
        ("CU20045SCPB-U2J", &Module::NORITAKE_CU20045SCPB_U2J, Twin::NORITAKE_CU20045SCPB_U2J),
        ("HD44780 40x4", large_lcd, Twin::GENERIC_HD44780_40X4),
        ("HD44780 clone", &Module::GENERIC_HD44780, Twin::HD44780_KEEPING_ADDRESS),
    ]
});

/// Between them, these take every branch that depends on the module.
pub const DESIGNS: [&str; 7] = [
    "M0220MD",
    "MOP-AV204A",
    "HD44780",
    "CU16025-UX6J",
    "CU20045-UW4J",
    "CU40045-UW1J",
    "HD44780 40x4",
];
