//! Digits two rows high.

use vfd::{Align, Error, Rom};
use vfd_sim::{Dots, Picture};

use crate::panel::{BLANK, Panel};

/// The segments of each digit, lettered as on any seven-segment display.
const SEGMENTS: [&str; 10] =
    ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];

/// Whether a dot of a digit is lit, in 15 columns and 14 rows. Level segments are two dots thick
/// and uprights three, and two dark columns on each side part the digits.
fn is_lit(digit: usize, rom: Rom, x: usize, y: usize) -> bool {
    let level = match (digit, y) {
        (7, _) => 0..13,
        (2, 12..) if rom != Rom::J => 2..10,
        _ => 2..13,
    };
    SEGMENTS[digit].chars().any(|segment| {
        let (columns, rows) = match segment {
            'a' => (level.clone(), 0..2),
            'g' => (level.clone(), 5..7),
            'd' => (level.clone(), 12..14),
            'f' => (2..5, 0..7),
            'e' => (2..5, 7..14),
            'b' => (10..13, 0..7),
            _ => (10..13, 7..14),
        };
        columns.contains(&x) && rows.contains(&y)
    })
}

#[track_caller]
pub fn assert_digit(picture: &Picture, rom: Rom, column: u8, row: u8, digit: usize) {
    for (across, down) in (0..3usize).flat_map(|across| [(across, 0), (across, 1)]) {
        let expected: Dots = std::array::from_fn(|y| {
            let dot = |x| y < 7 && is_lit(digit, rom, 5 * across + x, 7 * down + y);
            (0..5).fold(0, |dots, x| dots << 1 | u8::from(dot(x)))
        });
        let shown = picture.dots(column + across as u8, row + down as u8);
        assert_eq!(shown, expected, "{digit} at column {column} of {picture:?}");
    }
}

#[test]
fn every_digit_has_its_segments_on_every_pair_of_rows() {
    for mut panel in Panel::all() {
        for (row, digit) in (1..panel.canvas.rows()).flat_map(|r| (0..10).map(move |d| (r - 1, d)))
        {
            panel.fill();
            panel.canvas.draw_big_digits(17, row, 3, Align::Left, digit.to_string()).unwrap();
            assert_digit(&panel.show(), panel.rom, 17, row, digit);
            assert_eq!(panel.sim().text().matches('x').count(), panel.picture().cells().len() - 6);
        }
    }
}

#[test]
fn a_clock_is_exact_at_every_minute_and_keeps_to_its_slots() {
    for mut panel in Panel::all() {
        let mut most_slots = 0;
        for (hour, minute) in (0..24).flat_map(|hour| (0..60).map(move |minute| (hour, minute))) {
            let time = format!("{hour:02}:{minute:02}");
            panel.canvas.draw_big_digits(0, 0, 13, Align::Left, time).unwrap();
            let picture = panel.show();
            for (column, digit) in
                [(0, hour / 10), (3, hour % 10), (7, minute / 10), (10, minute % 10)]
            {
                assert_digit(&picture, panel.rom, column, 0, digit);
            }
            most_slots = most_slots.max(panel.slots_shown());
        }
        assert_eq!(most_slots, if panel.rom == Rom::J { 7 } else { 8 });
    }
}

#[test]
fn all_ten_digits_can_show_at_once() {
    for rom in [Rom::J, Rom::E, Rom::A00] {
        let mut panel = Panel::with_size(rom, 20, 4);
        panel.canvas.draw_big_digits(0, 0, 20, Align::Left, "01234").unwrap();
        panel.canvas.draw_big_digits(0, 2, 20, Align::Left, "56789").unwrap();
        let picture = panel.show();
        for digit in 0..10 {
            assert_digit(&picture, rom, digit % 5 * 3, digit / 5 * 2, digit.into());
        }
    }
}

#[test]
fn colon_point_minus_and_blanks_have_their_shapes_and_widths() {
    for mut panel in Panel::all() {
        panel.canvas.draw_big_digits(0, 0, 10, Align::Left, ":.- _8").unwrap();
        let picture = panel.show();
        assert!(panel.sim().text().starts_with("· ▒    "));
        assert!(panel.sim().text().lines().nth(1).unwrap().starts_with("·.     "));
        // The minus is level with the middle segment.
        assert_eq!(picture.dots(2, 0), [0, 0, 0, 0, 0, 0x1F, 0x1F, 0]);
        assert_digit(&picture, panel.rom, 7, 0, 8);
    }
}

#[test]
fn digits_are_aligned_and_the_rest_of_the_field_is_blanked() {
    let mut panel = Panel::plain();
    for (align, column) in [(Align::Left, 2), (Align::Center, 4), (Align::Right, 7)] {
        panel.fill();
        panel.canvas.draw_big_digits(2, 0, 8, align, "8").unwrap();
        let picture = panel.show();
        assert_digit(&picture, panel.rom, column, 0, 8);
        assert_eq!(picture.cells().iter().filter(|&&dots| dots == BLANK).count(), 10);
    }
}

#[test]
fn digits_that_do_not_fit_show_the_overflow_mark() {
    for mut panel in Panel::all() {
        // 86 digits are 258 cells, which a byte would take for two.
        for text in ["123", "12:.-", &"8".repeat(86)] {
            panel.canvas.clear();
            panel.canvas.draw_big_digits(1, 0, 8, Align::Right, text).unwrap();
            panel.assert_flushes_to(" ########\n ########");
        }
    }
}

#[test]
fn bad_places_and_characters_are_refused_whole() {
    for mut panel in Panel::all() {
        panel.fill();
        let (before, canvas) = (panel.show(), panel.canvas);
        let last_row = canvas.rows() - 1;
        for (column, row, width) in [(0, 0, 0), (18, 0, 3), (0, last_row, 3), (0, 255, 3)] {
            assert_eq!(
                canvas.draw_big_digits(column, row, width, Align::Left, "1"),
                Err(Error::Range)
            );
        }
        for text in ["1a", "1,5", "+1", "1\n", "5°", "/", "#", "88888888;"] {
            assert_eq!(canvas.draw_big_digits(0, 0, 20, Align::Left, text), Err(Error::Range));
        }
        assert_eq!(panel.show(), before);
    }
}
