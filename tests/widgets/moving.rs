//! Moving an idle picture.

use vfd::{Align, CursorStyle, Marquee, Poller};
use vfd_sim::{Dots, Picture};

use crate::panel::{BLANK, Panel, poller};

fn mover() -> Poller {
    poller(|it| it.move_after_ms = 100)
}

/// How many columns right of `home` a picture is. It panics if any dot is lost, added or wrapped.
#[track_caller]
fn offset(home: &Picture, moved: &Picture) -> i8 {
    let rows = |picture: &Picture, lead: i8| -> Vec<Vec<Dots>> {
        let (left, right) = (vec![BLANK; lead as usize], vec![BLANK; 2 - lead as usize]);
        picture.cells().chunks(20).map(|row| [&left, row, &right].concat()).collect()
    };
    let found = [0, 1, -1].into_iter().find(|offset| rows(home, 1 + offset) == rows(moved, 1));
    found.unwrap_or_else(|| panic!("{home:?} became {moved:?}"))
}

/// The offset after each of eight moves.
fn sway(panel: &mut Panel, start_ms: u32) -> [i8; 8] {
    let (home, mut poller) = (panel.show(), mover());
    panel.poll(&mut poller, start_ms);
    let offsets = std::array::from_fn(|index| {
        let (before, due_ms) = (panel.picture(), start_ms.wrapping_add(100 + 100 * index as u32));
        assert_eq!(panel.poll(&mut poller, due_ms.wrapping_sub(1)), 1);
        assert_eq!(panel.picture(), before);
        assert_eq!(panel.poll(&mut poller, due_ms), 100);
        offset(&home, &panel.picture())
    });
    panel.sim().assert_no_violations();
    offsets
}

#[test]
fn it_sways_only_into_columns_that_are_blank_in_every_row() {
    for mut panel in Panel::all() {
        for row in 0..panel.canvas.rows() {
            for (used, offsets) in [
                (&[][..], [1, 0, -1, 0, 1, 0, -1, 0]),
                (&[0], [1, 0, 1, 0, 1, 0, 1, 0]),
                (&[19], [-1, 0, -1, 0, -1, 0, -1, 0]),
                (&[0, 19], [0; 8]),
            ] {
                panel.canvas.clear();
                panel.canvas.draw_big_digits(1, 0, 18, Align::Center, "-12:05.6").unwrap();
                used.iter().for_each(|&column| panel.canvas.print(column, row, ".").unwrap());
                assert_eq!(sway(&mut panel, u32::MAX - 250), offsets);
            }
        }
    }
}

#[test]
fn what_is_drawn_meanwhile_moves_too_until_it_needs_the_edge() {
    let (mut panel, mut poller) = (Panel::plain(), mover());
    panel.canvas.print(0, 0, "a").unwrap();
    panel.poll(&mut poller, 0);
    panel.poll(&mut poller, 100);
    panel.canvas.print(18, 1, "b").unwrap();
    panel.poll(&mut poller, 110);
    panel.assert_shows(&format!(" a\n{:>20}", "b"));
    panel.canvas.print(19, 1, "c").unwrap();
    panel.poll(&mut poller, 120);
    panel.assert_shows(&format!("a\n{:>20}", "bc"));
}

#[test]
fn the_spaces_of_a_marquee_do_not_jolt_the_picture() {
    let (mut panel, mut poller) = (Panel::plain(), mover());
    let mut marquees = [Marquee::new(panel.canvas, 18, 0, 2, 10, 0).unwrap()];
    marquees[0].set_text("a b c d e f g h i j k l m n o p q");
    panel.canvas.print(0, 1, "x").unwrap();
    let mut is_moved = Vec::new();
    for now_ms in (0..200).step_by(10) {
        poller.poll(&mut panel.screen, &mut marquees, now_ms).unwrap();
        is_moved.push(panel.sim().code(1, 1) == Some(b'x'));
        assert!(panel.sim().text().chars().take(20).any(char::is_alphabetic));
    }
    assert_eq!(is_moved, (0..20).map(|step| step == 10).collect::<Vec<_>>());
}

#[test]
fn the_cursor_moves_with_the_picture_and_never_wraps_round() {
    for (column, moved_to) in [(5, 6), (19, 18)] {
        let (mut panel, mut poller) = (Panel::plain(), mover());
        panel.canvas.print(1, 0, "name").unwrap();
        panel.canvas.set_cursor(column, 1).unwrap();
        panel.device().set_cursor_style(CursorStyle { underline: true, blink: false }).unwrap();
        for (now_ms, expected) in [(0, column), (100, moved_to), (200, column)] {
            panel.poll(&mut poller, now_ms);
            assert_eq!(panel.sim().cursor(), Some((expected, 1)));
        }
    }
}

