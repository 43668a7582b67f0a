//! The M68 and i80 buses. Each way of writing is a transport of its own.

pub(super) mod burst;
mod lines;
pub(super) mod pins;
mod read;
pub(super) mod whole_bus;

use super::link::Link;
use super::port::{BytesKind, Capability, Port};
use crate::error::{Error, Result, ensure};
use crate::module::Module;
pub(super) use lines::check_pins;
pub(super) use read::read;

pub(super) fn send_fastest<P: Port, const I80: bool, const FOUR_BIT: bool>(
    link: &mut Link<'_, P>,
    kind: BytesKind,
    bytes: &[u8],
) -> Result {
    if link.port.has(Capability::Burst) {
        burst::send::<P, I80, FOUR_BIT>(link, kind, bytes)
    } else if link.port.has(Capability::WholeBus) {
        whole_bus::send::<P, I80, FOUR_BIT>(link, kind, bytes)
    } else {
        pins::send::<P, I80, FOUR_BIT>(link, kind, bytes)
    }
}

pub(super) fn check_bytes<P: Port>(port: &P, _: &Module) -> Result {
    ensure(port.has(Capability::Bytes), Error::NotWired)
}

pub(super) fn send_bytes<P: Port>(link: &mut Link<'_, P>, kind: BytesKind, bytes: &[u8]) -> Result {
    link.port.write_bytes(kind, bytes)
}
