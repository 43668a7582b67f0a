//! Wrapping, line ends, and the three ways to write bytes.

use std::fmt::Write;

use vfd::Direction;

use crate::bench::Byte::Data;
use crate::bench::{Probe, letters, start};

const FULL: &str = "0123456789ABCDEF";

/// Checks the picture on a 16x2 module, for the text in one call and cut anywhere into two.
#[track_caller]
fn prints_as(text: &str, picture: &str) {
    for (cut, _) in text.char_indices() {
        let mut device = start("M0216SD");
        device.print(&text[..cut]).unwrap();
        device.print(&text[cut..]).unwrap();
        device.shows(picture);
    }
}

#[test]
fn text_wraps_to_the_next_row_and_from_the_last_to_the_first() {
    prints_as(&format!("{FULL}gh"), &format!("{FULL}\ngh"));
    prints_as(&format!("{FULL}{FULL}xy"), &format!("xy23456789ABCDEF\n{FULL}"));
}

#[test]
fn line_ends_start_the_next_row_or_this_one_again() {
    prints_as("ab\nc", "ab\nc");
    prints_as("ab\r\nc", "ab\nc");
    prints_as("ab\rc", "cb");
    prints_as("ab\n\nc", "cb");
    prints_as("\nab\rc", "\ncb");
}

#[test]
fn a_line_end_after_a_full_row_skips_no_row() {
    prints_as(&format!("{FULL}\nx"), &format!("{FULL}\nx"));
    prints_as(&format!("{FULL}\r\nx"), &format!("{FULL}\nx"));
    prints_as(&format!("{FULL}\rx"), "x123456789ABCDEF");
    prints_as(&format!("{FULL}\n\nx"), "x123456789ABCDEF");
    prints_as(&format!("\n{FULL}\nx"), &format!("x\n{FULL}"));
}

#[test]
fn only_a_move_of_the_cursor_ends_the_full_row() {
    let mut device = start("M0216SD");
    device.print(FULL).unwrap();
    device.set_brightness(50).unwrap();
    device.define_glyph(0, &[0; 8]).unwrap();
    device.print("\nx").unwrap();
    device.shows(&format!("{FULL}\nx"));

    device.clear().unwrap();
    device.print(FULL).unwrap();
    device.set_cursor(0, 1).unwrap();
    device.print("\nx").unwrap();
    device.shows("x123456789ABCDEF");
}

#[test]
fn right_to_left_text_wraps_to_the_right_edge() {
    let mut device = start("M0216SD");
    device.set_entry_mode(Direction::Left, false).unwrap();
    device.set_cursor(1, 0).unwrap();
    device.print("abcd").unwrap();
    device.shows("ba\n              dc");
}

#[test]
fn with_auto_shift_text_does_not_wrap() {
    let mut device = start("M0216SD");
    device.set_cursor(15, 0).unwrap();
    device.set_entry_mode(Direction::Right, true).unwrap();
    device.print("abcd").unwrap();
    device.shows("           abcd");
}

#[test]
fn other_control_characters_are_dropped() {
    prints_as("a\0\x01\x07\x08\x0B\x0C\x10\x1B\x1F\x7Fb", "ab");
}

#[test]
fn what_the_rom_lacks_shows_as_a_look_alike_or_a_question_mark() {
    prints_as("č“漢😀.", "c\"??.");
}

#[test]
fn bytes_that_are_not_utf_8_are_windows_1252() {
    let mut device = start("M0216SD");
    device.print(b"5\xB0C \xB5s \xE4").unwrap();
    device.shows("5°C µs ä");
}

#[test]
fn empty_text_sends_nothing() {
    let mut device = start("M0216SD");
    assert_eq!(device.bytes_of(|device| device.print("")), []);
    assert_eq!(device.bytes_of(|device| device.write(&[])), []);
    assert_eq!(device.bytes_of(|device| device.write_wrapped(&[])), []);
    assert_eq!(device.bytes_of(|device| device.write_mixed(&[])), []);
}

#[test]
fn text_longer_than_any_counter_ends_in_the_right_cell() {
    let text = letters(32 * 2100 + 3);
    let mut device = start("M0216SD");
    device.print(&text).unwrap();
    let (last, before) = (&text[text.len() - 3..], &text[text.len() - 32..text.len() - 3]);
    device.shows(&format!("{last}{}\n{}", &before[..13], &before[13..]));

    device.home().unwrap();
    device.write(&text.as_bytes()[..80 * 830 + 5]).unwrap();
    assert_eq!(device.cursor(), (5, 0));
}

#[test]
fn the_device_takes_formatted_text() {
    let mut device = start("M0216SD");
    write!(device, "{:5.1}°C\n{:>4}", 21.54, "on").unwrap();
    device.shows(" 21.5°C\n  on");
}

#[test]
fn write_follows_the_address_counter_past_the_edge() {
    let mut device = start("M0216SD");
    device.set_cursor(15, 0).unwrap();
    device.write(b"ab").unwrap();
    device.shows("               a");
    assert_eq!((device.sim().ddram(0x10), device.cursor()), (Some(b'b'), (17, 0)));
}

#[test]
fn write_wrapped_wraps_and_translates_nothing() {
    let mut device = start("MOP-AV204A");
    device.set_cursor(18, 0).unwrap();
    device.write_wrapped(b"\n\0\r\xC2\xB0").unwrap();
    assert_eq!(device.sim().row_codes(0)[18..], *b"\n\0");
    assert_eq!(device.sim().row_codes(1)[..4], *b"\r\xC2\xB0 ");
}

#[test]
fn write_mixed_translates_only_valid_multi_byte_utf_8() {
    for (bytes, codes) in [
        ("5°C".as_bytes(), &b"5\xDFC"[..]),
        (b"5\xDFC", b"5\xDFC"),
        (b"\0\n\r\\~\x7F\xC2\xB5", b"\0\n\r\\~\x7F\xE4"),
        ("a\u{308}".as_bytes(), b"\xE1"),
        (b"\xE4\xC2\xB0\xFF", b"\xE4\xDF\xFF"),
        // Cut short, overlong, and a surrogate.
        (b"\xE2\x86", b"\xE2\x86"),
        (b"\xC0\xB0", b"\xC0\xB0"),
        (b"\xED\xA0\x80", b"\xED\xA0\x80"),
    ] {
        let sent = start("M0216SD").bytes_of(|device| device.write_mixed(bytes));
        assert_eq!(sent, Vec::from_iter(codes.iter().copied().map(Data)), "{bytes:02X?}");
    }
}

#[test]
fn write_mixed_does_not_wrap() {
    let mut device = start("M0216SD");
    device.set_cursor(15, 0).unwrap();
    device.write_mixed("°µ".as_bytes()).unwrap();
    device.shows("               °");
    assert_eq!(device.sim().ddram(0x10), Some(0xE4));
}
