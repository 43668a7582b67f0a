//! The console, against a plain terminal.

use std::fmt::Write;

use fastrand::Rng;
use vfd::{Console, CursorStyle, Error};
use vfd_sim::Picture;

use crate::bench::*;
use crate::text::awkward_bytes;

/// Writes the pieces, with a flush after each, and gives the picture with its blinking cursor.
fn streamed<'a>(pieces: impl IntoIterator<Item = &'a [u8]>) -> Picture {
    let mut screen = screen_on(&with_size(&usual_rig(), 8, 3));
    // With slots, which glyphs fall back would depend on the order in which they came.
    screen.reserve_slots(8).unwrap();
    screen.device_mut().set_cursor_style(CursorStyle { underline: false, blink: true }).unwrap();
    let mut console = Console::new(screen.canvas());
    for piece in pieces {
        console.print(piece);
        screen.flushed();
    }
    console.finish();
    screen.flushed();
    screen.sim().picture()
}

#[test]
fn it_wraps_and_scrolls_as_a_terminal_does() {
    let mut random = Rng::with_seed(3);
    let alphabet = Vec::from_iter("abcdefgh0123°čЖ€ \n\r".chars());
    for (columns, rows) in [(20, 2), (20, 4), (40, 2), (5, 3), (16, 1), (1, 1), (1, 4)] {
        let mut screen = screen_on(&with_size(&usual_rig(), columns, rows));
        screen
            .device_mut()
            .set_cursor_style(CursorStyle { underline: false, blink: true })
            .unwrap();
        let mut console = Console::new(screen.canvas());
        let blank = vec![' '; columns.into()];
        let (mut lines, mut column, mut row) = (vec![blank.clone(); rows.into()], 0, 0);
        for _ in 0..600 {
            let character = *random.choice(&alphabet).unwrap();
            if character == '\n' || character != '\r' && column == columns {
                (column, row) = (0, row + 1);
            }
            if row == rows {
                lines.remove(0);
                lines.push(blank.clone());
                row -= 1;
            }
            if character.is_control() {
                column = 0;
            } else {
                lines[usize::from(row)][usize::from(column)] = character;
                column += 1;
            }

            console.write_char(character).unwrap();
            screen.flushed();
            screen.assert_shows(&Vec::from_iter(lines.iter().map(String::from_iter)).join("\n"));
            assert_eq!(console.cursor(), (column, row));
            assert_eq!(screen.sim().picture().blinking(), Some((column.min(columns - 1), row)));
        }
    }
}

#[test]
fn the_stream_may_be_split_at_any_byte() {
    let mut random = Rng::with_seed(4);
    let prose = "\u{FEFF}Z\u{30C}lut\u{30C} 5\u{A0}€\r\nカ\u{3099}ス😀 1234567e\u{301}".into();
    for bytes in (0..150).map(|_| awkward_bytes(&mut random, 16)).chain([prose]) {
        let whole = streamed([&bytes[..]]);
        assert_eq!(streamed(bytes.chunks(1)), whole, "{bytes:02X?} byte by byte");
        for (head, tail) in (0..bytes.len()).map(|at| bytes.split_at(at)) {
            assert_eq!(streamed([head, b"", tail]), whole, "{head:02X?} then {tail:02X?}");
        }
    }
}

#[test]
fn half_a_character_shows_nothing_until_the_stream_ends() {
    let mut screen = screen_on(&usual_rig());
    let mut console = Console::new(screen.canvas());
    console.print(b"caf\xE9");
    screen.flushed();
    screen.assert_shows("caf");
    console.finish();
    screen.flushed();
    screen.assert_shows("café");
}

#[test]
fn moving_the_cursor_ends_the_stream_and_a_refused_move_does_not() {
    let mut screen = screen_on(&usual_rig());
    let mut console = Console::new(screen.canvas());
    console.print(b"\xC2");
    assert_eq!(console.set_cursor(20, 0), Err(Error::Range));
    console.print(b"\xB0e");
    console.set_cursor(3, 1).unwrap();
    console.print("\u{301}x".as_bytes());
    screen.flushed();
    screen.assert_shows("°e\n   x");
}

#[test]
fn clearing_forgets_the_text_the_cursor_and_half_a_character() {
    let mut screen = screen_on(&usual_rig());
    let mut console = Console::new(screen.canvas());
    console.print(b"one\ntwo\xC3");
    console.clear();
    console.print(b"\xB0");
    screen.flushed();
    screen.assert_shows("°");
}
