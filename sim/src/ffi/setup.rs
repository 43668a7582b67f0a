//! Making and adjusting a simulation.

use super::driver::vfd_rom;
use super::{change, query};
use crate::{Backpack, Geometry, Module, Options, Readings, Rom, Sim, Wiring};

/// A display module: one of these.
pub type vfd_sim_module = u8;

/// Newhaven M0220MD, 20x2.
pub const VFD_SIM_NEWHAVEN_M0220MD: vfd_sim_module = 0;
/// Newhaven M0216SD, 16x2.
pub const VFD_SIM_NEWHAVEN_M0216SD: vfd_sim_module = 1;
/// Futaba M202MD33AA, 20x2.
pub const VFD_SIM_FUTABA_M202MD33AA: vfd_sim_module = 2;
/// Sure Electronics DE-VM13111, 20x2.
pub const VFD_SIM_SURE_DE_VM13111: vfd_sim_module = 3;
/// Matrix Orbital MOP-AV204A, 20x4.
pub const VFD_SIM_MATRIX_ORBITAL_AV204A: vfd_sim_module = 4;
/// Any with a PT6314 or uPD16314; 20x2 unless configured.
pub const VFD_SIM_GENERIC_PT6314: vfd_sim_module = 5;
/// A Noritake CU-U with the slower bus of the CU20025ECPB-W1J; 20x2 unless configured.
pub const VFD_SIM_GENERIC_NORITAKE_CUU: vfd_sim_module = 6;
/// An HD44780 LCD; 16x2 with ROM A00 unless configured.
pub const VFD_SIM_GENERIC_HD44780: vfd_sim_module = 7;

/// How a module is wired: one of these, each for the `vfd_bus_*` of that name.
pub type vfd_sim_wiring = u8;

/// RS, R/W, E and DB4 to DB7. R/W is tied low until the host drives it.
pub const VFD_SIM_M68_4BIT: vfd_sim_wiring = 0;
/// RS, R/W, E and DB0 to DB7.
pub const VFD_SIM_M68_8BIT: vfd_sim_wiring = 1;
/// RS, /WR, /RD and DB4 to DB7. /RD is tied high until the host drives it.
pub const VFD_SIM_I80_4BIT: vfd_sim_wiring = 2;
/// RS, /WR, /RD and DB0 to DB7.
pub const VFD_SIM_I80_8BIT: vfd_sim_wiring = 3;
/// STB, SCK and SIO, each a pin of the host.
pub const VFD_SIM_SERIAL: vfd_sim_wiring = 4;
/// An SPI peripheral, with STB on a pin of the host.
pub const VFD_SIM_SPI: vfd_sim_wiring = 5;
/// An SPI peripheral whose chip select is STB, also for `vfd_bus_spi`. Each write is one frame.
pub const VFD_SIM_SPI_CHIP_SELECT: vfd_sim_wiring = 6;
/// A PCF8574 I2C backpack.
pub const VFD_SIM_I2C_BACKPACK: vfd_sim_wiring = 7;

/// A module and its wiring. Zero the parts that you do not change.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Config {
    /// The module, or its family.
    pub module: vfd_sim_module,
    /// Its wiring.
    pub wiring: vfd_sim_wiring,
    /// Its ROM. 0 means the module's own.
    pub rom: vfd_rom,
    /// 0 columns means the module's own size. If every row address is 0, they are the usual ones.
    pub geometry: Geometry,
    /// Address 0 means the common board: 0x27, P0 RS, P1 R/W, P2 E, P3 backlight, P4 to P7 data.
    pub backpack: Backpack,
}

fn preset(module: vfd_sim_module, wiring: vfd_sim_wiring) -> Option<(Module, Wiring)> {
    Some((Module::NAMED.get(usize::from(module))?.1, *Wiring::ALL.get(usize::from(wiring))?))
}

