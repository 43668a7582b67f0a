//! Widgets share CGRAM with text, and degrade when it runs out.

use vfd::{Align, Rom};

use crate::bars::{assert_bar, assert_vertical_bar};
use crate::big_digits::assert_digit;
use crate::panel::Panel;

/// Eight letters that no ROM has.
const EIGHT_GLYPHS: &str = "čďěňřšťž";

fn without_slots(rom: Rom) -> Panel {
    let mut panel = Panel::with_rom(rom);
    panel.screen.reserve_slots(8).unwrap();
    panel
}

#[test]
fn a_bar_with_no_slot_is_exact_on_rom_j_and_coarse_elsewhere() {
    for (rom, shown) in [(Rom::J, "██▎\n██▌"), (Rom::E, "##|\n###"), (Rom::A00, "██|\n███")]
    {
        let mut panel = without_slots(rom);
        panel.canvas.draw_bar(0, 0, 4, 12, 20).unwrap();
        panel.canvas.draw_bar(0, 1, 4, 14, 20).unwrap();
        panel.assert_flushes_to(shown);
    }
}

#[test]
fn a_vertical_bar_with_no_slot_keeps_its_outline() {
    for (rom, shown) in
        [(Rom::J, "   _█\n _███"), (Rom::E, "   _#\n _###"), (Rom::A00, "   _█\n _███")]
    {
        let mut panel = without_slots(rom);
        for (column, level) in (0..).zip([0, 3, 4, 8, 13]) {
            panel.canvas.draw_vertical_bar(column, 0, 2, level, 14).unwrap();
        }
        panel.assert_flushes_to(shown);
    }
}

#[test]
fn big_digits_with_no_slot_can_still_be_read() {
    for (rom, digits, shown) in [
        (Rom::E, "01234", "|-|  |==|==||_|\n|_|  ||_ __|  |"),
        (Rom::A00, "56789", "|==|==--||=||=|\n__||_|  ||_|__|"),
        // The left upright is ROM J's 16H, which has no name in Unicode.
        (Rom::J, "-2.0", "_==▍ \u{FFFD}-▍\n \u{FFFD}__.\u{FFFD}_▍"),
    ] {
        let mut panel = without_slots(rom);
        panel.canvas.draw_big_digits(0, 0, 20, Align::Left, digits).unwrap();
        panel.assert_flushes_to(shown);
    }
}

#[test]
fn a_widget_takes_no_slot_from_visible_text_and_gets_one_when_it_is_free() {
    for mut panel in Panel::all() {
        panel.canvas.print(1, 0, EIGHT_GLYPHS).unwrap();
        panel.show();
        panel.canvas.draw_vertical_bar(0, 0, 1, 2, 7).unwrap();
        panel.assert_flushes_to("_čďěňřšťž");
        assert_eq!(panel.screen.count_substitutes(), 1);

        panel.canvas.print(8, 0, " ").unwrap();
        assert_vertical_bar(&panel.show(), 0, 0, 1, 2);
        panel.assert_shows("▒čďěňřšť");
        assert_eq!(panel.screen.count_substitutes(), 0);
    }
}

#[test]
fn text_takes_no_slot_from_visible_digits() {
    for mut panel in Panel::all() {
        panel.canvas.draw_big_digits(8, 0, 12, Align::Left, "2053").unwrap();
        panel.show();
        panel.canvas.print(0, 0, "šž").unwrap();
        let picture = panel.show();
        for (column, digit) in [(8, 2), (11, 0), (14, 5), (17, 3)] {
            assert_digit(&picture, panel.rom, column, 0, digit);
        }
        let expected = if panel.rom == Rom::J { "▒z" } else { "sz" };
        assert!(panel.sim().text().starts_with(expected), "{picture:?}");
    }
}

#[test]
fn one_flush_hands_every_slot_from_one_page_to_the_next() {
    for mut panel in Panel::all() {
        panel.canvas.draw_big_digits(0, 0, 20, Align::Left, "2053").unwrap();
        panel.show();

        panel.canvas.clear();
        panel.canvas.print(0, 0, EIGHT_GLYPHS).unwrap();
        panel.assert_flushes_to(EIGHT_GLYPHS);

        panel.canvas.clear();
        panel.canvas.draw_bar(0, 1, 4, 13, 20).unwrap();
        for level in 1..=6 {
            panel.canvas.draw_vertical_bar(level, 0, 1, level.into(), 7).unwrap();
        }
        let picture = panel.show();
        assert_bar(&picture, 0, 1, 4, 13);
        (1..=6).for_each(|level| assert_vertical_bar(&picture, level, 0, 1, level.into()));
    }
}
