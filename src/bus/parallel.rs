//! Writing on the M68 and i80 buses.

use super::{Burst, Capability, Lines, Link, Pin, Port, Transfer};
use crate::error::Result;
use crate::module::Cycle;

/// Nibbles in one burst: a compromise between calls and stack.
const BURST_WORDS: usize = 20;

pub(super) const fn data_pins(four_bit: bool) -> core::ops::Range<u8> {
    (if four_bit { 4 } else { 0 })..8
}

const fn write_strobe(i80: bool) -> Pin {
    if i80 { Pin::Wr } else { Pin::E }
}

pub(super) fn transfer<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    transfer: Transfer,
    bytes: &[u8],
) -> Result {
    if transfer == Transfer::Check {
        link.require_pins([Pin::Rs, write_strobe(I80)])?;
        return link.require_pins(data_pins(FOUR_BIT).map(Pin::data));
    }
    let cycle = link.module.cycle(I80);
    if transfer == Transfer::Idle {
        return idle(link, I80, FOUR_BIT, cycle.pulse_ns.max(cycle.hold_ns));
    }
    if link.port.has(Capability::Burst) {
        return write_bursts::<P, FOUR_BIT>(link, transfer, bytes, cycle);
    }
    let cycle = cycle.less(link.port.pin_write_ns());
    let rs = transfer == Transfer::Data;
    for &byte in bytes {
        let mut word = if FOUR_BIT { byte & 0xF0 } else { byte };
        let mut is_last = !FOUR_BIT || transfer == Transfer::SingleCycle;
        loop {
            if link.port.has(Capability::WholeBus) {
                write_whole_bus::<P, I80>(link, rs, word, cycle)?;
            } else {
                write_pins::<P, I80, FOUR_BIT>(link, rs, word, cycle)?;
            }
            if is_last {
                break;
            }
            (word, is_last) = (byte << 4, true);
        }
    }
    Ok(())
}

#[inline(always)]
fn idle<P: Port>(link: &mut Link<'_, P>, i80: bool, four_bit: bool, phase_ns: u16) -> Result {
    // A strobe that was left active still gets its full length.
    link.port.delay_ns(phase_ns.into());
    link.port.write_pin(write_strobe(i80), i80)?;
    if i80 {
        link.write_optional_pin(Pin::Rd, true)?;
    }
    link.port.delay_ns(phase_ns.into());
    if link.port.has(Capability::Read) {
        if !i80 {
            link.write_optional_pin(Pin::Rw, false)?;
        }
        set_data_direction(link, four_bit, true)?;
    }
    Ok(())
}

#[inline(always)]
pub(super) fn set_data_direction<P: Port>(
    link: &mut Link<'_, P>,
    four_bit: bool,
    output: bool,
) -> Result {
    for bit in data_pins(four_bit) {
        link.port.set_direction(Pin::data(bit), output)?;
    }
    Ok(())
}

#[inline(always)]
fn write_pins<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    rs: bool,
    word: u8,
    cycle: Cycle,
) -> Result {
    let mut changed = word ^ link.data;
    link.data = word;
    if link.lines != Lines::known(rs) {
        if link.lines == Lines::Unknown {
            changed = if FOUR_BIT { 0xF0 } else { 0xFF };
            if !I80 {
                link.write_optional_pin(Pin::Rw, false)?;
            }
        }
        link.lines = Lines::known(rs);
        link.port.write_pin(Pin::Rs, rs)?;
    }
    let (mut levels, mut bit) = (word, 7u8);
    while changed != 0 {
        if changed & 0x80 != 0 {
            link.port.write_pin(Pin::data(bit), levels & 0x80 != 0)?;
        }
        (changed, levels, bit) = (changed << 1, levels << 1, bit.wrapping_sub(1));
    }
    link.pause(cycle.setup_ns);
    link.port.write_pin(write_strobe(I80), !I80)?;
    link.pause(cycle.pulse_ns);
    link.port.write_pin(write_strobe(I80), I80)?;
    link.pause(cycle.hold_ns);
    Ok(())
}

#[inline(always)]
fn write_whole_bus<P: Port, const I80: bool>(
    link: &mut Link<'_, P>,
    rs: bool,
    word: u8,
    cycle: Cycle,
) -> Result {
    let idle_strobes = if I80 { 1 << Pin::Wr as u8 | 1 << Pin::Rd as u8 } else { 0 };
    let idle = u16::from(word) | u16::from(rs) << Pin::Rs as u8 | idle_strobes;
    link.port.write_bus(idle)?;
    link.pause(cycle.setup_ns);
    link.port.write_bus(idle ^ 1 << write_strobe(I80) as u8)?;
    link.pause(cycle.pulse_ns);
    link.port.write_bus(idle)?;
    link.pause(cycle.hold_ns);
    Ok(())
}

#[inline(always)]
fn write_bursts<P: Port, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    transfer: Transfer,
    bytes: &[u8],
    Cycle { setup_ns, pulse_ns, hold_ns }: Cycle,
) -> Result {
    let rs = transfer == Transfer::Data;
    let mut write =
        |words: &[u8]| link.port.write_burst(Burst { words, setup_ns, pulse_ns, hold_ns, rs });
    if !FOUR_BIT {
        return write(bytes);
    }
    let mut nibbles = [[0; 2]; BURST_WORDS / 2];
    for chunk in bytes.chunks(nibbles.len()) {
        for (pair, &byte) in nibbles.iter_mut().zip(chunk) {
            *pair = [byte & 0xF0, byte << 4];
        }
        let count = if transfer == Transfer::SingleCycle { 1 } else { 2 * chunk.len() };
        write(nibbles.as_flattened().get(..count).unwrap_or_default())?;
    }
    Ok(())
}
