//! Each instruction, from section 7 of the Newhaven M0220MD and Matrix Orbital MOP-AV204A datasheets.

use crate::host::{Host, cu_u, powered, pt6314, ready};
use vfd_sim::{Geometry, Modes, Module, Pin, Readings, Rule, Sim, Wiring};

const AFTER_RESET: Modes = Modes {
    address: 0,
    in_cgram: false,
    increment: true,
    auto_shift: false,
    display_on: false,
    underline: false,
    blink: false,
    eight_bit: true,
    two_lines: true,
    brightness_percent: 100,
    shift: 0,
};

fn address_after(sim: &mut Sim, instructions: &[u8], data: &[u8]) -> u8 {
    sim.instructions(instructions);
    sim.data(data);
    sim.read(false)
}

#[test]
fn power_up_and_the_reset_pin_give_the_reset_conditions() {
    assert_eq!(powered(Module::GENERIC_PT6314, Wiring::M68Bit8).modes(), AFTER_RESET);
    assert!(!powered(Module::GENERIC_HD44780, Wiring::M68Bit8).modes().two_lines);

    let mut sim = ready(Module::NEWHAVEN_M0220MD, Wiring::M68Bit4);
    sim.instructions(&[0x2B, 0x0F, 0x05]);
    sim.data(b"A");
    sim.strobe(false, 0x80);
    sim.set(Pin::Rst, false);
    sim.set(Pin::Rst, true);
    assert_eq!((sim.modes(), sim.ddram(0)), (AFTER_RESET, Some(0x20)));
    assert!(!sim.is_between_nibbles());
    sim.assert_no_violations();
}

#[test]
fn clear_fills_ddram_homes_and_unshifts_but_keeps_cgram() {
    let mut sim = pt6314();
    sim.data(&[b'x'; 80]);
    sim.instructions(&[0x18, 0x04, 0x48]);
    sim.data(&[0x15]);
    sim.instructions(&[0x01]);
    assert!((0..0x28).chain(0x40..0x68).all(|address| sim.ddram(address) == Some(0x20)));
    assert_eq!(sim.modes(), Modes { display_on: true, ..AFTER_RESET });
    assert_eq!(sim.cgram()[8], 0x15);
}

#[test]
fn home_unshifts_and_keeps_ddram() {
    for home in [0x02, 0x03] {
        let mut sim = pt6314();
        sim.data(b"abc");
        sim.instructions(&[0x18, 0x41, home]);
        sim.assert_text("abc");
        assert_eq!(sim.cursor(), Some((0, 0)));
    }
}

#[test]
fn entry_mode_sets_the_direction_and_the_shift() {
    for (mode, text, cursor) in
        [(0x04, "    ba", 3), (0x05, "      ba", 5), (0x06, "     ab", 7), (0x07, "   ab", 5)]
    {
        let mut sim = pt6314();
        sim.instructions(&[mode, 0x85]);
        sim.data(b"ab");
        sim.assert_text(text);
        assert_eq!(sim.cursor(), Some((cursor, 0)), "{mode:02X}");
    }
}

#[test]
fn cgram_writes_never_shift_the_display() {
    let mut sim = pt6314();
    sim.instructions(&[0x07, 0x40]);
    sim.data(&[1, 2]);
    assert_eq!(sim.modes().shift, 0);
}

#[test]
fn display_control_switches_the_display_the_cursor_and_the_blink() {
    let mut sim = pt6314();
    sim.data(b"A");
    for bits in 0..8 {
        sim.instructions(&[0x08 | bits]);
        let (picture, is_on) = (sim.picture(), bits & 4 != 0);
        sim.assert_text(if is_on { "A" } else { "" });
        assert_eq!(picture.brightness_percent(), if is_on { 100 } else { 0 });
        assert_eq!(picture.dots(1, 0)[7], if bits & 6 == 6 { 0x1F } else { 0 });
        assert_eq!(picture.blinking(), (bits & 5 == 5).then_some((1, 0)));
    }
}

#[test]
fn a_cu_u_blinks_but_has_no_underline_cursor() {
    let mut sim = cu_u();
    sim.instructions(&[0x0F]);
    assert_eq!(sim.picture().dots(0, 0), [0; 8]);
    assert_eq!(sim.picture().blinking(), Some((0, 0)));
}

#[test]
fn a_cursor_shift_moves_the_address_and_leaves_cgram() {
    let mut sim = pt6314();
    assert_eq!(address_after(&mut sim, &[0x85, 0x14, 0x17], b""), 7);
    assert_eq!(address_after(&mut sim, &[0x85, 0x10, 0x13], b""), 3);
    assert_eq!(address_after(&mut sim, &[0xA7, 0x14], b""), 0x40);
    sim.instructions(&[0x42, 0x14]);
    assert_eq!((sim.modes().in_cgram, sim.modes().shift), (false, 0));
}

#[test]
fn a_display_shift_follows_the_tables() {
    for (shift, corners) in [(0x18, [0x01, 0x14, 0x41, 0x54]), (0x1C, [0x27, 0x12, 0x67, 0x52])] {
        let mut sim = pt6314();
        sim.data(&(0..0x28).chain(0x40..0x68).collect::<Vec<u8>>());
        sim.instructions(&[shift]);
        let shown = [(0, 0), (19, 0), (0, 1), (19, 1)].map(|(x, y)| sim.code(x, y).unwrap());
        assert_eq!(shown, corners);
    }
}

