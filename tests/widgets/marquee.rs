//! Text that scrolls through part of a row.

use vfd::{Error, Marquee};

use crate::panel::Panel;

/// Updates after each wait, and checks the glass and the wait at each stop.
#[track_caller]
fn assert_stops(panel: &mut Panel, marquee: &mut Marquee, start_ms: u32, stops: &[(&str, u32)]) {
    let mut now_ms = start_ms;
    for &(shown, wait_ms) in stops {
        assert_eq!(marquee.update(now_ms), wait_ms, "at {shown:?}");
        panel.assert_flushes_to(shown);
        assert_eq!(marquee.update(now_ms.wrapping_add(wait_ms - 1)), 1, "at {shown:?}");
        panel.assert_flushes_to(shown);
        now_ms = now_ms.wrapping_add(wait_ms);
    }
}

#[test]
fn it_pauses_at_both_ends_wherever_the_clock_wraps() {
    let round = [("[Žluť]", 1100), ("[luťo]", 100), ("[uťo5]", 100), ("[ťo5€]", 1100)];
    for mut panel in Panel::all() {
        panel.canvas.print(0, 0, "[    ]").unwrap();
        for before_wrap_ms in [0, 1, 1099, 1100, 1150, 2400, 1 << 31] {
            let mut marquee = Marquee::new(panel.canvas, 1, 0, 4, 100, 1000).unwrap();
            marquee.set_text("Žlut\u{30C}o5€");
            let start_ms = 0u32.wrapping_sub(before_wrap_ms);
            assert_stops(&mut panel, &mut marquee, start_ms, &round.repeat(2));
        }
    }
}

#[test]
fn text_that_fits_stands_still_and_one_more_cell_moves() {
    let mut panel = Panel::plain();
    let mut marquee = Marquee::new(panel.canvas, 0, 0, 4, 100, 0).unwrap();
    for text in ["Žluť", "ab", ""] {
        marquee.set_text(text);
        for now_ms in (0..1000).step_by(50) {
            assert_eq!(marquee.update(now_ms), 60_000);
            panel.assert_flushes_to(text);
        }
    }
    marquee.set_text("abcde");
    assert_stops(&mut panel, &mut marquee, 0, &[("abcd", 100), ("bcde", 100), ("abcd", 100)]);
}

/// forum.arduino.cc/t/651072
#[test]
fn a_line_of_56_characters_leaves_the_other_rows_alone() {
    let text = "This line is longer than the forty cells of a DDRAM line";
    assert_eq!(text.len(), 56);
    for mut panel in Panel::all() {
        panel.fill();
        let below = format!("\n{}", "x".repeat(20)).repeat(usize::from(panel.canvas.rows()) - 1);
        let mut marquee = Marquee::new(panel.canvas, 0, 0, 20, 10, 0).unwrap();
        marquee.set_text(text);
        for (step, start) in (0..).zip((0..=36).chain(0..=36)) {
            marquee.update(10 * step);
            panel.assert_flushes_to(&format!("{}{below}", &text[start..start + 20]));
        }
    }
}

#[test]
fn any_region_shows_each_window_of_text_with_more_glyphs_than_slots() {
    let text = "Příliš žluťoučký kůň úpěl ďábelské ódy, Ωδή, Жук";
    let characters: Vec<char> = text.chars().collect();
    for mut panel in Panel::all() {
        for (column, width) in [(0, 1), (19, 1), (5, 8)] {
            panel.canvas.clear();
            let row = panel.canvas.rows() - 1;
            let mut marquee = Marquee::new(panel.canvas, column, row, width, 1, 0).unwrap();
            marquee.set_text(text);
            let lead = "\n".repeat(row.into()) + &" ".repeat(column.into());
            for (now_ms, window) in (0..).zip(characters.windows(width.into())) {
                marquee.update(now_ms);
                panel.assert_flushes_to(&format!("{lead}{}", String::from_iter(window)));
            }
        }
    }
}

