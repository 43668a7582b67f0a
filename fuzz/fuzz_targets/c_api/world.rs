//! The objects that C firmware would own, and the simulated module behind them.

use std::any::Any;
use std::ffi::{CString, c_char, c_int, c_void};
use std::mem::{transmute, zeroed};
use std::ptr::{null, null_mut};

use arbitrary::Arbitrary;
use vfd::ffi::*;
use vfd_rigs::skip_power_up_strobe;
use vfd_sim::ffi::*;
use vfd_sim::{Module as Twin, Readings, Rom, Sim, Wiring};

pub const BUFFER_SIZE: usize = 480;

#[derive(Arbitrary, Debug)]
pub struct Setup {
    module: u8,
    wiring: u8,
    size: Option<(u8, u8)>,
    rom: u8,
    fast_path: u8,
    has_opposite_readings: bool,
    has_terminal: bool,
}

/// Which object a call gets: mostly the usual one, else a spare that starts zeroed, else null.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Pick(u8);

impl Pick {
    pub const USUAL: Self = Self(0);

    fn of<T>(self, pair: *mut [T; 2]) -> *mut T {
        match self.0 {
            ..0xE0 => pair.cast(),
            0xE0..0xFC => pair.cast::<T>().wrapping_add(1),
            _ => null_mut(),
        }
    }

    pub fn is_usual(self) -> bool {
        self.0 < 0xE0
    }
}

struct Objects {
    module: vfd_module,
    host: vfd_host,
    devices: [vfd_device; 2],
    screens: [vfd_screen; 2],
    buffers: [[u8; BUFFER_SIZE]; 2],
    consoles: [vfd_console; 2],
    marquees: [vfd_marquee; 2],
    pollers: [vfd_poller; 2],
}

pub struct World {
    sim: *mut Sim,
    objects: *mut Objects,
    pub bus: &'static vfd_bus,
    /// Texts and glyph tables, which the library may keep.
    kept: Vec<Box<dyn Any>>,
}

macro_rules! pickers {
    ($($name:ident: $type:ty = $field:ident),*) => {$(
        pub unsafe fn $name(&self, pick: Pick) -> *mut $type {
            pick.of(&raw mut (*self.objects).$field)
        }
    )*};
}

unsafe extern "C" fn burst_write(context: *mut c_void, burst: *const vfd_burst) -> c_int {
    vfd_sim_burst_write(context, burst.cast())
}

unsafe fn host_of(sim: *mut Sim, fast_path: u8) -> vfd_host {
    type Set<Level> = unsafe extern "C" fn(*mut c_void, u8, Level) -> c_int;
    let set = |callback| Some(transmute::<Set<bool>, Set<CBool>>(callback));
    let mut host = vfd_host { context: sim.cast(), delay_ns: Some(vfd_sim_delay_ns), ..zeroed() };
    match (*sim).wiring() {
        Wiring::I2c(_) => host.i2c_write = Some(vfd_sim_i2c_write),
        Wiring::SpiChipSelect => host.spi_write = Some(vfd_sim_spi_write),
        Wiring::Spi => {
            host.spi_write = Some(vfd_sim_spi_write);
            host.pin_write = set(vfd_sim_pin_write);
        }
        _ => {
            (host.pin_write, host.pin_direction) =
                (set(vfd_sim_pin_write), set(vfd_sim_pin_direction));
            host.pin_read = Some(transmute::<Set<*mut bool>, Set<*mut CBool>>(vfd_sim_pin_read));
            host.bus_write = (fast_path & 1 != 0).then_some(vfd_sim_bus_write);
            host.burst_write = (fast_path & 2 != 0).then_some(burst_write);
            host.bytes_write = Some(vfd_sim_bytes_write);
        }
    }
    host
}

