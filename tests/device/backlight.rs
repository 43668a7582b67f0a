//! The backlight of an I2C backpack.

use vfd::{Error, Module};
use vfd_rigs::Rig;
use vfd_sim::{Backpack, Module as Twin, Wiring};

use crate::bench::{Probe, Vfd, on_rigs, sibling};
use crate::call::realistic_run;
use crate::failures::at_every_step;
use crate::reference::Reference;

fn has_backpack(rig: &Rig) -> bool {
    matches!(rig.port.sim.wiring(), Wiring::I2c(_))
}

#[test]
fn no_other_call_switches_it_even_for_a_moment() {
    on_rigs(has_backpack, |rig| {
        let (mut device, mut reference) = (rig.start(), Reference::new(rig));
        for on in [false, true] {
            device.sim().clear_log();
            device.set_backlight(on).unwrap();
            assert_eq!(device.sim().counts().strobes, 0);
            realistic_run().iter().for_each(|call| reference.step(call, &mut device));
            assert_eq!(device.sim().backlight(), on);
            assert_eq!(device.sim().counts().backlight_switches, 1);
            device.sim().assert_no_violations();
        }
    });
}

#[test]
fn init_switches_it_on() {
    on_rigs(has_backpack, |rig| {
        let mut device = rig.start();
        device.set_backlight(false).unwrap();
        device.init().unwrap();
        assert!(device.sim().backlight());
    });
}

#[test]
fn after_a_failed_switch_it_is_as_it_was() {
    on_rigs(has_backpack, |rig| {
        let recover = |device: &mut Vfd, ()| {
            device.print("ok").unwrap();
            device.shows("ok");
            assert!(device.sim().backlight());
        };
        at_every_step(rig, || (rig.start(), ()), |device| device.set_backlight(false), recover);
    });
}

#[test]
fn it_is_refused_where_there_is_none() {
    let switch_off = |device: &mut Vfd| device.set_backlight(false);
    on_rigs(
        |rig| !has_backpack(rig),
        |rig| assert_eq!(rig.start().refusal_of(switch_off), Error::Unsupported),
    );
    let unlit = Wiring::I2c(Backpack { backlight: 0xFF, ..Backpack::COMMON });
    let rig = sibling(Module::GENERIC_HD44780, Twin::GENERIC_HD44780, unlit);
    assert_eq!(rig.start().refusal_of(switch_off), Error::NotWired);
}
