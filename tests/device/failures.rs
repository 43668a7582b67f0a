//! A callback that fails at each step in turn.

use vfd::Error;
use vfd_rigs::{Path, Rig};
use vfd_sim::{Failure, Sim, Wiring};

use crate::bench::{BELL, OnFailure, Probe, Vfd, on_a_sample};
use crate::call::Call;
use crate::reference::Reference;

/// Every mode differs from the one that init leaves, so that a recovery has to restore it.
fn busy_display(rig: &Rig, auto_shift: bool) -> (Vfd, Reference) {
    let (mut device, mut reference) = (rig.start(), Reference::new(rig));
    for call in [
        Call::Write(b"ab".to_vec()),
        Call::Brightness(50),
        Call::Style { underline: false, blink: true },
        Call::ShiftDisplay(-1),
        Call::Entry { increment: !auto_shift, auto_shift },
    ] {
        assert_eq!(call.make(&mut device), reference.apply(&call));
    }
    (device, reference)
}

fn calls() -> [Call; 20] {
    [
        Call::Resync,
        Call::Clear,
        Call::Home,
        Call::SetCursor(3, 1),
        Call::SetCursor(3, 2),
        Call::SetCursorUnclipped(21, 0),
        Call::ShiftCursor(2),
        Call::ShiftDisplay(-2),
        Call::Print("c\nd".into()),
        Call::Write(vec![0x01, 0x28, 0xE2]),
        Call::WriteWrapped(vec![0x10]),
        Call::DefineGlyph(1, BELL),
        Call::Brightness(0),
        Call::Brightness(100),
        Call::Display(false),
        Call::Style { underline: true, blink: false },
        Call::Entry { increment: false, auto_shift: false },
        Call::OneLine(true),
        Call::WaitReady,
        Call::ReadCode(1, 0),
    ]
}

/// For each callback of `call` and each way of failing, checks the report and runs `recover`.
pub fn at_every_step<State>(
    rig: &Rig,
    prepare: impl Fn() -> (Vfd, State),
    call: impl Fn(&mut Vfd) -> vfd::Result,
    recover: impl Fn(&mut Vfd, State),
) {
    let wiring = rig.port.sim.wiring();
    let moves_only_pins = wiring == Wiring::Serial
        || rig.port.is_parallel() && matches!(rig.port.path, Path::Pins | Path::WholeBus);
    // What the failure itself breaks: a frame is cut short, or the expander is left with E high
    // and other outputs that the driver cannot know.
    let excused: &[&str] = match wiring {
        Wiring::I2c(_) => &["tAH", "tDH"],
        _ => &["frame length"],
    };
    let failures = [Failure::Before, Failure::After, Failure::Midway];
    for &failure in &failures[..if moves_only_pins { 2 } else { 3 }] {
        for step in 0.. {
            let _context = OnFailure(|| format!("callback {step} failing {failure:?}"));
            let (mut device, state) = prepare();
            device.sim().clear_log();
            device.sim().fail_callback(step, failure);
            let result = call(&mut device);
            if device.sim().has_pending_fault() {
                assert!(result.is_ok() && step > 0);
                break;
            }
            assert_eq!(result, Err(Error::Host));
            assert_eq!(device.sim().counts().callbacks, step + 1, "the transfer went on");
            recover(&mut device, state);
            assert!(device.sim().peak_brightness_percent() <= 100);
            let mut violations = device.sim().violations().iter();
            assert_eq!(violations.find(|found| !excused.contains(&found.rule.name())), None);
        }
    }
}

/// Under this reading the nibble that follows half a data read is data, whatever RS then is. No
/// host can tell that it is due, so the byte after the one being read may change.
pub fn half_a_read_can_become_a_write(sim: &Sim) -> bool {
    sim.readings.rs_from_first_nibble && matches!(sim.wiring(), Wiring::M68Bit4 | Wiring::I80Bit4)
}

fn for_each_failing_call(auto_shift: bool, recover: fn(&Call, &mut Vfd, Reference)) {
    on_a_sample(|rig| {
        let reference = busy_display(rig, auto_shift).1;
        for call in calls().iter().filter(|call| reference.clone().apply(call).is_ok()) {
            let _context = OnFailure(|| format!("{call:?}"));
            at_every_step(
                rig,
                || busy_display(rig, auto_shift),
                |device| call.make(device).map(drop),
                |device, reference| recover(call, device, reference),
            );
        }
    });
}

#[test]
fn the_same_call_then_works_and_nothing_else_has_changed() {
    for_each_failing_call(false, |call, device, mut reference| {
        if matches!(call, Call::ReadCode(..)) && half_a_read_can_become_a_write(device.sim()) {
            assert_eq!(call.make(device), reference.apply(call));
            reference.check_modes(device);
        } else {
            reference.step(call, device);
        }
    });
}

#[test]
fn another_call_then_finds_the_modes_and_the_cursor_as_they_were() {
    for_each_failing_call(true, |_, device, mut reference| {
        let call = Call::Write(b"k".to_vec());
        assert_eq!(call.make(device), reference.apply(&call));
        reference.check_modes(device);
        assert_eq!(device.sim().ddram(2), Some(b'k'));
    });
}

#[test]
fn after_a_failed_init_the_next_call_initialises() {
    on_a_sample(|rig| {
        let recover = |device: &mut Vfd, mut reference: Reference| {
            reference.step(&Call::Print("ok".into()), device);
        };
        at_every_step(rig, || (rig.device(), Reference::new(rig)), Vfd::init, recover);
    });
}

#[test]
fn a_recovery_may_itself_fail() {
    on_a_sample(|rig| {
        let call = Call::Write(b"k".to_vec());
        let after_a_failure = || {
            let (mut device, reference) = busy_display(rig, false);
            device.sim().fail_callback(0, Failure::Midway);
            assert_eq!(device.set_cursor(2, 0), Err(Error::Host));
            (device, reference)
        };
        let write = |device: &mut Vfd| call.make(device).map(drop);
        at_every_step(rig, after_a_failure, write, |device, mut grid| grid.step(&call, device));
    });
}
