//! Text as people save it shows as clean text does: on a screen, on a console and directly.

use encoding_rs::WINDOWS_1252;
use fastrand::Rng;
use unicode_normalization::UnicodeNormalization;
use vfd::Console;
use vfd_sim::{Picture, Rom};

use crate::bench::*;
use crate::fonts::letters;

/// Windows-1252 gives these no character.
const UNASSIGNED: [u8; 5] = [0x81, 0x8D, 0x8F, 0x90, 0x9D];

/// What the three ways of printing show.
fn pictures(rom: Rom, text: &[u8]) -> [Picture; 3] {
    let rig = with_rom(&usual_rig(), rom);
    let [mut printed, mut streamed, mut direct] = [(); 3].map(|()| screen_on(&rig));
    printed.canvas().print(0, 0, text).unwrap();
    printed.flushed();
    let mut console = Console::new(streamed.canvas());
    console.print(text);
    console.finish();
    streamed.flushed();
    direct.device_mut().print(text).unwrap();
    [printed, streamed, direct].map(|mut screen| screen.sim().picture())
}

#[track_caller]
pub fn assert_same(text: impl AsRef<[u8]>, clean: &str) {
    for rom in ROMS {
        let (text, expected) = (text.as_ref(), pictures(rom, clean.as_bytes()));
        assert_eq!(pictures(rom, text), expected, "{text:02X?} as {clean:?} on {rom:?}");
    }
}

/// Bytes of every kind that a decoder tells apart, and whole characters with their marks.
pub fn awkward_bytes(random: &mut Rng, pieces: usize) -> Vec<u8> {
    const BYTES: &[u8] =
        b"\x80\x8F\x90\x9F\xA0\xB0\xBF\xC0\xC2\xC3\xCC\xDF\xE0\xE2\xED\xEF\xF0\xF4\xF5\xFF";
    const WHOLE: &str =
        "aceZ =\r\n\t\0\x1B\u{301}\u{30C}\u{323}\u{338}\u{3099}\u{FEFF}\u{200D}é°€ガカ😀🔔";
    let whole = Vec::from_iter(WHOLE.chars());
    let piece = |_| match random.u8(..3) {
        0 => vec![*random.choice(BYTES).unwrap()],
        _ => random.choice(&whole).unwrap().to_string().into_bytes(),
    };
    (0..pieces).flat_map(piece).collect()
}

fn from_windows_1252(byte: u8) -> String {
    if UNASSIGNED.contains(&byte) {
        return "\u{FFFD}".into();
    }
    WINDOWS_1252.decode_without_bom_handling(&[byte]).0.into_owned()
}

#[test]
fn a_degree_sign_has_the_code_of_each_rom() {
    for (rom, degree) in [(Rom::J, 0xDF), (Rom::E, 0xB0)] {
        for text in ["5°C".as_bytes(), b"5\xB0C"] {
            let mut screen = screen_on(&with_rom(&usual_rig(), rom));
            screen.canvas().print(0, 0, text).unwrap();
            assert_eq!(screen.flushed(), [0x135, 0x100 | degree, 0x143]);
        }
    }
}

#[test]
fn a_line_end_starts_the_next_row_once() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(0, 0, "A\r\nB").unwrap();
    assert_eq!(screen.flushed(), [0x141, 0xC0, 0x142]);
    assert_same("A\r\nB", "A\nB");
    assert_same("exactly twenty cells\r\nB", "exactly twenty cells\nB");
}

#[test]
fn invisible_characters_take_no_cell() {
    assert_same("\u{FEFF}Menu", "Menu");
    assert_same("a\u{200B}b\u{200E}c\u{2060}d\u{AD}e\u{FEFF}f♥\u{FE0F}", "abcdef♥");
}

#[test]
fn every_kind_of_space_is_a_space() {
    for space in ('\u{2000}'..='\u{200A}').chain("\t\u{A0}\u{202F}\u{205F}\u{3000}".chars()) {
        assert_same(format!("5{space}km"), "5 km");
    }
}

#[test]
fn twins_and_full_width_forms_look_alike() {
    assert_same("5 \u{3BC}s 4 k\u{2126} 3 \u{212A} \u{2212}1", "5 \u{B5}s 4 k\u{3A9} 3 K -1");
    for wide in '！'..='～' {
        assert_same(wide.to_string(), &String::from_iter(wide.nfkc()));
    }
}

fn assert_same_when_decomposed(letters: impl Iterator<Item = char>) {
    for letter in letters.filter(|letter| letter.nfd().count() > 1) {
        let text = format!("<{letter}>");
        assert_same(String::from_iter(text.nfd()), &text);
    }
}

