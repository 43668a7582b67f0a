//! Points on which the datasheets disagree. Each is tried under both of its readings, with the
//! others at their defaults and at their opposites.

use vfd::Direction;
use vfd_rigs::Rig;
use vfd_sim::{Family, Readings, Wiring};

use crate::bench::Byte::Instruction;
use crate::bench::{
    BELL, Probe, Vfd, can_read, family, has_one_controller, is_four_bit, is_serial, letters,
    on_every_path, on_rigs, sibling,
};

fn under_both(
    reading: fn(&mut Readings) -> &mut bool,
    wanted: fn(&Rig) -> bool,
    test: impl Fn(&mut Vfd),
) {
    on_rigs(wanted, |rig| {
        for value in [false, true] {
            let mut rig = rig.clone();
            *reading(&mut rig.port.sim.readings) = value;
            let mut device = rig.start();
            test(&mut device);
            device.sim().assert_no_violations();
        }
    });
}

fn any(_: &Rig) -> bool {
    true
}

fn clear_and_print(device: &mut Vfd) {
    device.print("old").unwrap();
    device.clear().unwrap();
    device.print("AB").unwrap();
    device.shows("AB");
}

#[test]
fn a_display_shift_may_move_the_address_counter() {
    under_both(
        |readings| &mut readings.shift_moves_address,
        any,
        |device| {
            device.print("ab").unwrap();
            device.shift_display(3).unwrap();
            device.write(b"c").unwrap();
            device.shift_display(-1).unwrap();
            device.print("d").unwrap();
            device.shows("  abcd");
        },
    );
}

#[test]
fn a_read_may_shift_the_display() {
    under_both(
        |readings| &mut readings.read_shifts_display,
        |rig| can_read(rig) && has_one_controller(rig),
        |device| {
            device.print("abc").unwrap();
            device.set_entry_mode(Direction::Right, true).unwrap();
            assert_eq!(device.read_code(1, 0), Ok(b'b'));
            device.shows("abc");
            device.print("d").unwrap();
            assert_eq!(device.sim().row_codes(0)[..4], *b"bcd ");
        },
    );
}

#[test]
fn a_clear_may_select_increment() {
    under_both(
        |readings| &mut readings.clear_sets_increment,
        any,
        |device| {
            device.set_entry_mode(Direction::Left, false).unwrap();
            device.clear().unwrap();
            device.set_cursor(2, 0).unwrap();
            device.write(b"abc").unwrap();
            device.shows("cba");
            device.init().unwrap();
            device.write(b"abc").unwrap();
            device.shows("abc");
        },
    );
}

#[test]
fn a_clear_may_be_slow() {
    under_both(|readings| &mut readings.slow_clear, any, clear_and_print);
}

#[test]
fn a_module_may_be_busy_between_nibbles() {
    under_both(|readings| &mut readings.busy_between_nibbles, is_four_bit, clear_and_print);
}

#[test]
fn rs_may_come_from_either_nibble() {
    under_both(|readings| &mut readings.rs_from_first_nibble, is_four_bit, clear_and_print);
}

#[test]
fn data_setup_may_count_to_either_edge_of_e() {
    under_both(|readings| &mut readings.data_setup_to_rising_edge, any, clear_and_print);
}

#[test]
fn i80_data_may_need_princetons_55_ns() {
    under_both(|readings| &mut readings.long_i80_data_times, any, clear_and_print);
}

#[test]
fn a_first_read_may_need_an_address_just_before() {
    under_both(
        |readings| &mut readings.read_needs_address,
        can_read,
        |device| {
            device.print("abc").unwrap();
            device.set_cursor(1, 0).unwrap();
            device.write(b"B").unwrap();
            // The counter is at this cell already, so the address set looks needless.
            assert_eq!(device.read_code(2, 0), Ok(b'c'));
            assert_eq!(device.read_code(0, 0), Ok(b'a'));
        },
    );
}

#[test]
fn the_dummy_read_is_module_data_since_no_sequence_suits_both() {
    for (needed, made) in [(true, true), (false, false), (true, false), (false, true)] {
        for wiring in [Wiring::I80Bit4, Wiring::I80Bit8] {
            let module = vfd::Module::GENERIC_PT6314.with_dummy_read(made);
            on_every_path(sibling(module, vfd_sim::Module::GENERIC_PT6314, wiring), |rig| {
                let mut device = rig.start();
                device.sim().readings.i80_dummy_read = needed;
                device.print("abc").unwrap();
                let code = device.read_code(1, 0).unwrap();
                assert_eq!(code == b'b', needed == made);
                // The symptom that the header names.
                assert_eq!(code == b'c', made && !needed);
            });
        }
    }
}

