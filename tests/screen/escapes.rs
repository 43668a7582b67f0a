//! Escape sequences vanish from printed text, and only a terminal obeys any.

use vfd::{Align, Canvas, Cells, Console, Marquee, Screen, Text};

use crate::bench::*;

/// Of each form in ECMA-48, as programs send them. A terminal obeys none of these.
pub const IGNORED: [&str; 17] = [
    "\x1B[m",
    "\x1B[32m",
    "\x1B[1;38;5;208m",
    "\x1B[38:2::255:128:0m",
    "\x1B[?25l",
    "\x1B[?2J",
    "\x1B[2 A",
    "\x1B[3J",
    "\x1B[15~",
    "\x1B[@",
    "\x1B7",
    "\x1B(B",
    "\x1B$)C",
    "\x1B]0;Tïtle\x07",
    "\x1B]8;;https://example.com/\x1B\\",
    "\x1BP1$r\x08\x0C\r\x1B\\",
    "\x1B_note\x18",
];
const COMMANDS: [&str; 6] = ["\x1B[2J", "\x1B[H", "\x1B[2;5H", "\x1B[1K", "\x08", "\x0C"];

/// Each way to print, but for a terminal.
const WAYS: [fn(&mut TestScreen, &str); 5] = [
    |screen, text| screen.canvas().print(0, 0, text).unwrap(),
    |screen, text| screen.canvas().draw_field(0, 0, 7, Align::Right, text).unwrap(),
    |screen, text| {
        let mut console = Console::new(screen.canvas());
        text.bytes().for_each(|byte| console.print([byte]));
    },
    |screen, text| {
        let mut marquee = Marquee::new(screen.canvas(), 0, 0, 7, 1, 0).unwrap();
        marquee.set_text(text);
        assert_eq!(marquee.update(0), 60_000, "it fits, and so stands still");
    },
    |screen, text| screen.device_mut().print(text).unwrap(),
];

#[track_caller]
fn assert_always_shows(text: &str, expected: &str) {
    for kind in [Text::FULL, Text::BASIC] {
        for print in WAYS {
            let cells = Box::leak(Box::new(Cells::<20, 2>::new()));
            let canvas = Box::leak(Box::new(Canvas::new(cells).with_text(kind)));
            let mut screen = Screen::new(usual_rig().start(), canvas).unwrap();
            canvas.print(0, 1, "stays").unwrap();
            screen.flushed();
            screen.device_mut().home().unwrap();
            print(&mut screen, text);
            if screen.sim().code(0, 0) == Some(b' ') {
                screen.flushed();
            }
            screen.assert_shows(&format!("{expected}\nstays"));
        }
    }
}

#[test]
fn a_coloured_log_line_shows_as_its_text() {
    assert_always_shows("\x1B[32mLink up\x1B[0m", "Link up");
}

#[test]
fn every_sequence_vanishes_whole_and_none_is_obeyed() {
    for sequence in IGNORED.into_iter().chain(COMMANDS) {
        assert_always_shows(&format!("{sequence}Link{sequence}{sequence} up{sequence}"), "Link up");
    }
}

#[test]
fn a_sequence_may_have_any_length() {
    let long = format!("Link\x1B[{}m \x1B]{}\x07up", "1;".repeat(5000), "é".repeat(5000));
    assert_always_shows(&long, "Link up");
}

#[test]
fn a_sequence_that_is_cut_short_shows_nothing() {
    for sequence in IGNORED {
        for (length, _) in sequence.char_indices() {
            assert_always_shows(&format!("Link up{}", &sequence[..length]), "Link up");
        }
    }
}

#[test]
fn a_broken_sequence_ends_at_the_next_escape_control_or_letter_beyond_ascii() {
    assert_always_shows("21\x1B[3\x1B[0m.5\x1B[1°\x1B(\tC", "21.5° C");
}

#[test]
fn a_stray_escape_costs_a_log_no_more_than_its_line() {
    for opener in "]PX^_".chars() {
        let mut screen = screen_on(&usual_rig());
        Console::new(screen.canvas()).print(format!("ok\x1B{opener} lost\nERROR 1"));
        screen.flushed();
        screen.assert_shows("ok\nERROR 1");
    }
}

#[test]
fn a_terminal_and_a_single_call_let_a_string_have_several_lines() {
    let (text, mut screen) = ("a\x1BP1\n2\x1B\\b", screen_on(&usual_rig()));
    Console::terminal(screen.canvas()).print(text);
    screen.canvas().print(0, 1, text).unwrap();
    screen.flushed();
    screen.assert_shows("ab\nab");
}

#[test]
fn raw_writes_still_pass_the_code_of_escape() {
    let mut screen = screen_on(&usual_rig());
    screen.canvas().write(0, 0, b"\x1B[m").unwrap();
    assert_eq!(screen.flushed(), [0x11B, 0x15B, 0x16D]);
}
