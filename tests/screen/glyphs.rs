//! Sharing out the eight slots.

use vfd::{Error, Glyph, Screen, font};
use vfd_rigs::Rig;
use vfd_sim::{Fault, Wiring};

use crate::bench::*;

fn rows_sent(screen: &mut TestScreen) -> usize {
    let was_in_cgram = screen.sim().modes().in_cgram;
    screen.flushed();
    glyph_bytes(screen.sim().transfers(), was_in_cgram)
}

#[test]
fn a_ninth_glyph_falls_back_and_recovers_at_the_first_flush_with_a_free_slot() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(0, 1, "čžřůěšńő").unwrap();
    screen.flushed();
    screen.canvas().print(0, 0, "ąą").unwrap();
    assert_eq!(rows_sent(&mut screen), 0);
    screen.assert_shows("aa\nčžřůěšńő");
    assert_eq!(screen.count_substitutes(), 2);

    screen.canvas().print(7, 1, "-").unwrap();
    assert_eq!(rows_sent(&mut screen), 8);
    screen.assert_shows("ąą\nčžřůěšń-");
    assert_eq!(screen.count_substitutes(), 0);
}

#[test]
fn eight_glyphs_give_way_to_eight_others_in_one_flush() {
    let mut screen = screen_on(&usual_rig());
    for text in ["čžřůěšńő", "бвгджзий", "йизждгвб"] {
        screen.canvas().print(0, 0, text).unwrap();
        screen.flushed();
        screen.assert_shows(text);
    }
}

#[test]
fn a_glyph_that_comes_back_is_not_sent_again() {
    let mut screen = screen_on(&usual_rig());
    for (text, rows) in [("č", 8), ("ž", 8), (" ", 0), ("žč", 0), ("ččřř", 8)] {
        screen.canvas().print(0, 0, text).unwrap();
        assert_eq!(rows_sent(&mut screen), rows, "{text}");
        screen.assert_shows(text);
    }
}

#[test]
fn two_glyphs_that_take_turns_displace_older_ones_and_not_each_other() {
    let mut screen = screen_on(&usual_rig());
    for (text, rows) in [("čžřůěšńő", 64), ("б", 8), ("ж", 8), ("б", 0), ("ж", 0)] {
        screen.canvas().print(0, 0, text).unwrap();
        assert_eq!(rows_sent(&mut screen), rows, "{text}");
        screen.assert_shows(text);
        screen.canvas().clear();
        screen.flushed();
    }
}

#[test]
fn a_table_may_have_hundreds_of_glyphs() {
    let mut screen = screen_on(&usual_rig());
    screen.set_glyphs(table((0..=255).map(numbered_glyph))).unwrap();
    for first in (0..=248).step_by(8) {
        let text = String::from_iter((first..=first + 7).map(private));
        screen.canvas().print(0, 0, format!("<{text}>")).unwrap();
        screen.flushed();
        screen.assert_shows(&format!("<{text}>"));
    }
}

#[test]
fn a_pinned_glyph_never_falls_back() {
    let mut screen = screen_on(&usual_rig());
    screen.set_glyphs(table([numbered_glyph(0), numbered_glyph(1).pinned()])).unwrap();
    screen.canvas().print(0, 0, "čžřůěšńő").unwrap();
    screen.flushed();
    screen.canvas().print(0, 1, "\u{E000}\u{E001}").unwrap();
    screen.flushed();
    screen.assert_shows("čžřůěšńo\n*\u{E001}");
}

#[test]
fn reserved_slots_are_left_to_the_user() {
    let mut screen = screen_on(&usual_rig());
    screen.reserve_slots(2).unwrap();
    screen.device_mut().define_glyph(0, &pattern(0)).unwrap();
    screen.device_mut().define_glyph(1, &pattern(1)).unwrap();
    screen.canvas().write(0, 0, &[0x41, 0x00, 0x42, 0x09, 0x02, 0x0F]).unwrap();
    screen.canvas().print(0, 1, "čžřůěšńő").unwrap();
    screen.refresh().unwrap();
    screen.assert_shows("A\u{E000}B\u{E001}??\nčžřůěšno");
    assert_eq!(screen.count_substitutes(), 4);
}

