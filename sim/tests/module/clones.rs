//! Clones and peripherals that differ from the datasheets.

use crate::host::{Host, ready};
use vfd_sim::{Backpack, Fault, Module, Rule, Wiring};

#[test]
fn a_clones_clear_keeps_the_address() {
    for (module, text) in
        [(Module::GENERIC_HD44780, "X"), (Module::HD44780_KEEPING_ADDRESS, "     X")]
    {
        let mut sim = ready(module, Wiring::M68Bit4);
        sim.data(b"Hello");
        sim.instructions(&[0x01]);
        sim.data(b"X");
        sim.assert_text(text);
        sim.instructions(&[0x02]);
        assert_eq!(sim.cursor(), Some((0, 0)));
    }
}

#[test]
fn a_slow_clone_loses_what_comes_at_hitachis_pace() {
    for (instruction, wait_ns, needs) in [(0x80, 53_000, 71_358), (0x01, 2_200_000, 2_931_429)] {
        let mut sim = ready(Module::HD44780_SLOW_CLONE, Wiring::M68Bit8);
        sim.send(false, instruction);
        sim.delay_ns(wait_ns);
        sim.send(true, b'A');
        sim.assert_text("");
        assert_eq!((sim.violations()[0].rule, sim.violations()[0].limit), (Rule::Busy, needs));
    }
}

#[test]
fn a_late_spi_mode_costs_the_first_frame() {
    for (first_write, text) in [(&[][..], "B"), (&[0x00], "AB")] {
        let mut sim = ready(Module::SURE_DE_VM13111, Wiring::Spi);
        sim.inject(Fault::LateSpiMode);
        sim.write_spi(first_write).unwrap();
        sim.data(b"AB");
        sim.assert_text(text);
        let lost = [Rule::ClockIdle, Rule::StartByte, Rule::FrameLength];
        assert_eq!(sim.rules_broken(), if text == "B" { &lost[..] } else { &[] });
        assert!(sim.violations().last().is_none_or(|length| length.seen == 17));
    }
}

#[test]
fn a_peripheral_sets_its_mode_before_its_own_chip_select() {
    let mut sim = ready(Module::SURE_DE_VM13111, Wiring::SpiChipSelect);
    sim.inject(Fault::LateSpiMode);
    sim.data(b"AB");
    sim.assert_text("AB");
    sim.assert_no_violations();
}

#[test]
fn every_switch_of_the_backlight_is_counted() {
    for (backlight, switches) in [(3, 3), (8, 0)] {
        let board = Backpack { backlight, ..Backpack::COMMON };
        let mut sim = ready(Module::GENERIC_HD44780, Wiring::I2c(board));
        sim.write_i2c(0x27, &[0x00, 0x08, 0x08, 0x00, 0x08]).unwrap();
        assert_eq!((sim.backlight(), sim.counts().backlight_switches), (switches > 0, switches));
    }
}
