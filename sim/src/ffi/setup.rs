//! Making and adjusting a simulation from C.

use super::{change, query};
use crate::{Backpack, Geometry, Module, Options, Readings, Rom, Sim, Wiring};

/// Module: Newhaven M0220MD, 20x2.
pub const VFD_SIM_NEWHAVEN_M0220MD: u8 = 0;
/// Module: Newhaven M0216SD, 16x2.
pub const VFD_SIM_NEWHAVEN_M0216SD: u8 = 1;
/// Module: Futaba M202MD33AA, 20x2.
pub const VFD_SIM_FUTABA_M202MD33AA: u8 = 2;
/// Module: Sure Electronics DE-VM13111, 20x2.
pub const VFD_SIM_SURE_DE_VM13111: u8 = 3;
/// Module: Matrix Orbital MOP-AV204A, 20x4.
pub const VFD_SIM_MATRIX_ORBITAL_AV204A: u8 = 4;
/// Module: any with a PT6314 or uPD16314; 20x2 unless configured.
pub const VFD_SIM_PT6314: u8 = 5;
/// Module: a Noritake CU-U with the slower bus of the CU20025ECPB-W1J; 20x2 unless configured.
pub const VFD_SIM_NORITAKE_CU_U: u8 = 6;
/// Module: an HD44780 LCD; 16x2 with ROM A00 unless configured.
pub const VFD_SIM_HD44780: u8 = 7;

/// Wiring: RS, R/W, E and DB4 to DB7. R/W is tied low until the host drives it.
pub const VFD_SIM_M68_4BIT: u8 = 0;
/// Wiring: RS, R/W, E and DB0 to DB7.
pub const VFD_SIM_M68_8BIT: u8 = 1;
/// Wiring: RS, /WR, /RD and DB4 to DB7. /RD is tied high until the host drives it.
pub const VFD_SIM_I80_4BIT: u8 = 2;
/// Wiring: RS, /WR, /RD and DB0 to DB7.
pub const VFD_SIM_I80_8BIT: u8 = 3;
/// Wiring: STB, SCK and SIO, each a pin of the host.
pub const VFD_SIM_SERIAL: u8 = 4;
/// Wiring: an SPI peripheral, with STB on a pin of the host.
pub const VFD_SIM_SPI: u8 = 5;
/// Wiring: an SPI peripheral whose chip select is STB. Each write is one frame.
pub const VFD_SIM_SPI_CHIP_SELECT: u8 = 6;
/// Wiring: a PCF8574 I2C backpack.
pub const VFD_SIM_I2C: u8 = 7;

/// ROM J: ASCII, katakana, bars and Nordic letters.
pub const VFD_SIM_ROM_J: u8 = 1;
/// ROM E, the HD44780's A02: Latin-1, with some Cyrillic and Greek.
pub const VFD_SIM_ROM_E: u8 = 2;
/// The HD44780's ROM A00: ASCII and katakana.
pub const VFD_SIM_ROM_A00: u8 = 3;

/// A module and its wiring. Zero the parts that you do not change.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Config {
    /// One of the modules above.
    pub module: u8,
    /// One of the wirings above.
    pub wiring: u8,
    /// One of the ROMs above. 0 means the module's own.
    pub rom: u8,
    /// 0 columns means the module's own size. If every row address is 0, they are the usual ones.
    pub geometry: Geometry,
    /// Address 0 means the common board: 0x27, P0 RS, P1 R/W, P2 E, P3 backlight, P4 to P7 data.
    pub backpack: Backpack,
}

fn preset(module: u8, wiring: u8) -> Option<(Module, Wiring)> {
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
    if config.wiring == VFD_SIM_I2C && config.backpack.address != 0 {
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

/// Makes a module that has just been switched on. Returns NULL if it does not have that bus.
#[unsafe(no_mangle)]
pub extern "C" fn vfd_sim_new(module: u8, wiring: u8) -> *mut Sim {
    built(preset(module, wiring))
}

/// Like vfd_sim_new, with another size, ROM or backpack. Returns NULL if that is impossible.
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
pub unsafe extern "C" fn vfd_sim_wiring(sim: *const Sim) -> u8 {
    let number = |sim: &Sim| Wiring::ALL.iter().position(|&wiring| wiring == sim.wiring());
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| number(sim).map_or(VFD_SIM_I2C, |number| number as u8)) }
}

/// The options in force; the defaults for NULL. Change some, then call vfd_sim_set_options.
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

/// The readings in force; the defaults for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_readings(sim: *const Sim) -> Readings {
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| sim.readings) }
}

/// The other reading of every point but i80_dummy_read. An unstated clear takes 1.52 ms.
#[unsafe(no_mangle)]
pub extern "C" fn vfd_sim_opposite_readings() -> Readings {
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
pub unsafe extern "C" fn vfd_sim_advance(sim: *mut Sim, ns: u64) {
    // SAFETY: the module's contract.
    unsafe { change(sim, |sim| sim.advance(ns)) }
}

/// Lets time pass until time_ns, if that is still to come.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_advance_to(sim: *mut Sim, time_ns: u64) {
    // SAFETY: the module's contract.
    unsafe { change(sim, |sim| sim.advance_to(time_ns)) }
}

/// Forgets the violations, transfers, pictures, waveform and counts so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_clear_log(sim: *mut Sim) {
    // SAFETY: the module's contract.
    unsafe { change(sim, Sim::clear_log) }
}
