//! Writing on the M68 and i80 buses.
//!
//! This is where a small processor spends its time. Plain loops stand in for iterators, which the
//! optimiser leaves as calls when it is told to save flash.

use arrayvec::ArrayVec;

use super::{Burst, Capability, LONGEST_TRANSFER, Lines, Link, Outputs, Pin, Port, Transfer};
use crate::error::{Error, Result, ensure};
use crate::module::Cycle;

pub(super) const fn first_data_bit(four_bit: bool) -> u8 {
    if four_bit { 4 } else { 0 }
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
        return check(&link.port, I80, FOUR_BIT);
    }
    let cycle = link.module.cycle(I80);
    if transfer == Transfer::Idle {
        return idle(&mut link.port, I80, FOUR_BIT, cycle);
    }
    // Not an array, which would have to be zeroed by the C library.
    let mut nibbles = ArrayVec::<u8, { 2 * LONGEST_TRANSFER }>::new();
    let mut words = bytes;
    if FOUR_BIT {
        for &byte in bytes.get(..LONGEST_TRANSFER).unwrap_or(bytes) {
            if nibbles.try_push(byte & 0xF0).is_err() || nibbles.try_push(byte << 4).is_err() {
                break;
            }
        }
        words = match nibbles.as_slice() {
            [high, ..] if transfer == Transfer::SingleCycle => core::slice::from_ref(high),
            all => all,
        };
    }
    let Cycle { setup_ns, pulse_ns, hold_ns } = cycle;
    let burst = Burst { words, setup_ns, pulse_ns, hold_ns, rs: transfer == Transfer::Data };
    if link.port.has(Capability::Burst) {
        link.port.write_burst(burst)
    } else {
        play::<P, I80, FOUR_BIT>(link, &burst)
    }
}

#[inline(always)]
fn check(port: &impl Port, i80: bool, four_bit: bool) -> Result {
    let mut is_wired = port.has(Capability::Pin(Pin::Rs));
    is_wired &= port.has(Capability::Pin(write_strobe(i80)));
    let mut bit = first_data_bit(four_bit);
    while bit < 8 {
        is_wired &= port.has(Capability::Pin(Pin::data(bit)));
        bit += 1;
    }
    ensure(is_wired, Error::NotWired)
}

#[inline(always)]
fn idle(port: &mut impl Port, i80: bool, four_bit: bool, cycle: Cycle) -> Result {
    // A strobe that was left active still gets its full length.
    port.delay_ns(cycle.pulse_ns.into());
    port.write_pin(write_strobe(i80), i80)?;
    if i80 && port.has(Capability::Pin(Pin::Rd)) {
        port.write_pin(Pin::Rd, true)?;
    }
    port.delay_ns(cycle.hold_ns.into());
    if port.has(Capability::Read) {
        if !i80 && port.has(Capability::Pin(Pin::Rw)) {
            port.write_pin(Pin::Rw, false)?;
        }
        set_data_direction(port, four_bit, true)?;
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

/// Does for a port what its `write_burst` would.
#[inline(never)]
fn play<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    burst: &Burst<'_>,
) -> Result {
    let Burst { words, setup_ns, pulse_ns, hold_ns, rs } = *burst;
    let cycle = Cycle { setup_ns, pulse_ns, hold_ns }.less(link.port.pin_write_ns());
    if link.port.has(Capability::WholeBus) {
        let idle_strobes = if I80 { 1 << Pin::Wr as u8 | 1 << Pin::Rd as u8 } else { 0 };
        let controls = u16::from(rs) << Pin::Rs as u8 | idle_strobes;
        for &word in words {
            let mut levels = controls | u16::from(word);
            for (phase, ns) in [cycle.setup_ns, cycle.pulse_ns, cycle.hold_ns].iter().enumerate() {
                if phase != 0 {
                    levels ^= 1 << write_strobe(I80) as u8;
                }
                link.port.write_bus(levels)?;
                link.pause(*ns);
            }
        }
        return Ok(());
    }
    let mut last = link.data;
    if link.lines != Lines::known(rs) {
        if link.lines == Lines::Unknown {
            if let [first, ..] = words {
                last = first ^ if FOUR_BIT { 0xF0 } else { 0xFF };
            }
            if !I80 && link.port.has(Capability::Pin(Pin::Rw)) {
                link.port.write_pin(Pin::Rw, false)?;
            }
        }
        link.lines = Lines::known(rs);
        link.port.write_pin(Pin::Rs, rs)?;
    }
    if let [.., word] = words {
        link.data = *word;
    }
    let mut port = link.port.in_registers();
    for &word in words {
        let (mut levels, mut changed, mut bit) = (word, word ^ last, 7u8);
        last = word;
        while changed != 0 {
            if changed & 0x80 != 0 {
                port.write_pin(Pin::data(bit), levels & 0x80 != 0)?;
            }
            (changed, levels, bit) = (changed << 1, levels << 1, bit.wrapping_sub(1));
        }
        pause(&mut port, cycle.setup_ns);
        port.write_pin(write_strobe(I80), !I80)?;
        pause(&mut port, cycle.pulse_ns);
        port.write_pin(write_strobe(I80), I80)?;
        pause(&mut port, cycle.hold_ns);
    }
    Ok(())
}

#[inline(always)]
fn pause(port: &mut impl Outputs, ns: u16) {
    if ns != 0 {
        port.delay_ns(ns.into());
    }
}
