//! Writing all the lines in one call, three times for each strobe.

use super::lines::{rest, write_strobe};
use crate::bus::link::Link;
use crate::bus::port::{BytesKind, Pin, Port};
use crate::error::Result;

pub(in crate::bus) fn send<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    kind: BytesKind,
    bytes: &[u8],
) -> Result {
    if bytes.is_empty() {
        return rest::<P, I80, FOUR_BIT>(link);
    }
    let timing = link.module.timing(I80);
    let [setup_ns, pulse_ns, hold_ns] = [timing.setup_ns, timing.pulse_ns, timing.hold_ns]
        .map(|ns| ns.saturating_sub(link.port.pin_write_ns()));
    let idle_strobes = if I80 { line(Pin::Wr) | line(Pin::Rd) } else { 0 };
    let controls = idle_strobes | if kind.is_data() { line(Pin::Rs) } else { 0 };
    let strobe = line(write_strobe(I80, kind.is_second()));
    let mut write_cycle = |word: u8| {
        let levels = controls | u16::from(word);
        link.port.write_bus(levels)?;
        link.pause(setup_ns);
        link.port.write_bus(levels ^ strobe)?;
        link.pause(pulse_ns);
        link.port.write_bus(levels)?;
        link.pause(hold_ns);
        Ok(())
    };
    for &byte in bytes {
        write_cycle(if FOUR_BIT { byte & 0xF0 } else { byte })?;
        if FOUR_BIT && !kind.is_high_nibble() {
            write_cycle(byte << 4)?;
        }
    }
    Ok(())
}

const fn line(pin: Pin) -> u16 {
    1 << pin as u8
}
