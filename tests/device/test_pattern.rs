//! The bring-up picture shows each wiring and configuration mistake.

use vfd::{Bus, Capability, Device, Module, Pin, Pin::*, Port, Result, Rom};
use vfd_rigs::{Rig, SimPort};
use vfd_sim::{Geometry, Module as Twin, Picture, Wiring};

use crate::bench::{Probe, has_one_controller, on_every_rig, sibling};

/// A cable with two wires crossed.
struct Crossed(SimPort, [Pin; 2]);

impl Port for Crossed {
    fn has(&self, capability: Capability) -> bool {
        matches!(capability, Capability::Pin(_))
    }

    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns);
    }

    fn write_pin(&mut self, pin: Pin, high: bool) -> Result {
        let crossed = self.1.iter().position(|&wire| wire == pin);
        self.0.write_pin(crossed.map_or(pin, |index| self.1[1 - index]), high)
    }
}

fn picture(module: Module, twin: Twin) -> Picture {
    let mut device = sibling(module, twin, Wiring::M68Bit4).device();
    device.show_test_pattern().unwrap();
    device.sim().picture()
}

#[test]
fn it_is_the_documented_picture_from_any_state() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.set_entry_mode(vfd::Direction::Left, has_one_controller(rig)).unwrap();
        device.print("old").unwrap();
        device.set_display(false).unwrap();
        device.show_test_pattern().unwrap();
        let Geometry { columns, rows, .. } = rig.port.sim.module().geometry;
        let ruler = &"234567890123456789012345678901234567890"[..usize::from(columns) - 2];
        let picture = Vec::from_iter((1..=rows).map(|row| format!("{row}{ruler}<"))).join("\n");
        let start = if rig.name == "CU20045-UW4J" { "1ABDHPo" } else { "1ABDHP°" };
        device.shows(&picture.replacen("1234567", start, 1));
    });
}

#[test]
fn each_swap_of_two_data_lines_gives_another_picture() {
    let lines = [Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7];
    for rig in Rig::on_every_wiring() {
        let (bus, lines) = match rig.port.sim.wiring() {
            Wiring::M68Bit4 => (Bus::M68_4BIT, &lines[4..]),
            Wiring::M68Bit8 => (Bus::M68_8BIT, &lines[..]),
            Wiring::I80Bit4 => (Bus::I80_4BIT, &lines[4..]),
            Wiring::I80Bit8 => (Bus::I80_8BIT, &lines[..]),
            _ => continue,
        };
        let dots = |crossed| {
            let port = Crossed(rig.port.clone(), crossed);
            let mut device = Device::new(rig.module, bus, port).unwrap();
            device.show_test_pattern().unwrap();
            device.port().0.sim.picture().cells().to_vec()
        };
        let right = dots([Db7, Db7]);
        for (index, &first) in lines.iter().enumerate() {
            for &second in &lines[..index] {
                assert!(dots([first, second]) != right, "{rig}: {first:?} and {second:?}");
            }
        }
    }
}

#[test]
fn the_wrong_rom_gives_another_picture() {
    // A00 is part of J, so those two show the pattern alike.
    for (right, wrong, twin) in [
        (Rom::J, Rom::E, vfd_sim::Rom::J),
        (Rom::A00, Rom::E, vfd_sim::Rom::A00),
        (Rom::E, Rom::J, vfd_sim::Rom::E),
        (Rom::E, Rom::A00, vfd_sim::Rom::E),
    ] {
        let shown = |rom| {
            picture(Module::GENERIC_PT6314.with_rom(rom), Twin::GENERIC_PT6314.with_rom(twin))
        };
        assert!(shown(wrong) != shown(right), "{wrong:?} for {right:?}");
    }
}

#[test]
fn the_wrong_geometry_gives_another_picture() {
    let sizes =
        [(8, 1), (16, 1), (20, 1), (8, 2), (16, 2), (20, 2), (24, 2), (40, 2), (16, 4), (20, 4)];
    let sized = |columns, rows| Module::GENERIC_PT6314.with_size(columns, rows).unwrap();
    let mut layouts = Vec::from(sizes.map(|(c, r)| (sized(c, r), Geometry::new(c, r))));
    let split = Geometry { split_column: 8, ..Geometry::new(16, 1) };
    layouts.push((sized(16, 1).with_split_row().unwrap(), split));

    for &(right, geometry) in &layouts {
        let twin = Twin { geometry, ..Twin::GENERIC_PT6314 };
        for &(wrong, described) in layouts.iter().filter(|layout| layout.1 != geometry) {
            // Rows that the glass does not have cannot show, and the rest are then right.
            let only_adds_rows = described.rows > geometry.rows
                && Geometry { rows: geometry.rows, ..described } == geometry;
            let differs = picture(wrong, twin) != picture(right, twin);
            assert!(differs || only_adds_rows, "{described:?} on {geometry:?}");
        }
    }
}
