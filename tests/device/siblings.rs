//! Modules that are described rather than named.

use vfd::{Error, Module, Result};
use vfd_rigs::Rig;
use vfd_sim::{Backpack, Family, Geometry, Module as Twin, ParallelTiming, RowEight, Wiring};

use crate::bench::{PARALLEL, Probe, Vfd, in_rows, letters, on_every_path, sibling};
use crate::properties::agrees_with_the_reference;

const FAMILIES: [(Module, Twin); 3] = [
    (Module::GENERIC_PT6314, Twin::GENERIC_PT6314),
    (Module::GENERIC_NORITAKE_CUU, Twin::GENERIC_NORITAKE_CUU),
    (Module::GENERIC_HD44780, Twin::GENERIC_HD44780),
];

fn fills_in_reading_order(rig: &Rig) {
    let Geometry { columns, rows, .. } = rig.port.sim.module().geometry;
    let (mut device, text) = (rig.start(), letters(usize::from(columns * rows)));
    device.print(&text).unwrap();
    device.shows(&in_rows(&text, columns.into()));
    assert_eq!(device.refusal_of(|device| device.set_cursor(columns, 0)), Error::Range);
    assert_eq!(device.refusal_of(|device| device.set_cursor(0, rows)), Error::Range);
}

fn works_in_every_family(geometry: Geometry, describe: impl Fn(Module) -> Result<Module>) {
    let mut seed = u64::from(geometry.columns) * 1000 + u64::from(geometry.rows) * 100;
    for (module, twin) in FAMILIES {
        let module = module.with_size(geometry.columns, geometry.rows).and_then(&describe).unwrap();
        // Noritake's tubes of four rows have no underline.
        let is_plain = twin.family == Family::NoritakeCuU && geometry.rows == 4;
        let row_eight = if is_plain { RowEight::Hidden } else { twin.row_eight };
        let twin = Twin { geometry, row_eight, ..twin };
        on_every_path(sibling(module, twin, Wiring::M68Bit4), |rig| {
            seed += 1;
            fills_in_reading_order(rig);
            agrees_with_the_reference(rig, seed, 150);
        });
    }
}

#[test]
fn every_possible_size_fills_in_reading_order_and_no_other_is_accepted() {
    for (module, twin) in FAMILIES {
        for (columns, rows) in
            (0..=255).flat_map(|columns| (0..=5).map(move |rows| (columns, rows)))
        {
            let described = module.with_size(columns, rows);
            if matches!((columns, rows), (1..=40, 1..=2) | (1..=20, 3..=4) | (40, 4)) {
                let twin = twin.with_size(columns, rows);
                fills_in_reading_order(&sibling(described.unwrap(), twin, Wiring::M68Bit8));
            } else {
                assert_eq!(described, Err(Error::Range));
            }
        }
    }
}

#[test]
fn the_sizes_that_are_sold_take_every_call() {
    for (columns, rows) in [(8, 1), (16, 1), (40, 1), (8, 2), (24, 2), (40, 2), (16, 4), (20, 4)] {
        works_in_every_family(Geometry::new(columns, rows), Ok);
    }
}

#[test]
fn a_16x1_wired_as_8x2_takes_every_call() {
    works_in_every_family(
        Geometry { split_column: 8, ..Geometry::new(16, 1) },
        Module::with_split_row,
    );
}

#[test]
fn rows_at_their_own_addresses_take_every_call() {
    for (columns, rows, row_addresses) in [
        (16, 4, [0x00, 0x40, 0x14, 0x54]),
        (20, 4, [0x00, 0x14, 0x40, 0x54]),
        (16, 2, [0x44, 0x04, 0, 0]),
        (12, 2, [0x02, 0x5C, 0, 0]),
        (8, 1, [0x10, 0, 0, 0]),
        (8, 1, [0x40, 0, 0, 0]),
    ] {
        works_in_every_family(
            Geometry { columns, rows, row_addresses, split_column: 0 },
            |module| module.with_row_addresses(&row_addresses[..rows.into()]),
        );
    }
}

#[test]
fn rows_20h_apart_can_be_described() {
    let module = Module::GENERIC_NORITAKE_CUU.with_size(20, 4).unwrap();
    let described = module.with_row_addresses(&[0x00, 0x20, 0x40, 0x60]).unwrap();
    let rig = sibling(described, Twin::NORITAKE_CU20045_UW4J, Wiring::Serial);
    on_every_path(rig, |rig| agrees_with_the_reference(rig, 4, 150));
    for addresses in [[0x00, 0x21, 0x40, 0x60], [0x00, 0x20, 0x20, 0x60], [0x14, 0x20, 0x40, 0x60]]
    {
        assert_eq!(module.with_row_addresses(&addresses), Err(Error::Range), "{addresses:02X?}");
    }
}

#[test]
fn a_cu20045_uw4j_that_is_given_its_own_size_keeps_its_rows() {
    let module = Module::NORITAKE_CU20045_UW4J.with_size(20, 4).unwrap();
    fills_in_reading_order(&sibling(module, Twin::NORITAKE_CU20045_UW4J, Wiring::M68Bit4));
}

#[test]
fn a_hidden_cursor_counts_cells_and_not_the_gap_between_lines() {
    let module = Module::GENERIC_PT6314.with_size(16, 2).unwrap();
    let module = module.with_row_addresses(&[0x04, 0x44]).unwrap();
    let geometry = Geometry { row_addresses: [0x04, 0x44, 0, 0], ..Geometry::new(16, 2) };
    let twin = Twin { geometry, ..Twin::GENERIC_PT6314 };
    let mut device = sibling(module, twin, Wiring::M68Bit4).start();
    for (address, cell) in [(0x27, (35, 0)), (0x43, (39, 0)), (0x44, (0, 1)), (0x03, (39, 1))] {
        device.set_address(address).unwrap();
        assert_eq!(device.cursor(), cell, "{address:02X}H");
    }
}