#[test]
fn a_function_set_comes_first() {
    under_both(
        |readings| &mut readings.ignores_until_function_set,
        any,
        |device| {
            let first = device.sim().transfers()[0];
            assert!(!first.rs && (0x20..0x40).contains(&first.byte), "{first:?}");
            clear_and_print(device);
        },
    );
}

#[test]
fn a_function_set_never_swallows_a_character_on_a_cu_u() {
    on_rigs(
        |rig| family(rig) == Family::NoritakeCuU,
        |rig| {
            let mut device = rig.start();
            device.set_brightness(50).unwrap();
            device.write(b"C").unwrap();
            device.set_one_line(false).unwrap();
            device.write(b"G").unwrap();
            device.send_instruction(if is_four_bit(rig) { 0x28 } else { 0x38 }).unwrap();
            device.write(b"K").unwrap();
            device.shows("CGK");
            assert_eq!(device.sim().modes().brightness_percent, 50);
        },
    );
}

#[test]
fn a_function_set_carries_both_brightness_and_line_count_on_a_pt6314() {
    on_rigs(
        |rig| rig.name == "M0220MD",
        |rig| {
            let (mut device, width) = (rig.start(), if is_four_bit(rig) { 0x00 } else { 0x10 });
            device.set_brightness(50).unwrap();
            assert_eq!(device.bytes_of(|d| d.set_one_line(true))[0], Instruction(0x22 | width));
            assert_eq!(device.bytes_of(|d| d.set_brightness(75))[0], Instruction(0x21 | width));
            assert_eq!(device.bytes_of(|d| d.set_one_line(false))[0], Instruction(0x29 | width));
        },
    );
}

#[test]
fn a_resync_may_lose_the_address_counter() {
    under_both(
        |readings| &mut readings.line_change_loses_address,
        any,
        |device| {
            device.print("a\nb").unwrap();
            device.resync().unwrap();
            device.write(b"c").unwrap();
            device.shows("a\nbc");
        },
    );
}

#[test]
fn a_cu_us_counter_may_run_off_the_end_of_a_line() {
    under_both(
        |readings| &mut readings.line_change_loses_address,
        |rig| family(rig) == Family::NoritakeCuU && rig.name != "CU20045-UW4J",
        |device| {
            let last_row = device.module().rows() - 1;
            for (last, row, next_line) in [(0x27, 1, 0x40), (0x67, last_row, 0x00)] {
                let is_second = row == 3 && device.sim().module().controllers() == 2;
                device.set_address(last + if is_second { 0x80 } else { 0 }).unwrap();
                device.write(b"ab").unwrap();
                assert_eq!(device.sim().ddram_of(is_second.into(), last), Some(b'a'));
                assert_eq!(device.sim().ddram(next_line), Some(b'b'));
            }
        },
    );
}

#[test]
fn a_resync_is_too_short_to_be_seen() {
    let is_direct_vfd =
        |rig: &Rig| family(rig) != Family::Hd44780 && (can_read(rig) || is_serial(rig));
    on_rigs(is_direct_vfd, |rig| {
        for grounded in [false, true] {
            let mut device = rig.start();
            device.set_brightness(75).unwrap();
            device.print(letters(30)).unwrap();
            let picture = device.sim().picture();
            device.sim().options.low_data_grounded = grounded;
            device.sim().options.record_pictures = true;
            device.resync().unwrap();
            // Ten cycles of the slowest bus, and only where the 3, 3, 3, 2 sequence is needed.
            let limit_ns = if is_four_bit(rig) { 10_000 } else { 0 };
            assert!(device.sim().time_differing_from(&picture) <= limit_ns);
            assert!(device.sim().picture() == picture);
        }
    });
}

#[test]
fn decrement_mode_may_reverse_glyph_rows() {
    under_both(
        |readings| &mut readings.cgram_decrements,
        any,
        |device| {
            let mut cgram = *device.sim().cgram();
            device.set_cursor(1, 0).unwrap();
            device.set_entry_mode(Direction::Left, false).unwrap();
            device.define_glyph(1, &BELL).unwrap();
            cgram[8..16].copy_from_slice(&BELL);
            assert_eq!(*device.sim().cgram(), cgram);
            device.write(b"ab").unwrap();
            device.shows("ba");
        },
    );
}