#[test]
fn animating_a_glyph_costs_its_rows_and_their_address() {
    let mut screen = screen_on(&usual_rig());
    screen.set_glyphs(table([numbered_glyph(0)])).unwrap();
    screen.canvas().print(0, 0, "\u{E000} \u{E000}").unwrap();
    screen.flushed();
    screen.redefine_glyph('\u{E000}', &pattern(7)).unwrap();
    assert!(screen.flushed().len() <= 9);
    screen.assert_shows("\u{E007} \u{E007}");
    screen.redefine_glyph('\u{E000}', &pattern(7)).unwrap();
    assert_eq!(screen.flushed(), []);
    assert_eq!(screen.redefine_glyph('č', &pattern(7)), Err(Error::Range));
}

#[test]
fn row_eight_is_what_each_datasheet_says() {
    for (name, wiring, expected) in [
        ("M0220MD", Wiring::Serial, [0x11, 0x0E]),
        ("M202MD33AA", Wiring::M68Bit4, [0x11, 0x0E]),
        ("M0216SD", Wiring::I80Bit8, [0x1F, 0x00]),
        ("DE-VM13111", Wiring::Serial, [0x1F, 0x00]),
        ("MOP-AV204A", Wiring::M68Bit8, [0x00, 0x00]),
    ] {
        let mut screen = screen_on(&Rig::named(name, wiring));
        let glyph = |number, last| Glyph::new(private(number), '*', [1, 2, 3, 4, 5, 6, 7, last]);
        screen.set_glyphs(table([glyph(0, 0x11), glyph(1, 0x0E)])).unwrap();
        screen.canvas().print(0, 0, "\u{E000}\u{E001}ę").unwrap();
        screen.flushed();
        let picture = screen.sim().picture();
        assert_eq!([0, 1].map(|column| picture.dots(column, 0)[7]), expected, "{name}");
        assert_eq!(picture.dots(2, 0)[7], 0, "{name} underlines a letter");
        if name == "MOP-AV204A" {
            let slots = screen.sim().row_codes(0);
            let last_row = |slot: &u8| screen.sim().cgram()[usize::from(slot * 8 + 7)];
            assert_eq!(Vec::from_iter(slots[..3].iter().map(last_row)), [0; 3]);
        }
    }
}

#[test]
fn a_table_that_cannot_work_is_refused_and_the_old_one_stays() {
    let mut screen = screen_on(&usual_rig());
    screen.set_glyphs(table([numbered_glyph(0).pinned()])).unwrap();
    for character in ['\0', '\n', 'A', '\u{A0}', '\u{301}', '\u{FEFF}', 'Ο', 'カ', '😀'] {
        let glyphs = table([Glyph::new(character, '*', pattern(1))]);
        assert_eq!(screen.set_glyphs(glyphs), Err(Error::Range), "{character:?}");
    }
    assert_eq!(screen.set_glyphs(table([1, 2, 1].map(numbered_glyph))), Err(Error::Range));
    let nine_pinned = table((0..9).map(|number| numbered_glyph(number).pinned()));
    assert_eq!(screen.set_glyphs(nine_pinned), Err(Error::Range));
    assert_eq!(screen.reserve_slots(8), Err(Error::Range));
    screen.canvas().print(0, 0, "\u{E000}\u{E001}č").unwrap();
    screen.flushed();
    screen.assert_shows("\u{E000}?č");
}

#[test]
fn a_script_that_is_left_out_shows_look_alikes() {
    let fonts: [(Option<font::Font>, &str); 6] = [
        (None, "cL4E"),
        (Some(font::latin), "čL4E"),
        (Some(font::greek), "cΛ4E"),
        (Some(font::cyrillic), "cLЧE"),
        (Some(font::symbols), "cL4€"),
        (Some(font::all), "čΛЧ€"),
    ];
    for (font, expected) in fonts {
        let rig = usual_rig();
        let mut screen = Screen::with_font(rig.start(), canvas_for(&rig), font).unwrap();
        screen.canvas().print(0, 0, "čΛЧ€").unwrap();
        screen.flushed();
        screen.assert_shows(expected);
        let substitutes = expected.chars().filter(char::is_ascii).count();
        assert_eq!(usize::from(screen.count_substitutes()), substitutes);
    }
}

