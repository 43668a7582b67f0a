//! Faults that users of other drivers reported. Each test names its report.

use vfd::{Error, Module, Rom};
use vfd_rigs::Rig;
use vfd_sim::{Fault, Geometry, Module as Twin, Pin, Wiring};

use crate::bench::Byte::{Data, Instruction};
use crate::bench::{
    BELL, PARALLEL, Probe, Vfd, can_read, is_four_bit, letters, on_every_rig, on_rigs, sibling,
    start,
};

/// arduino-libraries/LiquidCrystal#6
#[test]
fn text_does_not_vanish_into_cgram() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.set_cursor(5, 1).unwrap();
        device.define_glyph(1, &BELL).unwrap();
        device.print("A").unwrap();
        device.shows("\n     A");
        assert_eq!(device.sim().cgram()[8..16], BELL);
    });
}

/// 4ilo/HD44780-Stm32HAL#6
#[test]
fn glyph_0_does_not_end_a_write() {
    let mut device = start("M0220MD");
    device.write(&[0x41, 0x00, 0x42]).unwrap();
    assert_eq!(device.sim().row_codes(0)[..4], [0x41, 0x00, 0x42, 0x20]);
}

/// dbrgn/RPLCD#118
#[test]
fn text_on_20x4_skips_no_row() {
    let (mut device, text) = (start("MOP-AV204A"), letters(80).into_bytes());
    device.print(&text).unwrap();
    for (index, address) in [(0, 0x00), (20, 0x40), (40, 0x14), (60, 0x54)] {
        assert_eq!(device.sim().ddram(address), Some(text[index]));
    }
}

/// arduino-libraries/LiquidCrystal#45
#[test]
fn line_ends_are_not_drawn_but_raw_writes_pass_them() {
    let mut device = start("M0220MD");
    device.print("A\r\nB").unwrap();
    device.shows("A\nB");
    assert_eq!(device.bytes_of(|device| device.write(b"\r\n")), [Data(0x0D), Data(0x0A)]);
}

/// johnrickman/LiquidCrystal_I2C#52
#[test]
fn the_third_row_of_16x4_is_at_10h() {
    let module = Module::GENERIC_HD44780.with_size(16, 4).unwrap();
    let mut device =
        sibling(module, Twin::GENERIC_HD44780.with_size(16, 4), Wiring::M68Bit4).start();
    assert_eq!(device.bytes_of(|device| device.set_cursor(0, 2)), [Instruction(0x90)]);
}

/// harbaum/LCD2USB#3
#[test]
fn the_ninth_character_of_a_split_16x1_is_at_40h() {
    let module = Module::GENERIC_HD44780.with_size(16, 1).and_then(Module::with_split_row).unwrap();
    let geometry = Geometry { split_column: 8, ..Geometry::new(16, 1) };
    let mut device =
        sibling(module, Twin { geometry, ..Twin::GENERIC_HD44780 }, Wiring::M68Bit4).start();
    device.print("123456789ABCDEFG").unwrap();
    device.shows("123456789ABCDEFG");
    assert_eq!(device.sim().ddram(0x40), Some(b'9'));
}

/// johnrickman/LiquidCrystal_I2C#29
#[test]
fn a_fifth_row_is_an_error_with_no_traffic() {
    assert_eq!(start("MOP-AV204A").refusal_of(|device| device.set_cursor(0, 4)), Error::Range);
}

/// esphome/issues#226
#[test]
fn the_degree_sign_follows_the_rom() {
    for (rom, codes) in [(Rom::J, [0x35, 0xDF, 0x43]), (Rom::E, [0x35, 0xB0, 0x43])] {
        let module = Module::GENERIC_PT6314.with_rom(rom);
        let mut device = sibling(module, Twin::GENERIC_PT6314, Wiring::M68Bit4).start();
        assert_eq!(device.bytes_of(|device| device.print("5°C")), codes.map(Data));
    }
}

/// lcdproc/lcdproc#94
#[test]
fn dimming_keeps_the_rest_of_the_function_set() {
    let mut device = start("PT6314");
    assert_eq!(device.bytes_of(|device| device.set_brightness(25)), [Instruction(0x2B)]);
    assert_eq!(device.bytes_of(|device| device.set_brightness(100)), [Instruction(0x28)]);
}

/// lcdproc/lcdproc#140
#[test]
fn garbage_does_not_outlive_a_restart_between_two_nibbles() {
    on_rigs(is_four_bit, |rig| {
        for (rs, nibble) in (0..32).map(|bits| (bits >= 16, bits << 4)) {
            let mut old = rig.start();
            old.print("garbage").unwrap();
            old.sim().inject(Fault::StrayStrobe { rs, data: nibble });
            assert!(old.sim().is_between_nibbles());
            let mut device = Rig { port: old.release(), ..rig.clone() }.start();
            device.print("ok").unwrap();
            device.sim().assert_text("ok");
        }
    });
}

/// duinoWitchery/hd44780#12, and UncleRus/esp-idf-lib#9, since pin writes take no time.
#[test]
fn the_first_character_after_a_clear_is_not_lost() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.clear().unwrap();
        device.print("AB").unwrap();
        device.shows("AB");
    });
}

/// ladyada/Adafruit_CharacterOLED#6
#[test]
fn a_stuck_busy_flag_times_out() {
    on_rigs(
        |rig| PARALLEL.contains(&rig.port.sim.wiring()),
        |rig| {
            let mut device = rig.start();
            device.sim().inject(Fault::StuckPin { pin: Pin::Db7, high: true });
            let start_ns = device.sim().now_ns();
            assert_eq!(device.wait_ready(5000), Err(Error::Timeout));
            assert!((5_000_000..10_000_000).contains(&(device.sim().now_ns() - start_ns)));
        },
    );
}

/// tinygo-org/drivers#360
#[test]
fn writes_work_after_a_read_with_no_contention() {
    on_rigs(can_read, |rig| {
        let mut device = rig.start();
        device.read_status().unwrap();
        device.print("A").unwrap();
        device.read_code(0, 0).unwrap();
        device.print("B").unwrap();
        device.shows("AB");
    });
}

/// efthymios-ks/AVR-HD44780#2
#[test]
fn with_rw_grounded_writes_work_and_a_read_is_an_error() {
    let mut rig = Rig::named("MOP-AV204A", Wiring::M68Bit4);
    rig.port.sim.options.read_line_tied = true;
    let mut device = rig.start();
    assert_eq!(device.refusal_of(Vfd::read_status), Error::WriteOnly);
    device.print("A").unwrap();
    device.shows("A");
}

/// JohnDoneth/hd44780-driver#36
#[test]
fn a_millisecond_timer_is_enough() {
    let mut rig = Rig::named("M202MD33AA", Wiring::Serial);
    rig.port.sim.options.timer_tick_ns = 1_000_000;
    let mut device = rig.start();
    device.print("A").unwrap();
    device.shows("A");
}
