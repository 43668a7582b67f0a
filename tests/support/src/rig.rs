//! A module and its twin in the simulator, on a wiring.

use std::fmt;

use vfd::{Bus, Device, Module, Port};
use vfd_sim::{Family, Module as Twin, Sim, Wiring};

use crate::modules::{DESIGNS, MODULES};
use crate::{Path, SimPort};

/// A backpack's expander starts with E high, and a 40x4 has R/W tied low. So the first fall of E is
/// a write that no host can avoid, which has a test of its own. Other wirings are left alone.
pub fn skip_power_up_strobe(sim: &mut Sim) {
    if let (Wiring::I2c(backpack), 2) = (sim.wiring(), sim.module().controllers()) {
        sim.write_i2c(backpack.address, &[0]).expect("an expander");
        sim.clear_log();
    }
}

/// A module on a wiring, just powered on. Change `port` before making a device of it.
#[derive(Clone)]
pub struct Rig {
    /// The module's name.
    pub name: &'static str,
    /// The module, as the driver describes it.
    pub module: &'static Module,
    /// The host and the simulated module.
    pub port: SimPort,
}

impl Rig {
    /// `None` if the simulated module does not have this wiring.
    pub fn new(
        name: &'static str,
        module: &'static Module,
        twin: Twin,
        wiring: Wiring,
    ) -> Option<Self> {
        let port = SimPort { sim: Sim::new(twin, wiring).ok()?, path: Path::Pins };
        let mut rig = Self { name, module, port };
        if rig.port.is_parallel() {
            let timing = rig.bus::<SimPort>().timing(module).expect("a bus that the twin has");
            rig.port.sim.set_bytes_timing(timing.setup_ns, timing.pulse_ns, timing.hold_ns);
        }
        skip_power_up_strobe(&mut rig.port.sim);
        Some(rig)
    }

    /// One of [`MODULES`]. It panics for a name or wiring that does not exist.
    pub fn named(name: &str, wiring: Wiring) -> Self {
        let &(name, module, twin) =
            MODULES.iter().find(|module| module.0 == name).expect("a module");
        Self::new(name, module, twin, wiring).expect("a wiring that the module has")
    }

    /// Every module on every wiring that it has.
    pub fn on_every_wiring() -> impl Iterator<Item = Self> {
        MODULES.iter().flat_map(|&(name, module, twin)| {
            Wiring::ALL.into_iter().filter_map(move |wiring| Self::new(name, module, twin, wiring))
        })
    }

    /// For the slowest tests: a module of each design on every wiring that it has, and each other
    /// module, which differs from one of those only in figures, on one wiring.
    pub fn sample() -> impl Iterator<Item = Self> {
        MODULES.iter().enumerate().flat_map(|(index, &(name, module, twin))| {
            let on = |wiring| Self::new(name, module, twin, wiring);
            let mut rigs = Vec::from_iter(Wiring::ALL.into_iter().filter_map(on));
            if DESIGNS.contains(&name) { rigs } else { vec![rigs.remove(index % rigs.len())] }
        })
    }

    /// Every module on every bus that it has. A parallel wiring has two: by pins and by bytes.
    pub fn all() -> impl Iterator<Item = Self> {
        let parallel = Self::on_every_wiring().filter(|rig| rig.port.is_parallel());
        Self::on_every_wiring().chain(parallel.map(|rig| rig.by(Path::Bytes)))
    }

    /// Whether the module is an LCD, which cannot dim.
    pub fn is_lcd(&self) -> bool {
        matches!(self.port.sim.module().family, Family::Hd44780 | Family::Hd44780KeepingAddress)
    }

    /// The same rig with another write path.
    pub fn by(mut self, path: Path) -> Self {
        self.port.path = path;
        self
    }

    /// The driver's bus for the wiring and the path.
    pub fn bus<P: Port>(&self) -> Bus<P> {
        let takes_bytes = self.port.takes_bytes();
        match self.port.sim.wiring() {
            Wiring::M68Bit4 if takes_bytes => Bus::M68_4BIT_BYTES,
            Wiring::M68Bit8 if takes_bytes => Bus::M68_8BIT_BYTES,
            Wiring::I80Bit4 if takes_bytes => Bus::I80_4BIT_BYTES,
            Wiring::I80Bit8 if takes_bytes => Bus::I80_8BIT_BYTES,
            Wiring::M68Bit4 => Bus::M68_4BIT,
            Wiring::M68Bit8 => Bus::M68_8BIT,
            Wiring::I80Bit4 => Bus::I80_4BIT,
            Wiring::I80Bit8 => Bus::I80_8BIT,
            Wiring::Serial => Bus::SERIAL,
            Wiring::Spi | Wiring::SpiChipSelect => Bus::SPI,
            Wiring::I2c(_) => Bus::I2C_BACKPACK,
        }
    }

    /// A device that has moved no pin yet, on a copy of the port.
    pub fn device(&self) -> Device<'static, SimPort> {
        Device::new(self.module, self.bus(), self.port.clone()).expect("a usable rig")
    }

    /// A device that has been initialised.
    pub fn start(&self) -> Device<'static, SimPort> {
        let mut device = self.device();
        device.init().expect("init to succeed");
        device
    }
}

impl fmt::Display for Rig {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{} on {} by {:?}",
            self.name,
            self.port.sim.wiring().name(),
            self.port.path
        )
    }
}