#[test]
fn decomposed_text_looks_like_composed_text() {
    assert_same_when_decomposed(letters().chain('ァ'..='ヺ').chain("≠΅".chars()));
}

#[test]
fn so_does_vietnamese_with_its_two_marks_on_a_letter() {
    assert_same_when_decomposed(('Ạ'..='ỹ').chain("ƠơƯư".chars()));
}

#[test]
fn so_does_pinyin() {
    assert_same_when_decomposed('Ǎ'..='ǜ');
    assert_same("nǐ hǎo", "ni hao");
}

#[test]
fn a_rarer_accented_letter_shows_as_the_letter_under_its_marks() {
    for letter in ('\u{180}'..='\u{24F}').chain('\u{1E00}'..='\u{1EFF}') {
        let parts = Vec::from_iter(letter.nfd());
        if parts.len() > 1 && parts[0].is_ascii() && letters().all(|drawn| drawn != letter) {
            assert_same(letter.to_string(), &parts[0].to_string());
        }
        if parts.len() == 2 {
            assert_same(String::from_iter(parts), &letter.to_string());
        }
    }
    assert_same("ẁy Kṛṣṇa Ǫ", "wy Krsna O");
    assert_same("ǝǱǷȝȠȴẜẟỺ", "?????????");
}

#[test]
fn a_mark_joins_its_letter_in_the_last_column() {
    assert_same("nineteen cells here\u{65}\u{301}\nB", "nineteen cells hereé\nB");
}

#[test]
fn a_mark_with_no_letter_takes_no_cell() {
    assert_same("\u{301}A\n\u{30C}B", "A\nB");
}

#[test]
fn a_byte_that_is_not_utf_8_is_windows_1252() {
    for byte in 0x80..=0xFF {
        assert_same([b'<', byte, b'>', byte], &format!("<{0}>{0}", from_windows_1252(byte)));
    }
    let sentence = "Größe: 5 € – „schön“";
    assert_same(WINDOWS_1252.encode(sentence).0, sentence);
}

#[test]
fn broken_utf_8_loses_no_byte() {
    let mut random = Rng::with_seed(2);
    let overlong_and_surrogate = [b"\xC0\x80".to_vec(), b"\xE0\x80\x8A\xED\xA0\x80".to_vec()];
    for bytes in (0..500).map(|_| awkward_bytes(&mut random, 10)).chain(overlong_and_surrogate) {
        let mut clean = String::new();
        for chunk in bytes.utf8_chunks() {
            clean += chunk.valid();
            clean.extend(chunk.invalid().iter().copied().map(from_windows_1252));
        }
        assert_same(bytes, &clean);
    }
}

#[test]
fn control_characters_are_dropped() {
    let has_meaning = |control: &char| "\t\n\r\x1B\u{85}".contains(*control);
    for control in ('\0'..='\u{9F}').filter(|c| c.is_control() && !has_meaning(c)) {
        assert_same(format!("A{control}B"), "AB");
    }
}

#[test]
fn no_character_becomes_an_instruction_or_a_cgram_code() {
    let everything =
        String::from_iter(('\0'..='\u{FFFF}').chain(('\u{10000}'..).step_by(251).take(4000)));
    for rom in ROMS {
        let mut screen = screen_on(&with_rom(&usual_rig(), rom));
        screen.reserve_slots(8).unwrap();
        for characters in Vec::from_iter(everything.chars()).chunks(10) {
            screen.canvas().print(0, 0, String::from_iter(characters)).unwrap();
            screen.flush().unwrap();
        }
        screen.device_mut().print(&everything).unwrap();
        for transfer in screen.sim().transfers() {
            assert!(transfer.byte >= if transfer.rs { 0x10 } else { 0x80 }, "{transfer:x?}");
        }
    }
}

/// Each would take hours if the time were quadratic.
#[test]
fn text_of_any_length_is_handled() {
    let marks = format!("1{}B", "\u{36F}".repeat(200_000));
    let invisible = format!("1{}B", "\u{FEFF}".repeat(200_000));
    for text in [marks, invisible] {
        assert_eq!(pictures(Rom::J, text.as_bytes()), pictures(Rom::J, b"1B"));
    }
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(18, 0, format!("{}\nB", "é".repeat(200_000))).unwrap();
    screen.flushed();
    screen.assert_shows(&format!("{:>20}\n{:>19}", "éé", "B"));
}
