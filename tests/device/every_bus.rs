//! Every module on every bus, with callbacks that take no time and with less ideal hosts.

use vfd::{Bus, Device, Error};
use vfd_rigs::{MODULES, Rig, SimPort};
use vfd_sim::{Geometry, Options, Wiring};

use crate::bench::{Probe, in_rows, letters, on_every_rig};
use crate::call::realistic_run;
use crate::reference::Reference;

fn run_with(change: impl Fn(&mut Options)) {
    on_every_rig(|rig| {
        let mut rig = rig.clone();
        change(&mut rig.port.sim.options);
        let (mut device, mut reference) = (rig.start(), Reference::new(&rig));
        realistic_run().iter().for_each(|call| reference.step(call, &mut device));
        device.sim().assert_no_violations();
    });
}

#[test]
fn text_shows_with_no_violation() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.print("Oven\n21.5°C").unwrap();
        device.shows(if rig.name == "CU20045-UW4J" { "Oven\n21.5oC" } else { "Oven\n21.5°C" });
    });
}

#[test]
fn every_cell_can_be_filled() {
    on_every_rig(|rig| {
        let Geometry { columns, rows, .. } = rig.port.sim.module().geometry;
        assert_eq!((rig.module.columns(), rig.module.rows()), (columns, rows));
        let (columns, rows) = (usize::from(columns), usize::from(rows));
        let (mut device, text) = (rig.start(), letters(columns * rows));
        device.print(&text).unwrap();
        device.shows(&in_rows(&text, columns));
    });
}

#[test]
fn every_byte_crosses_every_bus() {
    on_every_rig(|rig| {
        let (mut device, codes) = (rig.start(), Vec::from_iter(0..=255));
        device.sim().clear_log();
        device.write(&codes).unwrap();
        let data = device.sim().transfers().iter().filter(|transfer| transfer.rs);
        assert_eq!(Vec::from_iter(data.map(|transfer| transfer.byte)), codes);
        device.sim().assert_no_violations();
    });
}

#[test]
fn a_module_has_the_buses_of_its_datasheet_and_no_other() {
    let interfaces: [&[Bus<SimPort>]; 3] = [
        &[
            Bus::M68_4BIT,
            Bus::M68_8BIT,
            Bus::M68_4BIT_BYTES,
            Bus::M68_8BIT_BYTES,
            Bus::I2C_BACKPACK,
        ],
        &[Bus::I80_4BIT, Bus::I80_8BIT, Bus::I80_4BIT_BYTES, Bus::I80_8BIT_BYTES],
        &[Bus::SERIAL, Bus::SPI],
    ];
    let table = [
        ("MIS", "M0220MD M0216MD M202MD33AA M202MD15AJ M202MD15FA PT6314"),
        ("MIS", "CU-U CU-UX CU16025-UX6J CU16029-UW1J CU20045-UW4J"),
        ("MI-", "M0216SD MOP-AV204A CU20045SCPB-U2J"),
        ("MI-", "CU16025ECPB-W6J CU16029ECPB-W1J CU20025ECPB-W1J"),
        ("M--", "MOP-AV162A MOP-AV202C CU40045-UW1J HD44780"),
        ("--S", "DE-VM13111 20T202DA2JA"),
    ];
    for &(name, module, _) in MODULES.iter() {
        let part = name.split(' ').next().unwrap();
        let (has, _) = table.iter().find(|row| row.1.split(' ').any(|it| it == part)).unwrap();
        for (buses, has) in interfaces.into_iter().zip(has.chars()) {
            for &bus in buses {
                let port = Rig::named("PT6314", Wiring::M68Bit8).port;
                let refused = Device::new(module, bus, port).err() == Some(Error::UnsupportedBus);
                assert_eq!(refused, has == '-', "{name}");
            }
        }
    }
    // Eight wirings for each of eleven modules, five for six, and three for eight.
    assert_eq!(Rig::on_every_wiring().count(), 142);
    // Four byte buses for each of seventeen modules, and two for six.
    assert_eq!(Rig::all().filter(|rig| rig.port.takes_bytes()).count(), 80);
}

#[test]
fn callbacks_may_take_no_time() {
    run_with(|_| {});
}

#[test]
fn db0_to_db3_may_be_grounded() {
    run_with(|options| options.low_data_grounded = true);
}

#[test]
fn the_read_line_may_be_tied() {
    run_with(|options| options.read_line_tied = true);
}

#[test]
fn slow_pins_cover_delays_without_breaking_a_rule() {
    for ns in [1, 9, 15, 55, 79, 81, 95, 125, 189, 229, 231, 251, 270, 400, 499, 501, 4000] {
        run_with(|options| options.pin_write_ns = ns);
    }
}

#[test]
fn the_timer_may_be_coarse() {
    for ns in [1000, 1_000_000] {
        run_with(|options| options.timer_tick_ns = ns);
    }
}

#[test]
fn the_supply_may_take_10_ms_to_rise() {
    run_with(|options| options.supply_rise_ns = 10_000_000);
}

#[test]
fn peripherals_may_run_at_other_speeds() {
    run_with(|options| (options.spi_hz, options.i2c_hz) = (125_000, 400_000));
}
