//! The character ROMs, against the font tables of Princeton's PT6314, Noritake's CU16025-UX6J and
//! Winstar's WH1602B-YYH-CTK.

use crate::host::{Host, ready};
use std::collections::HashMap;
use vfd_sim::{Module, Rom, Wiring};

fn row(rom: Rom, first: u8) -> String {
    (first..=first + 15).filter_map(|code| rom.character(code)).collect()
}

#[test]
fn codes_show_the_characters_of_the_tables() {
    for (rom, first, characters) in [
        (Rom::J, 0x00, ""),
        (Rom::J, 0x10, "▏▎▍▌█��▐▕♪℃℉▼▶◀▲"),
        (Rom::J, 0x50, "PQRSTUVWXYZ[¥]^_"),
        (Rom::J, 0x70, "pqrstuvwxyz{|}→←"),
        (Rom::J, 0x80, "Ä�Åáå�ÖöØøÜü\\≠~§"),
        (Rom::J, 0xD0, "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"),
        (Rom::J, 0xF0, "pqθ∞ΩüΣπ�y千万円÷ █"),
        (Rom::A00, 0x80, "                "),
        (Rom::E, 0x70, "pqrstuvwxyz{|}~⌂"),
        (Rom::E, 0xA0, "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®�"),
        (Rom::E, 0xB0, "°±²³�µ¶·ω¹º»¼½¾¿"),
        (Rom::Ascii, 0x10, "����������������"),
        (Rom::Ascii, 0x50, "PQRSTUVWXYZ[�]^_"),
        (Rom::Ascii, 0x70, "pqrstuvwxyz{|}��"),
        (Rom::Ascii, 0xF0, "����������������"),
        (Rom::International, 0x10, "                "),
        (Rom::International, 0x50, "PQRSTUVWXYZ[\\]^_"),
        (Rom::International, 0x70, "pqrstuvwxyz{|}→←"),
        (Rom::International, 0x80, "ΓΔΘΛΞΠΣΦΨΩБДЖЗИЛ"),
        (Rom::International, 0xA0, "íïãáàúùéèćłĎýžőò"),
        (Rom::International, 0xE0, "ìäβ�ûÜěëğšŢ¿źňñö"),
        (Rom::International, 0xF0, "ÌÄăĂÛüĚËĞşŤþżŇ€█"),
        (Rom::Cyrillic, 0x70, "pqrstuvwxyz���↵�"),
        (Rom::Cyrillic, 0x90, "                "),
        (Rom::Cyrillic, 0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ"),
        (Rom::Cyrillic, 0xD0, "���������↑↓����·"),
        (Rom::Cyrillic, 0xF0, "¼⅓½¾���������§¶█"),
    ] {
        assert_eq!(row(rom, first), characters);
    }
}

#[test]
fn different_characters_have_different_shapes() {
    for (rom, shapes) in [
        (Rom::J, 235),
        (Rom::E, 240),
        (Rom::Ascii, 240),
        (Rom::International, 224),
        (Rom::Cyrillic, 192),
    ] {
        let mut seen = HashMap::new();
        for code in 0x10..=0xFF {
            if let Some(other) = seen.insert(rom.dots(code), code) {
                assert_eq!(rom.character(code), rom.character(other), "{code:02X} {other:02X}");
            }
            assert_eq!(rom.dots(code) == [0; 8], rom.character(code) == Some(' '));
        }
        // ROM J has the space three times, and ö, ü and the full block twice.
        assert_eq!(seen.len(), shapes);
    }
}

#[test]
fn russian_text_borrows_the_latin_letters_that_look_alike() {
    let mut sim = ready(Module::WINSTAR_WH1602B_CTK, Wiring::M68Bit4);
    sim.data(&[0xE0, 0x6F, 0xB6, 0xE3, 0xC4]);
    sim.assert_text("Дождь");
}

#[test]
fn bars_and_the_full_block_are_seven_rows_high() {
    for (code, bar) in (0x10..).zip([0x10, 0x18, 0x1C, 0x1E, 0x1F, 0x0F, 0x07, 0x03, 0x01]) {
        assert_eq!(Rom::J.dots(code), [bar, bar, bar, bar, bar, bar, bar, 0]);
    }
    assert_eq!(Rom::J.dots(0xFF), [0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0]);
}
