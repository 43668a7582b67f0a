//! Screens on simulated modules.

use vfd::{Canvas, Cells, Glyph, Screen};
use vfd_rigs::{Rig, SimPort};
use vfd_sim::{Dots, Family, Rom, Sim, Transfer, Wiring};

use crate::oracle::drawn;

pub const ROMS: [Rom; 3] = [Rom::J, Rom::E, Rom::A00];

pub type TestScreen = Screen<'static, SimPort>;

pub trait Probe {
    fn sim(&mut self) -> &mut Sim;

    /// Flushes, and gives each byte that was sent, with 100H added for data.
    fn flushed(&mut self) -> Vec<u16>;

    fn assert_shows(&mut self, text: &str);
}

impl Probe for TestScreen {
    fn sim(&mut self) -> &mut Sim {
        &mut self.device_mut().port_mut().sim
    }

    fn flushed(&mut self) -> Vec<u16> {
        self.sim().clear_log();
        self.flush().unwrap();
        self.sim().assert_no_violations();
        let transfers = self.sim().transfers().iter();
        transfers.map(|transfer| u16::from(transfer.rs) << 8 | u16::from(transfer.byte)).collect()
    }

    #[track_caller]
    fn assert_shows(&mut self, text: &str) {
        let font = |character| match u32::from(character).checked_sub(0xE000) {
            Some(number @ ..0x100) => Some(pattern(number as u8)),
            _ => drawn(character),
        };
        if let Err(mismatch) = self.sim().check_text_with_font(text, font) {
            panic!("{mismatch}");
        }
    }
}

/// The same rig with another module, changed alike in the driver and in the simulator.
fn rebuilt(rig: &Rig, module: vfd::Module, twin: vfd_sim::Module) -> Rig {
    Rig::new(rig.name, Box::leak(Box::new(module)), twin, rig.port.sim.wiring()).unwrap()
}

pub fn with_size(rig: &Rig, columns: u8, rows: u8) -> Rig {
    let module = rig.module.with_size(columns, rows).unwrap();
    rebuilt(rig, module, rig.port.sim.module().with_size(columns, rows))
}

/// A 16x1 that is wired as 8x2.
pub fn with_split_row(rig: &Rig) -> Rig {
    let mut twin = rig.port.sim.module().with_size(16, 1);
    twin.geometry.split_column = 8;
    rebuilt(rig, rig.module.with_size(16, 1).unwrap().with_split_row().unwrap(), twin)
}

pub fn with_rom(rig: &Rig, rom: Rom) -> Rig {
    let module = rig.module.with_rom(match rom {
        Rom::J => vfd::Rom::J,
        Rom::E => vfd::Rom::E,
        Rom::A00 => vfd::Rom::A00,
        other => panic!("the driver has no ROM {other:?}"),
    });
    rebuilt(rig, module, rig.port.sim.module().with_rom(rom))
}

/// It is also the step from one level to the next.
pub fn dimmest_percent(rig: &Rig) -> u8 {
    if rig.port.sim.module().family == Family::NoritakeCuUx { 50 } else { 25 }
}

pub fn canvas_for(rig: &Rig) -> &'static Canvas<'static> {
    let cells = Box::leak(Box::new(Cells::<40, 4>::new()));
    Box::leak(Box::new(Canvas::for_module(cells, rig.module).unwrap()))
}

/// A blank screen on an initialised module, with an empty log.
pub fn screen_on(rig: &Rig) -> TestScreen {
    let mut screen = Screen::new(rig.start(), canvas_for(rig)).unwrap();
    screen.sim().assert_no_violations();
    screen.sim().clear_log();
    screen
}

pub fn table(glyphs: impl IntoIterator<Item = Glyph>) -> &'static mut [Glyph] {
    Vec::from_iter(glyphs).leak()
}

/// The nth private-use character.
pub fn private(number: u8) -> char {
    char::from_u32(0xE000 + u32::from(number)).unwrap()
}

/// Rows that no character has, and that differ for each number.
pub fn pattern(number: u8) -> Dots {
    [0x15, number & 0x1F, 0x0A, number >> 5, 0x15, 0x0A, 0x15, 0]
}

pub fn has_clear(transfers: &[Transfer]) -> bool {
    transfers.iter().any(|transfer| !transfer.rs && !transfer.read && transfer.byte == 0x01)
}

/// How many bytes went into the first controller's CGRAM, given where its counter began.
pub fn glyph_bytes(transfers: &[Transfer], mut in_cgram: bool) -> usize {
    let mut count = 0;
    for transfer in transfers.iter().filter(|transfer| !transfer.second) {
        match (transfer.rs, transfer.byte) {
            (true, _) => count += usize::from(in_cgram),
            (false, 0x40..=0x7F) => in_cgram = true,
            (false, 0x01..=0x03 | 0x80..) => in_cgram = false,
            _ => {}
        }
    }
    count
}

/// The nth private character, with the nth pattern. It falls back to `*`.
pub fn numbered_glyph(number: u8) -> Glyph {
    Glyph::new(private(number), '*', pattern(number))
}

/// A 20x2 with ROM J, whose glyphs have eight full rows.
pub fn usual_rig() -> Rig {
    Rig::named("M0220MD", Wiring::M68Bit8)
}
