//! Init, reset and resync.

use fastrand::Rng;
use vfd::{Device, Error};
use vfd_rigs::Rig;
use vfd_sim::{Failure, Family, Fault, Pin, Sim, Wiring};

use crate::bench::Byte::Instruction;
use crate::bench::{
    OnFailure, PARALLEL, Probe, Vfd, family, is_serial, on_a_sample, on_every_rig, on_rigs,
};
use crate::call::{Call, realistic_run};
use crate::reference::Reference;

fn scramble(sim: &mut Sim, seed: u64) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..rng.u8(1..40) {
        // Short instructions are as likely as long ones.
        let data = rng.u8(..) >> rng.u8(..8);
        let (rs, is_on_e2) = (rng.u8(..4) == 0, sim.module().controllers() == 2 && rng.bool());
        sim.inject(match is_on_e2 {
            false => Fault::StrayStrobe { rs, data },
            true => Fault::SecondStrayStrobe { rs, data },
        });
        sim.advance_ns(3_000_000);
    }
}

/// A display with text, a glyph, a shift and unusual modes.
fn in_use(rig: &Rig) -> (Vfd, Reference) {
    let (mut device, mut reference) = (rig.start(), Reference::new(rig));
    for call in &realistic_run()[..12] {
        assert_eq!(call.make(&mut device), reference.apply(call));
    }
    (device, reference)
}

fn has_reset_pin(rig: &Rig) -> bool {
    match rig.port.sim.wiring() {
        // Only Noritake's serial connector has one. The other hosts have no pin to drive it.
        Wiring::Serial | Wiring::Spi => family(rig) == Family::NoritakeCuU,
        wiring => PARALLEL.contains(&wiring) && rig.port.sim.module().reset_pulse_ns.is_some(),
    }
}

#[test]
fn init_leaves_the_display_on_blank_and_bright_with_no_cursor() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        let modes = device.sim().modes();
        assert!(modes.display_on && modes.two_lines && modes.increment, "{modes:?}");
        assert!(!modes.underline && !modes.blink && !modes.auto_shift, "{modes:?}");
        assert_eq!((modes.brightness_percent, modes.shift, modes.address), (100, 0, 0));
        device.shows("");
    });
}

#[test]
fn the_first_byte_waits_for_the_module_and_its_supply() {
    on_every_rig(|rig| {
        let ready_us = match family(rig) {
            Family::NoritakeCuU => 260_000,
            Family::Hd44780 => 15_000,
            _ if rig.name.starts_with("M202MD") => 100_000,
            _ => 100,
        };
        assert!(rig.start().sim().transfers()[0].time_ns >= (ready_us + 10_000) * 1000);
    });
}

/// Matrix Orbital's MOP-AV204A manual asks for them too, in its figures 5 and 6.
#[test]
fn an_lcd_and_a_cu_u_get_hitachis_waits_between_the_first_function_sets() {
    on_rigs(
        |rig| family(rig) != Family::Pt6314,
        |rig| {
            let mut device = rig.start();
            for controller in 0..rig.port.sim.module().controllers() {
                let own =
                    device.sim().transfers().iter().filter(|t| u8::from(t.second) == controller);
                let times = Vec::from_iter(own.map(|transfer| transfer.time_ns));
                assert!(times[1] - times[0] > 4_100_000, "{times:?}");
                assert!(times[2] - times[1] > 100_000, "{times:?}");
            }
        },
    );
}

#[test]
fn the_first_call_initialises_a_new_device() {
    on_every_rig(|rig| {
        let mut device = rig.device();
        assert_eq!(device.sim().counts(), Default::default());
        device.print("ok").unwrap();
        device.shows("ok");
    });
}

