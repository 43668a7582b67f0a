//! A 40x4 as one display. The tests that run on every rig cover it too.

use vfd::{Bus, CursorStyle, Device, Error, Module};
use vfd_rigs::{Path, Rig, SimPort};
use vfd_sim::{Backpack, Fault, Module as Twin, Sim, Wiring};

use crate::bench::Byte::{Data, Instruction};
use crate::bench::{BELL, Probe, Vfd, can_read, has_two_controllers, on_rigs, start};

const BLINK: CursorStyle = CursorStyle { underline: false, blink: true };

fn blinking(device: &mut Vfd) -> Vec<(u8, u8)> {
    device.sim().picture().blinking_cells().collect()
}

#[test]
fn text_goes_only_to_the_controller_of_its_row() {
    on_rigs(has_two_controllers, |rig| {
        let mut device = rig.start();
        device.set_cursor(39, 1).unwrap();
        let bytes = device.bytes_of_each(|device| device.print("ab"));
        assert_eq!(bytes, [vec![Data(b'a')], vec![Instruction(0x80), Data(b'b')]]);
        device.shows(&format!("\n{:>40}\nb", "a"));
    });
}

#[test]
fn one_cursor_follows_the_text_from_half_to_half_and_two_never_show() {
    on_rigs(has_two_controllers, |rig| {
        let mut device = rig.start();
        device.sim().options.record_pictures = true;
        device.set_cursor_style(BLINK).unwrap();
        for row in [1, 2, 3, 0] {
            device.print("a\n").unwrap();
            assert_eq!(blinking(&mut device), [(0, row)]);
        }
        device.set_cursor(39, 3).unwrap();
        device.define_glyph(0, &BELL).unwrap();
        device.resync().unwrap();
        assert_eq!(blinking(&mut device), [(39, 3)]);
        device.clear().unwrap();
        assert_eq!(blinking(&mut device), [(0, 0)]);
        let mut pictures = device.sim().pictures().iter();
        assert!(pictures.all(|(_, picture)| picture.blinking_cells().count() <= 1));
    });
}

#[test]
fn brightness_and_display_off_reach_every_row() {
    on_rigs(
        |rig| rig.name == "CU40045-UW1J",
        |rig| {
            let mut device = rig.start();
            for percent in [25, 75, 0, 50, 100] {
                device.set_brightness(percent).unwrap();
                assert_eq!(device.sim().picture().row_brightness_percent(), [percent; 4]);
            }
            device.set_display(false).unwrap();
            assert_eq!(device.sim().picture().row_brightness_percent(), [0; 4]);
        },
    );
}

#[test]
fn a_glyph_shows_in_both_halves() {
    on_rigs(has_two_controllers, |rig| {
        let mut device = rig.start();
        device.define_glyph(5, &BELL).unwrap();
        device.write_wrapped(&[5; 160]).unwrap();
        assert_eq!(device.sim().picture().cells(), [BELL; 160]);
    });
}

#[test]
fn both_halves_shift_together() {
    on_rigs(has_two_controllers, |rig| {
        let mut device = rig.start();
        device.print("a\nb\nc\nd").unwrap();
        device.shift_display(2).unwrap();
        device.print("e").unwrap();
        device.shows("  a\n  b\n  c\n  de");
    });
}

#[test]
fn reads_come_from_the_controller_of_the_row() {
    on_rigs(
        |rig| has_two_controllers(rig) && can_read(rig),
        |rig| {
            let mut device = rig.start();
            device.sim().inject(Fault::SecondPokeDdram { address: 0x45, value: b'z' });
            assert_eq!((device.read_code(5, 1), device.read_code(5, 3)), (Ok(b' '), Ok(b'z')));
            device.set_cursor(7, 3).unwrap();
            assert_eq!(device.read_status().unwrap().address, 0x47);
            device.sim().assert_no_violations();
        },
    );
}

#[test]
fn the_second_controllers_addresses_start_at_80h() {
    let mut device = start("CU40045-UW1J");
    for (address, cell) in [(0x80, (0, 2)), (0xE7, (39, 3)), (0x68, (0, 2)), (0xE8, (0, 0))] {
        device.set_address(address).unwrap();
        assert_eq!(device.cursor(), cell);
    }
    assert_eq!(start("CU-U").refusal_of(|device| device.set_address(0x80)), Error::Range);
}

#[test]
fn only_m68_has_a_second_enable() {
    let module = Module::GENERIC_PT6314.with_size(40, 4).unwrap();
    for bus in [Bus::I80_4BIT, Bus::I80_8BIT_BYTES, Bus::SERIAL, Bus::SPI] {
        let port = Rig::named("PT6314", Wiring::M68Bit8).port;
        assert_eq!(Device::new(&module, bus, port).err(), Some(Error::UnsupportedBus));
    }
}

fn on_backpack(twin: Twin, backpack: Backpack) -> vfd::Result<Vfd> {
    let port = SimPort { sim: Sim::new(twin, Wiring::I2c(backpack)).unwrap(), path: Path::Pins };
    Device::new(&Module::NORITAKE_CU40045_UW1J, Bus::I2C_BACKPACK, port)
}

#[test]
fn a_backpack_needs_an_output_for_e2() {
    let backpack = Backpack { rw: 0xFF, ..Backpack::COMMON };
    assert_eq!(on_backpack(Twin::GENERIC_HD44780, backpack).err(), Some(Error::NotWired));
}

#[test]
fn init_survives_the_strobe_of_an_expander_that_starts_with_both_enables_high() {
    for powered_ns in [0, 1_000_000_000] {
        let mut device = on_backpack(Twin::NORITAKE_CU40045_UW1J, Backpack::COMMON).unwrap();
        device.sim().advance_ns(powered_ns);
        device.init().unwrap();
        device.sim().clear_log();
        device.print("a\nb\nc\nd").unwrap();
        device.shows("a\nb\nc\nd");
    }
}
