//! The byte transport. The tests that run on every rig cover it too.

use vfd::{Bus, Device, Error, Module};
use vfd_rigs::{Path, Rig, SimPort};
use vfd_sim::{Failure, Wiring};

use crate::bench::{OnFailure, Probe, Vfd, is_four_bit, letters};
use crate::call::realistic_run;

fn byte_rigs() -> impl Iterator<Item = Rig> {
    Rig::all().filter(|rig| rig.port.takes_bytes())
}

#[test]
fn the_module_takes_the_same_bytes_as_by_pins() {
    let traffic = |rig: &Rig| {
        let mut device = rig.start();
        let results = Vec::from_iter(realistic_run().iter().map(|call| call.make(&mut device)));
        let transfers = device.sim().transfers().iter().map(|t| (t.rs, t.read, t.byte));
        (results, Vec::from_iter(transfers))
    };
    for rig in byte_rigs() {
        assert_eq!(traffic(&rig), traffic(&rig.clone().by(Path::Pins)), "{rig}");
    }
}

#[test]
fn a_row_is_one_callback_and_no_delay() {
    let mut device = Rig::named("M0220MD", Wiring::M68Bit4).by(Path::Bytes).start();
    device.sim().clear_log();
    device.write(letters(20).as_bytes()).unwrap();
    let counts = device.sim().counts();
    assert_eq!((counts.callbacks, counts.delays, counts.strobes), (1, 0, 40));
}

#[test]
fn a_byte_bus_needs_its_callback() {
    let port = Rig::named("M0220MD", Wiring::M68Bit4).port;
    let device = Device::new(&Module::NEWHAVEN_M0220MD, Bus::M68_4BIT_BYTES, port);
    assert_eq!(device.err(), Some(Error::NotWired));
}

#[test]
fn a_failure_between_two_nibbles_is_mended_by_the_next_call() {
    for rig in byte_rigs().filter(is_four_bit) {
        let _context = OnFailure(|| rig.to_string());
        let mut device: Vfd = rig.start();
        device.print("ab").unwrap();
        device.sim().fail_callback(0, Failure::Midway);
        assert_eq!(device.write(b"c"), Err(Error::Host));
        assert!(device.sim().is_between_nibbles());
        device.print("cd").unwrap();
        device.shows("abcd");
    }
}

#[test]
fn a_bus_with_no_strobe_has_no_timing() {
    for bus in [Bus::<SimPort>::SERIAL, Bus::SPI] {
        assert_eq!(bus.timing(&Module::NEWHAVEN_M0220MD).err(), Some(Error::UnsupportedBus));
    }
}

#[test]
fn a_shorter_pulse_than_the_timing_gives_breaks_a_rule() {
    let mut rig = Rig::named("M0220MD", Wiring::M68Bit8).by(Path::Bytes);
    let timing = rig.bus::<SimPort>().timing(rig.module).unwrap();
    rig.port.sim.set_bytes_timing(timing.setup_ns, timing.pulse_ns - 1, timing.hold_ns + 1);
    assert_eq!(rig.start().sim().violations()[0].rule.name(), "PWEH");
}
