//! A screen on a simulated module.

use std::collections::BTreeSet;

use vfd::{Canvas, Cells, Device, Module, Poller, PollerConfig, Rom, Screen};
use vfd_rigs::{Rig, SimPort};
use vfd_sim::{Dots, Picture, Sim, Wiring};

pub const BLANK: Dots = [0; 8];

pub struct Panel {
    pub screen: Screen<'static, SimPort>,
    pub canvas: &'static Canvas<'static>,
    pub rom: Rom,
}

impl Panel {
    pub fn on(rig: &Rig) -> Self {
        let cells = Box::leak(Box::new(Cells::<20, 4>::new()));
        let canvas = &*Box::leak(Box::new(Canvas::for_module(cells, rig.module).unwrap()));
        let mut screen = Screen::new(rig.start(), canvas).unwrap();
        screen.flush().unwrap();
        Self { screen, canvas, rom: rig.module.rom() }
    }

    pub fn named(name: &str) -> Self {
        Self::on(&Rig::named(name, Wiring::M68Bit4))
    }

    /// 20x2, with ROM J.
    pub fn plain() -> Self {
        Self::with_rom(Rom::J)
    }

    /// 20x4, with ROM J, and with the CU-U's way of dimming.
    pub fn tall() -> Self {
        Self::named("MOP-AV204A")
    }

    /// 20x2.
    pub fn with_rom(rom: Rom) -> Self {
        Self::with_size(rom, 20, 2)
    }

    pub fn with_size(rom: Rom, columns: u8, rows: u8) -> Self {
        let twin = vfd_sim::Module::GENERIC_PT6314.with_size(columns, rows).with_rom(match rom {
            Rom::J => vfd_sim::Rom::J,
            Rom::E => vfd_sim::Rom::E,
            _ => vfd_sim::Rom::A00,
        });
        let module = Module::GENERIC_PT6314.with_size(columns, rows).unwrap().with_rom(rom);
        let module = Box::leak(Box::new(module));
        Self::on(&Rig::new("PT6314", module, twin, Wiring::M68Bit4).unwrap())
    }

    /// 20x2 with each ROM, then 20x4.
    pub fn all() -> [Self; 4] {
        [Self::plain(), Self::with_rom(Rom::E), Self::with_rom(Rom::A00), Self::tall()]
    }

    pub fn device(&mut self) -> &mut Device<'static, SimPort> {
        self.screen.device_mut()
    }

    pub fn sim(&mut self) -> &mut Sim {
        &mut self.device().port_mut().sim
    }

    pub fn picture(&mut self) -> Picture {
        self.sim().picture()
    }

    pub fn brightness(&mut self) -> u8 {
        self.picture().brightness_percent()
    }

    /// Flushes, and gives the picture.
    #[track_caller]
    pub fn show(&mut self) -> Picture {
        self.screen.flush().unwrap();
        self.sim().assert_no_violations();
        self.picture()
    }

    /// Compares the glass with some text, without flushing.
    #[track_caller]
    pub fn assert_shows(&mut self, expected: &str) {
        let font = |character: char| {
            let mut rows = BLANK;
            vfd::font::all(u16::try_from(character).ok()?, &mut rows).then_some(rows)
        };
        if let Err(mismatch) = self.sim().check_text_with_font(expected, font) {
            panic!("{mismatch}");
        }
    }

    #[track_caller]
    pub fn assert_flushes_to(&mut self, expected: &str) {
        self.show();
        self.assert_shows(expected);
    }

    /// Fills every cell with `x`, so that a cell which a widget misses or oversteps stands out.
    pub fn fill(&self) {
        for row in 0..self.canvas.rows() {
            self.canvas.print(0, row, "x".repeat(20)).unwrap();
        }
    }

    /// How many CGRAM slots are on the glass.
    pub fn slots_shown(&mut self) -> usize {
        let codes = (0..self.canvas.rows()).flat_map(|row| self.sim().row_codes(row));
        codes.filter(|&code| code < 0x10).collect::<BTreeSet<_>>().len()
    }

    /// How many bytes the module takes meanwhile.
    pub fn count_bytes(&mut self, work: impl FnOnce(&mut Self)) -> u64 {
        let before = self.sim().counts().transfers;
        work(self);
        self.sim().counts().transfers - before
    }

    /// Polls with no marquee, and gives the wait.
    #[track_caller]
    pub fn poll(&mut self, poller: &mut Poller, now_ms: u32) -> u32 {
        poller.poll(&mut self.screen, &mut [], now_ms).unwrap()
    }
}

pub fn poller(change: impl FnOnce(&mut PollerConfig)) -> Poller {
    let mut schedule = PollerConfig::default();
    change(&mut schedule);
    Poller::new(schedule).unwrap()
}
