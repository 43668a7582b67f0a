//! Reading the busy flag, the address counter, DDRAM and CGRAM.

use vfd::Error;
use vfd_rigs::Rig;
use vfd_sim::{Fault, Wiring};

use crate::bench::{BELL, Probe, Vfd, can_read, on_rigs};
use crate::failures::{at_every_step, half_a_read_can_become_a_write};

fn second_row(rig: &Rig) -> u8 {
    rig.port.sim.module().geometry.row_addresses[1]
}

#[test]
fn the_status_gives_the_address_counter() {
    on_rigs(can_read, |rig| {
        let mut device = rig.start();
        device.set_cursor(3, 1).unwrap();
        device.write(b"ab").unwrap();
        let status = device.read_status().unwrap();
        assert_eq!((status.busy, status.address), (false, second_row(rig) + 5));
        assert_eq!(device.wait_ready(0), Ok(()));
        device.print("c").unwrap();
        device.shows("\n   abc");
    });
}

#[test]
fn every_code_is_read_from_the_module_itself() {
    on_rigs(can_read, |rig| {
        let mut device = rig.start();
        for value in 0..=255 {
            device.sim().inject(Fault::PokeDdram { address: second_row(rig) + value % 16, value });
            assert_eq!(device.read_code(value % 16, 1), Ok(value));
        }
        device.sim().assert_no_violations();
    });
}

#[test]
fn every_glyph_is_read_from_the_module_itself() {
    on_rigs(can_read, |rig| {
        let (mut device, row) = (rig.start(), |address: u8| (address * 3 + address / 32) % 32);
        for address in 0..64 {
            device.sim().inject(Fault::PokeCgram { address, value: row(address) });
        }
        for slot in 0..8 {
            let rows = std::array::from_fn(|index| row(8 * slot + index as u8));
            assert_eq!(device.read_glyph(slot), Ok(rows));
        }
        device.print("a").unwrap();
        device.shows("a");
    });
}

#[test]
fn wait_ready_waits_out_a_clear_that_the_driver_did_not_send() {
    on_rigs(
        |rig| rig.name == "MOP-AV204A" && rig.port.sim.wiring() == Wiring::M68Bit8,
        |rig| {
            let mut device = rig.start();
            device.sim().inject(Fault::StrayStrobe { rs: false, data: 0x01 });
            assert!(device.read_status().unwrap().busy);
            assert_eq!(device.wait_ready(1000), Err(Error::Timeout));
            assert_eq!(device.wait_ready(1400), Ok(()));
            device.print("a").unwrap();
            device.shows("a");
        },
    );
}

#[test]
fn spi_and_i2c_cannot_read() {
    on_rigs(
        |rig| !can_read(rig),
        |rig| {
            let mut device = rig.start();
            assert_eq!(device.refusal_of(Vfd::read_status), Error::WriteOnly);
            assert_eq!(device.refusal_of(|device| device.wait_ready(10)), Error::WriteOnly);
            assert_eq!(device.refusal_of(|device| device.read_code(0, 0)), Error::WriteOnly);
            assert_eq!(device.refusal_of(|device| device.read_glyph(0)), Error::WriteOnly);
        },
    );
}

#[test]
fn a_failed_glyph_read_harms_neither_the_glyph_nor_the_text() {
    on_rigs(
        |rig| can_read(rig) && ["M0220MD", "MOP-AV204A"].contains(&rig.name),
        |rig| {
            let prepare = || {
                let mut device = rig.start();
                device.define_glyph(2, &BELL).unwrap();
                (device, ())
            };
            at_every_step(
                rig,
                prepare,
                |device| device.read_glyph(2).map(drop),
                |device, ()| {
                    device.print("a").unwrap();
                    device.sim().assert_text("a");
                    let allowed = usize::from(half_a_read_can_become_a_write(device.sim()));
                    let rows = device.sim().cgram()[16..24].iter().zip(BELL);
                    assert!(rows.filter(|&(&row, right)| row != right).count() <= allowed);
                },
            );
        },
    );
}
