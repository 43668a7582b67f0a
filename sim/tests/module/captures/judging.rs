//! What is reported of a capture, what is not, and what is said to be beyond it.

use super::recording::{GREETING, Recording, greet, greeting, initialise};
use super::{LCD, Rig, SERIAL, assert_says, replay, try_replay};
use crate::host::{Host, shift_out};
use vfd_sim::capture::Settings;
use vfd_sim::{Module, Pin, Sim, Wiring};

const PARALLEL: [Wiring; 4] = [Wiring::M68Bit4, Wiring::M68Bit8, Wiring::I80Bit4, Wiring::I80Bit8];

/// Sets a pin, and waits.
fn edge(sim: &mut Sim, pin: Pin, high: bool, then_ns: u32) {
    sim.write_pin(pin, high).unwrap();
    sim.delay_ns(then_ns);
}

/// Text from a host that keeps the PT6314's limits with nothing to spare.
fn at_the_limits(rig: Rig) -> Recording {
    Recording::of(rig, |sim| {
        initialise(sim);
        for _ in 0..3 {
            for (rs, bytes) in [(false, &b"\x80"[..]), (true, b"Hello"), (false, b"\xC0")] {
                let nibbles = Vec::from_iter(bytes.iter().flat_map(|byte| [*byte, byte << 4]));
                let takes_nibbles = matches!(rig.1, Wiring::M68Bit4 | Wiring::I80Bit4);
                let words = if takes_nibbles { &nibbles } else { bytes };
                match rig.1 {
                    Wiring::Serial => bytes.iter().for_each(|&byte| fastest_frame(sim, rs, byte)),
                    Wiring::M68Bit4 | Wiring::M68Bit8 => {
                        sim.write_burst(rs, words, 20, 230, 250).unwrap();
                    }
                    _ => sim.write_burst(rs, words, 10, 30, 160).unwrap(),
                }
            }
        }
        sim.assert_no_violations();
    })
}

fn fastest_frame(sim: &mut Sim, rs: bool, byte: u8) {
    let frame = u16::from_be_bytes([if rs { 0xFA } else { 0xF8 }, byte]);
    edge(sim, Pin::Stb, false, 100);
    for bit in (0..16).rev() {
        edge(sim, Pin::Sck, false, 100);
        edge(sim, Pin::Sio, frame >> bit & 1 == 1, 100);
        edge(sim, Pin::Sck, true, if bit == 0 { 500 } else { 300 });
    }
    edge(sim, Pin::Stb, true, 500);
}

#[test]
fn sound_traffic_breaks_no_rule_at_any_sample_rate() {
    for wiring in PARALLEL.into_iter().chain([Wiring::Serial]) {
        let rig = (Module::GENERIC_PT6314, wiring);
        let exact = at_the_limits(rig);
        for period_ns in [1, 2, 10, 20, 42, 63, 100, 125, 199, 250, 333, 500, 730, 1000, 1900] {
            for start_ns in [0, period_ns / 3, period_ns * 4 / 5] {
                let recording = exact.sampled(period_ns, start_ns);
                for file in [recording.sigrok_vcd(), recording.saleae_csv()] {
                    let outcome = replay(rig, file);
                    let case = format!("{wiring:?}, {period_ns} ns from {start_ns}");
                    assert!(outcome.passes, "{case}:\n{}", outcome.report);
                    assert!(period_ns > 20 || outcome.text == "Hello\n", "{case}");
                    if outcome.text != "Hello\n" {
                        assert_says(&outcome.report, " ns apart");
                    }
                }
            }
        }
    }
}

#[test]
fn a_short_pulse_is_reported_only_where_the_samples_prove_it() {
    let exact = Recording::of(LCD, |sim| {
        greet(sim);
        edge(sim, Pin::E, true, 150);
        edge(sim, Pin::E, false, 1000);
    });
    let fast = replay(LCD, exact.sampled(50, 0).sigrok_vcd());
    assert_says(&fast.report, "PWEH: E pulse width high was 150 ns, needs 230 ns");
    assert!(!fast.passes);
    let slow = replay(LCD, exact.sampled(125, 0).sigrok_vcd());
    assert_says(&slow.report, "Not always judged, as the samples are 125 ns apart: PWEH");
    assert!(slow.passes);
    let unstated = replay(LCD, exact.sampled(125, 0).saleae_csv());
    assert_says(&unstated.report, "the samples seem to be 250 ns apart: PWEH");
}

