//! Both readings of each point on which the datasheets disagree.

use crate::host::{Host, cu_u, powered, pt6314, ready};
use std::fmt::Debug;
use vfd_sim::{Module, Pin, Readings, Rule, Sim, Wiring};

/// Runs a script with one reading false, then true.
#[track_caller]
fn check<T: Debug + PartialEq>(
    sim: Sim,
    reading: fn(&mut Readings) -> &mut bool,
    script: fn(&mut Sim) -> T,
    expected: [T; 2],
) {
    let results = [false, true].map(|value| {
        let mut sim = sim.clone();
        *reading(&mut sim.readings) = value;
        script(&mut sim)
    });
    assert_eq!(results, expected);
    assert_ne!(reading(&mut Readings::default()), reading(&mut Readings::opposite()));
}

fn limits(sim: &Sim) -> Vec<(Rule, u64)> {
    sim.violations().iter().map(|found| (found.rule, found.limit)).collect()
}

#[test]
fn a_display_shift_may_move_the_address() {
    let script = |sim: &mut Sim| {
        sim.instructions(&[0x85, 0x1C, 0x1C, 0x18]);
        sim.read(false)
    };
    check(pt6314(), |r| &mut r.shift_moves_address, script, [5, 6]);
}

#[test]
fn a_read_may_shift_the_display() {
    let script = |sim: &mut Sim| {
        sim.instructions(&[0x07, 0x80]);
        sim.read(true);
        sim.modes().shift
    };
    check(pt6314(), |r| &mut r.read_shifts_display, script, [0, 1]);
}

#[test]
fn a_clear_may_select_increment() {
    let script = |sim: &mut Sim| {
        sim.instructions(&[0x04, 0x01]);
        sim.modes().increment
    };
    check(pt6314(), |r| &mut r.clear_sets_increment, script, [false, true]);
}

#[test]
fn a_clear_may_take_longer() {
    let script = |sim: &mut Sim| {
        sim.send(false, 0x01);
        sim.send(true, b'A');
        limits(sim)
    };
    let expected = [1_800_000, 2_300_000].map(|ns| vec![(Rule::Busy, ns)]);
    check(cu_u(), |r| &mut r.slow_clear, script, expected);

    for (module, expected) in [
        (Module::NEWHAVEN_M0216SD, vec![(Rule::Busy, 1_520_000)]),
        (Module::NEWHAVEN_M0220MD, vec![]),
    ] {
        let mut sim = ready(module, Wiring::M68Bit8);
        assert_eq!(script(&mut sim.clone()), []);
        sim.readings = Readings::opposite();
        assert_eq!(script(&mut sim), expected);
    }
}

#[test]
fn a_cu_u_may_be_busy_between_nibbles() {
    let script = |sim: &mut Sim| {
        sim.write_burst(true, &[0x40], 100, 400, 266).unwrap();
        sim.write_burst(true, &[0x10], 99, 300, 300).unwrap();
        limits(sim)
    };
    let sim = ready(Module::MATRIX_ORBITAL_AV204A, Wiring::M68Bit4);
    check(sim, |r| &mut r.busy_between_nibbles, script, [vec![], vec![(Rule::Busy, 666)]]);
}

#[test]
fn a_read_may_need_an_address_set() {
    let script = |sim: &mut Sim| {
        sim.data(b"A");
        (sim.read(true), sim.rules_broken())
    };
    let expected = [(b' ', vec![]), (b'A', vec![Rule::ReadWithoutAddress])];
    check(pt6314(), |r| &mut r.read_needs_address, script, expected);
}

/// Princeton's PT6314, 6.11, against Matrix Orbital's MOP-AV204A, 7.11.
#[test]
fn a_cursor_shift_prepares_a_read_except_on_a_cu_u() {
    let read_after = |mut sim: Sim, shift| {
        sim.data(b"AB");
        sim.instructions(&[0x80, shift]);
        (sim.read(true), sim.rules_broken())
    };
    assert_eq!(read_after(pt6314(), 0x14), (b'B', vec![]));
    assert_eq!(read_after(pt6314(), 0x1C).1, [Rule::ReadWithoutAddress]);
    assert_eq!(read_after(cu_u(), 0x14).1, [Rule::ReadWithoutAddress]);
}