#[test]
fn the_address_counter_wraps() {
    let mut sim = pt6314();
    for (setup, after) in [
        ([0x38, 0x06, 0xA7], 0x40),
        ([0x38, 0x06, 0xE7], 0x00),
        ([0x38, 0x04, 0xC0], 0x27),
        ([0x38, 0x04, 0x80], 0x67),
        ([0x38, 0x06, 0x7F], 0x00),
        ([0x38, 0x04, 0x40], 0x3F),
        ([0x30, 0x06, 0xA7], 0x28),
        ([0x30, 0x06, 0xCF], 0x00),
        ([0x30, 0x04, 0x80], 0x4F),
    ] {
        assert_eq!(address_after(&mut sim, &setup, b"x"), after, "{setup:02X?}");
    }
    sim.assert_no_violations();
}

#[test]
fn a_pt6314_takes_brightness_and_lines_from_the_function_set() {
    let mut sim = pt6314();
    for (byte, percent) in [(0x39, 75), (0x3A, 50), (0x3B, 25), (0x3C, 100)] {
        sim.instructions(&[byte]);
        assert_eq!(sim.picture().brightness_percent(), percent);
    }
    sim.instructions(&[0x30]);
    sim.data(&[b'x'; 80]);
    sim.assert_text(&"x".repeat(20));
}

#[test]
fn a_cu_u_takes_brightness_from_the_byte_after_a_function_set() {
    let mut sim = cu_u();
    for (byte, percent) in [(0xFD, 75), (0x00, 100), (0x03, 25), (0x02, 50)] {
        sim.instructions(&[0x33]);
        sim.data(&[byte, b'a']);
        assert_eq!(sim.picture().brightness_percent(), percent);
    }
    sim.instructions(&[0x30, 0xC0]);
    sim.data(b"c");
    sim.assert_text("aaaa\nc");
    assert_eq!(sim.picture().brightness_percent(), 50);
}

#[test]
fn an_hd44780_has_no_brightness() {
    let mut sim = ready(Module::GENERIC_HD44780, Wiring::M68Bit8);
    sim.instructions(&[0x3B]);
    sim.data(b"c");
    sim.assert_text("c");
    assert_eq!(sim.picture().brightness_percent(), 100);
}

#[test]
fn glyphs_show_under_both_codes_with_the_eighth_row_that_the_glass_has() {
    for (module, wiring, left, others) in [
        (Module::NEWHAVEN_M0220MD, Wiring::M68Bit8, 0x10, 0x0F),
        (Module::FUTABA_M202MD33AA, Wiring::M68Bit8, 0x10, 0x0F),
        (Module::NEWHAVEN_M0216SD, Wiring::M68Bit8, 0x1F, 0),
        (Module::SURE_DE_VM13111, Wiring::Serial, 0x1F, 0),
        (Module::MATRIX_ORBITAL_AV204A, Wiring::M68Bit8, 0, 0),
    ] {
        for (written, shown) in [(0x10, left), (0x0F, others)] {
            let mut sim = ready(module, wiring);
            sim.instructions(&[0x78]);
            sim.data(&[0xE1, 2, 3, 4, 5, 6, 7, written]);
            sim.instructions(&[0x80]);
            sim.data(&[0x07, 0x0F]);
            assert_eq!(sim.picture().cells()[..2], [[1, 2, 3, 4, 5, 6, 7, shown]; 2]);
        }
    }
}

#[test]
fn rows_lie_at_their_addresses() {
    let mut sim = cu_u();
    for (address, text) in [(0x80, b"1"), (0xC0, b"2"), (0x94, b"3"), (0xD4, b"4")] {
        sim.instructions(&[address]);
        sim.data(text);
    }
    sim.assert_text("1\n2\n3\n4");

    let mut sim = ready(Module::GENERIC_HD44780.with_size(16, 4), Wiring::M68Bit8);
    sim.instructions(&[0x90]);
    assert_eq!(sim.cursor(), Some((0, 2)));

    let geometry = Geometry { split_column: 8, ..Geometry::new(16, 1) };
    let mut sim = ready(Module { geometry, ..Module::GENERIC_HD44780 }, Wiring::M68Bit8);
    sim.instructions(&[0xC0]);
    assert_eq!(sim.cursor(), Some((8, 0)));
}

#[test]
fn the_busy_flag_is_set_during_a_clear_only_where_a_clear_takes_time() {
    for (module, status) in [(Module::MATRIX_ORBITAL_AV204A, 0x80), (Module::NEWHAVEN_M0220MD, 0)] {
        let mut sim = ready(module, Wiring::M68Bit8);
        sim.send(false, 0x01);
        assert_eq!(sim.read(false), status);
        sim.delay_ns(1_800_000);
        assert_eq!(sim.read(false), 0);
        sim.assert_no_violations();
    }
}

#[test]
fn text_for_an_address_that_does_not_exist_is_reported_and_starts_the_next_line() {
    for (module, address, text) in [
        (Module::GENERIC_HD44780, 0x28, "\nHi"),
        (Module::GENERIC_PT6314, 0x3F, "\nHi"),
        (Module::GENERIC_NORITAKE_CUU, 0x68, "Hi"),
        (Module::NORITAKE_CU20045_UW4J, 0x54, "\n\n\nHi"),
    ] {
        for readings in [Readings::default(), Readings::opposite()] {
            let mut sim = ready(module, Wiring::M68Bit4);
            sim.readings = readings;
            sim.instructions(&[0x80 | address]);
            sim.data(b"Hi");
            sim.assert_text(text);
            assert_eq!(sim.rules_broken(), [Rule::DdramAddress]);
            assert_eq!(sim.violations()[0].seen, address.into());
        }
    }
}
