//! Reading on the M68 and i80 buses.

use super::lines::{data_bits, set_data_direction, write_strobe};
use crate::bus::link::Link;
use crate::bus::port::{Pin, Port};
use crate::error::Result;

pub(in crate::bus) fn read<P: Port>(
    link: &mut Link<'_, P>,
    second: bool,
    data: bool,
) -> Result<u8> {
    let (i80, four_bit) = (link.wiring.is_i80(), link.wiring.is_four_bit());
    let timing = link.module.timing(i80);
    let strobe = if i80 { Pin::Rd } else { write_strobe(false, second) };

    // A write takes effect as its strobe ends, but a read as it starts: leave a whole cycle.
    // It comes first because releasing a line is no pin write, so no hold time covers it.
    link.pause(timing.pulse_ns);
    set_data_direction(&mut link.port, four_bit, false)?;
    link.write_pin(Pin::Rs, data)?;
    if !i80 {
        link.write_pin(Pin::Rw, true)?;
    }
    let mut byte = 0;
    for _ in 0..=u8::from(four_bit) {
        link.pause(timing.setup_ns);
        link.write_pin(strobe, !i80)?;
        // Every module's pulse is at least its read delay.
        link.pause(timing.pulse_ns);
        for bit in data_bits(four_bit).rev() {
            byte = byte << 1 | u8::from(link.port.read_pin(Pin::data(bit))?);
        }
        link.write_pin(strobe, i80)?;
        link.pause(timing.hold_ns);
    }
    if !i80 {
        link.write_pin(Pin::Rw, false)?;
    }
    set_data_direction(&mut link.port, four_bit, true)?;
    Ok(byte)
}
