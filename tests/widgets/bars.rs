//! Horizontal and vertical bars.

use vfd::{Error, Rom};
use vfd_sim::{Dots, Picture};

use crate::panel::{BLANK, Panel};

/// A cell's five by seven dots, lit where `is_lit(x, y)` says, from the top left.
fn cell(is_lit: impl Fn(u32, u32) -> bool) -> Dots {
    std::array::from_fn(|y| {
        (0..5).fold(0, |dots, x| dots << 1 | u8::from(y < 7 && is_lit(x, y as u32)))
    })
}

#[track_caller]
pub fn assert_bar(picture: &Picture, column: u8, row: u8, width: u8, lit: u32) {
    for index in 0..width {
        let expected = cell(|x, _| 5 * u32::from(index) + x < lit);
        assert_eq!(picture.dots(column + index, row), expected, "{lit} dots in {picture:?}");
    }
}

#[track_caller]
pub fn assert_vertical_bar(picture: &Picture, column: u8, row: u8, height: u8, lit: u32) {
    for index in 0..height {
        let expected = cell(|_, y| 7 * u32::from(height - index) - y <= lit);
        assert_eq!(picture.dots(column, row + index), expected, "{lit} dots in {picture:?}");
    }
}

#[track_caller]
fn assert_same_outside(before: &Picture, after: &Picture, is_inside: impl Fn(u8, u8) -> bool) {
    for (column, row) in (0..before.rows()).flat_map(|row| (0..20).map(move |column| (column, row)))
    {
        assert!(is_inside(column, row) || before.dots(column, row) == after.dots(column, row));
    }
}

#[test]
fn a_bar_is_right_at_every_dot_up_and_down() {
    for mut panel in Panel::all() {
        for (column, width) in [(0, 20), (3, 7), (19, 1)] {
            panel.fill();
            let (before, row) = (panel.show(), panel.canvas.rows() - 1);
            let length = 5 * u16::from(width);
            for value in (0..=length).chain((0..length).rev()) {
                panel.canvas.draw_bar(column, row, width, value, length).unwrap();
                let picture = panel.show();
                assert_bar(&picture, column, row, width, value.into());
                let columns = column..column + width;
                assert_same_outside(&before, &picture, |x, y| y == row && columns.contains(&x));
                assert!(panel.slots_shown() <= if panel.rom == Rom::J { 0 } else { 2 });
            }
        }
    }
}

#[test]
fn a_vertical_bar_is_right_at_every_dot_and_height() {
    for mut panel in Panel::all() {
        let rows = panel.canvas.rows();
        for (row, height) in (0..rows).flat_map(|row| (1..=rows - row).map(move |it| (row, it))) {
            panel.fill();
            let (before, length) = (panel.show(), 7 * u16::from(height));
            for value in (0..=length).chain((0..length).rev()) {
                panel.canvas.draw_vertical_bar(19, row, height, value, length).unwrap();
                let picture = panel.show();
                assert_vertical_bar(&picture, 19, row, height, value.into());
                let rows = row..row + height;
                assert_same_outside(&before, &picture, |x, y| x == 19 && rows.contains(&y));
            }
        }
    }
}

#[test]
fn values_round_down_and_stop_at_the_maximum() {
    let mut panel = Panel::tall();
    for (value, maximum, of_100, of_28) in [
        (0, 1, 0, 0),
        (1, 1, 100, 28),
        (2, 3, 66, 18),
        (1, 101, 0, 0),
        (32_768, u16::MAX, 50, 14),
        (u16::MAX - 1, u16::MAX, 99, 27),
        (u16::MAX, u16::MAX, 100, 28),
        (u16::MAX, 1, 100, 28),
    ] {
        panel.canvas.draw_bar(0, 0, 20, value, maximum).unwrap();
        assert_bar(&panel.show(), 0, 0, 20, of_100);
        panel.canvas.draw_vertical_bar(0, 0, 4, value, maximum).unwrap();
        assert_vertical_bar(&panel.show(), 0, 0, 4, of_28);
    }
}

#[test]
fn a_bar_spans_forty_columns() {
    let mut panel = Panel::with_size(Rom::J, 40, 2);
    for value in 0..=200 {
        panel.canvas.draw_bar(0, 1, 40, value, 200).unwrap();
        assert_bar(&panel.show(), 0, 1, 40, value.into());
    }
}

#[test]
fn a_spectrum_is_exact_in_every_frame_and_keeps_to_its_slots() {
    let mut random = fastrand::Rng::with_seed(6);
    for mut panel in Panel::all() {
        let (rows, mut most_slots) = (panel.canvas.rows(), 0);
        for _ in 0..100 {
            let levels: [u16; 20] = std::array::from_fn(|_| random.u16(..=7 * u16::from(rows)));
            for (column, level) in (0..).zip(levels) {
                panel
                    .canvas
                    .draw_vertical_bar(column, 0, rows, level, 7 * u16::from(rows))
                    .unwrap();
            }
            let picture = panel.show();
            for (column, level) in (0..).zip(levels) {
                assert_vertical_bar(&picture, column, 0, rows, level.into());
            }
            most_slots = most_slots.max(panel.slots_shown());
        }
        assert_eq!(most_slots, if panel.rom == Rom::J { 6 } else { 7 });
    }
}

#[test]
fn bars_light_no_underline() {
    let mut panel = Panel::named("M0216SD");
    panel.canvas.draw_bar(0, 0, 4, 13, 20).unwrap();
    panel.canvas.draw_vertical_bar(15, 0, 2, 9, 14).unwrap();
    let picture = panel.show();
    assert_bar(&picture, 0, 0, 4, 13);
    assert_vertical_bar(&picture, 15, 0, 2, 9);
}

#[test]
fn a_bar_that_is_not_all_on_the_screen_is_refused_whole() {
    for mut panel in Panel::all() {
        let (canvas, rows) = (panel.canvas, panel.canvas.rows());
        for (column, row, width) in [(0, 0, 0), (0, 0, 21), (19, 0, 2), (0, rows, 1), (1, 0, 255)] {
            assert_eq!(canvas.draw_bar(column, row, width, 1, 1), Err(Error::Range));
        }
        for (column, row, height) in
            [(0, 0, 0), (20, 0, 1), (0, 1, rows), (0, rows, 1), (0, 1, 255)]
        {
            assert_eq!(canvas.draw_vertical_bar(column, row, height, 1, 1), Err(Error::Range));
        }
        assert_eq!(canvas.draw_bar(0, 0, 1, 1, 0), Err(Error::Range));
        assert_eq!(canvas.draw_vertical_bar(0, 0, 1, 1, 0), Err(Error::Range));
        assert!(panel.show().cells().iter().all(|&dots| dots == BLANK));
    }
}
