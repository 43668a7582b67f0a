//! Text and numbers in a fixed number of cells.

use vfd::{Align, Error};

use crate::panel::Panel;

const ALIGNS: [Align; 4] = [Align::Left, Align::Right, Align::Center, Align::Zeros];

/// Puts brackets round where a field at column 2 goes, and `x` in its cells.
fn bracket(panel: &Panel, width: u8) {
    panel.canvas.clear();
    panel.canvas.print(1, 0, format!("[{}]", "x".repeat(width.into()))).unwrap();
}

#[test]
fn text_is_aligned_in_cells_and_not_in_bytes() {
    for mut panel in Panel::all() {
        for (align, text, shown) in [
            (Align::Left, "ab", "ab     "),
            (Align::Right, "ab", "     ab"),
            (Align::Zeros, "ab", "     ab"),
            (Align::Center, "ab", "  ab   "),
            (Align::Center, "abc", "  abc  "),
            (Align::Center, "", "       "),
            (Align::Right, "5 €", "    5 €"),
            (Align::Center, "Žluťo", " Žluťo "),
            (Align::Right, "Z\u{30C}ena\u{200B}", "   Žena"),
            (Align::Right, "21.5°C!", "21.5°C!"),
        ] {
            bracket(&panel, 7);
            panel.canvas.draw_field(2, 0, 7, align, text).unwrap();
            panel.assert_flushes_to(&format!(" [{shown}]"));
        }
    }
}

#[test]
fn a_character_of_two_cells_counts_as_two() {
    let mut panel = Panel::plain();
    panel.canvas.draw_field(0, 0, 5, Align::Right, "ガス").unwrap();
    panel.assert_flushes_to("  ｶﾞｽ");
}

#[test]
fn long_text_is_cut_at_its_end_whatever_the_alignment() {
    let mut panel = Panel::plain();
    for align in ALIGNS {
        bracket(&panel, 4);
        panel.canvas.draw_field(2, 0, 4, align, "Dvořák".repeat(100)).unwrap();
        panel.assert_flushes_to(" [Dvoř]");
    }
}

#[test]
fn a_line_break_stays_in_the_field() {
    let mut panel = Panel::plain();
    panel.canvas.draw_field(0, 0, 6, Align::Right, "a\r\nb\r\n").unwrap();
    panel.assert_flushes_to("   a b");
}

#[test]
fn bytes_that_are_not_utf8_take_a_cell_each() {
    let mut panel = Panel::plain();
    panel.canvas.draw_field(0, 0, 5, Align::Right, b"5\xB0C").unwrap();
    panel.assert_flushes_to("  5°C");
}

#[test]
fn every_row_of_a_tall_module_takes_fields() {
    let mut panel = Panel::tall();
    for row in 0..4 {
        panel.canvas.draw_field(0, row, 17, Align::Left, "row").unwrap();
        panel.canvas.draw_number(17, row, 3, Align::Right, row.into(), 0).unwrap();
    }
    let rows: Vec<_> = (0..4).map(|row| format!("row{row:>17}")).collect();
    panel.assert_flushes_to(&rows.join("\n"));
}

/// forum.arduino.cc/t/92618
#[test]
fn seven_after_ten_is_not_seventy_and_needs_no_clear() {
    for mut panel in Panel::all() {
        panel.canvas.draw_number(0, 0, 2, Align::Right, 10, 0).unwrap();
        panel.assert_flushes_to("10");
        panel.sim().clear_log();
        panel.canvas.draw_number(0, 0, 2, Align::Right, 7, 0).unwrap();
        panel.assert_flushes_to(" 7");
        let sent: Vec<_> = panel.sim().transfers().iter().map(|it| (it.rs, it.byte)).collect();
        assert_eq!(sent, [(false, 0x80), (true, b' '), (true, b'7')]);
    }
}

