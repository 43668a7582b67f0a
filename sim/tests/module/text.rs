//! Asserting on the visible text.

use crate::host::{Host, pt6314, ready};
use vfd_sim::{Dots, Module, Wiring};

const EURO: Dots = [0x07, 0x08, 0x1E, 0x08, 0x1E, 0x08, 0x07, 0];

fn font(character: char) -> Option<Dots> {
    (character == '€').then_some(EURO)
}

#[test]
fn look_alikes_are_equal() {
    let mut sim = pt6314();
    sim.data(b"\xE4\xF4\xDFA\xB1\xE2");
    sim.assert_text("\u{B5}\u{3A9}°Aｱß");
    sim.assert_text("\u{3BC}\u{2126}ﾟ\u{410}アβ");
    assert!(sim.check_text("uΩ°Aｱß").is_err());
}

#[test]
fn missing_or_extra_text_is_a_difference() {
    let mut sim = ready(Module::GENERIC_PT6314.with_size(4, 2), Wiring::M68Bit8);
    sim.data(b"abcd");
    for (expected, place) in
        [("abc", (3, 0)), ("abcde", (4, 0)), ("abcd\n x", (1, 1)), ("abcd\n\nx", (0, 2))]
    {
        let mismatch = sim.check_text(expected).unwrap_err();
        assert_eq!((mismatch.column, mismatch.row), place);
    }
    sim.instructions(&[0x08]);
    assert!(sim.check_text("abcd").unwrap_err().to_string().contains("the display is off"));
}

#[test]
fn a_font_names_cgram_cells_in_the_comparison_and_in_the_message() {
    let mut sim = ready(Module::GENERIC_PT6314.with_size(4, 2), Wiring::M68Bit8);
    sim.instructions(&[0x40]);
    sim.data(&EURO);
    sim.instructions(&[0x80]);
    sim.data(b"5\x00\x01");
    sim.assert_text("5▒▒");
    assert!(sim.check_text("5€▒").is_err());
    assert_eq!(sim.check_text_with_font("5€▒", font), Ok(()));
    assert_eq!(
        sim.check_text_with_font("5$€\nx", font).unwrap_err().to_string(),
        "the display differs at column 1, row 0\n\
         expected:\n  |5$€ |\n  |x   |\n\
         visible:\n  |5€▒ |\n  |    |"
    );
}
