//! The ASCII-only ROM, and the tables that add to it. The simulator's ROMs were read from the
//! makers' figures apart from the driver's tables.

use vfd::{Module, Rom, rom_tables};
use vfd_sim::{Module as Twin, Rom as TwinRom, Wiring};

use crate::bench::{Probe, Vfd, sibling};

const ASCII: Module = Module::GENERIC_PT6314.with_rom(Rom::Ascii);
const TABLES: [(Module, TwinRom); 2] = [
    (ASCII.with_rom_table(rom_tables::international), TwinRom::International),
    (ASCII.with_rom_table(rom_tables::cyrillic), TwinRom::Cyrillic),
];

fn start(module: Module) -> Vfd {
    sibling(module, Twin::GENERIC_PT6314, Wiring::I80Bit8).start()
}

fn codes(device: &mut Vfd, text: impl AsRef<[u8]>) -> Vec<u8> {
    device.sim().clear_log();
    device.data_of(|device| device.print(text))
}

/// Every code that some character prints as.
fn codes_in_use(module: Module) -> Vec<u8> {
    let mut device = start(module);
    let mut used = codes(&mut device, String::from_iter((' '..='\u{FFFF}').chain(['🔔'])));
    used.sort_unstable();
    used.dedup();
    used
}

#[test]
fn the_ascii_rom_uses_only_codes_that_every_rom_has_alike() {
    let used = codes_in_use(ASCII);
    assert_eq!(used, Vec::from_iter((0x20..=0x7A).filter(|&code| code != 0x5C)));
    for (name, rom) in TwinRom::ALL {
        assert!(used.iter().all(|&code| rom.character(code) == Some(code.into())), "{name}");
    }
}

#[test]
fn what_the_ascii_rom_lacks_has_a_look_alike() {
    let mut device = start(ASCII);
    assert_eq!(codes(&mut device, "5°C µs Köln año a→b {|}~\\"), b"5oC us Koln ano a>b (I)-/");
    assert_eq!(codes(&mut device, "· █ ↑↓←"), b". # ^v<");
}

#[test]
fn every_named_character_of_a_table_prints_as_its_code() {
    for (module, rom) in TABLES {
        let mut device = start(module);
        for code in 0x21..=0xFF {
            let character = rom.character(code).unwrap();
            if !['\u{FFFD}', ' '].contains(&character) {
                assert_eq!(codes(&mut device, character.to_string()), [code], "{character}");
            }
        }
    }
}

#[test]
fn no_character_becomes_a_blank_or_a_doubtful_shape() {
    for (module, rom) in TABLES {
        for code in codes_in_use(module).into_iter().filter(|&code| code != b' ') {
            let shown = rom.character(code);
            assert!(!matches!(shown, None | Some(' ' | '\u{FFFD}')), "{code:02X} of {rom:?}");
        }
    }
}

/// Sheet 16 of the CU16025-UX6J's specification.
#[test]
fn the_international_font_has_a_backslash_and_a_euro_but_no_degree() {
    let expected = [0x5C, 0xFE, 0xFF, 0x7E, 0xE1, 0xEE, 0x8A, b'o'];
    assert_eq!(codes(&mut start(TABLES[0].0), "\\€█→äñБ°"), expected);
}

#[test]
fn a_table_of_your_own_adds_characters_but_never_glyph_codes_or_ascii() {
    extern "C" fn table(character: u16) -> u8 {
        match char::from_u32(character.into()) {
            Some('°') => 0x80,
            Some('é') => 0x0F,
            Some('A' | '~') => 0x10,
            _ => 0,
        }
    }
    let module = Module::GENERIC_PT6314.with_rom_table(table);
    assert_eq!(codes(&mut start(module), "°éA~ｱ"), [0x80, b'e', b'A', 0x10, b'?']);
    assert_eq!(codes(&mut start(module.with_rom(Rom::J)), "°"), [0xDF]);
}
