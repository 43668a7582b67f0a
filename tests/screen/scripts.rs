//! Hiragana, emoji, raised and lowered digits, and basic text.

use unicode_normalization::UnicodeNormalization;
use vfd::{Canvas, Cells, Glyph, Screen, Text};

use crate::bench::*;
use crate::text::assert_same;

#[test]
fn hiragana_shows_as_the_katakana_of_the_rom() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(0, 0, "さくら、ぱんだ。").unwrap();
    screen.flushed();
    let codes = [0xBB, 0xB8, 0xD7, 0xA4, 0xCA, 0xDF, 0xDD, 0xC0, 0xDE, 0xA1];
    assert_eq!(screen.sim().row_codes(0)[..10], codes);

    for (hiragana, katakana) in ('ぁ'..='ゖ').zip('ァ'..) {
        assert_same(format!("<{hiragana}>"), &format!("<{katakana}>"));
        assert_same(String::from_iter(hiragana.nfd()), &katakana.to_string());
    }
}

#[test]
fn a_glyph_for_a_hiragana_wins_and_the_others_stay_readable() {
    for (own, expected) in [('さ', "\u{E000}ｶﾞｽ"), ('が', "ｻ\u{E000}ｽ"), ('ぱ', "ｻｶｽ")]
    {
        let mut screen = screen_on(&usual_rig());
        screen.set_glyphs(table([Glyph::new(own, '\0', pattern(0))])).unwrap();
        screen.canvas().print(0, 0, "さがす").unwrap();
        screen.flushed();
        screen.assert_shows(expected);
    }
}

#[test]
fn a_font_with_hiragana_gives_each_one_cell() {
    extern "C" fn font(character: u16, rows: &mut [u8; 8]) -> bool {
        *rows = pattern(character as u8);
        (0x3041..=0x3096).contains(&character)
    }
    let rig = usual_rig();
    let mut screen = Screen::with_font(rig.start(), canvas_for(&rig), Some(font)).unwrap();
    screen.canvas().print(0, 0, "さがガ").unwrap();
    screen.flushed();
    screen.assert_shows("\u{E055}\u{E04C}ｶﾞ");
}

#[test]
fn a_font_need_have_only_the_hiragana_that_are_used() {
    extern "C" fn font(character: u16, rows: &mut [u8; 8]) -> bool {
        *rows = pattern(character as u8);
        ['で' as u16, 'す' as u16].contains(&character)
    }
    let rig = usual_rig();
    let mut screen = Screen::with_font(rig.start(), canvas_for(&rig), Some(font)).unwrap();
    screen.canvas().print(0, 0, "です").unwrap();
    screen.flushed();
    screen.assert_shows("\u{E067}\u{E059}");
}

#[test]
fn an_emoji_sequence_or_a_flag_takes_one_cell() {
    for emoji in [
        "👨\u{200D}👩\u{200D}👧\u{200D}👦",
        "👍🏽",
        "☝🏿",
        "🧑🏻\u{200D}🤝\u{200D}🧑🏿",
        "❤\u{FE0F}\u{200D}🔥",
        "🏳\u{FE0F}\u{200D}⚧\u{FE0F}",
        "🐈\u{200D}⬛",
        "🇨🇿",
        "🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}",
    ] {
        assert_same(format!("<{emoji}>"), "<?>");
        assert_same(emoji.repeat(3), "???");
        assert_same(format!("nineteen cells here{emoji}\nB"), "nineteen cells here?\nB");
    }
    assert_same("7\u{FE0F}\u{20E3} ♥\u{FE0F}", "7 ♥");
}

#[test]
fn a_joiner_that_leads_nowhere_takes_no_letter_with_it() {
    assert_same("😀\u{200D}a\u{200D}b 🇨x", "?ab ?x");
}

#[test]
fn no_emoji_is_taken_for_a_code_or_a_widget() {
    let mut screen = screen_on(&usual_rig());
    screen.reserve_slots(8).unwrap();
    screen.canvas().draw_bar(0, 1, 1, 0, 1).unwrap();
    for emoji in '\u{1F000}'..='\u{1FAFF}' {
        screen.canvas().print(0, 0, emoji.to_string()).unwrap();
        screen.flush().unwrap();
        assert_eq!(screen.sim().code(0, 0), Some(b'?'), "{emoji}");
    }
}

#[test]
fn raised_and_lowered_digits_have_a_glyph_or_else_their_digit() {
    for rom in ROMS {
        for character in "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉™".chars() {
            let mut screen = screen_on(&with_rom(&usual_rig(), rom));
            screen.canvas().print(0, 0, format!("CO{character}")).unwrap();
            screen.flushed();
            screen.assert_shows(&format!("CO{character}"));
            assert_eq!(screen.count_substitutes(), 0, "{character}");

            screen.device_mut().print(format!("\r{character}")).unwrap();
            let shown = rom.character(screen.sim().code(0, 0).unwrap());
            assert!([Some(character), character.nfkc().next()].contains(&shown), "{character}");
        }
    }
}

#[test]
fn basic_text_has_the_rom_and_the_font_but_no_look_alikes_or_joining() {
    let cells = Box::leak(Box::new(Cells::<20, 2>::new()));
    let canvas = Box::leak(Box::new(Canvas::new(cells).with_text(Text::BASIC)));
    let mut screen = Screen::new(usual_rig().start(), canvas).unwrap();
    canvas.print(0, 0, "5°\tµ\u{A0}ä č\r\nệ–e\u{301}カ🇨🇿\u{FEFF}").unwrap();
    screen.flushed();
    screen.assert_shows("5° µ ä č\n??e?????");
}
