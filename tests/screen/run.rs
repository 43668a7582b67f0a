//! One random run: its screens, their grids, and the checks made on each flush.

use std::collections::BTreeSet;

use fastrand::Rng;
use vfd::{Poller, PollerConfig, Screen};
use vfd_rigs::{Path, Rig};
use vfd_sim::{Readings, Rom, Transfer, Wiring};

use crate::bench::*;
use crate::grid::{Grid, Want};

pub const MOVE_AFTER_MS: u32 = 100;
pub const DIM_AFTER_MS: u32 = 300;

pub struct Side {
    pub screen: TestScreen,
    pub grid: Grid,
    pub cursor: Option<(u8, u8)>,
    pub cursor_has_moved: bool,
    pub poller: Poller,
    /// The poller's clock.
    pub now_ms: u32,
    /// `None` until the next poll starts it.
    pub idle_ms: Option<u32>,
}

pub struct Run {
    pub random: Rng,
    pub rig: Rig,
    pub side: Side,
    pub other: Side,
    pub brightness: u8,
    /// What the brightness is while a poller does not dim it.
    pub chosen_brightness: u8,
    pub blinks: bool,
    /// Where the cursor may rest after a complete flush.
    pub cursors: Vec<(u8, u8)>,
    /// A poller may have moved the cursor by a column.
    pub may_have_moved_cursor: bool,
    /// The next flush has to restore modes, which moves or blanks the whole picture.
    pub has_odd_modes: bool,
    /// The glass has shapes that the grid knows nothing of, until a flush is complete.
    pub has_foreign_glyphs: bool,
    /// The next flush has to draw over something else.
    pub takes_over: bool,
    pub has_failed: bool,
    /// The glyphs of the last flush if that was complete, and nothing but drawing has followed.
    pub loaded: Option<BTreeSet<Want>>,
    /// How many complete flushes left the picture moved.
    pub moved_pictures: u32,
    pub calls: Vec<String>,
}

fn random_rig(random: &mut Rng) -> Rig {
    let rig = random.choice(Vec::from_iter(Rig::all())).unwrap();
    let rig = match random.u8(..8) {
        // These two have a layout of their own, and no sibling of another size.
        _ if ["CU20045-UW4J", "CU40045-UW1J"].contains(&rig.name) => rig,
        0 => with_size(&rig, 20, 4),
        1 => with_size(&rig, 40, 2),
        2 => with_size(&rig, 16, 4),
        3 => with_size(&rig, random.u8(1..=20), random.u8(1..=4)),
        4 => with_split_row(&rig),
        5 if matches!(rig.port.sim.wiring(), Wiring::M68Bit4 | Wiring::M68Bit8) => {
            with_size(&rig, 40, 4)
        }
        _ => rig,
    };
    let mut rig = with_rom(&rig, random.choice([Rom::J, Rom::E, Rom::A00]).unwrap());
    rig.port.path = random.choice(Path::ALL).unwrap();
    rig.port.sim.options.record_pictures = true;
    if random.bool() {
        rig.port.sim.readings = Readings::opposite();
    }
    rig
}

impl Run {
    pub fn new(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let rig = random_rig(&mut random);
        let mut config = PollerConfig::default();
        (config.move_after_ms, config.dim_after_ms) = (MOVE_AFTER_MS, DIM_AFTER_MS);
        config.heal_every_ms = random.choice([0, 150]).unwrap();
        config.max_bytes = random.choice([0, 0, 2, 12]).unwrap();
        let side = |screen| Side {
            screen,
            grid: Grid::new(rig.module.columns().into(), rig.module.rows().into()),
            cursor: None,
            cursor_has_moved: false,
            poller: Poller::new(config).unwrap(),
            now_ms: u32::MAX - 500,
            idle_ms: None,
        };
        Self {
            side: side(screen_on(&rig)),
            other: side(Screen::new(rig.device(), canvas_for(&rig)).unwrap()),
            random,
            rig,
            brightness: 100,
            chosen_brightness: 100,
            blinks: false,
            cursors: vec![(0, 0)],
            may_have_moved_cursor: false,
            has_odd_modes: false,
            has_foreign_glyphs: false,
            takes_over: false,
            has_failed: false,
            loaded: None,
            moved_pictures: 0,
            calls: Vec::new(),
        }
    }

