//! Framing on every wiring, and the properties of the host.

use crate::host::{Host, powered, pt6314, ready};
use crate::models::{MODELS, named};
use vfd_sim::{Backpack, HostError, Module, Pin, Rule, SetupError, Sim, Wiring};

/// Each module on each wiring that its datasheet gives it.
pub fn pairs() -> impl Iterator<Item = (Module, Wiring)> {
    MODELS.into_iter().flat_map(|(name, _, buses, ..)| {
        let module = named(name);
        let wirings = Wiring::ALL.into_iter().zip("mmiisssm".chars());
        wirings.filter_map(move |(wiring, bus)| {
            let refusal = (!buses.contains(bus)).then_some(SetupError::NoSuchBus);
            assert_eq!(Sim::new(module, wiring).err(), refusal, "{name} {wiring:?}");
            refusal.is_none().then_some((module, wiring))
        })
    })
}

#[test]
fn every_module_takes_text_on_every_bus_it_has() {
    // Eleven modules have every bus, six only the parallel ones, four only serial and eight only M68.
    assert_eq!(pairs().count(), 11 * 8 + 6 * 5 + 4 * 3 + 8 * 3);
    for (module, wiring) in pairs() {
        let mut sim = ready(module, wiring);
        let address = 0x81 | module.geometry.row_addresses[1];
        sim.instructions(&[address]);
        sim.data(b"Hi");
        sim.assert_text("\n Hi");
        sim.assert_no_violations();
        let log: Vec<_> = sim.transfers().iter().map(|t| (t.rs, t.read, t.byte)).collect();
        assert_eq!(log, [(false, false, address), (true, false, b'H'), (true, false, b'i')]);
    }
}

#[test]
fn every_wiring_of_plain_pins_reads_the_address_and_both_rams() {
    for (module, wiring) in pairs().filter(|(_, wiring)| Wiring::ALL[..5].contains(wiring)) {
        for (address, bytes) in [(0xC3, *b"Hi"), (0x49, [0x15, 0x0A])] {
            let mut sim = ready(module, wiring);
            sim.readings.i80_dummy_read = false;
            sim.instructions(&[address]);
            sim.data(&bytes);
            sim.instructions(&[address]);
            assert_eq!([sim.read(true), sim.read(true)], bytes, "{wiring:?}");
            assert_eq!(sim.read(false), if address == 0xC3 { 0x45 } else { 0x0B });
            sim.assert_no_violations();
        }
    }
}

#[test]
fn an_impossible_geometry_or_backpack_is_refused() {
    for (columns, rows) in [(0, 2), (20, 0), (8, 5), (41, 2), (24, 3), (21, 4), (255, 4)] {
        let sim = Sim::new(Module::GENERIC_PT6314.with_size(columns, rows), Wiring::Serial);
        assert_eq!(sim.err(), Some(SetupError::Geometry));
    }
    let common = Backpack::COMMON;
    for board in [
        Backpack { address: 0x80, ..common },
        Backpack { e: 0, ..common },
        Backpack { rs: 8, ..common },
    ] {
        assert_eq!(
            Sim::new(Module::GENERIC_PT6314, Wiring::I2c(board)).err(),
            Some(SetupError::Backpack)
        );
    }
}

#[test]
fn a_backpack_answers_at_its_address_with_its_pin_map() {
    let board = Backpack { address: 0x20, rs: 6, rw: 5, e: 4, backlight: 7, data: [0, 1, 2, 3] };
    let mut sim = ready(Module::GENERIC_HD44780, Wiring::I2c(board));
    assert_eq!(sim.write_i2c(0x27, &[0xFF]), Err(HostError::NoAcknowledge));
    assert!(!sim.backlight());
    let start = sim.now_ns();
    sim.write_i2c(0x20, &[0xC4, 0xD4, 0xC4, 0xD1, 0xC1]).unwrap();
    assert_eq!(sim.now_ns() - start, 6 * 90_000);
    sim.assert_text("A");
    assert!(sim.backlight());
}

