//! The CU-U series, against the CU16025-UX6J's specification and the CU-U application note.

use crate::host::{Host, powered, ready};
use vfd_sim::{Fault, Module, Pin, Readings, Rule, Sim, Wiring};

const UX6J: Module = Module::NORITAKE_CU16025_UX6J;
const SERIAL_WIRINGS: [Wiring; 3] = [Wiring::Serial, Wiring::Spi, Wiring::SpiChipSelect];

fn set_brightness(sim: &mut Sim, bits: u8) {
    sim.instructions(&[0x38]);
    sim.data(&[bits]);
}

#[test]
fn a_ux_has_twice_the_levels_of_a_uw() {
    for (module, levels) in
        [(UX6J, [200, 150, 100, 50]), (Module::NORITAKE_CU16029_UW1J, [100, 75, 50, 25])]
    {
        for wiring in SERIAL_WIRINGS.into_iter().chain([Wiring::M68Bit8]) {
            let mut sim = ready(module, wiring);
            assert_eq!(sim.picture().brightness_percent(), levels[0]);
            for (bits, percent) in (0..).zip(levels) {
                set_brightness(&mut sim, 0xFC | bits);
                assert_eq!(sim.picture().brightness_percent(), percent);
            }
            sim.assert_no_violations();
        }
    }
}

#[test]
fn noritakes_start_up_never_boosts() {
    let mut sim = powered(UX6J, Wiring::Serial);
    sim.instructions(&[0x38]);
    set_brightness(&mut sim, 0x02);
    sim.instructions(&[0x08, 0x01]);
    assert_eq!(sim.peak_brightness_percent(), 0);
    sim.instructions(&[0x0C, 0x06]);
    assert_eq!((sim.peak_brightness_percent(), sim.boosted_ns()), (100, 0));
    sim.assert_no_violations();
}

#[test]
fn boost_is_timed_only_while_the_display_is_on() {
    let mut sim = powered(UX6J, Wiring::M68Bit8);
    sim.instructions(&[0x38, 0x0C, 0x08, 0x0C]);
    set_brightness(&mut sim, 0x02);
    sim.advance_ns(1_000_000);
    let times: Vec<u64> = sim.transfers().iter().map(|transfer| transfer.time_ns).collect();
    let boosted = times[2] - times[1] + times[5] - times[3];
    assert_eq!((sim.peak_brightness_percent(), sim.boosted_ns()), (200, boosted));

    set_brightness(&mut sim, 0x01);
    sim.clear_log();
    sim.advance_ns(700);
    assert_eq!((sim.peak_brightness_percent(), sim.boosted_ns()), (150, 700));
    sim.inject(Fault::PowerCycle);
    sim.advance_ns(700);
    assert_eq!((sim.boosted_ns(), sim.modes().brightness_percent), (700, 200));
}

#[test]
fn reset_works_on_serial_and_brings_back_the_boost() {
    for wiring in SERIAL_WIRINGS {
        let mut sim = ready(Module::NORITAKE_CU20024_UX3J, wiring);
        set_brightness(&mut sim, 0x02);
        sim.data(b"Hi");
        sim.write_pin(Pin::Rst, false).unwrap();
        sim.delay_ns(10_000);
        sim.write_pin(Pin::Rst, true).unwrap();
        assert_eq!((sim.ddram(0), sim.modes().brightness_percent), (Some(b' '), 200));
        sim.assert_no_violations();
        sim.send(false, 0x38);
        assert_eq!(sim.rules_broken(), [Rule::ResetRecovery]);
    }
}

#[test]
fn on_serial_the_function_set_must_select_eight_bits() {
    for (module, rules) in [
        (Module::GENERIC_NORITAKE_CUU, &[Rule::SerialWidth][..]),
        (UX6J, &[Rule::SerialWidth]),
        (Module::GENERIC_PT6314, &[]),
    ] {
        let mut sim = ready(module, Wiring::Serial);
        sim.data(b"(");
        sim.instructions(&[0x28]);
        assert_eq!(sim.rules_broken(), rules);
    }
}