#[test]
fn init_works_from_any_state_that_noise_can_leave() {
    on_a_sample(|rig| {
        for seed in 0..40 {
            let _context = OnFailure(|| format!("seed {seed}"));
            let mut port = rig.start().release();
            port.sim.options.low_data_grounded = seed % 2 == 0;
            scramble(&mut port.sim, seed);
            let mut device = Device::new(rig.module, rig.bus(), port).unwrap();
            device.init().unwrap();
            device.sim().clear_log();
            Reference::new(rig).step(&Call::Print("ok".into()), &mut device);
            device.shows("ok");
        }
    });
}

#[test]
fn init_survives_an_spi_peripheral_that_enters_mode_3_in_its_first_frame() {
    on_rigs(
        |rig| rig.port.sim.wiring() == Wiring::Spi,
        |rig| {
            let mut device = rig.device();
            device.sim().inject(Fault::LateSpiMode);
            device.init().unwrap();
            let rules = Vec::from_iter(device.sim().violations().iter().map(|it| it.rule.name()));
            assert_eq!(rules, ["clock idle", "start byte", "frame length"]);
            assert!(device.sim().peak_brightness_percent() <= 100);
            device.sim().clear_log();
            Reference::new(rig).step(&Call::Print("ok".into()), &mut device);
            device.shows("ok");
        },
    );
}

#[test]
fn init_may_be_called_again_after_a_power_cycle() {
    on_every_rig(|rig| {
        let mut device = in_use(rig).0;
        device.sim().inject(Fault::PowerCycle);
        Reference::new(rig).step(&Call::Init, &mut device);
        device.shows("");
    });
}

#[test]
fn resync_restores_the_modes_with_no_read_and_no_clear() {
    on_a_sample(|rig| {
        for seed in 0..20 {
            let _context = OnFailure(|| format!("seed {seed}"));
            let (mut device, reference) = in_use(rig);
            scramble(device.sim(), seed);
            if seed == 0 {
                device.sim().inject(Fault::PowerCycle);
                device.sim().advance_ns(260_000_000);
            }
            device.sim().clear_log();
            assert!(!device.bytes_of(Vfd::resync).contains(&Instruction(0x01)));
            assert!(device.sim().transfers().iter().all(|transfer| !transfer.read));
            reference.check_modes(&mut device);
        }
    });
}

#[test]
fn reset_releases_the_pin_and_initialises() {
    on_rigs(has_reset_pin, |rig| {
        let mut device = in_use(rig).0;
        device.reset().unwrap();
        assert!(device.sim().level(Pin::Rst));
        Reference::new(rig).step(&Call::Print("ok".into()), &mut device);
        device.shows("ok");
    });
}

#[test]
fn reset_is_unsupported_where_there_is_no_pin() {
    on_rigs(
        |rig| !has_reset_pin(rig),
        |rig| {
            let has_no_pins =
                matches!(rig.port.sim.wiring(), Wiring::I2c(_) | Wiring::SpiChipSelect);
            let error = rig.start().refusal_of(Vfd::reset);
            assert!(error == Error::Unsupported || has_no_pins && error == Error::NotWired);
        },
    );
}

#[test]
fn a_failed_reset_never_leaves_the_module_held() {
    on_a_sample(|rig| {
        if !has_reset_pin(rig) {
            return;
        }
        for failure in [Failure::Before, Failure::Midway, Failure::After] {
            for step in 0.. {
                let _context = OnFailure(|| format!("callback {step} failing {failure:?}"));
                let mut device = rig.start();
                device.print("old").unwrap();
                device.sim().fail_callback(step, failure);
                let result = device.reset();
                if device.sim().has_pending_fault() {
                    assert!(result.is_ok() && step > 2);
                    break;
                }
                assert_eq!(result, Err(Error::Host));
                device.print("k").unwrap();
                assert!(device.sim().level(Pin::Rst));
                device.sim().assert_text("k");
                assert!(device.sim().peak_brightness_percent() <= 100);
                // A serial frame that is cut short is bound to break a rule.
                assert!(is_serial(rig) || device.sim().violations().is_empty());
            }
        }
    });
}
