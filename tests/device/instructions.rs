//! Each call sends the byte of the datasheets' instruction table, and has its effect.

use vfd::{CursorStyle, Direction, Error};
use vfd_rigs::Rig;
use vfd_sim::Family;

use crate::bench::Byte::{self, Data, Instruction};
use crate::bench::{
    BELL, Probe, Vfd, family, has_boost, has_two_controllers, has_underline, is_four_bit,
    on_every_rig, on_rigs, start,
};

/// A CU-UX is told its brightness before each control that may light it.
fn control(rig: &Rig, byte: u8) -> Vec<Byte> {
    let function = Instruction(if is_four_bit(rig) { 0x28 } else { 0x38 });
    let is_guarded = has_boost(rig.port.sim.module()) && byte & 4 != 0;
    [function, Data(0x02), Instruction(byte)][if is_guarded { 0 } else { 2 }..].to_vec()
}

#[test]
fn clear_is_01_and_keeps_glyphs() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.define_glyph(0, &BELL).unwrap();
        device.print("old\ntext").unwrap();
        device.shift_display(3).unwrap();
        assert_eq!(device.bytes_of(Vfd::clear)[0], Instruction(0x01));
        device.print("new").unwrap();
        device.shows("new");
        assert_eq!(device.sim().cgram()[..8], BELL);
    });
}

#[test]
fn home_is_02_and_keeps_text() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.print("old\ntext").unwrap();
        device.shift_display(3).unwrap();
        assert_eq!(device.bytes_of(Vfd::home)[0], Instruction(0x02));
        device.print("O").unwrap();
        device.shows("Old\ntext");
    });
}

#[test]
fn entry_modes_are_04_to_07() {
    on_every_rig(|rig| {
        for (direction, auto_shift, byte, picture) in [
            (Direction::Left, false, 0x04, "   cba"),
            (Direction::Left, true, 0x05, "      cba"),
            (Direction::Right, false, 0x06, "     abc"),
            (Direction::Right, true, 0x07, "  abc"),
        ] {
            let mut device = rig.start();
            let set_mode = |device: &mut Vfd| device.set_entry_mode(direction, auto_shift);
            if auto_shift && has_two_controllers(rig) {
                assert_eq!(device.refusal_of(set_mode), Error::Unsupported);
                continue;
            }
            let bytes = device.bytes_of(set_mode);
            assert_eq!(
                (bytes, device.entry_mode()),
                (vec![Instruction(byte)], (direction, auto_shift))
            );
            device.set_cursor(5, 0).unwrap();
            device.print("abc").unwrap();
            device.shows(picture);
        }
    });
}

#[test]
fn display_cursor_and_blink_are_08_to_0f() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        for byte in 0x08..=0x0F {
            let style = CursorStyle { underline: byte & 2 != 0, blink: byte & 1 != 0 };
            device.set_display(byte & 4 != 0).unwrap();
            let set_style = |device: &mut Vfd| device.set_cursor_style(style);
            if style.underline && !has_underline(rig.port.sim.module()) {
                assert_eq!(device.refusal_of(set_style), Error::Unsupported);
            } else {
                assert_eq!(device.bytes_of(set_style), control(rig, byte));
                assert_eq!(device.cursor_style(), style);
            }
        }
        device.shows("");
    });
}

#[test]
fn display_off_keeps_the_text() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.print("a").unwrap();
        assert_eq!(device.bytes_of(|device| device.set_display(false)), [Instruction(0x08)]);
        device.print("b").unwrap();
        device.shows("");
        assert_eq!(device.bytes_of(|device| device.set_display(true)), control(rig, 0x0C));
        device.shows("ab");
    });
}

#[test]
fn cursor_shifts_are_10_and_14() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        assert_eq!(device.bytes_of(|device| device.shift_cursor(3)), [Instruction(0x14); 3]);
        assert_eq!(device.bytes_of(|device| device.shift_cursor(-1)), [Instruction(0x10)]);
        device.print("a").unwrap();
        device.shows("  a");
    });
}

#[test]
fn display_shifts_are_18_and_1c() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.print("a\nb").unwrap();
        assert_eq!(device.bytes_of(|device| device.shift_display(3))[..3], [Instruction(0x1C); 3]);
        assert_eq!(device.bytes_of(|device| device.shift_display(-1))[0], Instruction(0x18));
        device.shows("  a\n  b");
        assert_eq!(device.display_shift(), if rig.name == "CU20045-UW4J" { 18 } else { 38 });
    });
}

#[test]
fn hidden_memory_comes_into_view_by_shifting() {
    let mut device = start("M0220MD");
    assert_eq!(device.bytes_of(|device| device.set_cursor_unclipped(39, 1)), [Instruction(0xE7)]);
    device.write(b"z").unwrap();
    device.shows("");
    device.shift_display(1).unwrap();
    device.shows("\nz");
    assert_eq!(device.refusal_of(|device| device.set_cursor_unclipped(40, 0)), Error::Range);
}

