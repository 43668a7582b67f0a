//! The M68 and i80 buses. Each way of writing is a transport of its own, which is linked only
//! through its `connect` function.

mod burst;
mod lines;
mod pins;
mod read;
mod whole_bus;

use super::link::Transport;
use super::port::{Capability, Port};
use crate::error::{Error, Result, ensure};
use crate::module::Module;
pub(super) use read::read;

pub(super) fn connect_fastest<P: Port, const I80: bool, const FOUR_BIT: bool>(
    port: &P,
    module: &Module,
) -> Result<Transport<P>> {
    if port.has(Capability::Burst) {
        connect_burst::<P, I80, FOUR_BIT>(port, module)
    } else if port.has(Capability::WholeBus) {
        connect_whole_bus::<P, I80, FOUR_BIT>(port, module)
    } else {
        connect_pins::<P, I80, FOUR_BIT>(port, module)
    }
}

pub(super) fn connect_pins<P: Port, const I80: bool, const FOUR_BIT: bool>(
    port: &P,
    module: &Module,
) -> Result<Transport<P>> {
    ensure(lines::are_wired(port, module, I80, FOUR_BIT), Error::NotWired)?;
    Ok(pins::send::<P, I80, FOUR_BIT>)
}

pub(super) fn connect_whole_bus<P: Port, const I80: bool, const FOUR_BIT: bool>(
    port: &P,
    module: &Module,
) -> Result<Transport<P>> {
    let is_wired = lines::are_wired(port, module, I80, FOUR_BIT) && port.has(Capability::WholeBus);
    ensure(is_wired, Error::NotWired)?;
    Ok(whole_bus::send::<P, I80, FOUR_BIT>)
}

pub(super) fn connect_burst<P: Port, const I80: bool, const FOUR_BIT: bool>(
    port: &P,
    module: &Module,
) -> Result<Transport<P>> {
    ensure(
        lines::are_wired(port, module, I80, FOUR_BIT) && port.has(Capability::Burst),
        Error::NotWired,
    )?;
    Ok(burst::send::<P, I80, FOUR_BIT>)
}

pub(super) fn connect_bytes<P: Port>(port: &P, _: &Module) -> Result<Transport<P>> {
    ensure(port.has(Capability::Bytes), Error::NotWired)?;
    Ok(|link, kind, bytes| link.port.write_bytes(kind, bytes))
}
