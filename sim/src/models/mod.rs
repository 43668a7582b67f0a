//! The modules, as data from their datasheets.

mod lcd;
mod noritake;
mod pt6314;

use crate::Module;

impl Module {
    /// Every module, by name, in the order of their numbers in C.
    pub const ALL: &[(&str, Module)] = &[
        ("newhaven-m0220md", Module::NEWHAVEN_M0220MD),
        ("newhaven-m0216sd", Module::NEWHAVEN_M0216SD),
        ("futaba-m202md33aa", Module::FUTABA_M202MD33AA),
        ("sure-de-vm13111", Module::SURE_DE_VM13111),
        ("matrix-orbital-av204a", Module::MATRIX_ORBITAL_AV204A),
        ("generic-pt6314", Module::GENERIC_PT6314),
        ("generic-noritake-cuu", Module::GENERIC_NORITAKE_CUU),
        ("generic-hd44780", Module::GENERIC_HD44780),
        ("generic-noritake-cux", Module::GENERIC_NORITAKE_CUX),
        ("noritake-cu16025-ux6j", Module::NORITAKE_CU16025_UX6J),
        ("noritake-cu16024-ux3j", Module::NORITAKE_CU16024_UX3J),
        ("noritake-cu20024-ux3j", Module::NORITAKE_CU20024_UX3J),
        ("noritake-cu16029-uw1j", Module::NORITAKE_CU16029_UW1J),
        ("noritake-cu20045-uw4j", Module::NORITAKE_CU20045_UW4J),
        ("noritake-cu40045-uw1j", Module::NORITAKE_CU40045_UW1J),
        ("noritake-cu16025ecpb-w6j", Module::NORITAKE_CU16025ECPB_W6J),
        ("noritake-cu16029ecpb-w1j", Module::NORITAKE_CU16029ECPB_W1J),
        ("noritake-cu20025ecpb-w1j", Module::NORITAKE_CU20025ECPB_W1J),
        ("noritake-cu20045scpb-u2j", Module::NORITAKE_CU20045SCPB_U2J),
        ("matrix-orbital-av162a", Module::MATRIX_ORBITAL_AV162A),
        ("matrix-orbital-av202c", Module::MATRIX_ORBITAL_AV202C),
        ("samsung-20t202da2ja", Module::SAMSUNG_20T202DA2JA),
        ("newhaven-m0216md", Module::NEWHAVEN_M0216MD),
        ("futaba-m202md15aj", Module::FUTABA_M202MD15AJ),
        ("futaba-m202md15fa", Module::FUTABA_M202MD15FA),
        ("winstar-wh1602b-ctk", Module::WINSTAR_WH1602B_CTK),
        ("generic-hd44780-40x4", Module::GENERIC_HD44780_40X4),
        ("hd44780-slow-clone", Module::HD44780_SLOW_CLONE),
        ("hd44780-keeping-address", Module::HD44780_KEEPING_ADDRESS),
    ];

    /// The first eight of [`Module::ALL`]. This array never grows.
    pub const NAMED: [(&'static str, Module); 8] = *Module::ALL.first_chunk().unwrap();
}
