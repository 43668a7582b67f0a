//! Each module against the figures in its maker's documents.

use crate::host::{Host, ready};
use vfd_sim::{Module, Pin, Rom, Wiring};

/// The name, the size, the buses (M68, i80, serial), the ROM, the shortest M68 cycle in nanoseconds,
/// and the bits of a glyph's eighth row that light anything.
pub type Facts = (&'static str, (u8, u8), &'static str, Rom, u32, u8);

pub const MODELS: [Facts; 29] = [
    ("newhaven-m0220md", (20, 2), "mis", Rom::J, 500, 0x1F),
    ("newhaven-m0216sd", (16, 2), "mi", Rom::J, 500, 0x10),
    ("futaba-m202md33aa", (20, 2), "mis", Rom::J, 500, 0x1F),
    ("sure-de-vm13111", (20, 2), "s", Rom::J, 0, 0x10),
    ("matrix-orbital-av204a", (20, 4), "mi", Rom::J, 666, 0),
    ("generic-pt6314", (20, 2), "mis", Rom::J, 500, 0x1F),
    ("generic-noritake-cuu", (20, 2), "mis", Rom::J, 1000, 0x10),
    ("generic-hd44780", (16, 2), "m", Rom::A00, 500, 0x1F),
    ("generic-noritake-cux", (20, 2), "mis", Rom::J, 500, 0x10),
    ("noritake-cu16025-ux6j", (16, 2), "mis", Rom::J, 500, 0x10),
    ("noritake-cu16024-ux3j", (16, 2), "s", Rom::J, 0, 0x10),
    ("noritake-cu20024-ux3j", (20, 2), "s", Rom::J, 0, 0x10),
    ("noritake-cu16029-uw1j", (16, 2), "mis", Rom::J, 500, 0x10),
    ("noritake-cu20045-uw4j", (20, 4), "mis", Rom::Ascii, 666, 0),
    ("noritake-cu40045-uw1j", (40, 4), "m", Rom::J, 500, 0x04),
    ("noritake-cu16025ecpb-w6j", (16, 2), "mi", Rom::J, 1000, 0x10),
    ("noritake-cu16029ecpb-w1j", (16, 2), "mi", Rom::J, 1000, 0x10),
    ("noritake-cu20025ecpb-w1j", (20, 2), "mi", Rom::J, 1000, 0x10),
    ("noritake-cu20045scpb-u2j", (20, 4), "mi", Rom::J, 666, 0),
    ("matrix-orbital-av162a", (16, 2), "m", Rom::J, 500, 0x10),
    ("matrix-orbital-av202c", (20, 2), "m", Rom::J, 1000, 0x10),
    ("samsung-20t202da2ja", (20, 2), "s", Rom::J, 0, 0x10),
    ("newhaven-m0216md", (16, 2), "mis", Rom::J, 500, 0x10),
    ("futaba-m202md15aj", (20, 2), "mis", Rom::E, 500, 0x1F),
    ("futaba-m202md15fa", (20, 2), "mis", Rom::J, 500, 0x1F),
    ("winstar-wh1602b-ctk", (16, 2), "m", Rom::Cyrillic, 1200, 0x1F),
    ("generic-hd44780-40x4", (40, 4), "m", Rom::A00, 500, 0x1F),
    ("hd44780-slow-clone", (16, 2), "m", Rom::A00, 500, 0x1F),
    ("hd44780-keeping-address", (16, 2), "m", Rom::A00, 500, 0x1F),
];

pub fn named(name: &str) -> Module {
    Module::ALL.iter().find(|(own, _)| *own == name).expect(name).1
}

#[test]
fn every_module_is_listed_and_keeps_its_number() {
    assert!(Module::ALL.iter().map(|(name, _)| *name).eq(MODELS.map(|(name, ..)| name)));
    assert_eq!(Module::NAMED, Module::ALL[..8]);
}

#[test]
fn the_c_header_numbers_modules_as_the_library_does() {
    let header = include_str!("../../../include/vfd_sim.h");
    for (number, (name, _)) in Module::ALL.iter().enumerate() {
        let line = format!("#define VFD_SIM_{} {number}\n", name.to_uppercase().replace('-', "_"));
        assert!(header.contains(&line), "{line}");
    }
}

#[test]
fn the_glass_has_its_size_rom_and_underline() {
    for (name, (columns, rows), buses, rom, _, eighth_row) in MODELS {
        let wiring = if buses == "s" { Wiring::Serial } else { Wiring::M68Bit8 };
        let mut sim = ready(named(name), wiring);
        let picture = sim.picture();
        assert_eq!((picture.columns(), picture.rows(), sim.module().rom), (columns, rows, rom));
        sim.data(&[0]);
        for bit in [0x01, 0x02, 0x04, 0x08, 0x10] {
            sim.instructions(&[0x47]);
            sim.data(&[bit]);
            let lit = if eighth_row == 0x1F { bit } else { 0x1F * u8::from(bit == eighth_row) };
            assert_eq!(sim.picture().dots(0, 0)[7], lit, "{name} {bit}");
        }
        sim.instructions(&[0x81, 0x0E]);
        assert_eq!(sim.picture().dots(1, 0)[7] == 0x1F, eighth_row != 0, "{name}");
    }
}

#[test]
fn the_enable_has_its_shortest_cycle() {
    for (name, .., cycle, _) in MODELS.into_iter().filter(|(.., cycle, _)| *cycle != 0) {
        let mut sim = ready(named(name), Wiring::M68Bit8);
        for high in [true, false, true] {
            sim.write_pin(Pin::E, high).unwrap();
        }
        let found = sim.violations().iter().find(|found| found.rule.name() == "tCYCE");
        assert_eq!(found.map(|found| found.limit), Some(cycle.into()), "{name}");
    }
}