#[test]
fn addresses_are_80_and_up() {
    on_every_rig(|rig| {
        let (mut device, geometry) = (rig.start(), rig.port.sim.module().geometry);
        let starts = match rig.name {
            "CU20045-UW4J" => [0x80, 0xA0, 0xC0, 0xE0],
            _ if has_two_controllers(rig) => [0x80, 0xC0, 0x80, 0xC0],
            _ => [0x80, 0xC0, 0x94, 0xD4],
        };
        for (row, start) in (0..geometry.rows).zip(starts) {
            for column in (0..geometry.columns).rev() {
                let mut expected = [vec![], vec![]];
                expected[usize::from(row >= 2 && has_two_controllers(rig))]
                    .push(Instruction(start + column));
                assert_eq!(device.bytes_of_each(|device| device.set_cursor(column, row)), expected);
            }
        }
    });
}

#[test]
fn brightness_rounds_up_and_is_sent_as_the_family_wants() {
    on_rigs(
        |rig| family(rig) != Family::Hd44780 && !has_boost(rig.port.sim.module()),
        |rig| {
            let (mut device, width) = (rig.start(), if is_four_bit(rig) { 0x00 } else { 0x10 });
            for (percent, bits) in
                [(1, 3), (26, 2), (25, 3), (51, 1), (50, 2), (76, 0), (75, 1), (100, 0)]
            {
                let bytes = device.bytes_of(|device| device.set_brightness(percent));
                match (family(rig), &bytes[..]) {
                    (Family::Pt6314, _) => assert_eq!(bytes, [Instruction(0x28 | width | bits)]),
                    (_, &[Instruction(function), Data(level)]) => {
                        assert_eq!((function & 0xF0, level), (0x20 | width, bits));
                    }
                    _ => panic!("{bytes:?}"),
                }
                assert_eq!(device.brightness(), 100 - 25 * bits);
            }
            assert_eq!(device.refusal_of(|device| device.set_brightness(101)), Error::Range);
            device.shows("");
        },
    );
}

#[test]
fn brightness_0_is_dark_and_apart_from_display_off() {
    let mut device = start("MOP-AV204A");
    device.print("a").unwrap();
    device.set_brightness(0).unwrap();
    device.set_display(true).unwrap();
    device.shows("");
    device.set_display(false).unwrap();
    device.set_brightness(50).unwrap();
    device.shows("");
    device.set_display(true).unwrap();
    device.shows("a");
}

#[test]
fn an_lcd_cannot_dim() {
    assert_eq!(start("HD44780").refusal_of(|device| device.set_brightness(50)), Error::Unsupported);
}

#[test]
fn one_line_mode_has_80_addresses_where_the_module_has_it() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        if rig.name.starts_with("M202MD")
            || family(rig) == Family::NoritakeCuU
            || has_two_controllers(rig)
        {
            assert_eq!(device.refusal_of(|device| device.set_one_line(true)), Error::Unsupported);
            return;
        }
        let function = if is_four_bit(rig) { 0x20 } else { 0x30 };
        assert_eq!(device.bytes_of(|device| device.set_one_line(true))[0], Instruction(function));
        assert_eq!(device.refusal_of(|device| device.set_cursor(0, 1)), Error::Range);
        assert_eq!(device.refusal_of(|device| device.set_cursor_unclipped(80, 0)), Error::Range);
        assert_eq!(
            device.bytes_of(|device| device.set_cursor_unclipped(79, 0)),
            [Instruction(0xCF)]
        );
        device.write(b"za").unwrap();
        device.shift_display(1).unwrap();
        device.shows("za");
    });
}

#[test]
fn glyphs_go_to_40_and_up() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        for slot in (0..8).rev() {
            let rows = [slot, 1, 2, 4, 8, 16, 31, 0];
            let bytes = device.bytes_of(|device| device.define_glyph(slot, &rows));
            assert_eq!(bytes[0], Instruction(0x40 + 8 * slot));
            assert_eq!(bytes[1..9], rows.map(Data));
            // Codes 08H to 0FH show the same glyphs.
            device.write(&[slot, slot + 8]).unwrap();
            for column in [14 - 2 * slot, 15 - 2 * slot] {
                assert_eq!(device.sim().picture().dots(column, 0), rows);
            }
        }
        assert_eq!(device.refusal_of(|device| device.define_glyph(8, &BELL)), Error::Range);
        device.sim().assert_no_violations();
    });
}

#[test]
fn a_glyphs_eighth_row_is_as_the_module_has_it() {
    for (name, stored, shown) in [
        ("M0220MD", 0x12, 0x12),
        ("M202MD33AA", 0x12, 0x12),
        ("M0216SD", 0x12, 0x1F),
        ("CU16025-UX6J", 0x12, 0x1F),
        // Here it is bit 2 that lights the underline.
        ("CU40045-UW1J", 0x12, 0x00),
        ("CU20045-UW4J", 0x00, 0x00),
        ("MOP-AV204A", 0x00, 0x00),
    ] {
        let mut device = start(name);
        device.define_glyph(0, &[0, 0, 0, 0, 0, 0, 0, 0x12]).unwrap();
        device.write(&[0]).unwrap();
        assert_eq!(
            (device.sim().cgram()[7], device.sim().picture().dots(0, 0)[7]),
            (stored, shown)
        );
    }
}