#[test]
fn the_ux6j_has_its_own_times() {
    let limits = |wiring, script: fn(&mut Sim)| {
        let mut sim = ready(UX6J, wiring);
        script(&mut sim);
        sim.violations().iter().map(|found| (found.rule.name(), found.limit)).collect::<Vec<_>>()
    };
    let hurry = |sim: &mut Sim| sim.write_burst(false, &[0x80, 0x80], 1, 1, 0).unwrap();
    let i80 = [("tWRL", 60), ("tDSi", 5), ("tCYCWR", 250), ("tWRH", 150), ("tWRL", 60)];
    assert_eq!(limits(Wiring::I80Bit8, hurry)[..5], i80);
    let clear = |sim: &mut Sim| sim.write_burst(false, &[0x01, 0x80], 40, 230, 230).unwrap();
    assert_eq!(limits(Wiring::M68Bit8, clear), [("BF", 100_000)]);
    // Two nibbles may follow each other at the bus's own speed.
    let nibbles = |sim: &mut Sim| sim.write_burst(false, &[0x80, 0x00], 40, 230, 230).unwrap();
    assert_eq!(limits(Wiring::M68Bit4, nibbles), []);
}

#[test]
fn the_counter_goes_on_to_the_next_line_or_into_the_gap() {
    let (two_lines, four_lines) = (Module::GENERIC_NORITAKE_CUU, Module::NORITAKE_CU20045_UW4J);
    for (module, entry_mode, from, next, gap) in [
        (two_lines, 0x06, 0x27, 0x40, 0x28),
        (UX6J, 0x06, 0x67, 0x00, 0x68),
        (two_lines, 0x04, 0x40, 0x27, 0x3F),
        (two_lines, 0x04, 0x00, 0x67, 0x7F),
        (four_lines, 0x06, 0x13, 0x20, 0x14),
        (four_lines, 0x06, 0x73, 0x00, 0x74),
        (four_lines, 0x04, 0x60, 0x53, 0x5F),
        (Module::GENERIC_HD44780, 0x06, 0x27, 0x40, 0x40),
    ] {
        for (readings, address) in [(Readings::default(), next), (Readings::opposite(), gap)] {
            let mut sim = ready(module, Wiring::M68Bit8);
            sim.readings = readings;
            sim.instructions(&[entry_mode, 0x80 | from]);
            sim.data(b"A");
            assert_eq!(sim.read(false), address);
            sim.assert_no_violations();
            sim.data(b"B");
            assert_eq!(sim.ddram(next) == Some(b'B'), address == next);
            assert_eq!(sim.rules_broken() == [Rule::DdramAddress], address != next);
        }
    }
}

#[test]
fn the_uw4j_has_four_lines_of_twenty() {
    let mut sim = ready(Module::NORITAKE_CU20045_UW4J, Wiring::M68Bit4);
    for (instruction, text) in [(0x80, b"a"), (0xA0, b"b"), (0xC1, b"c"), (0xF3, b"d")] {
        sim.instructions(&[instruction]);
        sim.data(text);
    }
    sim.assert_text(&format!("a\nb\n c\n{:>20}", "d"));
    sim.instructions(&[0xF3]);
    assert_eq!(sim.cursor(), Some((19, 3)));
    sim.instructions(&[0x18]);
    sim.assert_text(&format!("{:>20}\n{:>20}\nc\n{:>19}", "a", "b", "d"));
    let missing = (0..=0xFF).filter(|&address| sim.ddram(address).is_none());
    assert!(missing.eq((0..=0xFF).filter(|address| address % 0x20 > 0x13 || *address > 0x7F)));
    sim.assert_no_violations();
}

#[test]
fn a_cu_u_resized_to_four_rows_has_no_underline() {
    let mut sim = ready(Module::GENERIC_NORITAKE_CUU.with_size(20, 4), Wiring::Serial);
    sim.instructions(&[0x0E]);
    assert_eq!((sim.picture().dots(0, 0), sim.on_glass([0x1F; 8])[7]), ([0; 8], 0));
}
