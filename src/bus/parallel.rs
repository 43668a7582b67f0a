//! What all ways of writing on the M68 and i80 buses share.

use super::{Capability, Framing, Link, Pin, Port};
use super::{parallel_burst, parallel_pins};
use crate::error::{Error, Result, ensure};

pub(super) const fn first_data_bit(four_bit: bool) -> u8 {
    if four_bit { 4 } else { 0 }
}

pub(super) const fn write_strobe(i80: bool) -> Pin {
    if i80 { Pin::Wr } else { Pin::E }
}

pub(super) fn connect<P: Port, const I80: bool, const FOUR_BIT: bool>(
    port: &P,
) -> Result<Framing<P>> {
    let mut is_wired = port.has(Capability::Pin(Pin::Rs));
    is_wired &= port.has(Capability::Pin(write_strobe(I80)));
    let mut bit = first_data_bit(FOUR_BIT);
    while bit < 8 {
        is_wired &= port.has(Capability::Pin(Pin::data(bit)));
        bit += 1;
    }
    ensure(is_wired, Error::NotWired)?;
    Ok(if port.has(Capability::Burst) || port.has(Capability::WholeBus) {
        parallel_burst::transfer::<P, I80, FOUR_BIT>
    } else {
        parallel_pins::transfer::<P, I80, FOUR_BIT>
    })
}

#[inline(never)]
pub(super) fn idle<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
) -> Result {
    let (cycle, port) = (link.module.cycle(I80), &mut link.port);
    // A strobe that was left active still gets its full length.
    port.delay_ns(cycle.pulse_ns.into());
    port.write_pin(write_strobe(I80), I80)?;
    if I80 && port.has(Capability::Pin(Pin::Rd)) {
        port.write_pin(Pin::Rd, true)?;
    }
    port.delay_ns(cycle.hold_ns.into());
    if port.has(Capability::Read) {
        if !I80 && port.has(Capability::Pin(Pin::Rw)) {
            port.write_pin(Pin::Rw, false)?;
        }
        set_data_direction(port, FOUR_BIT, true)?;
    }
    Ok(())
}

#[inline(always)]
pub(super) fn set_data_direction(port: &mut impl Port, four_bit: bool, output: bool) -> Result {
    let mut bit = first_data_bit(four_bit);
    while bit < 8 {
        port.set_direction(Pin::data(bit), output)?;
        bit += 1;
    }
    Ok(())
}
