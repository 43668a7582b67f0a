//! Writing all the lines in one call, three times for each strobe.

use super::lines::{Words, rest, write_strobe};
use crate::bus::link::{Link, pause};
use crate::bus::port::{BytesKind, Pin, Port};
use crate::error::Result;
use crate::module::Timing;

pub(in crate::bus) fn send<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    kind: BytesKind,
    bytes: &[u8],
) -> Result {
    if bytes.is_empty() {
        return rest::<P, I80, FOUR_BIT>(link);
    }
    let Timing { setup_ns, pulse_ns, hold_ns } =
        link.module.shortened(I80, link.port.pin_write_ns());
    let idle_strobes = if I80 { line(Pin::Wr) | line(Pin::Rd) } else { 0 };
    let controls = idle_strobes | if kind.is_data() { line(Pin::Rs) } else { 0 };
    let (port, strobe) = (&mut link.port, line(write_strobe(I80, kind.is_second())));
    for word in Words::<FOUR_BIT>::new(kind, bytes) {
        let levels = controls | u16::from(word);
        port.write_bus(levels)?;
        pause(port, setup_ns);
        port.write_bus(levels ^ strobe)?;
        pause(port, pulse_ns);
        port.write_bus(levels)?;
        pause(port, hold_ns);
    }
    Ok(())
}

const fn line(pin: Pin) -> u16 {
    1 << pin as u8
}
