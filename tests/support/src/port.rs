//! The simulator as a [`Port`].

use vfd::{Backpack, Burst, BytesKind, Capability, Error, Pin, Port, Result};
use vfd_sim::{HostError, Sim, Wiring};

/// Which callback carries parallel writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Path {
    /// One call for each pin.
    Pins,
    /// One call for all the lines.
    WholeBus,
    /// One call for a run of cycles.
    Burst,
    /// One call for a run of bytes, on a bus of its own.
    Bytes,
}

impl Path {
    /// All four.
    pub const ALL: [Self; 4] = [Self::Pins, Self::WholeBus, Self::Burst, Self::Bytes];
}

/// A host that is wired as the simulator's wiring and options say.
#[derive(Clone)]
pub struct SimPort {
    /// The module.
    pub sim: Sim,
    /// The fast path that the host offers.
    pub path: Path,
}

impl SimPort {
    /// Whether the wiring is M68 or i80, where [`Path`] matters.
    pub fn is_parallel(&self) -> bool {
        use Wiring::{I80Bit4, I80Bit8, M68Bit4, M68Bit8};
        matches!(self.sim.wiring(), M68Bit4 | M68Bit8 | I80Bit4 | I80Bit8)
    }

    /// Whether it is for a byte bus.
    pub fn takes_bytes(&self) -> bool {
        self.path == Path::Bytes && self.is_parallel()
    }
}

fn pin_of(pin: Pin) -> vfd_sim::Pin {
    vfd_sim::Pin::ALL[pin as usize]
}

fn as_host<T>(result: core::result::Result<T, HostError>) -> Result<T> {
    result.map_err(|_| Error::Host)
}

impl Port for SimPort {
    fn has(&self, capability: Capability) -> bool {
        let (wiring, is_tied) = (self.sim.wiring(), self.sim.options.read_line_tied);
        match capability {
            Capability::Pin(Pin::Rw | Pin::Rd) => !is_tied,
            // A byte bus needs pins only to read and to reset.
            Capability::Pin(pin) if self.takes_bytes() && is_tied => pin == Pin::Rst,
            Capability::Pin(_) => !matches!(wiring, Wiring::SpiChipSelect | Wiring::I2c(_)),
            Capability::Read => !is_tied,
            Capability::WholeBus => self.path == Path::WholeBus,
            Capability::Burst => self.path == Path::Burst,
            Capability::Bytes => self.takes_bytes(),
            Capability::Spi => matches!(wiring, Wiring::Spi | Wiring::SpiChipSelect),
            Capability::I2c => matches!(wiring, Wiring::I2c(_)),
            _ => false,
        }
    }

    fn delay_ns(&mut self, ns: u32) {
        self.sim.delay_ns(ns);
    }

    fn write_pin(&mut self, pin: Pin, high: bool) -> Result {
        as_host(self.sim.write_pin(pin_of(pin), high))
    }

    fn pin_write_ns(&self) -> u16 {
        self.sim.options.pin_write_ns.try_into().unwrap_or(u16::MAX)
    }

    fn read_pin(&mut self, pin: Pin) -> Result<bool> {
        as_host(self.sim.read_pin(pin_of(pin)))
    }

    fn set_direction(&mut self, pin: Pin, output: bool) -> Result {
        as_host(self.sim.set_direction(pin_of(pin), output))
    }

    fn write_bus(&mut self, levels: u16) -> Result {
        as_host(self.sim.write_bus(levels))
    }

    fn write_burst(&mut self, burst: Burst<'_>) -> Result {
        let Burst { rs, words, setup_ns, pulse_ns, hold_ns, second, .. } = burst;
        let write = if second { Sim::write_second_burst } else { Sim::write_burst };
        as_host(write(&mut self.sim, rs, words, setup_ns, pulse_ns, hold_ns))
    }

    fn write_bytes(&mut self, kind: BytesKind, bytes: &[u8]) -> Result {
        let promised = if kind.is_high_nibble() { 1..=1 } else { 0..=80 };
        assert!(promised.contains(&bytes.len()), "{} bytes of {kind:?}", bytes.len());
        let mut twin = vfd_sim::BytesKind::default();
        (twin.data, twin.high_nibble) = (kind.is_data(), kind.is_high_nibble());
        twin.second = kind.is_second();
        as_host(self.sim.write_bytes(twin, bytes))
    }

    fn write_spi(&mut self, bytes: &[u8]) -> Result {
        as_host(self.sim.write_spi(bytes))
    }

    fn write_i2c(&mut self, address: u8, bytes: &[u8]) -> Result {
        as_host(self.sim.write_i2c(address, bytes))
    }

    fn backpack(&self) -> Backpack {
        let Wiring::I2c(map) = self.sim.wiring() else { return Backpack::COMMON };
        let optional = |output| (output < 8).then_some(output);
        let (rw, backlight) = (optional(map.rw), optional(map.backlight));
        Backpack { address: map.address, rs: map.rs, rw, e: map.e, data: map.data, backlight }
    }
}
