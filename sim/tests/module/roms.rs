//! The character ROMs, against the font tables of the Princeton PT6314 datasheet.

use std::collections::HashMap;
use vfd_sim::Rom;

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
    ] {
        assert_eq!(row(rom, first), characters);
    }
}

#[test]
fn different_characters_have_different_shapes() {
    for (rom, shapes) in [(Rom::J, 235), (Rom::E, 240)] {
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
fn bars_and_the_full_block_are_seven_rows_high() {
    for (code, bar) in (0x10..).zip([0x10, 0x18, 0x1C, 0x1E, 0x1F, 0x0F, 0x07, 0x03, 0x01]) {
        assert_eq!(Rom::J.dots(code), [bar, bar, bar, bar, bar, bar, bar, 0]);
    }
    assert_eq!(Rom::J.dots(0xFF), [0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0]);
}
