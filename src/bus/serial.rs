//! The 3-wire serial interface: one start byte and one value in each pulse of STB.

use super::link::{Lines, Link};
use super::port::{BytesKind, Capability, Pin, Port};
use crate::error::{Error, Result, ensure};
use crate::module::Module;

const HALF_CLOCK_NS: u16 = 250;
/// From the fall of STB to the first fall of SCK.
pub(crate) const STROBE_SETUP_NS: u16 = 100;
/// From the last rise of SCK to the rise of STB.
pub(crate) const STROBE_HOLD_NS: u16 = 500;
const STROBE_HIGH_NS: u16 = 500;
/// SCK rests high for this long before the module answers.
const TURNAROUND_NS: u16 = 1000;

const fn start_byte(read: bool, data: bool) -> u8 {
    0xF8 | (read as u8) << 2 | (data as u8) << 1
}

pub(super) fn check_pins<P: Port>(port: &P, _: &Module) -> Result {
    let has = |pin| port.has(Capability::Pin(pin));
    ensure(has(Pin::Stb) && has(Pin::Sck) && has(Pin::Sio), Error::NotWired)
}

pub(super) fn check_spi<P: Port>(port: &P, _: &Module) -> Result {
    ensure(port.has(Capability::Spi), Error::NotWired)
}

pub(super) fn send_by_pins<P: Port>(
    link: &mut Link<'_, P>,
    kind: BytesKind,
    bytes: &[u8],
) -> Result {
    if bytes.is_empty() {
        end_frame(link, STROBE_HOLD_NS)?;
        if link.port.has(Capability::Read) {
            link.port.set_direction(Pin::Sio, true)?;
        }
    }
    for &byte in bytes {
        begin_frame(link, start_byte(false, kind.is_data()))?;
        clock_bits(link, byte, HALF_CLOCK_NS)?;
        write_after(link, STROBE_HOLD_NS, Pin::Stb, true)?;
        rest(link);
    }
    Ok(())
}

pub(super) fn send_by_spi<P: Port>(
    link: &mut Link<'_, P>,
    kind: BytesKind,
    bytes: &[u8],
) -> Result {
    if bytes.is_empty() {
        end_spi_frame(link)?;
    }
    for &byte in bytes {
        if link.port.has(Capability::Pin(Pin::Stb)) {
            link.write_pin(Pin::Stb, false)?;
            link.pause(link.module.stretch(STROBE_SETUP_NS));
        }
        link.port.write_spi(&[start_byte(false, kind.is_data()), byte])?;
        end_spi_frame(link)?;
    }
    Ok(())
}

fn end_spi_frame<P: Port>(link: &mut Link<'_, P>) -> Result {
    if link.port.has(Capability::Pin(Pin::Stb)) {
        return end_frame(link, STROBE_HOLD_NS);
    }
    link.pause(link.module.stretch(STROBE_HIGH_NS));
    Ok(())
}

pub(super) fn read<P: Port>(link: &mut Link<'_, P>, data: bool) -> Result<u8> {
    begin_frame(link, start_byte(true, data))?;
    let half_clock_ns = link.module.stretch(HALF_CLOCK_NS);
    link.pause(half_clock_ns);
    link.port.set_direction(Pin::Sio, false)?;
    link.pause(TURNAROUND_NS);
    let mut byte = 0;
    for _ in 0..8 {
        link.write_pin(Pin::Sck, false)?;
        link.pause(half_clock_ns);
        byte = byte << 1 | u8::from(link.port.read_pin(Pin::Sio)?);
        link.write_pin(Pin::Sck, true)?;
        link.pause(half_clock_ns);
    }
    end_frame(link, STROBE_HOLD_NS - HALF_CLOCK_NS)?;
    link.port.set_direction(Pin::Sio, true)?;
    Ok(byte)
}

/// Changes a pin at least `ns` after the last change.
fn write_after<P: Port>(link: &mut Link<'_, P>, ns: u16, pin: Pin, high: bool) -> Result {
    link.pause(link.module.stretch(ns).saturating_sub(link.port.pin_write_ns()));
    link.port.write_pin(pin, high)
}

fn begin_frame<P: Port>(link: &mut Link<'_, P>, start_byte: u8) -> Result {
    if link.lines == Lines::Unknown {
        // Another device on these lines may have left the clock low.
        link.write_pin(Pin::Sck, true)?;
        link.write_pin(Pin::Sio, true)?;
        (link.lines, link.data) = (Lines::Known, 1);
        let idle_ns = link.module.stretch(HALF_CLOCK_NS - STROBE_SETUP_NS);
        link.pause(idle_ns.saturating_sub(link.port.pin_write_ns()));
    }
    link.write_pin(Pin::Stb, false)?;
    clock_bits(link, start_byte, STROBE_SETUP_NS)
}

/// Returns at the last rise of SCK.
fn clock_bits<P: Port>(link: &mut Link<'_, P>, mut byte: u8, mut lead_ns: u16) -> Result {
    for _ in 0..8 {
        write_after(link, lead_ns, Pin::Sck, false)?;
        let bit = byte >> 7;
        if bit != link.data {
            link.data = bit;
            link.write_pin(Pin::Sio, bit != 0)?;
        }
        write_after(link, HALF_CLOCK_NS, Pin::Sck, true)?;
        (byte, lead_ns) = (byte << 1, HALF_CLOCK_NS);
    }
    Ok(())
}

fn end_frame<P: Port>(link: &mut Link<'_, P>, hold_ns: u16) -> Result {
    link.pause(link.module.stretch(hold_ns));
    link.write_pin(Pin::Stb, true)?;
    rest(link);
    Ok(())
}

fn rest<P: Port>(link: &mut Link<'_, P>) {
    link.pause(link.module.stretch(STROBE_HIGH_NS).saturating_sub(link.port.pin_write_ns()));
}