    pub fn budget(&mut self) -> u16 {
        if self.random.bool() { self.random.u16(1..5) } else { self.random.u16(5..40) }
    }

    pub fn start_call(&mut self) {
        let side = &mut self.side;
        if !self.has_failed {
            side.screen.sim().assert_no_violations();
        }
        side.screen.sim().clear_log();
        side.grid.remember(side.screen.sim());
        side.grid.is_rearranged |= self.takes_over;
    }

    pub fn start_flush(&mut self) {
        self.start_call();
        let side = &mut self.side;
        if std::mem::take(&mut side.cursor_has_moved) {
            self.cursors.clear();
            self.cursors.extend(side.cursor);
        } else if self.takes_over || self.may_have_moved_cursor {
            self.cursors.extend(side.cursor);
        }
    }

    pub fn flush_in_pieces(&mut self) {
        let budget = self.budget();
        // Each cell may be sent twice, with its address, and each slot too.
        let limit = 4 * self.side.grid.cells.len() + 2 * 8 * 10;
        assert!((0..limit).any(|_| !self.flush(Some(budget))), "the flush never ends");
    }

    pub fn flush(&mut self, budget: Option<u16>) -> bool {
        self.calls.push(format!("flush({budget:?})"));
        self.start_flush();
        let Side { screen, grid, .. } = &mut self.side;
        let (was_in_cgram, cgram) = (screen.sim().modes().in_cgram, *screen.sim().cgram());
        let more = match budget {
            Some(budget) => screen.flush_some(budget).unwrap(),
            None => screen.flush().map(|()| false).unwrap(),
        };
        let sim = screen.sim();
        let has_two = sim.modes_of(1).is_some();
        assert!(!has_clear(sim.transfers()) && sim.transfers().iter().all(|byte| !byte.read));
        if !std::mem::take(&mut self.has_odd_modes) {
            // On a 40x4, a glyph goes to both controllers and counts once, and the display control
            // that hands the cursor from one to the other comes on top.
            let counts = |byte: &&Transfer| byte.rs || byte.byte & 0xF8 != 0x08 || !has_two;
            for second in [false, true] {
                let sent = sim.transfers().iter().filter(counts).filter(|it| it.second == second);
                assert!(sent.count() <= budget.unwrap_or(u16::MAX).into(), "over budget");
            }
            let reserved = ..usize::from(grid.reserved) * 8;
            assert_eq!(sim.cgram()[reserved], cgram[reserved], "a reserved slot was written");
            if !self.has_foreign_glyphs {
                grid.check_moments(sim.pictures());
            }
        }
        if let (Some(loaded), false) = (self.loaded.take(), more) {
            let newcomers = grid.visible_glyphs(sim).difference(&loaded).count();
            let sent = glyph_bytes(sim.transfers(), was_in_cgram);
            assert!(sent <= 8 * newcomers, "{sent} rows were sent for {newcomers} new glyphs");
        }
        if !more {
            self.check_complete();
        }
        more
    }

    pub fn check_complete(&mut self) {
        let Side { screen, grid, .. } = &mut self.side;
        let (offset, substitutes) = grid.check_complete(screen.sim());
        self.moved_pictures += u32::from(offset != 0);
        assert_eq!(screen.count_substitutes(), substitutes, "the count of substitutes");
        let picture = screen.sim().picture();
        assert_eq!(picture.brightness_percent(), self.brightness);
        assert_eq!(picture.blinking().is_some(), self.blinks);
        if let Some(cursor) = picture.blinking() {
            let reach = u8::from(self.may_have_moved_cursor);
            let is_near =
                |&(column, row): &(u8, u8)| row == cursor.1 && column.abs_diff(cursor.0) <= reach;
            assert!(self.cursors.iter().any(is_near), "{cursor:?} is not in {:?}", self.cursors);
        }
        let sent = screen.sim().transfers().len();
        assert_eq!(screen.flush_some(1), Ok(false));
        assert_eq!(screen.sim().transfers().len(), sent, "an idle flush sent something");
        grid.forget(screen.sim());
        self.loaded = (!grid.may_be_moved).then(|| grid.visible_glyphs(screen.sim()));
        (self.has_odd_modes, self.has_foreign_glyphs, self.takes_over) = (false, false, false);
    }
}