#[test]
fn a_slow_capture_still_proves_a_missing_wait() {
    let exact = Recording::of(LCD, |sim| {
        initialise(sim);
        sim.send(false, 0x01);
        sim.data(b"abc");
    });
    let outcome = replay(LCD, exact.sampled(500, 0).session());
    assert!(!outcome.passes);
    assert_eq!(outcome.report.matches("BF: ").count(), 1, "{}", outcome.report);
    assert_says(&outcome.report, "violations: 6\n");
    assert_says(&outcome.report, "was 3000 ns, needs 1520000 ns\n    6 times, the last at 0.0096");
    assert_says(&outcome.report, "Likely cure: wait longer after a clear");
}

#[test]
fn data_that_is_set_within_a_sample_of_its_edge_proves_nothing() {
    let rig = (Module::GENERIC_HD44780, Wiring::M68Bit8);
    let exact = Recording::of(rig, |sim| {
        initialise(sim);
        // 80H is sent, but the lines show A8H until 100 ns before E falls.
        edge(sim, Pin::Db7, true, 0);
        edge(sim, Pin::Db5, true, 0);
        edge(sim, Pin::Db3, true, 0);
        edge(sim, Pin::Db0, false, 1000);
        edge(sim, Pin::E, true, 4900);
        edge(sim, Pin::Db5, false, 0);
        edge(sim, Pin::Db3, false, 100);
        edge(sim, Pin::E, false, 100_000);
        sim.data(b"A");
        sim.assert_no_violations();
    });
    let outcome = replay(rig, exact.sampled(250, 0).sigrok_vcd());
    assert_says(&outcome.report, "Data changed in the same sample as the edge that takes it");
    assert_says(&outcome.report, "DDRAM address");
    assert!(outcome.passes, "{}", outcome.report);
}

#[test]
fn rs_that_moves_in_a_strobe_is_reported_unless_a_pause_could_hide_there() {
    let exact = Recording::of(LCD, |sim| {
        greet(sim);
        edge(sim, Pin::E, true, 5000);
        edge(sim, Pin::Rs, false, 5000);
        edge(sim, Pin::E, false, 5000);
    });
    for (period_ns, passes) in [(200, false), (500, true)] {
        let outcome = replay(LCD, exact.sampled(period_ns, 0).sigrok_vcd());
        assert_says(&outcome.report, "tAH: ");
        assert_eq!(outcome.passes, passes, "{}", outcome.report);
    }
}

#[test]
fn frames_that_only_seem_joined_prove_nothing() {
    let exact = Recording::of(SERIAL, |sim| {
        for byte in *b"ab" {
            edge(sim, Pin::Stb, false, 5000);
            for bit in (0..16).rev() {
                edge(sim, Pin::Sck, false, 0);
                edge(sim, Pin::Sio, (0xFA00 | u16::from(byte)) >> bit & 1 == 1, 5000);
                edge(sim, Pin::Sck, true, 5000);
            }
            edge(sim, Pin::Stb, true, 500);
        }
    });
    let outcome = replay(SERIAL, exact.sampled(1000, 750).sigrok_vcd());
    assert_says(&outcome.report, "(saw 32)");
    assert!(outcome.passes, "{}", outcome.report);
}

#[test]
fn a_capture_may_start_at_any_edge() {
    let rigs = PARALLEL.map(|wiring| (Module::GENERIC_PT6314, wiring));
    for rig in rigs.into_iter().chain([SERIAL, LCD]) {
        let mut last_words_ns = 0;
        let exact = Recording::of(rig, |sim| {
            let start_ns = sim.now_ns();
            greet(sim);
            last_words_ns = sim.now_ns() - start_ns;
            sim.instructions(&[0x01]);
            sim.data(b"The end");
        });
        for &(start_ns, _) in exact.changes.iter().filter(|(time, _)| *time < last_words_ns) {
            let outcome = replay(rig, exact.sampled(100, start_ns).sigrok_vcd());
            let case =
                format!("{:?} from {start_ns} ns:\n{}{}", rig.1, outcome.listing, outcome.report);
            assert_eq!((&*outcome.text, outcome.passes), ("The end\n", true), "{case}");
        }
    }
}

#[test]
fn pins_that_start_high_break_no_rule() {
    let mut recording = greeting(LCD).named("D4,D5,D6,D7,RS,IR,E");
    recording.changes.splice(..1, [(0, 0x7F), (2000, 0x6F), (4000, 0x2F)]);
    let outcome = replay(LCD, recording.session());
    assert_eq!((&*outcome.text, outcome.passes), (GREETING, true), "{}", outcome.report);
}

#[test]
fn what_was_assumed_about_the_start_is_said() {
    let exact = Recording::of(SERIAL, |sim| sim.data(b"late"));
    let outcome = replay(SERIAL, exact.sigrok_vcd());
    assert_eq!((&*outcome.text, outcome.passes), ("late\n", true));
    assert_says(&outcome.report, "never turns the display on");
    assert_says(&outcome.report, "Data came before any address");
    assert_says(&outcome.report, "Not judged without --power-on");
}

