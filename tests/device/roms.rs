//! Text through the character ROMs, against the tables of NEC's uPD16314 and Princeton's PT6314.

use vfd::{Module, Rom};
use vfd_sim::{Module as Twin, Wiring};

use crate::bench::{Probe, Vfd, sibling};

/// A shape whose name is doubtful, to which no text may map.
const DOUBTFUL: char = '�';
/// A cell that this table does not name with one character.
const UNNAMED: char = '\0';

fn table(rom: Rom) -> [char; 256] {
    let mut table = [UNNAMED; 256];
    let mut put = |start: usize, characters: &str| {
        table[start..].iter_mut().zip(characters.chars()).for_each(|(cell, c)| *cell = c);
    };
    put(0x20, &String::from_iter(' '..='~'));
    if rom == Rom::E {
        put(0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼");
        put(0x7F, "⌂");
        put(0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ");
        put(0x90, "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩");
        put(0xA0, "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®�");
        put(0xB0, "°±²³�µ¶·ω¹º»¼½¾¿");
        put(0xC0, &String::from_iter('À'..='ÿ'));
        return table;
    }
    put(0x5C, "¥");
    put(0x7E, "→←");
    put(0xA1, &String::from_iter('\u{FF61}'..='\u{FF9F}'));
    put(0xE0, "αäβεµσρg√\0jˣ¢�ñö");
    put(0xF0, "pqθ∞ΩüΣπ\0y千万円÷\0█");
    if rom == Rom::J {
        put(0x19, "♪℃℉▼▶◀▲");
        put(0x80, "Ä�Åáå�ÖöØøÜü\\≠~§");
        put(0x90, "Ææ£�●○◆◇¦Ç�≤≥↵↑↓");
    }
    table
}

fn start(rom: Rom) -> Vfd {
    sibling(Module::GENERIC_PT6314.with_rom(rom), Twin::GENERIC_PT6314, Wiring::I80Bit8).start()
}

fn codes(device: &mut Vfd, text: impl AsRef<[u8]>) -> Vec<u8> {
    device.sim().clear_log();
    device.data_of(|device| device.print(text))
}

#[test]
fn every_character_of_a_rom_prints_as_its_code() {
    for rom in [Rom::J, Rom::E, Rom::A00] {
        let (table, mut device) = (table(rom), start(rom));
        let mut wrong = Vec::new();
        for character in table.into_iter().filter(|c| ![DOUBTFUL, UNNAMED].contains(c)) {
            let codes = codes(&mut device, character.to_string());
            // A few stand twice, and of those an ASCII letter's second shape hangs below the line.
            let is_right = |code: u8| {
                table[usize::from(code)] == character && (code < 0xE0 || !character.is_ascii())
            };
            if !matches!(codes[..], [code] if is_right(code)) {
                wrong.push((character, codes));
            }
        }
        assert!(wrong.is_empty(), "{rom:?}: {wrong:02X?}");
    }
}

#[test]
fn three_shapes_of_rom_j_serve_twice() {
    for rom in [Rom::J, Rom::A00] {
        assert_eq!(codes(&mut start(rom), "°·ß"), [0xDF, 0xA5, 0xE2]);
    }
}

#[test]
fn no_character_becomes_a_glyph_a_doubtful_shape_or_a_gap_in_the_rom() {
    for rom in [Rom::J, Rom::E, Rom::A00] {
        let (table, mut device) = (table(rom), start(rom));
        for character in ('\0'..='\u{FFFF}').chain(['\u{10041}', '\u{1F600}', char::MAX]) {
            for code in codes(&mut device, character.to_string()) {
                let is_gap = rom == Rom::A00 && matches!(code, 0x10..=0x1F | 0x80..=0x9F);
                let is_sound = code >= 0x10 && table[usize::from(code)] != DOUBTFUL && !is_gap;
                assert!(is_sound, "{rom:?}: {character:?} became {code:02X}");
            }
        }
    }
}

#[test]
fn ascii_that_a_rom_lacks_never_shows_as_the_shape_in_its_place() {
    assert_eq!(codes(&mut start(Rom::J), "\\~"), [0x8C, 0x8E]);
    assert_eq!(codes(&mut start(Rom::E), "\\~"), [0x5C, 0x7E]);
    let on_a00 = codes(&mut start(Rom::A00), "\\~");
    assert!(on_a00.len() == 2 && on_a00[0] != 0x5C && on_a00[1] != 0x7E, "{on_a00:02X?}");
}

#[test]
fn the_five_modules_default_to_rom_j() {
    for (name, module, _) in &vfd_rigs::MODULES[..5] {
        assert_eq!(module.rom(), Rom::J, "{name}");
    }
    assert_eq!(Module::GENERIC_HD44780.rom(), Rom::A00);
}

#[test]
fn siblings_with_other_roms_show_their_own_letters() {
    for (rom, twin, text) in
        [(Rom::E, vfd_sim::Rom::E, "Ж Été 5°"), (Rom::A00, vfd_sim::Rom::A00, "ｱｲｳ 5µΩ")]
    {
        let module = Module::GENERIC_PT6314.with_rom(rom);
        let mut device =
            sibling(module, Twin::GENERIC_PT6314.with_rom(twin), Wiring::Serial).start();
        device.print(text).unwrap();
        device.shows(text);
    }
}
