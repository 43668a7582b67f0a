//! Refreshing after noise and power dips. `--nocapture` prints the counts and times.

use std::collections::BTreeMap;

use vfd::{CursorStyle, Screen};
use vfd_rigs::{Path, Rig};
use vfd_sim::{Fault, Picture, Readings, Wiring};

use crate::bench::*;

const BLINK: CursorStyle = CursorStyle { underline: false, blink: true };

/// Starts, dims, draws with glyphs, animates, flushes in pieces and begins to heal.
fn run_thermostat(rig: &Rig, fault: Option<(u64, Fault)>) -> TestScreen {
    let mut device = rig.device();
    if let Some((strobe, fault)) = fault {
        device.port_mut().sim.schedule(strobe, fault);
    }
    device.init().unwrap();
    if !rig.is_lcd() {
        device.set_brightness(50).unwrap();
    }
    let mut screen = Screen::new(device, canvas_for(rig)).unwrap();
    screen.set_glyphs(table([numbered_glyph(0).pinned()])).unwrap();
    screen.canvas().print(0, 0, "Pec 219°C \u{E000}\nčas 9:59").unwrap();
    screen.canvas().print(15, rig.module.rows() - 1, "#").unwrap();
    screen.flush().unwrap();
    screen.device_mut().set_cursor_style(BLINK).unwrap();
    screen.canvas().set_cursor(5, 1).unwrap();
    screen.canvas().print(4, 0, "220").unwrap();
    screen.redefine_glyph(private(0), &pattern(1)).unwrap();
    while screen.flush_some(8).unwrap() {}
    screen.refresh_step().unwrap();
    screen
}

/// The picture of an undisturbed run, and its number of strobes.
fn healthy(rig: &Rig) -> (Picture, u64) {
    let mut screen = run_thermostat(rig, None);
    let mut lines = vec![String::new(); rig.module.rows().into()];
    (lines[0], lines[1]) = ("Pec 220°C \u{E001}".into(), "čas 9:59".into());
    let last = lines.pop().unwrap();
    screen.assert_shows(&format!("{}\n{last:15}#", lines.join("\n")));
    screen.sim().assert_no_violations();
    assert_eq!(screen.sim().picture().blinking(), Some((5, 1)));
    (screen.sim().picture(), screen.sim().counts().strobes)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Heal {
    AtOnce,
    /// The rest of the round that has begun, and then a whole one.
    InSteps,
}

/// Says whether there was anything to repair.
fn check_heals(mut screen: TestScreen, heal: Heal, right: &Picture) -> Result<bool, String> {
    let sim = screen.sim();
    let was_damaged = sim.picture() != *right;
    // Nothing can reach a module before it has powered up.
    sim.advance_ns(sim.module().power_up_ns.into());
    sim.clear_log();
    let was_boosted = sim.modes().brightness_percent > 100;
    let is_at_once = heal == Heal::AtOnce;
    if is_at_once {
        screen.refresh().unwrap();
    } else {
        // Until the next round starts, a bus that is out of step may make a clear of any bytes.
        for _round in 0..2 {
            assert!((0..30).any(|_| !screen.refresh_step().unwrap()), "a round never ends");
        }
    }
    let sim = screen.sim();
    if sim.picture() != *right || sim.is_between_nibbles() {
        return Err(format!("{:?}\n{}", sim.modes(), sim.text()));
    }
    if sim.transfers().iter().any(|transfer| transfer.read)
        || is_at_once && has_clear(sim.transfers())
    {
        return Err(format!("it read or cleared: {:x?}", sim.transfers()));
    }
    if is_at_once && !was_boosted && sim.peak_brightness_percent() > 100 {
        return Err(format!("it boosted: {:x?}", sim.transfers()));
    }
    Ok(was_damaged)
}

fn rigs() -> impl Iterator<Item = Rig> {
    Rig::sample().flat_map(|mut rig| {
        rig.port.path = Path::Burst;
        let mut opposite = rig.clone();
        opposite.port.sim.readings = Readings::opposite();
        opposite.port.sim.options.low_data_grounded = true;
        [rig, opposite]
    })
}

/// Injects a fault before each strobe of the run in turn.
fn check_at_every_strobe(name: &str, fault_at: fn(u64) -> Fault) {
    let (mut cases, mut damaged) = (0, 0);
    for rig in rigs() {
        let (right, strobes) = healthy(&rig);
        for strobe in 0..strobes {
            let fault = fault_at(strobe);
            let mut screen = run_thermostat(&rig, Some((strobe, fault)));
            assert!(!screen.sim().has_pending_fault());
            let outcome = check_heals(screen, Heal::AtOnce, &right);
            let fail = |error| panic!("{rig}, {fault:x?} at {strobe}: {error}");
            damaged += u32::from(outcome.unwrap_or_else(fail));
            cases += 1;
        }
    }
    println!("{name}: {cases} cases healed, of which {damaged} had a wrong picture");
    assert!(damaged > cases / 4, "the faults do too little harm to prove anything");
}

#[test]
fn one_refresh_heals_a_lost_strobe() {
    check_at_every_strobe("lost strobe", |_| Fault::LostStrobe);
}

#[test]
fn one_refresh_heals_a_misread_rs() {
    check_at_every_strobe("misread RS", |_| Fault::MisreadRs);
}

#[test]
fn one_refresh_heals_a_power_cycle() {
    check_at_every_strobe("power cycle", |_| Fault::PowerCycle);
}

#[test]
fn one_refresh_heals_a_stray_instruction() {
    let fault_at = |strobe| Fault::StrayStrobe { rs: false, data: (strobe * 37) as u8 };
    check_at_every_strobe("stray instruction", fault_at);
}

#[test]
fn one_refresh_heals_stray_data() {
    check_at_every_strobe("stray data", |strobe| Fault::StrayStrobe {
        rs: true,
        data: strobe as u8,
    });
}

#[test]
fn a_refresh_or_a_round_of_steps_heals_every_instruction_and_bursts_of_noise() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut cases = 0;
    for rig in rigs() {
        let right = healthy(&rig).0;
        let is_four_bit = !rig.start().port().sim.modes().eight_bit;
        let stray = |data| Fault::StrayStrobe { rs: false, data };
        // Addresses are all alike, so a few stand for them.
        let instructions = (0x00..0x40).chain([0x40, 0x7F, 0xA8, 0xFF]).map(|byte: u8| {
            [stray(byte), stray(byte << 4)][..1 + usize::from(is_four_bit)].to_vec()
        });
        let bursts = (0..30).map(|length| {
            let fault = |_| match random.u8(..30) {
                0 => Fault::PowerCycle,
                _ => {
                    Fault::StrayStrobe { rs: random.bool(), data: random.u8(..) >> random.u8(..4) }
                }
            };
            Vec::from_iter((0..=length).map(fault))
        });
        for faults in instructions.chain(bursts) {
            for heal in [Heal::AtOnce, Heal::InSteps] {
                let mut screen = run_thermostat(&rig, None);
                for &fault in &faults {
                    screen.sim().advance_ns(3_000_000);
                    screen.sim().inject(fault);
                }
                if let Err(error) = check_heals(screen, heal, &right) {
                    panic!("{rig}, {faults:x?}, {heal:?}: {error}");
                }
                cases += 1;
            }
        }
    }
    println!("noise at rest: {cases} cases healed");
}