#[test]
fn only_a_pt6314_on_i80_may_need_a_dummy_read() {
    for (module, wiring, dummy, second) in [
        (Module::GENERIC_PT6314, Wiring::I80Bit8, true, b'A'),
        (Module::GENERIC_PT6314, Wiring::I80Bit4, true, b'A'),
        (Module::GENERIC_PT6314, Wiring::I80Bit8, false, b'B'),
        (Module::GENERIC_PT6314, Wiring::M68Bit8, true, b'B'),
        (Module::GENERIC_NORITAKE_CUU, Wiring::I80Bit8, true, b'B'),
    ] {
        let mut sim = ready(module, wiring);
        sim.readings.i80_dummy_read = dummy;
        sim.data(b"AB");
        sim.instructions(&[0x80]);
        sim.read(true);
        assert_eq!(sim.read(true), second);
    }
}

#[test]
fn instructions_before_the_function_set_may_be_ignored() {
    let script = |sim: &mut Sim| {
        sim.instructions(&[0x0C]);
        assert_eq!(sim.rules_broken(), [Rule::FunctionSetFirst]);
        sim.modes().display_on
    };
    let sim = powered(Module::GENERIC_PT6314, Wiring::M68Bit8);
    check(sim, |r| &mut r.ignores_until_function_set, script, [true, false]);
}

#[test]
fn a_resync_completes_a_half_byte_and_may_lose_the_address() {
    let script = |sim: &mut Sim| {
        sim.options.low_data_grounded = true;
        for nibble in [0x80, 0x30, 0x30, 0x30, 0x20] {
            sim.strobe(false, nibble);
        }
        sim.instructions(&[0x28]);
        let bytes: Vec<u8> = sim.transfers().iter().map(|transfer| transfer.byte).collect();
        assert_eq!(bytes, [0x83, 0x33, 0x20, 0x28]);
        sim.read(false) == 3
    };
    let sim = ready(Module::GENERIC_PT6314, Wiring::M68Bit4);
    check(sim, |r| &mut r.line_change_loses_address, script, [true, false]);
}

#[test]
fn cgram_rows_may_land_in_reverse() {
    let script = |sim: &mut Sim| {
        sim.instructions(&[0x48]);
        sim.data(&[0; 3]);
        sim.instructions(&[0x04, 0x49]);
        sim.data(&[1, 2]);
        sim.cgram()[8..11].to_vec()
    };
    check(pt6314(), |r| &mut r.cgram_decrements, script, [vec![0, 1, 2], vec![2, 1, 0]]);
}

#[test]
fn data_setup_may_count_to_the_rising_edge() {
    let script = |sim: &mut Sim| {
        sim.set(Pin::E, true);
        sim.set(Pin::Db7, true);
        sim.set(Pin::E, false);
        limits(sim)
    };
    let expected = [vec![], vec![(Rule::M68DataSetup, 80)]];
    check(pt6314(), |r| &mut r.data_setup_to_rising_edge, script, expected);
}

#[test]
fn i80_data_times_may_be_longer() {
    let script = |sim: &mut Sim| {
        sim.write_burst(false, &[0x80], 10, 30, 10).unwrap();
        sim.set(Pin::Db0, true);
        limits(sim)
    };
    let expected = [vec![], vec![(Rule::I80DataSetup, 55), (Rule::I80DataHold, 55)]];
    check(
        ready(Module::GENERIC_PT6314, Wiring::I80Bit8),
        |r| &mut r.long_i80_data_times,
        script,
        expected,
    );
}

#[test]
fn rs_may_come_from_either_nibble() {
    let script = |sim: &mut Sim| {
        sim.strobe(true, 0x40);
        sim.strobe(false, 0x10);
        sim.transfers()[0].rs
    };
    let sim = ready(Module::GENERIC_PT6314, Wiring::M68Bit4);
    check(sim, |r| &mut r.rs_from_first_nibble, script, [false, true]);
}
