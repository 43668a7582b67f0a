//! Writing a pin at a time, and only the pins that change.

use super::lines::{rest, write_strobe};
use crate::bus::link::{Lines, Link};
use crate::bus::port::{BytesKind, Capability, Pin, Port};
use crate::error::Result;
use crate::module::Timing;

pub(super) fn send<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    kind: BytesKind,
    bytes: &[u8],
) -> Result {
    let &[first, ..] = bytes else { return rest::<P, I80, FOUR_BIT>(link) };
    if link.lines == Lines::Unknown {
        // So that every data line counts as changed.
        link.data = !first;
        if !I80 && link.port.has(Capability::Pin(Pin::Rw)) {
            link.port.write_pin(Pin::Rw, false)?;
        }
    }
    let lines = if kind.is_data() { Lines::KnownWithRsHigh } else { Lines::Known };
    if core::mem::replace(&mut link.lines, lines) != lines {
        link.port.write_pin(Pin::Rs, kind.is_data())?;
    }

    let timing = link.module.timing(I80).less(link.port.pin_write_ns());
    let strobe = write_strobe(I80, kind.is_second());
    for &byte in bytes {
        write_cycle::<P, I80, FOUR_BIT>(link, &timing, strobe, byte)?;
        if FOUR_BIT && !kind.is_high_nibble() {
            write_cycle::<P, I80, FOUR_BIT>(link, &timing, strobe, byte << 4)?;
        }
    }
    Ok(())
}

fn write_cycle<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    timing: &Timing,
    strobe: Pin,
    mut word: u8,
) -> Result {
    let wired = if FOUR_BIT { 0xF0 } else { 0xFF };
    let mut changed = (core::mem::replace(&mut link.data, word) ^ word) & wired;
    let mut bit = 7u8;
    while changed != 0 {
        if changed & 0x80 != 0 {
            link.port.write_pin(Pin::data(bit), word & 0x80 != 0)?;
        }
        (changed, word, bit) = (changed << 1, word << 1, bit.wrapping_sub(1));
    }
    link.pause(timing.setup_ns);
    link.port.write_pin(strobe, !I80)?;
    link.pause(timing.pulse_ns);
    link.port.write_pin(strobe, I80)?;
    link.pause(timing.hold_ns);
    Ok(())
}