#[test]
fn text_may_be_longer_than_sixteen_bits_can_count() {
    let mut panel = Panel::plain();
    let text = format!("start{}end", "°".repeat(70_000));
    let mut marquee = Marquee::new(panel.canvas, 0, 0, 5, 1, 0).unwrap();
    marquee.set_text(&text);
    (0..=70_003).for_each(|now_ms| _ = marquee.update(now_ms));
    panel.assert_flushes_to("°°end");
    marquee.update(70_004);
    panel.assert_flushes_to("start");
}

#[test]
fn a_late_caller_skips_no_text() {
    let mut panel = Panel::plain();
    let mut marquee = Marquee::new(panel.canvas, 0, 0, 2, 100, 0).unwrap();
    marquee.set_text("abcdef");
    marquee.update(0);
    assert_stops(&mut panel, &mut marquee, 5000, &[("bc", 100), ("cd", 100)]);
}

#[test]
fn new_text_starts_again_with_a_whole_pause() {
    let mut panel = Panel::plain();
    let mut marquee = Marquee::new(panel.canvas, 0, 0, 2, 100, 500).unwrap();
    marquee.set_text("abcdef");
    assert_stops(&mut panel, &mut marquee, 0, &[("ab", 600), ("bc", 100)]);
    marquee.set_text("wxyz");
    assert_stops(&mut panel, &mut marquee, 9000, &[("wx", 600), ("xy", 100)]);
}

#[test]
fn it_draws_again_after_a_clear_but_not_without_text() {
    let mut panel = Panel::plain();
    let mut marquee = Marquee::new(panel.canvas, 0, 0, 2, 100, 0).unwrap();
    for now_ms in [0, 1000] {
        panel.canvas.print(0, 0, "own").unwrap();
        assert_eq!(marquee.update(now_ms), 60_000);
        panel.assert_flushes_to("own");

        marquee.set_text("abc");
        marquee.update(now_ms);
        panel.canvas.clear();
        marquee.update(now_ms + 1);
        panel.assert_flushes_to("ab");
        marquee.stop();
    }
}

#[test]
fn a_pause_of_over_a_minute_is_waited_out_in_parts() {
    let mut panel = Panel::plain();
    let mut marquee = Marquee::new(panel.canvas, 0, 0, 2, u16::MAX, u16::MAX).unwrap();
    marquee.set_text("abc");
    assert_eq!([0, 60_000, 120_000].map(|now_ms| marquee.update(now_ms)), [60_000, 60_000, 11_070]);
    panel.assert_flushes_to("ab");
    marquee.update(131_070);
    panel.assert_flushes_to("bc");
}

#[test]
fn a_bad_region_or_step_is_refused() {
    let canvas = Panel::plain().canvas;
    for (column, row, width, step_ms) in [(0, 0, 0, 1), (1, 0, 20, 1), (0, 2, 1, 1), (0, 0, 1, 0)] {
        assert_eq!(Marquee::new(canvas, column, row, width, step_ms, 0).err(), Some(Error::Range));
    }
}

#[test]
fn a_clock_that_steps_back_skips_no_pause_or_step() {
    let mut panel = Panel::plain();
    for (start_ms, back_ms) in [(5000, 1), (0, 1), (3, 60_000), (u32::MAX, 250)] {
        let mut marquee = Marquee::new(panel.canvas, 0, 0, 2, 100, 500).unwrap();
        marquee.set_text("abcd");
        let mut now_ms: u32 = start_ms;
        for (shown, wait_ms) in [("ab", 600), ("bc", 100), ("cd", 600)] {
            assert_eq!(marquee.update(now_ms), wait_ms);
            assert_eq!(marquee.update(now_ms.wrapping_sub(back_ms)), wait_ms);
            assert_eq!(marquee.update(now_ms.wrapping_add(wait_ms - 1)), 1);
            panel.assert_flushes_to(shown);
            now_ms = now_ms.wrapping_add(wait_ms);
        }
    }
}
