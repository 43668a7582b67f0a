//! The brightness of a Noritake CU-UX, by section 7.7.2 of the CU16025-UX6J's specification. The
//! reference and the failure tests also check that no other call takes it above 100 percent.

use vfd::{CursorStyle, Error, Module, Result};
use vfd_rigs::Rig;
use vfd_sim::{Fault, Module as Twin, Wiring};

use crate::bench::{Probe, Vfd, has_boost, is_four_bit, on_rigs, sibling};
use crate::failures::at_every_step;

fn is_ux(rig: &Rig) -> bool {
    has_boost(rig.port.sim.module())
}

fn lit_percent(device: &mut Vfd) -> u8 {
    device.sim().picture().brightness_percent()
}

#[test]
fn brightness_is_50_or_100_percent_of_the_rated_level() {
    on_rigs(is_ux, |rig| {
        let mut device = rig.start();
        for (asked, byte, given) in [(1, 3, 50), (51, 2, 100), (50, 3, 50), (100, 2, 100)] {
            assert_eq!(device.data_of(|device| device.set_brightness(asked)), [byte]);
            assert_eq!((lit_percent(&mut device), device.brightness()), (given, given));
        }
        for percent in [101, 150, 200] {
            assert_eq!(device.refusal_of(|device| device.set_brightness(percent)), Error::Range);
        }
        assert_eq!(device.sim().peak_brightness_percent(), 100);
    });
}

#[test]
fn a_boost_outlasts_a_resync_but_not_a_brightness_or_an_init() {
    let endings: [fn(&mut Vfd) -> Result; 2] = [|device| device.set_brightness(100), Vfd::init];
    on_rigs(is_ux, |rig| {
        for ((percent, byte), end) in [(150, 1), (200, 0)].into_iter().zip(endings) {
            let mut device = rig.start();
            assert_eq!(device.data_of(|device| device.boost_brightness(percent)), [byte]);
            device.resync().unwrap();
            assert_eq!((lit_percent(&mut device), device.brightness()), (percent, percent));
            end(&mut device).unwrap();
            assert_eq!((lit_percent(&mut device), device.brightness()), (100, 100));
        }
    });
}

#[test]
fn a_reset_ends_a_boost() {
    for wiring in [Wiring::M68Bit4, Wiring::I80Bit8, Wiring::Serial, Wiring::Spi] {
        let mut device = Rig::named("CU16025-UX6J", wiring).start();
        device.boost_brightness(200).unwrap();
        device.reset().unwrap();
        assert_eq!(lit_percent(&mut device), 100);
    }
}

#[test]
fn a_boost_that_failed_does_not_last() {
    on_rigs(is_ux, |rig| {
        for step in 0.. {
            let mut device = rig.start();
            device.sim().fail_callback(step, vfd_sim::Failure::After);
            if device.boost_brightness(200).is_ok() {
                assert!(step > 0);
                break;
            }
            device.print("a").unwrap();
            assert_eq!((lit_percent(&mut device), device.brightness()), (100, 100));
        }
    });
}

#[test]
fn a_failure_never_turns_the_character_after_a_function_set_into_a_boost() {
    on_rigs(is_ux, |rig| {
        // The low bits of this character are those of 200 percent.
        let recover = |device: &mut Vfd, ()| {
            device.write(b"0").unwrap();
            device.sim().assert_text("0");
        };
        at_every_step(rig, || (rig.start(), ()), |device| device.set_brightness(50), recover);
    });
}

fn after_a_power_dip(rig: &Rig, call: fn(&mut Vfd) -> Result) {
    let mut device = rig.start();
    device.sim().inject(Fault::PowerCycle);
    device.sim().advance_ns(260_000_000);
    call(&mut device).unwrap();
    assert_eq!((lit_percent(&mut device), device.sim().peak_brightness_percent()), (100, 100));
}

#[test]
fn init_and_resync_light_it_at_100_percent_after_a_power_dip() {
    on_rigs(is_ux, |rig| {
        for grounded in [false, true] {
            let mut rig = rig.clone();
            rig.port.sim.options.low_data_grounded = grounded;
            after_a_power_dip(&rig, Vfd::init);
            after_a_power_dip(&rig, Vfd::resync);
        }
    });
}

/// A dip takes the module off a 4-bit bus, where only a resync reaches it again.
#[test]
fn so_does_any_call_that_switches_the_display_on() {
    on_rigs(
        |rig| is_ux(rig) && !is_four_bit(rig),
        |rig| {
            after_a_power_dip(rig, |device| device.set_display(true));
            after_a_power_dip(rig, |device| device.set_cursor_style(CursorStyle::default()));
            after_a_power_dip(rig, |device| device.send_instruction(0x0C));
        },
    );
}

#[test]
fn no_other_module_has_a_boost() {
    on_rigs(
        |rig| !is_ux(rig),
        |rig| {
            let refusal = rig.start().refusal_of(|device| device.boost_brightness(150));
            assert_eq!(refusal, Error::Unsupported);
        },
    );
}

#[test]
fn the_plain_cu_u_constant_is_as_wrong_for_a_ux_as_its_documentation_says() {
    let rig = sibling(Module::GENERIC_NORITAKE_CUU, Twin::GENERIC_NORITAKE_CUX, Wiring::M68Bit8);
    assert_eq!(lit_percent(&mut rig.start()), 200);
}