fn configured(config: &Config) -> Option<(Module, Wiring)> {
    let (mut module, mut wiring) = preset(config.module, config.wiring)?;
    module.rom = *[module.rom, Rom::J, Rom::E, Rom::A00].get(usize::from(config.rom))?;
    let Geometry { columns, rows, row_addresses, .. } = config.geometry;
    if columns != 0 {
        module.geometry = config.geometry;
        if row_addresses == [0; 4] {
            module.geometry.row_addresses = Geometry::new(columns, rows).row_addresses;
        }
    }
    if config.wiring == VFD_SIM_I2C_BACKPACK && config.backpack.address != 0 {
        wiring = Wiring::I2c(config.backpack);
    }
    Some((module, wiring))
}

fn boxed(sim: Option<Sim>) -> *mut Sim {
    sim.map_or(std::ptr::null_mut(), |sim| Box::into_raw(Box::new(sim)))
}

fn built(parts: Option<(Module, Wiring)>) -> *mut Sim {
    boxed(parts.and_then(|(module, wiring)| Sim::new(module, wiring).ok()))
}

/// Makes a module that has just been switched on. It is null if the module lacks that bus.
#[unsafe(no_mangle)]
pub extern "C" fn vfd_sim_new(module: vfd_sim_module, wiring: vfd_sim_wiring) -> *mut Sim {
    built(preset(module, wiring))
}

/// As `vfd_sim_new`, with another size, ROM or backpack. It is null if that is impossible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_new_custom(config: *const Config) -> *mut Sim {
    // SAFETY: the module's contract.
    built(unsafe { config.as_ref() }.and_then(configured))
}

/// Makes an independent copy, for instance to compare pictures later.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_clone(sim: *const Sim) -> *mut Sim {
    // SAFETY: the module's contract.
    boxed(unsafe { sim.as_ref() }.cloned())
}

/// Frees a simulation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_free(sim: *mut Sim) {
    if !sim.is_null() {
        // SAFETY: C gets its simulations only from `boxed`.
        drop(unsafe { Box::from_raw(sim) });
    }
}

/// The wiring, as given when the simulation was made.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_wiring(sim: *const Sim) -> vfd_sim_wiring {
    let number = |sim: &Sim| Wiring::ALL.iter().position(|&wiring| wiring == sim.wiring());
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| number(sim).map_or(VFD_SIM_I2C_BACKPACK, |number| number as u8)) }
}

/// The options in force; the defaults for null. Change some, then call `vfd_sim_set_options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_options(sim: *const Sim) -> Options {
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| sim.options) }
}

/// Sets the options, at any time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_set_options(sim: *mut Sim, options: Options) {
    // SAFETY: the module's contract.
    unsafe { change(sim, |sim| sim.options = options) }
}

/// The readings in force; the defaults for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_readings(sim: *const Sim) -> Readings {
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| sim.readings) }
}

/// The other reading of every point but `i80_dummy_read`. An unstated clear takes 1.52 ms.
#[unsafe(no_mangle)]
pub extern "C" fn vfd_sim_get_opposite_readings() -> Readings {
    Readings::opposite()
}

/// Sets the readings, at any time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_set_readings(sim: *mut Sim, readings: Readings) {
    // SAFETY: the module's contract.
    unsafe { change(sim, |sim| sim.readings = readings) }
}

/// Lets time pass, as when the firmware is busy elsewhere.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_advance_ns(sim: *mut Sim, ns: u64) {
    // SAFETY: the module's contract.
    unsafe { change(sim, |sim| sim.advance_ns(ns)) }
}

/// Lets time pass until `time_ns`, if that is still to come.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_advance_to_ns(sim: *mut Sim, time_ns: u64) {
    // SAFETY: the module's contract.
    unsafe { change(sim, |sim| sim.advance_to_ns(time_ns)) }
}

/// Forgets the violations, transfers, pictures, waveform and counts so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_clear_log(sim: *mut Sim) {
    // SAFETY: the module's contract.
    unsafe { change(sim, Sim::clear_log) }
}
