//! The terminal, against what ECMA-48 says of each sequence.

use fastrand::Rng;
use vfd::{Console, CursorStyle};

use crate::bench::*;
use crate::escapes::IGNORED;

/// Sends the stream whole, and then byte by byte, to a terminal of 5x3.
#[track_caller]
fn assert_gives(stream: &str, expected: &str, cursor: (u8, u8)) {
    for piece in [usize::MAX, 1] {
        let mut screen = screen_on(&with_size(&usual_rig(), 5, 3));
        let style = CursorStyle { underline: false, blink: true };
        screen.device_mut().set_cursor_style(style).unwrap();
        let mut terminal = Console::terminal(screen.canvas());
        stream.as_bytes().chunks(piece).for_each(|piece| terminal.print(piece));
        screen.flushed();
        let shown = (screen.sim().check_text(expected).is_ok(), screen.sim().picture().blinking());
        assert_eq!(shown, (true, Some(cursor)), "{stream:?} gave\n{}", screen.sim().text());
    }
}

/// A full display, with the cursor on the h.
const FILL: &str = "abcdefghijklmno\x1B[2;3H";
const FULL: &str = "abcde\nfghij\nklmno";

#[test]
fn backspace_moves_left_erases_nothing_and_stops_at_the_edge() {
    assert_gives("lost\x08\x08\x08ist", "list", (4, 0));
    assert_gives("ab\x08", "ab", (1, 0));
    assert_gives("a\nb\x08\x08\x08c", "a\nc", (1, 1));
    assert_gives("abcde\x08 \x08", "abcd", (4, 0));
    assert_gives("ae\x08\u{301}", "ae", (1, 0));
}

#[test]
fn form_feed_clears_and_goes_home() {
    assert_gives("\x0CT=20\x0CT=21", "T=21", (4, 0));
    assert_gives(&format!("{FILL}\x0C"), "", (0, 0));
}

#[test]
fn the_cursor_moves_as_told_and_stops_at_the_edges() {
    for (sequences, cursor) in [
        ("A 0A 1A 9A", (2, 0)),
        ("B 0B 255B 256B", (2, 2)),
        ("C 0C 001C", (3, 1)),
        ("2C 254C 65537C", (4, 1)),
        ("D 1;9D", (1, 1)),
        ("2D 3D", (0, 1)),
        ("E 7E", (0, 2)),
        ("F 7F", (0, 0)),
        ("G 0G 1G", (0, 1)),
        ("4G", (3, 1)),
        ("d 1d", (2, 0)),
        ("3d 99d", (2, 2)),
        ("H f ;H 0;0H 1;1H", (0, 0)),
        ("3H 3;H", (0, 2)),
        (";4H 1;4f 1;4;2H", (3, 0)),
        ("3;5H 999;999H 257;257H", (4, 2)),
    ] {
        for sequence in sequences.split(' ') {
            assert_gives(&format!("{FILL}\x1B[{sequence}"), FULL, cursor);
        }
    }
}

#[test]
fn erasing_includes_the_cursor_and_leaves_it_in_place() {
    for (sequences, expected) in [
        ("K 0K", "abcde\nfg\nklmno"),
        ("1K", "abcde\n   ij\nklmno"),
        ("2K", "abcde\n\nklmno"),
        ("J 0J", "abcde\nfg"),
        ("1J", "\n   ij\nklmno"),
        ("2J", ""),
        ("3K 258K 258J", FULL),
    ] {
        for sequence in sequences.split(' ') {
            assert_gives(&format!("{FILL}\x1B[{sequence}"), expected, (2, 1));
        }
    }
}

#[test]
fn after_a_full_row_the_cursor_is_past_its_last_character() {
    assert_gives("abcde\x1B[Kf", "abcde\nf", (1, 1));
    assert_gives("abcdefghijklmno\x1B[J", FULL, (4, 2));
    assert_gives(&format!("{FILL}hij\x1B[1K"), "abcde\n\nklmno", (4, 1));
    assert_gives("abcde\x1B[Dx", "abcdx", (4, 0));
    assert_gives("abcde\x1B[Bx", "abcde\n    x", (4, 1));
}

#[test]
fn any_other_sequence_is_swallowed_and_spoils_none_after_it() {
    for sequence in IGNORED {
        assert_gives(&format!("{FILL}{sequence}\x1B[C*"), "abcde\nfgh*j\nklmno", (4, 1));
    }
    let (zeros, separators) = ("0".repeat(70_000), ";".repeat(256));
    assert_gives(&format!("\x1B[{zeros}3;2{separators}9H*"), "\n\n *", (2, 2));
}

#[test]
fn clearing_or_finishing_drops_half_a_sequence_and_it_is_still_a_terminal() {
    for end in [Console::clear, Console::finish] {
        let mut screen = screen_on(&usual_rig());
        let mut terminal = Console::terminal(screen.canvas());
        terminal.print("\x1B]0;never ended");
        end(&mut terminal);
        terminal.print("ax\x08b");
        screen.flushed();
        screen.assert_shows("ab");
    }
}

#[test]
fn any_stream_gives_one_picture_however_it_is_split() {
    let parts = "\x1B[|\x1B[|\x1B|]|\x07|;|1|2|40|A|B|C|D|H|J|K|m|\x08|\x0C|\n|\r|é|\u{30C}|ガ|😀";
    let (parts, mut random) = (Vec::from_iter(parts.split('|')), Rng::with_seed(7));
    for (columns, rows) in [(1, 1), (5, 3), (20, 2)].repeat(60) {
        let stream = String::from_iter((0..60).map(|_| *random.choice(&parts).unwrap()));
        let [whole, split] = [usize::MAX, random.usize(1..4)].map(|piece| {
            let mut screen = screen_on(&with_size(&usual_rig(), columns, rows));
            let mut terminal = Console::terminal(screen.canvas());
            stream.as_bytes().chunks(piece).for_each(|piece| terminal.print(piece));
            screen.flushed();
            (screen.sim().picture(), terminal.cursor())
        });
        assert_eq!(whole, split, "{stream:?}");
    }
}
