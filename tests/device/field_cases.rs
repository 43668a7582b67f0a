//! Faults that users of other drivers reported. Each test names its report.

use vfd::{Error, Module, Rom};
use vfd_rigs::Rig;
use vfd_sim::{Backpack, Fault, Geometry, Module as Twin, Pin, Wiring};

use crate::bench::Byte::{Data, Instruction};
use crate::bench::{
    BELL, PARALLEL, Probe, Vfd, can_read, in_rows, is_four_bit, letters, on_every_rig, on_rigs,
    sibling, start,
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

/// duinoWitchery/hd44780#4
#[test]
fn a_cu_u_works_on_its_serial_bus() {
    for wiring in [Wiring::Serial, Wiring::Spi, Wiring::SpiChipSelect] {
        let mut device = Rig::named("CU-U", wiring).start();
        device.set_brightness(25).unwrap();
        device.print("Hello").unwrap();
        device.shows("Hello");
        assert_eq!(device.sim().picture().brightness_percent(), 25);
    }
}

/// forum.arduino.cc/t/1283587
#[test]
fn init_sends_a_cu_ux_the_brightness_byte_02() {
    assert_eq!(Rig::named("CU-UX", Wiring::M68Bit8).device().data_of(Vfd::init), [0x02]);
}

/// duinoWitchery/hd44780#38
#[test]
fn a_40x4_is_one_display_of_160_cells() {
    let (mut device, text) = (start("HD44780 40x4"), letters(160));
    device.print(&text).unwrap();
    device.shows(&in_rows(&text, 40));
}

/// The manual of Noritake's CU-U library.
#[test]
fn the_last_cell_of_a_cu20045_uw4j_is_at_73h() {
    let bytes = start("CU20045-UW4J").bytes_of(|device| device.set_cursor(19, 3));
    assert_eq!(bytes, [Instruction(0xF3)]);
}

/// forum.arduino.cc/t/21663, lcdproc/lcdproc#92
#[test]
fn a_makers_own_instructions_are_sent_unchanged() {
    for byte in [0xF2, 0x2A] {
        let bytes = start("HD44780").bytes_of(|device| device.send_raw(byte, &[]));
        assert_eq!(bytes, [Instruction(byte)]);
    }
}

/// Edzelf/ESP32-Radio#354
#[test]
fn a_cyrillic_rom_shows_its_own_letters() {
    let module = Module::GENERIC_HD44780.with_rom_table(vfd::rom_tables::cyrillic);
    let module = module.with_edge_ns(70).unwrap();
    let mut device = sibling(module, Twin::WINSTAR_WH1602B_CTK, Wiring::M68Bit4).start();
    assert_eq!(device.data_of(|device| device.print("Дождь")), [0xE0, 0x6F, 0xB6, 0xE3, 0xC4]);
    device.shows("Дождь");
}

/// Linux's auxdisplay driver, July 2023
#[test]
fn text_starts_at_the_top_left_after_a_clear_that_keeps_the_address() {
    let mut device = start("HD44780 clone");
    device.print("Hello").unwrap();
    device.clear().unwrap();
    device.write(b"X").unwrap();
    device.shows("X");
}

/// esphome/esphome#18998
#[test]
fn the_manuals_waits_cure_a_clone_that_runs_at_140_khz() {
    let usual = Module::GENERIC_HD44780;
    let slower = usual.with_execute_us(80).and_then(|module| module.with_clear_us(3000)).unwrap();
    for (module, works) in [(usual, false), (slower, true)] {
        let mut device = sibling(module, Twin::HD44780_SLOW_CLONE, Wiring::M68Bit4).start();
        device.print("Hello").unwrap();
        assert_eq!(device.sim().check_text("Hello").is_ok(), works);
        assert_eq!(device.sim().violations().is_empty(), works);
    }
}

/// pl31/python-liquidcrystal_i2c#1
#[test]
fn the_backlight_can_be_switched_off() {
    let mut device = Rig::named("HD44780", Wiring::I2c(Backpack::COMMON)).start();
    device.set_backlight(false).unwrap();
    assert!(!device.sim().backlight());
}
