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
/// A Noritake CU-U with every bus, as slow as the CU20025ECPB-W1J; 20x2 unless configured.
pub const VFD_SIM_GENERIC_NORITAKE_CUU: vfd_sim_module = 6;
/// An HD44780 LCD; 16x2 with ROM A00 unless configured.
pub const VFD_SIM_GENERIC_HD44780: vfd_sim_module = 7;
/// A Noritake CU-UX, with brightness boost; 20x2 unless configured.
pub const VFD_SIM_GENERIC_NORITAKE_CUX: vfd_sim_module = 8;
/// Noritake CU16025-UX6J, 16x2, with brightness boost.
pub const VFD_SIM_NORITAKE_CU16025_UX6J: vfd_sim_module = 9;
/// Noritake CU16024-UX3J, 16x2, with brightness boost; serial only.
pub const VFD_SIM_NORITAKE_CU16024_UX3J: vfd_sim_module = 10;
/// Noritake CU20024-UX3J, 20x2, with brightness boost; serial only.
pub const VFD_SIM_NORITAKE_CU20024_UX3J: vfd_sim_module = 11;
/// Noritake CU16029-UW1J, 16x2.
pub const VFD_SIM_NORITAKE_CU16029_UW1J: vfd_sim_module = 12;
/// Noritake CU20045-UW4J, 20x4, with rows at 0x00, 0x20, 0x40 and 0x60 and an unknown ROM.
pub const VFD_SIM_NORITAKE_CU20045_UW4J: vfd_sim_module = 13;
/// Noritake CU40045-UW1J, 40x4, with two controllers.
pub const VFD_SIM_NORITAKE_CU40045_UW1J: vfd_sim_module = 14;
/// Noritake CU16025ECPB-W6J, 16x2.
pub const VFD_SIM_NORITAKE_CU16025ECPB_W6J: vfd_sim_module = 15;
/// Noritake CU16029ECPB-W1J, 16x2.
pub const VFD_SIM_NORITAKE_CU16029ECPB_W1J: vfd_sim_module = 16;
/// Noritake CU20025ECPB-W1J, 20x2.
pub const VFD_SIM_NORITAKE_CU20025ECPB_W1J: vfd_sim_module = 17;
/// Noritake CU20045SCPB-U2J, 20x4.
pub const VFD_SIM_NORITAKE_CU20045SCPB_U2J: vfd_sim_module = 18;
/// Matrix Orbital MOP-AV162A, 16x2.
pub const VFD_SIM_MATRIX_ORBITAL_AV162A: vfd_sim_module = 19;
/// Matrix Orbital MOP-AV202C, 20x2.
pub const VFD_SIM_MATRIX_ORBITAL_AV202C: vfd_sim_module = 20;
/// Samsung 20T202DA2JA, 20x2.
pub const VFD_SIM_SAMSUNG_20T202DA2JA: vfd_sim_module = 21;
/// Newhaven M0216MD, 16x2.
pub const VFD_SIM_NEWHAVEN_M0216MD: vfd_sim_module = 22;
/// Futaba M202MD15AJ, 20x2, with ROM E.
pub const VFD_SIM_FUTABA_M202MD15AJ: vfd_sim_module = 23;
/// Futaba M202MD15FA, 20x2.
pub const VFD_SIM_FUTABA_M202MD15FA: vfd_sim_module = 24;
/// Winstar WH1602B-YYH-CTK, a 16x2 LCD with a Cyrillic ROM.
pub const VFD_SIM_WINSTAR_WH1602B_CTK: vfd_sim_module = 25;
/// A 40x4 LCD with two HD44780s.
pub const VFD_SIM_GENERIC_HD44780_40X4: vfd_sim_module = 26;
/// A 16x2 clone of the HD44780 that runs at 140 kHz: a write takes 72 µs.
pub const VFD_SIM_HD44780_SLOW_CLONE: vfd_sim_module = 27;
/// A 16x2 clone of the HD44780 whose clear leaves the address counter where it was.
pub const VFD_SIM_HD44780_KEEPING_ADDRESS: vfd_sim_module = 28;

/// An unknown ROM, for a configuration's `rom`: only ASCII, without backslash and tilde, is sure.
pub const VFD_SIM_ROM_ASCII: vfd_rom = 4;
/// Noritake's International font G57206.
pub const VFD_SIM_ROM_INTERNATIONAL: vfd_rom = 5;
/// The Cyrillic ROM of Winstar's WH1602B-CTK.
pub const VFD_SIM_ROM_CYRILLIC: vfd_rom = 6;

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
    /// `VFD_ROM_J`, `VFD_ROM_E`, `VFD_ROM_A00` or a `VFD_SIM_ROM_*`. 0 means the module's own.
    pub rom: vfd_rom,
    /// 0 columns means the module's own size. If every row address is 0, they are the usual ones.
    pub geometry: Geometry,
    /// Address 0 means the common board: 0x27, P0 RS, P1 R/W, P2 E, P3 backlight, P4 to P7 data.
    pub backpack: Backpack,
}

fn preset(module: vfd_sim_module, wiring: vfd_sim_wiring) -> Option<(Module, Wiring)> {
    Some((Module::ALL.get(usize::from(module))?.1, *Wiring::ALL.get(usize::from(wiring))?))
}

fn configured(config: &Config) -> Option<(Module, Wiring)> {
    let (mut module, mut wiring) = preset(config.module, config.wiring)?;
    if let Some(index) = config.rom.checked_sub(1) {
        module.rom = Rom::ALL.get(usize::from(index))?.1;
    }
    let Geometry { columns, rows, row_addresses, split_column } = config.geometry;
    if columns != 0 {
        module = module.with_size(columns, rows);
        module.geometry.split_column = split_column;
        if row_addresses != [0; 4] {
            module.geometry.row_addresses = row_addresses;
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

/// Forgets the violations, transfers, pictures, waveform, counts and brightness so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_clear_log(sim: *mut Sim) {
    // SAFETY: the module's contract.
    unsafe { change(sim, Sim::clear_log) }
}