impl World {
    /// `None` if the module does not have that size or wiring.
    pub unsafe fn new(setup: &Setup) -> Option<Self> {
        let modules = [
            (&vfd_newhaven_m0220md, Twin::NEWHAVEN_M0220MD),
            (&vfd_newhaven_m0216sd, Twin::NEWHAVEN_M0216SD),
            (&vfd_futaba_m202md33aa, Twin::FUTABA_M202MD33AA),
            (&vfd_sure_de_vm13111, Twin::SURE_DE_VM13111),
            (&vfd_matrix_orbital_av204a, Twin::MATRIX_ORBITAL_AV204A),
            (&vfd_matrix_orbital_av162a, Twin::MATRIX_ORBITAL_AV162A),
            (&vfd_matrix_orbital_av202c, Twin::MATRIX_ORBITAL_AV202C),
            (&vfd_newhaven_m0216md, Twin::NEWHAVEN_M0216MD),
            (&vfd_samsung_20t202da2ja, Twin::SAMSUNG_20T202DA2JA),
            (&vfd_futaba_m202md15aj, Twin::FUTABA_M202MD15AJ),
            (&vfd_futaba_m202md15fa, Twin::FUTABA_M202MD15FA),
            (&vfd_noritake_cu16025_ux6j, Twin::NORITAKE_CU16025_UX6J),
            (&vfd_noritake_cu16029_uw1j, Twin::NORITAKE_CU16029_UW1J),
            (&vfd_noritake_cu20045_uw4j, Twin::NORITAKE_CU20045_UW4J),
            (&vfd_noritake_cu40045_uw1j, Twin::NORITAKE_CU40045_UW1J),
            (&vfd_noritake_cu16025ecpb_w6j, Twin::NORITAKE_CU16025ECPB_W6J),
            (&vfd_noritake_cu16029ecpb_w1j, Twin::NORITAKE_CU16029ECPB_W1J),
            (&vfd_noritake_cu20025ecpb_w1j, Twin::NORITAKE_CU20025ECPB_W1J),
            (&vfd_noritake_cu20045scpb_u2j, Twin::NORITAKE_CU20045SCPB_U2J),
            (&vfd_generic_pt6314, Twin::GENERIC_PT6314),
            (&vfd_generic_noritake_cuu, Twin::GENERIC_NORITAKE_CUU),
            (&vfd_generic_noritake_cux, Twin::GENERIC_NORITAKE_CUX),
            (&vfd_generic_hd44780, Twin::GENERIC_HD44780),
        ];
        let (base, twin) = modules[usize::from(setup.module) % modules.len()];
        let roms: [(vfd_rom, vfd_rom_table, Rom); 6] = [
            (VFD_ROM_J, None, Rom::J),
            (VFD_ROM_E, None, Rom::E),
            (VFD_ROM_A00, None, Rom::A00),
            (VFD_ROM_ASCII, None, Rom::Ascii),
            (VFD_ROM_ASCII, Some(vfd_rom_international), Rom::International),
            (VFD_ROM_ASCII, Some(vfd_rom_cyrillic), Rom::Cyrillic),
        ];
        let (rom, rom_table, twin_rom) = roms[usize::from(setup.rom) % roms.len()];
        let twin = twin.with_rom(twin_rom);
        let own_size = (twin.geometry.columns, twin.geometry.rows);
        // The simulator knows a CU40045 by its size.
        let size = setup.size.filter(|_| twin.controllers() == 1);
        let (columns, rows) = size.map_or(own_size, |size| (size.0 % 40 + 1, size.1 % 4 + 1));
        // `with_size` always brings the usual row addresses.
        let twin = if (columns, rows) == own_size { twin } else { twin.with_size(columns, rows) };
        let wiring = Wiring::ALL[usize::from(setup.wiring % 8)];
        let mut sim = Sim::new(twin, wiring).ok()?;
        sim.options.record_transfers = false;
        if setup.has_opposite_readings {
            sim.readings = Readings::opposite();
        }
        skip_power_up_strobe(&mut sim);
        let takes_bytes = setup.fast_path & 4 != 0;
        let bus = match wiring {
            Wiring::M68Bit4 if takes_bytes => &vfd_bus_m68_4bit_bytes,
            Wiring::M68Bit8 if takes_bytes => &vfd_bus_m68_8bit_bytes,
            Wiring::I80Bit4 if takes_bytes => &vfd_bus_i80_4bit_bytes,
            Wiring::I80Bit8 if takes_bytes => &vfd_bus_i80_8bit_bytes,
            Wiring::M68Bit4 => &vfd_bus_m68_4bit,
            Wiring::M68Bit8 => &vfd_bus_m68_8bit,
            Wiring::I80Bit4 => &vfd_bus_i80_4bit,
            Wiring::I80Bit8 => &vfd_bus_i80_8bit,
            Wiring::Serial => &vfd_bus_serial,
            Wiring::Spi | Wiring::SpiChipSelect => &vfd_bus_spi,
            Wiring::I2c(_) => &vfd_bus_i2c_backpack,
        };
        let (sim, objects) = (Box::into_raw(Box::new(sim)), Box::into_raw(Box::new(zeroed())));
        let world = Self { sim, objects, bus, kept: Vec::new() };
        (*objects).host = host_of(sim, setup.fast_path);
        let config = vfd_module_config { base, columns, rows, rom, rom_table, ..zeroed() };
        if vfd_module_init(&raw mut (*objects).module, &config) != VFD_OK {
            return None;
        }
        let (device, screen) = (world.device(Pick::USUAL), world.screen(Pick::USUAL));
        assert_eq!(world.init(device), VFD_OK);
        let buffer = world.buffer(Pick::USUAL).cast();
        assert_eq!(vfd_screen_init(screen, device, buffer, BUFFER_SIZE), VFD_OK);
        let init_console =
            if setup.has_terminal { vfd_console_init_terminal } else { vfd_console_init };
        assert_eq!(init_console(world.console(Pick::USUAL), screen), VFD_OK);
        Some(world)
    }

    pub unsafe fn init(&self, device: *mut vfd_device) -> vfd_status {
        vfd_init(device, self.module(), self.bus, &raw const (*self.objects).host)
    }

    pub unsafe fn module(&self) -> *const vfd_module {
        &raw const (*self.objects).module
    }

    pub unsafe fn sim(&mut self) -> &mut Sim {
        &mut *self.sim
    }

    pickers!(
        device: vfd_device = devices,
        screen: vfd_screen = screens,
        buffer: [u8; BUFFER_SIZE] = buffers,
        console: vfd_console = consoles,
        marquee: vfd_marquee = marquees,
        poller: vfd_poller = pollers
    );

    pub fn keep<T: 'static>(&mut self, mut items: Vec<T>) -> *mut T {
        let start = items.as_mut_ptr();
        self.kept.push(Box::new(items));
        start
    }

    /// Text with a zero within it stands for a null pointer.
    pub fn string(&mut self, text: &[u8]) -> *const c_char {
        CString::new(text).map_or(null(), |text| self.keep(text.into_bytes_with_nul()).cast())
    }
}

impl Drop for World {
    fn drop(&mut self) {
        // SAFETY: both came from `Box::into_raw`, and no call follows.
        drop(unsafe { (Box::from_raw(self.sim), Box::from_raw(self.objects)) });
    }
}
