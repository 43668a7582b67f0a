//! Reading the module back.

use vfd::{CursorStyle, Error};
use vfd_rigs::Rig;
use vfd_sim::{Fault, Pin, Readings, RowEight, Wiring};

use crate::bench::*;

const TEXT: &str = "Žár 900°C\nok";

fn can_read(rig: &Rig) -> bool {
    !matches!(rig.port.sim.wiring(), Wiring::Spi | Wiring::SpiChipSelect | Wiring::I2c(_))
}

fn showing_text(rig: &Rig) -> TestScreen {
    let mut screen = screen_on(rig);
    screen.canvas().print(0, 0, TEXT).unwrap();
    screen.flushed();
    screen
}

#[track_caller]
fn assert_finds_and_repairs(screen: &mut TestScreen, what: &str) {
    assert_eq!(screen.verify(), Err(Error::Corrupt), "{what}");
    screen.flush().unwrap();
    screen.assert_shows(TEXT);
    assert_eq!(screen.verify(), Ok(()), "{what}");
}

#[test]
fn a_healthy_module_passes_and_is_left_as_it_was() {
    for mut rig in Rig::all().filter(can_read) {
        for readings in [Readings::default(), Readings::opposite()] {
            rig.port.sim.readings = readings;
            let mut screen = showing_text(&rig);
            screen
                .device_mut()
                .set_cursor_style(CursorStyle { underline: false, blink: true })
                .unwrap();
            screen.device_mut().set_cursor(3, 1).unwrap();
            let before = screen.sim().picture();
            screen.canvas().print(0, 1, "not flushed: ř").unwrap();
            assert_eq!(screen.verify(), Ok(()), "{rig}");
            assert_eq!(screen.sim().picture(), before, "{rig}");
            screen.sim().assert_no_violations();
        }
    }
}

#[test]
fn a_healthy_module_passes_while_its_counter_is_in_cgram() {
    for rig in Rig::all().filter(can_read) {
        let mut screen = screen_on(&rig);
        screen.set_glyphs(table([numbered_glyph(0)])).unwrap();
        screen.canvas().print(0, 0, "\u{E000}").unwrap();
        screen.flushed();
        screen.redefine_glyph('\u{E000}', &pattern(7)).unwrap();
        screen.flushed();
        assert!(screen.sim().modes().in_cgram, "{rig}");
        assert_eq!(screen.verify(), Ok(()), "{rig}");
    }
}

#[test]
fn a_wrong_bit_in_any_cell_or_any_row_of_a_visible_glyph_is_found() {
    for rig in Rig::sample().filter(can_read) {
        let mut screen = showing_text(&rig);
        let module = *screen.sim().module();
        for start in &module.geometry.row_addresses[..module.geometry.rows.into()] {
            for address in *start..start + module.geometry.columns {
                let value = screen.sim().ddram(address).unwrap() ^ 1 << (address % 8);
                screen.sim().inject(Fault::PokeDdram { address, value });
                assert_finds_and_repairs(&mut screen, &format!("{rig}, cell {address:02X}"));
            }
        }
        for row in 0..if module.row_eight == RowEight::Hidden { 7 } else { 8 } {
            let address = screen.sim().code(0, 0).unwrap() * 8 + row;
            let value = screen.sim().cgram()[usize::from(address)] ^ 0x10;
            screen.sim().inject(Fault::PokeCgram { address, value });
            assert_finds_and_repairs(&mut screen, &format!("{rig}, row {row}"));
        }
    }
}

#[test]
fn a_power_cycle_is_found() {
    for rig in Rig::all().filter(can_read) {
        let mut screen = showing_text(&rig);
        screen.sim().inject(Fault::PowerCycle);
        screen.sim().advance_ns(300_000_000);
        assert_finds_and_repairs(&mut screen, &rig.to_string());
    }
}

#[test]
fn a_bus_that_is_half_a_byte_out_of_step_is_found() {
    let is_four_bit =
        |rig: &Rig| matches!(rig.port.sim.wiring(), Wiring::M68Bit4 | Wiring::I80Bit4);
    for rig in Rig::all().filter(is_four_bit) {
        for data in (0..=0xF0).step_by(0x10) {
            let mut screen = showing_text(&rig);
            screen.sim().advance_ns(100_000);
            screen.sim().inject(Fault::StrayStrobe { rs: false, data });
            screen.sim().advance_ns(100_000);
            assert_finds_and_repairs(&mut screen, &format!("{rig}, {data:02X}"));
        }
    }
}

#[test]
fn a_missing_module_is_found_and_healed_when_it_is_back() {
    for rig in Rig::all().filter(can_read) {
        let mut screen = showing_text(&rig);
        screen.sim().inject(Fault::Absent);
        for _ in 0..2 {
            assert_eq!(screen.verify(), Err(Error::NoModule), "{rig}");
        }
        screen.sim().repair();
        screen.sim().advance_ns(300_000_000);
        screen.refresh().unwrap();
        screen.assert_shows(TEXT);
    }
}

#[test]
fn a_stuck_data_line_is_found_in_bounded_time() {
    for (pin, high) in Pin::ALL[..8].iter().flat_map(|&pin| [(pin, false), (pin, true)]) {
        let mut screen = showing_text(&usual_rig());
        screen.sim().inject(Fault::StuckPin { pin, high });
        let start = screen.sim().now_ns();
        assert!(matches!(screen.verify(), Err(Error::Corrupt | Error::NoModule)), "{pin:?} {high}");
        assert!(screen.sim().now_ns() - start < 10_000_000);
    }
}

#[test]
fn without_reads_it_is_refused_before_any_pin_moves() {
    for mut rig in Rig::all() {
        rig.port.sim.options.read_line_tied = can_read(&rig);
        let mut screen = showing_text(&rig);
        screen.sim().clear_log();
        assert_eq!(screen.verify(), Err(Error::WriteOnly), "{rig}");
        assert_eq!(screen.sim().counts(), Default::default(), "{rig}");
    }
}