#[test]
fn a_refresh_outlasts_a_clear_that_noise_has_just_started() {
    for rig in rigs() {
        let right = healthy(&rig).0;
        let mut screen = run_thermostat(&rig, None);
        let words: &[u8] = if screen.sim().modes().eight_bit { &[0x01] } else { &[0x00, 0x10] };
        for &data in words {
            screen.sim().advance_ns(100_000);
            screen.sim().inject(Fault::StrayStrobe { rs: false, data });
        }
        assert_eq!(screen.sim().code(0, 0), Some(b' '), "{rig}");
        screen.refresh().unwrap();
        assert_eq!(screen.sim().picture(), right, "{rig}");
    }
}

#[test]
fn a_flush_mends_the_text_and_glyphs_that_a_raw_command_overwrote() {
    for rig in rigs() {
        let right = healthy(&rig).0;
        let mut screen = run_thermostat(&rig, None);
        screen.device_mut().send_raw(0x40, &[0x1F; 64]).unwrap();
        screen.device_mut().send_raw(0x80, b"raw").unwrap();
        assert_ne!(screen.sim().picture(), right, "{rig}");
        screen.flush().unwrap();
        assert_eq!(screen.sim().picture(), right, "{rig}");
    }
}

#[test]
fn a_step_is_short_and_breaks_no_rule() {
    for rig in rigs() {
        let mut screen = run_thermostat(&rig, None);
        let right = screen.sim().picture();
        for _ in 0..40 {
            screen.sim().clear_log();
            screen.refresh_step().unwrap();
            let sim = screen.sim();
            let most = 12 * usize::from(sim.module().controllers());
            assert!(sim.transfers().len() <= most, "{rig}: {:x?}", sim.transfers());
            assert_eq!(sim.picture(), right, "{rig}");
            sim.assert_no_violations();
        }
    }
}

#[test]
fn a_refresh_of_a_healthy_display_cannot_be_seen() {
    let mut worst = BTreeMap::<_, [u64; 3]>::new();
    for rig in rigs() {
        let (family, wiring) = (rig.port.sim.module().family, rig.port.sim.wiring());
        let times = [CursorStyle::default(), BLINK].map(|style| {
            let mut screen = run_thermostat(&rig, None);
            screen.device_mut().set_cursor_style(style).unwrap();
            let (right, start) = (screen.sim().picture(), screen.sim().now_ns());
            screen.sim().clear_log();
            screen.sim().options.record_pictures = true;
            screen.refresh().unwrap();
            let sim = screen.sim();
            sim.assert_no_violations();
            assert!(!has_clear(sim.transfers()), "{rig}");
            (sim.time_differing_from(&right), sim.now_ns() - start)
        });
        let [(differs, lasts), (cursor_is_away, _)] = times;
        let limit_ns = match (wiring, rig.is_lcd()) {
            (Wiring::M68Bit4 | Wiring::I80Bit4 | Wiring::I2c(_), true) => 7_000_000,
            (Wiring::I2c(_), _) => 3_000_000,
            (Wiring::M68Bit4 | Wiring::I80Bit4, _) => 10_000,
            _ => 0,
        };
        let limit_ns = limit_ns * u64::from(rig.port.sim.module().controllers());
        assert!(differs <= limit_ns, "{rig} differs for {differs} ns");
        let worst = worst.entry((format!("{family:?}"), wiring.name())).or_default();
        *worst = [0, 1, 2].map(|at| worst[at].max([differs, cursor_is_away, lasts][at]));
    }
    for ((family, bus), [differs, cursor_is_away, lasts]) in worst {
        println!(
            "{family} {bus}: differs {differs} ns, {cursor_is_away} with a cursor, of {lasts}"
        );
    }
}