#[test]
fn unwired_data_lines_reach_a_module_in_8_bit_mode() {
    for (grounded, two_lines, percent) in [(false, true, 25), (true, false, 100)] {
        let mut sim = powered(Module::GENERIC_PT6314, Wiring::M68Bit4);
        sim.options.low_data_grounded = grounded;
        sim.strobe(false, 0x30);
        assert_eq!((sim.modes().two_lines, sim.modes().brightness_percent), (two_lines, percent));
    }
}

#[test]
fn with_the_read_line_tied_writes_work_and_reads_do_not() {
    for wiring in [Wiring::M68Bit8, Wiring::I80Bit8] {
        let mut sim = ready(Module::GENERIC_PT6314, wiring);
        sim.options.read_line_tied = true;
        sim.data(b"A");
        sim.assert_text("A");
        sim.assert_no_violations();
        assert_eq!(sim.read(false), 0xFF);
        assert!(sim.transfers().iter().all(|transfer| !transfer.read));
    }
}

#[test]
fn pin_writes_can_take_time_and_delays_can_be_coarse() {
    let mut sim = Sim::new(Module::GENERIC_PT6314, Wiring::M68Bit8).unwrap();
    (sim.options.pin_write_ns, sim.options.timer_tick_ns) = (125, 1_000_000);
    sim.write_pin(Pin::Rs, true).unwrap();
    sim.write_bus(0).unwrap();
    sim.delay_ns(1);
    sim.delay_ns(1_000_001);
    assert_eq!(sim.now_ns(), 3_000_250);
}

#[test]
fn a_word_moves_its_pins_at_one_instant() {
    let mut sim = pt6314();
    for levels in [0x141, 0x541, 0x141] {
        sim.write_bus(levels).unwrap();
        sim.delay_ns(230);
    }
    sim.assert_text("A");
    sim.assert_no_violations();
    sim.delay_ns(1000);
    sim.write_bus(0x480).unwrap();
    assert_eq!(sim.rules_broken(), [Rule::M68AddressSetup]);
}

#[test]
fn a_burst_strobes_each_word() {
    for wiring in [Wiring::M68Bit4, Wiring::I80Bit4] {
        let mut sim = ready(Module::GENERIC_PT6314, wiring);
        let start = sim.now_ns();
        sim.write_burst(true, &[0x40, 0x80, 0x60, 0x90], 80, 230, 190).unwrap();
        assert_eq!((sim.now_ns() - start, sim.counts().strobes), (2000, 4));
        sim.assert_text("Hi");
        sim.assert_no_violations();
    }
}

#[test]
fn a_peripheral_that_the_wiring_lacks_is_an_error() {
    assert_eq!(pt6314().write_spi(&[0]), Err(HostError::WrongWiring));
    assert_eq!(pt6314().write_i2c(0x27, &[0]), Err(HostError::WrongWiring));
    let mut sim = ready(Module::GENERIC_PT6314, Wiring::Spi);
    assert_eq!(sim.write_burst(true, &[0], 0, 0, 0), Err(HostError::WrongWiring));
}

#[test]
fn spi_above_2_mhz_is_too_fast() {
    let mut sim = ready(Module::GENERIC_PT6314, Wiring::SpiChipSelect);
    sim.options.spi_hz = 2_100_000;
    sim.data(b"A");
    assert_eq!(sim.rules_broken(), [Rule::SckCycle; 15]);
}

#[test]
fn a_clone_runs_by_itself_on_another_thread() {
    let sim = pt6314();
    let mut copy = sim.clone();
    let worker = std::thread::spawn(move || {
        copy.data(b"A");
        copy
    });
    worker.join().unwrap().assert_text("A");
    sim.assert_text("");
}

#[test]
fn a_frame_with_a_seventeenth_clock_is_reported_and_taken() {
    for (clocks, text) in [(15, ""), (17, "A"), (18, "")] {
        let mut sim = ready(Module::GENERIC_PT6314, Wiring::Serial);
        sim.set(Pin::Stb, false);
        for bit in (32 - clocks..32).rev() {
            sim.set(Pin::Sck, false);
            sim.set(Pin::Sio, 0xFA41_0000u32 >> bit & 1 == 1);
            sim.set(Pin::Sck, true);
        }
        sim.set(Pin::Stb, true);
        sim.assert_text(text);
        assert_eq!(sim.rules_broken(), [Rule::FrameLength]);
    }
}