#[test]
fn impossible_layouts_are_refused() {
    let module = Module::GENERIC_PT6314;
    for addresses in [
        &[][..],
        &[0],
        &[0, 0x40, 0x14],
        &[0, 0x13],
        &[0x15, 0x40],
        &[0, 0x55],
        &[0, 0x28],
        &[0, 0xC0],
    ] {
        assert_eq!(module.with_row_addresses(addresses), Err(Error::Range), "{addresses:02X?}");
    }
    assert_eq!(module.with_split_row(), Err(Error::Range));
    assert_eq!(module.with_size(15, 1).unwrap().with_split_row(), Err(Error::Range));
}

/// Whether `module` drives `twin` with the right picture and no violation.
fn suits(module: Module, twin: Twin, wiring: Wiring) -> bool {
    let mut device = sibling(module, twin, wiring).start();
    device.clear().unwrap();
    device.print("ok").unwrap();
    device.sim().check_text("ok").is_ok() && device.sim().violations().is_empty()
}

#[test]
fn slower_edges_and_an_own_cycle_meet_the_limits_of_a_long_cable() {
    let slow = Some(ParallelTiming {
        cycle: 3000,
        write_pulse: 1000,
        rest: 2000,
        address_setup: 1000,
        address_hold: 1000,
        data_setup: 1000,
        data_hold: 1000,
        ..Twin::GENERIC_PT6314.m68.unwrap()
    });
    let (module, twin) =
        (Module::GENERIC_PT6314, Twin { m68: slow, i80: slow, ..Twin::GENERIC_PT6314 });
    for wiring in PARALLEL {
        assert!(!suits(module, twin, wiring));
        assert!(suits(module.with_edge_ns(1000).unwrap(), twin, wiring));
        assert!(suits(module.with_cycle_ns(1000, 1000, 1000).unwrap(), twin, wiring));
    }
}

#[test]
fn the_slowest_edges_work_on_every_bus() {
    let module = Module::GENERIC_PT6314.with_cycle_ns(2550, 2550, 2550).unwrap();
    for wiring in Wiring::ALL {
        let mut rig = sibling(module.with_edge_ns(30_000).unwrap(), Twin::GENERIC_PT6314, wiring);
        for pin_write_ns in [0, 40_000] {
            rig.port.sim.options.pin_write_ns = pin_write_ns;
            on_every_path(rig.clone(), |rig| agrees_with_the_reference(rig, 1, 60));
        }
    }
}

#[test]
fn longer_waits_meet_a_slower_controller() {
    let (module, twin) = (Module::GENERIC_PT6314, Twin::GENERIC_PT6314);
    for (slower_module, slower_twin) in [
        (module.with_clear_us(16_000).unwrap(), Twin { clear_ns: Some(16_000_000), ..twin }),
        (module.with_power_up_ms(4000).unwrap(), Twin { power_up_ns: 4_000_000_000, ..twin }),
        (module.with_execute_us(255).unwrap(), Twin { execute_ns: 255_000, ..twin }),
    ] {
        for wiring in [Wiring::M68Bit4, Wiring::I80Bit8, Wiring::Serial] {
            assert!(!suits(module, slower_twin, wiring));
            assert!(suits(slower_module, slower_twin, wiring));
        }
    }
}

#[test]
fn the_power_up_wait_can_be_skipped_but_a_reset_still_waits() {
    let module = Module::MATRIX_ORBITAL_AV204A.without_power_up_wait();
    let mut device = sibling(module, Twin::MATRIX_ORBITAL_AV204A, Wiring::M68Bit4).device();
    device.sim().advance_ns(260_000_000);
    device.init().unwrap();
    // Room for two clears: one that a restart left running, and init's own. As much again for
    // the 4.1 ms and 100 us that Matrix Orbital puts between the first function sets.
    assert!(device.sim().now_ns() < 260_000_000 + 5_000_000 + 5_000_000);
    let before_ns = device.sim().now_ns();
    Vfd::reset(&mut device).unwrap();
    assert!(device.sim().now_ns() - before_ns > 260_000_000);
    device.print("ok").unwrap();
    device.shows("ok");
}

#[test]
fn other_backpacks_take_every_call() {
    const NONE: u8 = 0xFF;
    for backpack in [
        Backpack { address: 0x20, rs: 6, rw: 5, e: 4, backlight: 7, data: [0, 1, 2, 3] },
        Backpack { address: 0x3F, rs: 4, rw: NONE, e: 7, backlight: NONE, data: [3, 2, 1, 0] },
        Backpack { address: 0x38, rs: 7, rw: 3, e: 0, backlight: 5, data: [6, 1, 4, 2] },
    ] {
        for (module, twin) in FAMILIES {
            on_every_path(sibling(module, twin, Wiring::I2c(backpack)), |rig| {
                assert_eq!(rig.start().sim().backlight(), backpack.backlight != NONE);
                // The expander starts with E high. With R/W tied low its first fall is a write,
                // which no host can avoid and init has to survive.
                let mut device = rig.start();
                device.print("ok").unwrap();
                device.sim().assert_text("ok");
                assert!(device.sim().violations().len() <= usize::from(backpack.rw == NONE));

                let mut rig = rig.clone();
                rig.port.sim.write_i2c(backpack.address, &[0]).unwrap();
                rig.port.sim.clear_log();
                agrees_with_the_reference(&rig, backpack.address.into(), 100);
            });
        }
    }
}