#[test]
fn waking_brings_it_back() {
    let (mut panel, mut poller) = (Panel::plain(), mover());
    panel.canvas.print(0, 0, "ab").unwrap();
    for (now_ms, wakes, shown) in [
        (0, false, "ab"),
        (100, false, " ab"),
        (150, true, "ab"),
        (249, false, "ab"),
        (250, false, " ab"),
    ] {
        if wakes {
            poller.wake();
        }
        panel.poll(&mut poller, now_ms);
        panel.assert_shows(shown);
    }
}

#[test]
fn it_rests_while_off_and_the_first_picture_after_waking_is_in_place() {
    let mut panel = Panel::plain();
    let mut poller = poller(|it| (it.move_after_ms, it.off_after_ms) = (100, 150));
    panel.canvas.print(1, 0, "ab").unwrap();
    let home = panel.show();
    [0, 100, 150].into_iter().for_each(|now_ms| _ = panel.poll(&mut poller, now_ms));
    for now_ms in [200, 300, 400] {
        assert_eq!(panel.count_bytes(|panel| _ = panel.poll(&mut poller, now_ms)), 0);
    }
    panel.sim().options.record_pictures = true;
    poller.wake();
    panel.poll(&mut poller, 450);
    let lit = panel.sim().pictures().iter().filter(|(_, it)| it.brightness_percent() != 0);
    assert_eq!(lit.map(|(_, picture)| picture).collect::<Vec<_>>(), [&home]);
}

#[test]
fn seeded_pictures_lose_no_dot_under_any_budget() {
    let mut random = fastrand::Rng::with_seed(6);
    for mut panel in Panel::all() {
        let mut moves = 0;
        for _ in 0..40 {
            let mut poller =
                poller(|it| (it.move_after_ms, it.max_bytes) = (100, random.u16(..12)));
            panel.canvas.clear();
            for _ in 0..12 {
                let (column, row) = (random.u8(..20), random.u8(..panel.canvas.rows()));
                let letter = random.choice(["a", "B", "ž", "ř", "€", "°"]).unwrap();
                panel.canvas.print(column, row, letter).unwrap();
            }
            let home = panel.show();
            for now_ms in [0, 100, 200, 300, 400] {
                assert!((0..500).any(|_| panel.poll(&mut poller, now_ms) != 0));
                moves += offset(&home, &panel.picture()).abs();
            }
        }
        assert!(moves > 30);
    }
}

#[test]
fn no_call_wraps_a_picture_that_has_grown_into_the_edge() {
    let calls: [fn(&mut Panel); 3] = [
        |panel| panel.screen.flush().unwrap(),
        |panel| while panel.screen.flush_some(1).unwrap() {},
        |panel| panel.screen.refresh().unwrap(),
    ];
    let rows = "Pressure kPa    1234\nFlow             567";
    for call in calls {
        // The first moves right and the second left.
        for (before, moved_to) in [("P", 1), (" Pressure kPa   1234", 0)] {
            let (mut panel, mut poller) = (Panel::plain(), mover());
            panel.canvas.print(0, 0, before).unwrap();
            [0, 100].into_iter().for_each(|now_ms| _ = panel.poll(&mut poller, now_ms));
            assert_eq!(panel.sim().code(moved_to, 0), Some(b'P'));
            panel.canvas.print(0, 0, rows).unwrap();
            call(&mut panel);
            panel.assert_shows(rows);
            panel.poll(&mut poller, 110);
            panel.assert_shows(rows);
        }
    }
}

#[test]
fn an_edge_that_is_blank_only_within_a_frame_is_no_room() {
    let (mut panel, mut poller) = (Panel::plain(), mover());
    let row = "Pressure kPa    1234";
    panel.canvas.print(0, 0, row).unwrap();
    panel.poll(&mut poller, 0);
    panel.canvas.begin_frame().unwrap();
    panel.canvas.clear();
    panel.poll(&mut poller, 100);
    panel.assert_shows(row);
    panel.canvas.print(0, 0, row).unwrap();
    panel.canvas.end_frame().unwrap();
    assert_eq!(panel.count_bytes(|panel| _ = panel.show()), 0);
}
