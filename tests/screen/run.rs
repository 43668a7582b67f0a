//! One random run: its screens, their grids, and the checks made on each flush.

use std::collections::BTreeSet;

use fastrand::Rng;
use vfd::Screen;
use vfd_rigs::{Path, Rig};
use vfd_sim::{Readings, Rom};

use crate::bench::*;
use crate::grid::{Grid, Want};

pub struct Side {
    pub screen: TestScreen,
    pub grid: Grid,
    pub cursor: Option<(u8, u8)>,
    pub cursor_has_moved: bool,
}

pub struct Run {
    pub random: Rng,
    pub rig: Rig,
    pub side: Side,
    pub other: Side,
    pub brightness: u8,
    pub blinks: bool,
    /// Where the cursor may rest after a complete flush.
    pub cursors: Vec<(u8, u8)>,
    /// The next flush has to restore modes, which moves or blanks the whole picture.
    pub has_odd_modes: bool,
    /// The glass has shapes that the grid knows nothing of, until a flush is complete.
    pub has_foreign_glyphs: bool,
    /// The next flush has to draw over something else.
    pub takes_over: bool,
    pub has_failed: bool,
    /// The glyphs of the last flush if that was complete, and nothing but drawing has followed.
    pub loaded: Option<BTreeSet<Want>>,
    pub calls: Vec<String>,
}

fn random_rig(random: &mut Rng) -> Rig {
    let rig = random.choice(Vec::from_iter(Rig::all())).unwrap();
    let rig = match random.u8(..8) {
        0 => with_size(&rig, 20, 4),
        1 => with_size(&rig, 40, 2),
        2 => with_size(&rig, 16, 4),
        3 => with_size(&rig, random.u8(1..=20), random.u8(1..=4)),
        4 => with_split_row(&rig),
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
        let cells = usize::from(rig.module.columns() * rig.module.rows());
        let side =
            |screen| Side { screen, grid: Grid::new(cells), cursor: None, cursor_has_moved: false };
        Self {
            side: side(screen_on(&rig)),
            other: side(Screen::new(rig.device(), canvas_for(&rig)).unwrap()),
            random,
            rig,
            brightness: 100,
            blinks: false,
            cursors: vec![(0, 0)],
            has_odd_modes: false,
            has_foreign_glyphs: false,
            takes_over: false,
            has_failed: false,
            loaded: None,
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
        } else if self.takes_over {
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
        assert!(!has_clear(sim.transfers()) && sim.transfers().iter().all(|byte| !byte.read));
        if !std::mem::take(&mut self.has_odd_modes) {
            assert!(sim.transfers().len() <= budget.unwrap_or(u16::MAX).into(), "over budget");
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
        let substitutes = grid.check_complete(screen.sim());
        assert_eq!(screen.count_substitutes(), substitutes, "the count of substitutes");
        let picture = screen.sim().picture();
        assert_eq!(picture.brightness_percent(), self.brightness);
        assert_eq!(picture.blinking().is_some(), self.blinks);
        if let Some(cursor) = picture.blinking() {
            assert!(self.cursors.contains(&cursor), "{cursor:?} is not in {:?}", self.cursors);
        }
        let sent = screen.sim().transfers().len();
        assert_eq!(screen.flush_some(1), Ok(false));
        assert_eq!(screen.sim().transfers().len(), sent, "an idle flush sent something");
        grid.forget(screen.sim());
        self.loaded = Some(grid.visible_glyphs(screen.sim()));
        (self.has_odd_modes, self.has_foreign_glyphs, self.takes_over) = (false, false, false);
    }
}
