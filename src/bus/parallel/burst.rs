//! Writing runs of ready-made words.

use arrayvec::ArrayVec;

use super::lines::rest;
use crate::bus::link::Link;
use crate::bus::port::{Burst, BytesKind, Port};
use crate::error::Result;
use crate::module::Timing;

/// A row of the usual module: a compromise between callbacks and stack.
const BYTES_PER_BURST: usize = 20;

pub(in crate::bus) fn send<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    kind: BytesKind,
    mut bytes: &[u8],
) -> Result {
    if bytes.is_empty() {
        return rest::<P, I80, FOUR_BIT>(link);
    }
    let Timing { setup_ns, pulse_ns, hold_ns } = link.module.timing(I80);
    let (rs, second) = (kind.is_data(), kind.is_second());
    while !bytes.is_empty() {
        let mut words;
        (words, bytes) = bytes.split_at(bytes.len().min(BYTES_PER_BURST));
        // Not an array, which would have to be zeroed by the C library.
        let mut nibbles = ArrayVec::<[u8; 2], BYTES_PER_BURST>::new();
        if FOUR_BIT {
            #[allow(clippy::needless_range_loop, reason = "an iterator takes twice as long on AVR")]
            for index in 0..words.len() {
                if nibbles.try_push([words[index] & 0xF0, words[index] << 4]).is_err() {
                    break;
                }
            }
            words = nibbles.as_flattened();
            if kind.is_high_nibble() {
                words = words.get(..1).unwrap_or(words);
            }
        }
        link.port.write_burst(Burst { words, setup_ns, pulse_ns, hold_ns, rs, second })?;
    }
    Ok(())
}
