//! Injected faults, and the history of the picture.

use crate::buses::pairs;
use crate::host::{Host, pt6314, ready};
use vfd_sim::{Backpack, Failure, Fault, HostError, Module, Pin, Readings, Rule, Wiring};

#[test]
fn a_stray_strobe_puts_the_nibbles_out_of_step() {
    let mut sim = ready(Module::GENERIC_PT6314, Wiring::M68Bit4);
    sim.inject(Fault::StrayStrobe { rs: true, data: 0x50 });
    sim.data(&[0x41, 0x42]);
    assert_eq!(sim.row_codes(0)[..3], [0x54, 0x14, 0x20]);
    assert!(sim.is_between_nibbles());
}

#[test]
fn a_scheduled_fault_strikes_just_before_its_strobe() {
    for wiring in [Wiring::M68Bit8, Wiring::I80Bit8, Wiring::Serial, Wiring::SpiChipSelect] {
        for (fault, text) in [
            (Fault::LostStrobe, "ac"),
            (Fault::StrayStrobe { rs: true, data: b'!' }, "a!bc"),
            (Fault::PokeDdram { address: 0x40, value: b'?' }, "abc\n?"),
            // As an instruction, 'b' sets a CGRAM address.
            (Fault::MisreadRs, "a"),
        ] {
            let mut sim = ready(Module::GENERIC_PT6314, wiring);
            sim.schedule(1, fault);
            sim.data(b"a");
            assert!(sim.has_pending_fault());
            sim.data(b"bc");
            assert!(!sim.has_pending_fault());
            sim.assert_text(text);
        }
    }
}

#[test]
fn a_stuck_pin_holds_until_it_is_repaired() {
    for (pin, high, text) in [(Pin::Db0, true, "bcb"), (Pin::E, false, "bb")] {
        let mut sim = pt6314();
        sim.schedule(1, Fault::StuckPin { pin, high });
        sim.data(b"bb");
        sim.repair();
        sim.data(b"b");
        sim.assert_text(text);
    }
    let mut sim = pt6314();
    sim.inject(Fault::StuckPin { pin: Pin::Db7, high: true });
    assert_eq!(sim.read(false), 0x80);
}

#[test]
fn a_power_cycle_loses_everything_and_leaves_the_module_deaf() {
    let mut sim = ready(Module::FUTABA_M202MD33AA, Wiring::M68Bit4);
    sim.data(b"A");
    let cgram = *sim.cgram();
    sim.inject(Fault::PowerCycle);
    assert!(sim.modes().eight_bit && !sim.modes().display_on);
    assert_eq!(sim.ddram(0), Some(b' '));
    assert_ne!(*sim.cgram(), cgram);
    sim.strobe(false, 0x20);
    assert_eq!(sim.rules_broken(), [Rule::PowerUp]);
}

#[test]
fn an_absent_module_takes_nothing_and_reads_as_the_pull_ups() {
    let mut sim = pt6314();
    sim.inject(Fault::Absent);
    sim.instructions(&[0x38, 0x0C]);
    assert_eq!((sim.read(false), sim.counts().transfers), (0xFF, 0));
    sim.repair();
    sim.delay_ns(100_000);
    sim.instructions(&[0x38, 0x0C]);
    sim.data(b"A");
    sim.assert_text("A");

    let mut sim = ready(Module::GENERIC_PT6314, Wiring::I2c(Backpack::COMMON));
    sim.inject(Fault::Absent);
    assert_eq!(sim.write_i2c(0x27, &[0]), Err(HostError::NoAcknowledge));
}

#[test]
fn poking_cgram_changes_the_glass() {
    let mut sim = pt6314();
    sim.data(&[1]);
    sim.inject(Fault::PokeCgram { address: 10, value: 0x15 });
    assert_eq!(sim.picture().dots(0, 0)[2], 0x15);
}

#[test]
fn one_callback_fails_before_during_or_after_its_effect() {
    for (failure, text, level) in [
        (Failure::Before, "", false),
        (Failure::Midway, "ab", false),
        (Failure::After, "abcd", true),
    ] {
        let mut sim = pt6314();
        sim.fail_callback(1, failure);
        sim.set(Pin::Db7, false);
        assert_eq!(sim.write_pin(Pin::Db7, true), Err(HostError::Injected));
        assert_eq!(sim.level(Pin::Db7), level);
        assert_eq!(sim.write_pin(Pin::Db7, true), Ok(()));

        sim.fail_callback(0, failure);
        assert_eq!(sim.write_burst(true, b"abcd", 80, 230, 230), Err(HostError::Injected));
        sim.assert_text(text);
    }
}

#[test]
fn the_history_measures_how_long_the_picture_was_wrong() {
    let mut sim = pt6314();
    let right = sim.picture();
    sim.options.record_pictures = true;
    sim.advance_ns(7);
    sim.write_burst(false, &[0x3B, 0x80, 0x38], 100, 300, 100).unwrap();
    sim.advance_ns(1_000_000);
    let percents: Vec<u8> = sim.pictures().iter().map(|(_, p)| p.brightness_percent()).collect();
    assert_eq!(percents, [100, 25, 100]);
    assert_eq!(sim.time_differing_from(&right), 1000);

    sim.data(b"A");
    sim.clear_log();
    sim.advance_ns(42);
    assert_eq!(sim.time_differing_from(&right), 42);
}

/// A panic would abort a C test, so no firmware, however broken, may cause one.
#[test]
fn random_pins_and_faults_leave_the_state_in_range() {
    let mut state = 1u64;
    for (module, wiring) in pairs() {
        let mut sim = ready(module, wiring);
        for _ in 0..3000 {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            let [action, byte, pin, flags, ..] = state.to_be_bytes();
            let (pin, high) = (Pin::ALL[usize::from(pin) % 17], flags & 1 == 1);
            match action {
                0 => sim.inject(Fault::PowerCycle),
                1 => sim.inject(Fault::StuckPin { pin, high }),
                2..8 => sim.repair(),
                8..12 => sim.options.ignore_timing = high,
                12..16 => {
                    sim.readings = if high { Readings::opposite() } else { Readings::default() }
                }
                16..40 => sim.set_direction(pin, high).unwrap(),
                40..60 => _ = sim.read_pin(pin).unwrap(),
                60..120 => sim.schedule(1, Fault::StrayStrobe { rs: high, data: byte }),
                120..170 => sim.send(high, byte),
                170..200 => sim.advance_ns(1 << (byte % 30)),
                _ => sim.write_bus(u16::from_le_bytes([byte, flags])).unwrap(),
            }
            assert!(sim.modes().address < 0x80 && sim.modes().shift < 80);
        }
        assert!(sim.picture().cells().as_flattened().iter().all(|&row| row < 0x20));
        assert!(sim.counts().transfers > 0 && sim.check_no_violations().is_err());
    }
}
