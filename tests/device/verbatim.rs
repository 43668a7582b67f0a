//! Bytes that are sent exactly as given, for a maker's own commands.

use vfd_rigs::Rig;
use vfd_sim::Wiring;

use crate::bench::Byte::{Data, Instruction};
use crate::bench::{OnFailure, Probe, Vfd, has_two_controllers, on_a_sample, on_every_rig};
use crate::call::Call;
use crate::failures::at_every_step;
use crate::reference::Reference;

#[test]
fn every_byte_is_sent_unchanged_and_a_resync_undoes_its_modes() {
    on_a_sample(|rig| {
        let (started, reference) = (rig.start().release(), Reference::new(rig));
        for byte in 0..=255 {
            let _context = OnFailure(|| format!("instruction {byte:02X}"));
            let mut device = Rig { port: started.clone(), ..rig.clone() }.start();
            let [first, second] = device.bytes_of_each(|device| device.send_raw(byte, &[]));
            assert_eq!(first, [Instruction(byte)]);
            assert_eq!(second, if has_two_controllers(rig) { first } else { vec![] });
            device.resync().unwrap();
            reference.check_modes(&mut device);
        }
    });
}

#[test]
fn data_follows_unchanged_and_nothing_comes_between_two_calls() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        let bytes = device.bytes_of(|device| {
            device.send_raw(0x48, &[0xFF, 0x00, b'\n'])?;
            device.send_raw(0x85, b"x")
        });
        let glyph = [Instruction(0x48), Data(0xFF), Data(0x00), Data(b'\n')];
        assert_eq!(bytes, [&glyph[..], &[Instruction(0x85), Data(b'x')]].concat());
        device.sim().assert_no_violations();
    });
}

#[test]
fn the_next_write_sets_its_address() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.print("a").unwrap();
        device.send_raw(0x40, &[0x1F]).unwrap();
        device.write(b"b").unwrap();
        device.shows("ab");
    });
}

#[test]
fn a_clear_and_a_home_get_their_waits() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.print("old").unwrap();
        device.send_raw(0x01, &[]).unwrap();
        device.send_raw(0x02, &[]).unwrap();
        device.print("a").unwrap();
        device.shows("   a");
    });
}

#[test]
fn a_cu_u_does_not_take_the_next_character_for_its_brightness() {
    let mut device = Rig::named("CU16025-UX6J", Wiring::M68Bit8).start();
    device.send_raw(0x38, &[]).unwrap();
    device.write(b"0").unwrap();
    device.shows("0");
    assert_eq!(device.sim().peak_brightness_percent(), 100);
}

#[test]
fn the_call_after_a_failure_brings_the_module_in_step() {
    on_a_sample(|rig| {
        let recover = |device: &mut Vfd, mut reference: Reference| {
            reference.step(&Call::Clear, device);
        };
        let prepare = || (rig.start(), Reference::new(rig));
        at_every_step(rig, prepare, |device| device.send_raw(0x85, b"xy"), recover);
    });
}
