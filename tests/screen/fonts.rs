//! Which shape each character gets.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;
use vfd::font;
use vfd_sim::Rom;

use crate::bench::*;
use crate::oracle::{FONT_PICTURES, drawn, parse_pictures, rom_code};

/// Each letter of the first string has the shape of the one at its place in the second.
const TWINS: (&str, &str) =
    ("АВЕКМНОРСТХІаеорсухіΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEKMHOPCTXIaeopcyxiABEZHIKMNOPTYXov");

/// Latin-1, Latin Extended-A, Romanian, Greek, Russian, Ukrainian and Belarusian.
pub fn letters() -> impl Iterator<Item = char> {
    let latin = ('¡'..='ſ').filter(|&character| character != '\u{AD}').chain('Ș'..='ț');
    let greek = ('Ά'..='ώ').filter(|character| character.is_alphabetic());
    latin.chain(greek).chain('А'..='я').chain("ЁёЄєІіЇїҐґЎў".chars())
}

#[test]
fn every_script_has_its_true_shapes_on_every_rom() {
    for rom in ROMS {
        let mut screen = screen_on(&with_rom(&usual_rig(), rom));
        for character in (' '..='~').chain(letters()).chain("€←↑→↓↔✓✗…“”‘’•≤≥≠∞█".chars())
        {
            screen.canvas().print(0, 0, character.to_string()).unwrap();
            screen.flushed();
            assert_eq!(screen.count_substitutes(), 0, "{character} on {rom:?}");
            // The simulator does not know these two pairs of twins.
            screen.assert_shows(&match (character, rom) {
                ('ν', _) => "v".into(),
                ('ό', Rom::E) => "ó".into(),
                _ => character.to_string(),
            });
        }
    }
}

#[test]
fn a_character_of_the_rom_uses_no_slot() {
    for rom in ROMS {
        let mut screen = screen_on(&with_rom(&usual_rig(), rom));
        // The bars of ROM J are for widgets, and the simulator's names for them are loose.
        for code in if rom == Rom::E { 0x10 } else { 0x19 }..=0xFF {
            let character = rom.character(code).unwrap();
            if "\u{FFFD}ˣ".contains(character) {
                continue;
            }
            screen.canvas().print(0, 0, character.to_string()).unwrap();
            screen.flushed();
            let shown = screen.sim().code(0, 0).unwrap();
            assert_eq!(rom.character(shown), Some(character), "{code:02X} of {rom:?}");
        }
    }
}

#[test]
fn a_twin_of_a_rom_letter_uses_no_slot() {
    for rom in ROMS {
        let mut screen = screen_on(&with_rom(&usual_rig(), rom));
        screen.reserve_slots(8).unwrap();
        for (twin, letter) in TWINS.0.chars().zip(TWINS.1.chars()) {
            screen.canvas().print(0, 0, twin.to_string()).unwrap();
            screen.flushed();
            assert_eq!(screen.sim().code(0, 0), Some(letter as u8), "{twin}");
            assert_eq!(screen.count_substitutes(), 0, "{twin}");
        }
    }
}

#[test]
fn full_width_katakana_shows_as_the_half_width_of_the_rom() {
    let mut screen = screen_on(&usual_rig());
    let mut count = 0;
    for (code, base) in (0xA1..=0xDD).zip('\u{FF61}'..) {
        for (mark, second) in [("", 0x20), ("\u{FF9E}", 0xDE), ("\u{FF9F}", 0xDF)] {
            let full_width = String::from_iter(format!("{base}{mark}").nfkc());
            if full_width.chars().count() == 1 {
                screen.canvas().print(0, 0, format!("{full_width} ")).unwrap();
                screen.flushed();
                assert_eq!(screen.sim().row_codes(0)[..2], [code, second], "{full_width}");
                count += 1;
            }
        }
    }
    assert_eq!(count, 61 + 23 + 5, "plain, voiced and semi-voiced");
}

#[test]
fn with_no_slot_an_accented_letter_loses_its_accents() {
    for rom in ROMS {
        let mut screen = screen_on(&with_rom(&usual_rig(), rom));
        screen.reserve_slots(8).unwrap();
        for character in letters().chain('Ạ'..='ỹ').filter(|letter| letter.is_alphabetic()) {
            screen.canvas().print(0, 0, character.to_string()).unwrap();
            screen.flushed();
            let (shown, plain) = (screen.sim().code(0, 0), character.nfd().next().unwrap());
            assert_ne!(shown, Some(b'?'), "{character} on {rom:?}");
            if plain.is_ascii() && rom_code(rom, character).is_none() {
                assert_eq!(shown, Some(plain as u8), "{character} on {rom:?}");
                assert_eq!(screen.count_substitutes(), 1);
            }
        }
    }
}

#[test]
fn punctuation_has_look_alikes_and_the_rest_is_a_question_mark() {
    let mut screen = screen_on(&usual_rig());
    screen.reserve_slots(8).unwrap();
    screen.canvas().print(0, 0, "“a” ‘b’ – — 中😀א").unwrap();
    screen.flushed();
    screen.assert_shows("\"a\" 'b' - - ???");
    assert_eq!(screen.count_substitutes(), 9);
}

#[test]
fn each_font_gives_exactly_its_pictures() {
    let fonts: [font::Font; 4] = [font::latin, font::greek, font::cyrillic, font::symbols];
    let found_in = |font: font::Font| {
        let glyph = |character: char| {
            let mut rows = [0xAA; 8];
            font(character as u16, &mut rows).then_some((character, rows))
        };
        BTreeMap::from_iter(('\0'..='\u{FFFF}').filter_map(glyph))
    };
    for (font, pictures) in fonts.into_iter().zip(FONT_PICTURES) {
        assert_eq!(found_in(font), parse_pictures(pictures));
    }
    assert_eq!(found_in(font::all), FONT_PICTURES.into_iter().flat_map(parse_pictures).collect());
}

#[test]
fn the_letters_of_one_script_can_be_told_apart() {
    for pictures in FONT_PICTURES {
        let mut seen = BTreeMap::new();
        // Unicode draws these two alike as well.
        for character in parse_pictures(pictures).into_keys().filter(|&letter| letter != 'Đ') {
            assert_eq!(seen.insert(drawn(character), character), None, "{character}");
        }
    }
}