#[test]
fn slots_go_to_the_worst_stand_ins_wherever_they_are() {
    // With no slot, ☺ is `?` and ю is `u`, while č and ž only lose their accents.
    for (free, expected) in [(0, "czu?"), (1, "czu☺"), (2, "czю☺"), (3, "čzю☺"), (4, "čžю☺")]
    {
        for budget in [1, 7, u16::MAX] {
            let mut screen = screen_on(&usual_rig());
            screen.reserve_slots(8 - free).unwrap();
            screen.canvas().print(0, 0, "čžю☺").unwrap();
            while screen.flush_some(budget).unwrap() {}
            screen.assert_shows(expected);
        }
    }
}

#[test]
fn in_a_russian_forecast_each_letter_that_would_be_misread_has_a_slot() {
    let mut screen = screen_on(&usual_rig());
    let text = "Сегодня будет дождь,\nветер южный 5 м/с";
    screen.canvas().print(0, 0, text).unwrap();
    screen.flushed();
    for (row, line) in (0..).zip(text.lines()) {
        for (letter, code) in line.chars().zip(screen.sim().row_codes(row)) {
            assert!(code < 8 || !"джйыюя".contains(letter), "{letter} shows as {code:02X}");
        }
    }
}

#[test]
fn a_visible_glyph_keeps_its_slot_from_a_worse_newcomer_which_gets_the_next() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().print(0, 1, "čžřůěšńő").unwrap();
    screen.flushed();
    screen.canvas().print(0, 0, "ąю").unwrap();
    assert_eq!(rows_sent(&mut screen), 0);
    screen.assert_shows("au\nčžřůěšńő");
    screen.canvas().print(0, 1, "-").unwrap();
    screen.flushed();
    screen.assert_shows("aю\n-žřůěšńő");
}

/// Slots 0 and 1 are reserved, and only the rows of slot 1 are in the table.
fn with_a_glyph_in_slot_one() -> TestScreen {
    let mut screen = screen_on(&usual_rig());
    screen.reserve_slots(2).unwrap();
    screen.set_glyphs(table([Glyph::in_slot(1, pattern(1))])).unwrap();
    screen.device_mut().define_glyph(0, &pattern(0)).unwrap();
    screen.canvas().write(0, 0, &[0, 1, 9]).unwrap();
    screen.canvas().print(3, 0, "č").unwrap();
    screen.flushed();
    assert_eq!(screen.sim().row_codes(0)[..3], [0, 1, 1]);
    screen.assert_shows("\u{E000}\u{E001}\u{E001}č");
    screen
}

#[test]
fn a_reserved_slot_is_healed_if_its_rows_are_in_the_table() {
    let repairs: [fn(&mut TestScreen); 4] = [
        |screen| screen.refresh().unwrap(),
        |screen| while screen.refresh_step().unwrap() {},
        |screen| screen.device_mut().resync().and_then(|()| screen.flush()).unwrap(),
        |screen| {
            assert_eq!(screen.verify(), Err(Error::Corrupt));
            screen.flush().unwrap();
        },
    ];
    for repair in repairs {
        let mut screen = with_a_glyph_in_slot_one();
        for address in [3, 8 + 3] {
            screen.sim().inject(Fault::PokeCgram { address, value: 0x1F });
        }
        repair(&mut screen);
        assert_eq!(screen.sim().picture().dots(1, 0), pattern(1));
        assert_eq!(screen.sim().cgram()[3], 0x1F, "slot 0 is the user's alone");
    }
}

#[test]
fn the_table_wins_over_a_direct_definition_of_its_slot() {
    let mut screen = with_a_glyph_in_slot_one();
    screen.device_mut().define_glyph(1, &pattern(9)).unwrap();
    screen.flushed();
    screen.assert_shows("\u{E000}\u{E001}\u{E001}č");
}

#[test]
fn rows_for_a_slot_count_only_while_it_is_reserved() {
    let mut screen = with_a_glyph_in_slot_one();
    screen.reserve_slots(1).unwrap();
    screen.flushed();
    screen.assert_shows("\u{E000}??č");
    for glyph in [Glyph::in_slot(8, pattern(1)), Glyph::in_slot(0, pattern(1)).pinned()] {
        assert_eq!(screen.set_glyphs(table([glyph])), Err(Error::Range));
    }
}