#[test]
fn drawing_the_same_again_sends_nothing() {
    let mut panel = Panel::plain();
    for expects_bytes in [true, false] {
        panel.canvas.draw_field(0, 0, 10, Align::Center, "Žena").unwrap();
        panel.canvas.draw_number(0, 1, 10, Align::Right, -215, 1).unwrap();
        assert_eq!(panel.count_bytes(|panel| _ = panel.show()) != 0, expects_bytes);
    }
}

/// The standard library's formatting, through a float that holds every `i32` exactly enough.
fn formatted(value: i32, decimals: u8, width: u8, align: Align) -> String {
    let number = f64::from(value) / 10f64.powi(decimals.into());
    let (width, decimals) = (usize::from(width), usize::from(decimals));
    let text = match align {
        Align::Left => format!("{number:<width$.decimals$}"),
        Align::Center => format!("{number:^width$.decimals$}"),
        Align::Zeros => format!("{number:0width$.decimals$}"),
        _ => format!("{number:>width$.decimals$}"),
    };
    if text.len() > width { "#".repeat(width) } else { text }
}

#[track_caller]
fn check_number(panel: &mut Panel, value: i32, decimals: u8, width: u8, align: Align) {
    bracket(panel, width);
    panel.canvas.draw_number(2, 0, width, align, value, decimals).unwrap();
    panel.assert_flushes_to(&format!(" [{}]", formatted(value, decimals, width, align)));
}

#[test]
fn numbers_read_as_documented() {
    for mut panel in Panel::all() {
        for (value, decimals, align, shown) in [
            (215, 1, Align::Right, " 21.5"),
            (-5, 2, Align::Right, "-0.05"),
            (-5, 3, Align::Right, "#####"),
            (-42, 0, Align::Zeros, "-0042"),
            (0, 0, Align::Center, "  0  "),
            (99_999, 0, Align::Left, "99999"),
            (100_000, 0, Align::Left, "#####"),
            (-10_000, 0, Align::Right, "#####"),
        ] {
            panel.canvas.draw_number(0, 0, 5, align, value, decimals).unwrap();
            panel.assert_flushes_to(shown);
        }
    }
}

#[test]
fn extreme_numbers_match_the_standard_formatter_at_every_width() {
    let mut panel = Panel::plain();
    let powers = (0..10).map(|power| 10i32.pow(power));
    let near_powers = powers.flat_map(|power| [power, power - 1, -power, 1 - power]);
    for value in near_powers.chain([i32::MIN, i32::MIN + 1, i32::MAX, 32_768, 65_536, -32_769]) {
        for (decimals, width) in (0..=9).flat_map(|d| (1..=14).map(move |width| (d, width))) {
            for align in ALIGNS {
                check_number(&mut panel, value, decimals, width, align);
            }
        }
    }
}

#[test]
fn seeded_numbers_match_the_standard_formatter() {
    let mut random = fastrand::Rng::with_seed(6);
    for mut panel in Panel::all() {
        for _ in 0..1500 {
            let value = random.i32(..) >> random.u8(..32);
            let align = ALIGNS[random.usize(..4)];
            check_number(&mut panel, value, random.u8(..=9), random.u8(1..=17), align);
        }
    }
}

#[test]
fn a_field_that_is_not_all_on_the_screen_is_refused_whole() {
    for mut panel in Panel::all() {
        panel.fill();
        let (before, canvas) = (panel.show(), panel.canvas);
        let rows = canvas.rows();
        for (column, row, width) in [
            (0, 0, 0),
            (0, 0, 21),
            (19, 0, 2),
            (20, 0, 1),
            (0, rows, 1),
            (1, 0, 255),
            (255, 255, 2),
        ] {
            assert_eq!(canvas.draw_field(column, row, width, Align::Left, "a"), Err(Error::Range));
            assert_eq!(
                canvas.draw_number(column, row, width, Align::Left, 1, 0),
                Err(Error::Range)
            );
        }
        for decimals in [10, 255] {
            assert_eq!(canvas.draw_number(0, 0, 20, Align::Left, 1, decimals), Err(Error::Range));
        }
        assert_eq!(panel.show(), before);
    }
}
