//! The escape hatch, for all 256 bytes.

use vfd::{Error, Result};
use vfd_rigs::Rig;
use vfd_sim::Family;

use crate::bench::Byte::Instruction;
use crate::bench::{BELL, OnFailure, Probe, family, is_four_bit, on_a_sample, on_every_rig, start};
use crate::call::Call;
use crate::reference::Reference;

/// Does to the reference what the instruction table says of `byte`.
fn apply(reference: &mut Reference, rig: &Rig, byte: u8) -> Result {
    let bit = |number: u8| byte >> number & 1 == 1;
    let places = if bit(2) { 1 } else { -1 };
    let calls = match byte {
        0x00 | 0x40..=0x7F => vec![],
        0x01 => vec![Call::Clear],
        0x02..=0x03 => vec![Call::Home],
        0x04..=0x07 => vec![Call::Entry { increment: bit(1), auto_shift: bit(0) }],
        0x08..=0x0F => {
            vec![Call::Style { underline: bit(1), blink: bit(0) }, Call::Display(bit(2))]
        }
        0x10..=0x17 => vec![Call::ShiftCursor(places)],
        0x18..=0x1F => vec![Call::ShiftDisplay(places)],
        0x20..=0x3F if bit(4) == is_four_bit(rig) => return Err(Error::Range),
        0x20..=0x3F if family(rig) == Family::Pt6314 => {
            vec![Call::OneLine(!bit(3)), Call::Brightness(100 - 25 * (byte & 3))]
        }
        0x20..=0x3F => vec![Call::OneLine(!bit(3))],
        0x80.. => return reference.set_address(byte & 0x7F),
    };
    calls.iter().try_for_each(|call| reference.apply(call).map(drop))
}

#[test]
fn every_byte_is_sent_and_tracked_or_else_refused() {
    on_a_sample(|rig| {
        for byte in 0..=255 {
            let _context = OnFailure(|| format!("instruction {byte:02X}"));
            let (mut device, mut reference) = (rig.start(), Reference::new(rig));
            for call in [Call::Brightness(50), Call::Print("ab\nc".into()), Call::ShiftDisplay(-1)]
            {
                assert_eq!(call.make(&mut device), reference.apply(&call));
            }
            match apply(&mut reference, rig, byte) {
                Ok(()) => {
                    let bytes = device.bytes_of(|device| device.send_instruction(byte));
                    // Without brightness in it, a function set's low bits mean nothing.
                    let is_loose = byte >> 5 == 1 && family(rig) != Family::Pt6314;
                    let mask = if is_loose { 0xFC } else { 0xFF };
                    let is_it =
                        |sent: &_| matches!(sent, Instruction(sent) if (sent ^ byte) & mask == 0);
                    assert!(bytes.iter().any(is_it), "{bytes:02X?}");
                }
                Err(error) => assert_eq!(device.refusal_of(|d| d.send_instruction(byte)), error),
            }
            reference.step(&Call::Print("d".into()), &mut device);
            reference.step(&Call::Resync, &mut device);
            device.sim().assert_no_violations();
        }
    });
}

#[test]
fn one_line_mode_has_addresses_00_to_4f() {
    let mut device = start("M0220MD");
    device.set_one_line(true).unwrap();
    for address in 0..0x80 {
        let expected = if address <= 0x4F { Ok(()) } else { Err(Error::Range) };
        assert_eq!(device.send_instruction(0x80 | address), expected);
        assert_eq!(device.sim().modes().address, address.min(0x4F));
    }
}

#[test]
fn after_a_cgram_address_writes_are_glyph_rows_until_an_address_is_set() {
    on_every_rig(|rig| {
        let mut device = rig.start();
        device.send_instruction(0x48).unwrap();
        device.write(&BELL[..3]).unwrap();
        device.write_mixed(&BELL[3..]).unwrap();
        device.set_cursor(1, 0).unwrap();
        device.write(&[1, b'a']).unwrap();
        device.shows(" ▒a");
        assert_eq!(device.sim().picture().dots(1, 0), BELL);
    });
}

#[test]
fn a_shown_cursor_does_not_divert_glyph_rows() {
    let mut device = start("M0220MD");
    device.send_instruction(0x0D).unwrap();
    device.send_instruction(0x40).unwrap();
    BELL.iter().for_each(|&row| device.write(&[row]).unwrap());
    assert_eq!(device.sim().cgram()[..8], BELL);
    device.shows("");
}
