//! The host's byte callback.

use crate::host::ready;
use vfd_sim::{BytesKind, Failure, HostError, Module, Pin, Rule, Sim, Wiring};

const NARROW: [Wiring; 2] = [Wiring::M68Bit4, Wiring::I80Bit4];
const WIDE: [Wiring; 2] = [Wiring::M68Bit8, Wiring::I80Bit8];

fn kind(data: bool, high_nibble: bool) -> BytesKind {
    let mut kind = BytesKind::default();
    (kind.data, kind.high_nibble) = (data, high_nibble);
    kind
}

fn write_data(sim: &mut Sim, bytes: &[u8]) -> Result<(), HostError> {
    sim.write_bytes(kind(true, false), bytes)
}

#[test]
fn bytes_cross_every_parallel_wiring() {
    for wiring in NARROW.into_iter().chain(WIDE) {
        let mut sim = ready(Module::GENERIC_PT6314, wiring);
        sim.write_bytes(BytesKind::default(), &[0xC1]).unwrap();
        write_data(&mut sim, b"Hi").unwrap();
        sim.assert_text("\n Hi");
        sim.assert_no_violations();
    }
}

#[test]
fn it_strobes_by_the_timing_that_it_is_given() {
    for (pulse_ns, broken) in [(230, None), (229, Some(Rule::M68High))] {
        let mut sim = ready(Module::NEWHAVEN_M0220MD, Wiring::M68Bit4);
        sim.set_bytes_timing(80, pulse_ns, 200);
        let start_ns = sim.now_ns();
        write_data(&mut sim, b"a").unwrap();
        assert_eq!(sim.now_ns() - start_ns, 2 * (280 + u64::from(pulse_ns)));
        assert_eq!(sim.violations().first().map(|violation| violation.rule), broken);
    }
}

#[test]
fn a_high_nibble_is_one_strobe() {
    for wiring in NARROW {
        let mut sim = ready(Module::GENERIC_PT6314, wiring);
        sim.write_bytes(kind(true, true), &[0x4F]).unwrap();
        assert!(sim.is_between_nibbles());
        sim.write_bytes(kind(true, true), &[0x1F]).unwrap();
        sim.assert_text("A");
    }
}

#[test]
fn it_needs_the_right_wiring() {
    let mut sim = ready(Module::GENERIC_PT6314, Wiring::M68Bit8);
    assert_eq!(sim.write_bytes(kind(false, true), &[0x30]), Err(HostError::WrongWiring));
    let mut sim = ready(Module::GENERIC_PT6314, Wiring::Serial);
    assert_eq!(write_data(&mut sim, b"a"), Err(HostError::WrongWiring));
}

#[test]
fn a_failure_comes_before_after_or_between_two_nibbles() {
    for wiring in NARROW {
        for (failure, text, is_between) in [
            (Failure::Before, "", false),
            (Failure::Midway, "a", true),
            (Failure::After, "abc", false),
        ] {
            let mut sim = ready(Module::GENERIC_PT6314, wiring);
            sim.fail_callback(0, failure);
            assert_eq!(write_data(&mut sim, b"abc"), Err(HostError::Injected));
            sim.assert_text(text);
            assert_eq!(sim.is_between_nibbles(), is_between);
        }
    }
}

#[test]
fn no_bytes_end_a_read_that_was_cut_short() {
    let m68: &[_] = &[(Pin::Rw, true), (Pin::E, true)];
    for (wiring, edges) in WIDE.into_iter().zip([m68, &[(Pin::Rd, false)]]) {
        let mut sim = ready(Module::GENERIC_PT6314, wiring);
        sim.write_pin(Pin::Rs, false).unwrap();
        Pin::ALL[..8].iter().for_each(|&pin| sim.set_direction(pin, false).unwrap());
        for &(pin, high) in edges {
            sim.delay_ns(500);
            sim.write_pin(pin, high).unwrap();
        }
        write_data(&mut sim, &[]).unwrap();
        write_data(&mut sim, b"ok").unwrap();
        sim.assert_text("ok");
        sim.assert_no_violations();
    }
}
