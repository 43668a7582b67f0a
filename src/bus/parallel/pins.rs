//! Writing a pin at a time, and only the pins that change.

use super::lines::{Words, rest, write_strobe};
use crate::bus::link::{Lines, Link, pause};
use crate::bus::port::{BytesKind, Capability, Pin, Port};
use crate::error::Result;

pub(in crate::bus) fn send<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    kind: BytesKind,
    bytes: &[u8],
) -> Result {
    let &[first, ..] = bytes else { return rest::<P, I80, FOUR_BIT>(link) };
    if link.lines == Lines::Unknown {
        // So that every data line counts as changed.
        link.data = !first;
        if !I80 && link.port.has(Capability::Pin(Pin::Rw)) {
            link.write_pin(Pin::Rw, false)?;
        }
    }
    let lines = if kind.is_data() { Lines::KnownWithRsHigh } else { Lines::Known };
    if core::mem::replace(&mut link.lines, lines) != lines {
        link.write_pin(Pin::Rs, kind.is_data())?;
    }

    let timing = link.module.delays(I80, link.port.pin_write_ns());
    let (port, strobe) = (&mut link.port, write_strobe(I80, kind.is_second()));
    for word in Words::<FOUR_BIT>::new(kind, bytes) {
        let changed = core::mem::replace(&mut link.data, word) ^ word;
        write_nibble::<4>(port, word, changed)?;
        if !FOUR_BIT {
            write_nibble::<0>(port, word, changed)?;
        }
        pause(port, timing.setup_ns);
        port.write_pin(strobe, !I80)?;
        pause(port, timing.pulse_ns);
        port.write_pin(strobe, I80)?;
        pause(port, timing.hold_ns);
    }
    Ok(())
}

/// Written out, since a loop over the lines makes a whole frame a fifth slower on AVR.
#[inline(always)]
fn write_nibble<const LOWEST: u8>(port: &mut impl Port, word: u8, changed: u8) -> Result {
    write_line(port, word, changed, LOWEST + 3)?;
    write_line(port, word, changed, LOWEST + 2)?;
    write_line(port, word, changed, LOWEST + 1)?;
    write_line(port, word, changed, LOWEST)
}

#[inline(always)]
fn write_line(port: &mut impl Port, word: u8, changed: u8, bit: u8) -> Result {
    if changed & 1 << bit == 0 {
        return Ok(());
    }
    port.write_pin(Pin::data(bit), word & 1 << bit != 0)
}