#[test]
fn the_start_up_is_judged_once_the_time_of_power_on_is_given() {
    let file = greeting(LCD).session();
    for (power_on_ns, passes) in [(-15_000_000, true), (-14_000_000, false)] {
        let settings = Settings { power_on_ns: Some(power_on_ns), ..Settings::default() };
        let outcome = try_replay(LCD, &file, &settings).unwrap();
        assert_eq!(outcome.passes, passes, "{}", outcome.report);
        assert_eq!(outcome.report.contains("tIRSTD"), !passes, "{}", outcome.report);
    }
}

#[test]
fn reads_are_listed_with_the_answer_on_the_wires() {
    for wiring in PARALLEL.into_iter().chain([Wiring::Serial]) {
        let rig = (Module::GENERIC_NORITAKE_CUU, wiring);
        let exact = Recording::of(rig, |sim| {
            greet(sim);
            sim.instructions(&[0x81]);
            sim.inject(vfd_sim::Fault::PokeDdram { address: 1, value: b'Z' });
            assert_eq!((sim.read(true), sim.read(false)), (b'Z', 0x02));
        });
        let original = replay(rig, exact.sampled(100, 0).sigrok_vcd());
        for outcome in [&replay(rig, &original.waveform), &original] {
            assert_eq!((&*outcome.text, outcome.passes), (GREETING, true), "{}", outcome.report);
            assert_says(&outcome.listing, "read        5A  'Z' at 01\n");
            assert_says(&outcome.listing, "status      02  ready, address 02\n");
            assert_says(&outcome.report, "contention, and the delay and hold times of reads");
        }
    }
}

#[test]
fn a_module_that_says_it_is_ready_is_believed() {
    let quick = Module { clear_ns: Some(200_000), ..LCD.0 };
    let exact = Recording::of((quick, LCD.1), |sim| {
        initialise(sim);
        sim.send(false, 0x01);
        while sim.read(false) & 0x80 != 0 {}
        sim.data(b"soon");
    });
    let outcome = replay(LCD, exact.sampled(100, 0).sigrok_vcd());
    assert_says(&outcome.listing, "status      80  busy");
    assert_eq!((&*outcome.text, outcome.passes), ("soon\n", true), "{}", outcome.report);
}

#[test]
fn traffic_that_modules_forgive_is_shown_and_reported() {
    let exact = Recording::of(SERIAL, |sim| {
        sim.instructions(&[0xA8]);
        sim.set(Pin::Stb, false);
        [0xFA, b'A'].into_iter().for_each(|byte| shift_out(sim, byte));
        sim.set(Pin::Sck, false);
        sim.set(Pin::Sck, true);
        sim.set(Pin::Stb, true);
    });
    let outcome = replay(SERIAL, exact.sampled(500, 0).session());
    assert_eq!((&*outcome.text, outcome.passes), ("\nA", false));
    assert_says(&outcome.report, "(saw 17)");
    assert_says(&outcome.report, "(saw 0x28)");
}

#[test]
fn the_listing_has_each_transfer_in_words_with_its_time() {
    let rig = (Module::GENERIC_NORITAKE_CUU, Wiring::M68Bit8);
    let steps = [
        (false, 0x38, "instruction 38  function set: 8 bits"),
        (true, 0x02, "data        02  brightness 50 %"),
        (false, 0x0D, "instruction 0D  display on, cursor off, blink on"),
        (false, 0x01, "instruction 01  clear"),
        (false, 0x02, "instruction 02  home"),
        (false, 0x06, "instruction 06  entry mode: increment, shift off"),
        (false, 0x18, "instruction 18  shift display left"),
        (false, 0x14, "instruction 14  shift cursor right"),
        (false, 0x4A, "instruction 4A  go to row 2 of glyph 1"),
        (true, 0x19, "data        19  ##..# in row 2 of glyph 1"),
        (false, 0xC3, "instruction C3  go to address 43"),
        (true, 0x01, "data        01  glyph 1 at 43"),
        (true, 0xDF, "data        DF  '°' at 44"),
    ];
    let exact = Recording::of(rig, |sim| {
        for (rs, byte, _) in steps {
            sim.send(rs, byte);
            sim.delay_ns(1_997_000);
        }
    });
    // The first pin moves at 10 µs, E falls 2 µs later, and a step takes 2 ms.
    let lines =
        (0..).zip(steps).map(|(at, (.., words))| format!("  0.{:03}012000 s  {words}\n", 2 * at));
    assert_eq!(replay(rig, exact.sigrok_vcd()).listing, String::from_iter(lines));
}
