//! Frames. `tests/c/frames_test.c` opens them from callbacks and threads.

use vfd::{Align, Console, CursorStyle, Error};
use vfd_rigs::Rig;
use vfd_sim::{Fault, Wiring};

use crate::bench::*;

const OLD: &str = "Čas 12:30\nżółw";

fn showing_old(rig: &Rig) -> TestScreen {
    let mut screen = screen_on(rig);
    screen.canvas().print(0, 0, OLD).unwrap();
    screen.flushed();
    screen
}

#[test]
fn no_kind_of_drawing_is_sent_until_the_frame_ends() {
    let mut screen = showing_old(&usual_rig());
    screen.device_mut().set_cursor_style(CursorStyle { underline: false, blink: true }).unwrap();
    let canvas = screen.canvas();
    let drawings: [&dyn Fn(); 7] = [
        &|| canvas.clear(),
        &|| canvas.print(2, 0, "Ж").unwrap(),
        &|| canvas.write(3, 0, b"!").unwrap(),
        &|| canvas.draw_number(0, 1, 4, Align::Right, 215, 1).unwrap(),
        &|| canvas.draw_bar(5, 1, 2, 1, 1).unwrap(),
        &|| Console::new(canvas).print("ok"),
        &|| canvas.set_cursor(9, 1).unwrap(),
    ];
    canvas.begin_frame().unwrap();
    for draw in drawings {
        draw();
        assert_eq!(screen.flushed(), []);
        assert_eq!(screen.flush_some(1), Ok(false), "a loop on this would never end");
    }
    canvas.end_frame().unwrap();
    screen.flushed();
    screen.assert_shows("okЖ!\n21.5 ██");
    assert_eq!(screen.sim().picture().blinking(), Some((9, 1)));
}

#[test]
fn clearing_and_drawing_the_same_picture_sends_nothing() {
    let mut screen = showing_old(&usual_rig());
    let canvas = screen.canvas();
    canvas.begin_frame().unwrap();
    canvas.clear();
    assert_eq!(screen.flushed(), []);
    canvas.print(0, 0, OLD).unwrap();
    canvas.end_frame().unwrap();
    assert_eq!(screen.flushed(), []);
}

#[test]
fn frames_overlap_and_the_last_end_counts() {
    let mut screen = showing_old(&usual_rig());
    let canvas = screen.canvas();
    assert_eq!(canvas.end_frame(), Err(Error::Range));
    (0..255).for_each(|_| canvas.begin_frame().unwrap());
    assert_eq!(canvas.begin_frame(), Err(Error::Range));
    canvas.print(0, 1, "kot ").unwrap();
    for _ in 0..255 {
        assert_eq!(screen.flushed(), []);
        canvas.end_frame().unwrap();
    }
    assert_eq!(canvas.end_frame(), Err(Error::Range));
    screen.flushed();
    screen.assert_shows("Čas 12:30\nkot");
}

#[test]
fn a_frame_stops_a_flush_in_pieces_after_any_byte() {
    for rig in [usual_rig(), with_size(&Rig::named("HD44780", Wiring::M68Bit8), 40, 4)] {
        for bytes in 1..40 {
            let mut screen = screen_on(&rig);
            let canvas = screen.canvas();
            canvas.print(0, 0, OLD).unwrap();
            screen.flush_some(bytes).unwrap();
            canvas.begin_frame().unwrap();
            canvas.print(0, 0, "##########\n##########").unwrap();
            assert!(!screen.flushed().contains(&0x123), "after {bytes} bytes");
            canvas.print(0, 0, "Řeka 7:05 \nżubr      ").unwrap();
            canvas.end_frame().unwrap();
            screen.flushed();
            screen.assert_shows("Řeka 7:05\nżubr");
        }
    }
}

#[test]
fn a_frame_that_never_ends_freezes_the_picture_which_still_heals() {
    let mut screen = showing_old(&usual_rig());
    screen.canvas().begin_frame().unwrap();
    screen.canvas().print(0, 0, "бгджзийлпф\nцчшщ").unwrap();
    screen.sim().inject(Fault::PowerCycle);
    screen.sim().advance_ns(1_000_000_000);
    screen.refresh().unwrap();
    screen.assert_shows(OLD);
    screen.verify().unwrap();
    screen.device_mut().set_brightness(50).unwrap();
    assert_eq!(screen.sim().picture().brightness_percent(), 50);
}

#[test]
fn frames_without_a_pause_hold_everything_until_the_first_flush_between_two() {
    let mut screen = showing_old(&usual_rig());
    let canvas = screen.canvas();
    for count in 0..10 {
        canvas.begin_frame().unwrap();
        canvas.print(8, 0, count.to_string()).unwrap();
        assert_eq!(screen.flushed(), []);
        canvas.end_frame().unwrap();
    }
    screen.flushed();
    screen.assert_shows("Čas 12:39\nżółw");
}
