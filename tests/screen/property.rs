//! Seeded runs of random calls, compared with a plain grid. `VFD_SEEDS=5..6` picks the seeds.

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use vfd::{CursorStyle, Direction, Error, Glyph, Screen};
use vfd_rigs::{Path, Rig};
use vfd_sim::{Dots, Failure, Readings, Rom};

use crate::bench::*;
use crate::grid::{Grid, UserGlyph, Want};

const CALLS: usize = 120;
const PLAIN: &str = "    019AZcz?°äñπ¥→中ạ";
const FROM_FONT: &str = "čžřůěšńőąéŽČ";
const USER_GLYPHS: u8 = 12;

/// What a run does besides drawing and flushing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Extra {
    UserGlyphs,
    DirectCalls,
    SecondScreen,
    FailingCallbacks,
    Healing,
}

struct Side {
    screen: TestScreen,
    grid: Grid,
    cursor: Option<(u8, u8)>,
    cursor_has_moved: bool,
}

struct Run {
    random: Rng,
    rig: Rig,
    side: Side,
    other: Side,
    brightness: u8,
    blinks: bool,
    /// Where the cursor may rest after a complete flush.
    cursors: Vec<(u8, u8)>,
    /// The next flush has to restore modes, which moves or blanks the whole picture.
    has_odd_modes: bool,
    /// The glass has shapes that the grid knows nothing of, until a flush is complete.
    has_foreign_glyphs: bool,
    /// The next flush has to draw over something else.
    takes_over: bool,
    has_failed: bool,
    /// The glyphs of the last flush if that was complete, and nothing but drawing has followed.
    loaded: Option<BTreeSet<Want>>,
    calls: Vec<String>,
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
    fn new(seed: u64) -> Self {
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

    fn step(&mut self, extras: &[Extra]) {
        match (self.random.u8(..20), self.random.choice(extras)) {
            (0..7, _) => self.print(),
            (7, _) if self.random.u8(..4) == 0 => self.clear(),
            (7, _) => self.write_codes(),
            (8, _) => self.move_cursor(),
            (9..12, _) => _ = self.flush(None),
            (12..14, _) => self.flush_in_pieces(),
            (14..16, _) | (_, None) => {
                let budget = self.budget();
                self.flush(Some(budget));
            }
            (_, Some(Extra::UserGlyphs)) => self.change_glyphs(),
            (_, Some(Extra::DirectCalls)) => self.call_directly(),
            (_, Some(Extra::SecondScreen)) => self.switch_screens(),
            (_, Some(Extra::FailingCallbacks)) => self.fail_in_flush(),
            (_, Some(Extra::Healing)) => self.heal(),
        }
    }

    fn budget(&mut self) -> u16 {
        if self.random.bool() { self.random.u16(1..5) } else { self.random.u16(5..40) }
    }

    fn cell(&mut self) -> (u8, u8) {
        (self.random.u8(..self.rig.module.columns()), self.random.u8(..self.rig.module.rows()))
    }

    fn rows(&mut self) -> Dots {
        self.random.u64(..).to_le_bytes()
    }

    fn draw(&mut self, (column, row): (u8, u8), wants: impl Iterator<Item = Want>) {
        let mut rows = self.side.grid.cells.chunks_mut(self.rig.module.columns().into());
        for (cell, want) in rows.nth(row.into()).unwrap()[column.into()..].iter_mut().zip(wants) {
            *cell = want;
        }
    }

    fn print(&mut self) {
        let ((column, row), kinds) = (self.cell(), self.random.u8(1..=3));
        let random = &mut self.random;
        let text: String = (0..random.u8(..14))
            .map(|_| match random.u8(..kinds) {
                0 => random.choice(Vec::from_iter(PLAIN.chars())).unwrap(),
                1 => random.choice(Vec::from_iter(FROM_FONT.chars())).unwrap(),
                _ => private(random.u8(..USER_GLYPHS)),
            })
            .collect();
        self.calls.push(format!("print({column}, {row}, {text:?})"));
        self.side.screen.canvas().print(column, row, &text).unwrap();
        self.draw((column, row), text.chars().map(Want::Character));
    }

    fn write_codes(&mut self) {
        let (column, row) = self.cell();
        let codes = [self.random.u8(..16), self.random.u8(..), self.random.u8(..4)];
        self.calls.push(format!("write({column}, {row}, {codes:?})"));
        self.side.screen.canvas().write(column, row, &codes).unwrap();
        self.draw((column, row), codes.into_iter().map(Want::Code));
    }

    fn clear(&mut self) {
        self.calls.push("clear".into());
        self.side.screen.canvas().clear();
        self.side.grid.cells.fill(Want::Character(' '));
    }

    fn move_cursor(&mut self) {
        let (column, row) = self.cell();
        self.blinks = self.random.u8(..4) != 0;
        self.calls.push(format!("cursor({column}, {row}), blink {}", self.blinks));
        let style = CursorStyle { underline: false, blink: self.blinks };
        self.side.screen.device().set_cursor_style(style).unwrap();
        self.side.screen.canvas().set_cursor(column, row).unwrap();
        (self.side.cursor, self.side.cursor_has_moved) = (Some((column, row)), true);
    }

    fn change_glyphs(&mut self) {
        let (rows, count) = (self.rows(), self.random.u8(..5));
        match self.random.u8(..5) {
            0 => self.replace_table(),
            1 => {
                self.calls.push(format!("reserve({count})"));
                let fits = count + self.side.grid.count_pinned() <= 8;
                assert_eq!(self.side.screen.reserve_slots(count).is_ok(), fits);
                if fits {
                    (self.side.grid.reserved, self.side.grid.is_rearranged) = (count, true);
                    self.loaded = None;
                }
            }
            _ if self.side.grid.glyphs.is_empty() => self.replace_table(),
            _ => {
                let glyph = self.random.choice(&mut self.side.grid.glyphs).unwrap();
                if count != 0 {
                    (glyph.rows, self.loaded) = (rows, None);
                }
                self.calls.push(format!("redefine({glyph:?})"));
                self.side.screen.redefine_glyph(glyph.character, &glyph.rows).unwrap();
            }
        }
    }

    fn replace_table(&mut self) {
        let mut glyphs = Vec::new();
        for character in (0..USER_GLYPHS).map(private).chain(['č', 'ä']) {
            let fallback = self.random.choice(['\0', '*', 'š', '°']).unwrap();
            let (rows, is_pinned) = (self.rows(), self.random.u8(..6) == 0);
            let glyph = UserGlyph { character, rows, fallback, is_pinned };
            let old = self.side.grid.glyphs.iter().find(|old| old.character == character);
            glyphs.extend(match self.random.u8(..4) {
                0 => None,
                1 => Some(*old.unwrap_or(&glyph)),
                _ => Some(glyph),
            });
        }
        self.random.shuffle(&mut glyphs);
        self.calls.push(format!("set_glyphs({glyphs:?})"));
        let result = self.side.screen.set_glyphs(table(glyphs.iter().map(|user| {
            let glyph = Glyph::new(user.character, user.rows, user.fallback);
            if user.is_pinned { glyph.pinned() } else { glyph }
        })));
        let pinned = glyphs.iter().filter(|glyph| glyph.is_pinned).count() as u8;
        if pinned + self.side.grid.reserved > 8 {
            return assert_eq!(result, Err(Error::Range));
        }
        result.unwrap();
        (self.side.grid.glyphs, self.side.grid.is_rearranged, self.loaded) = (glyphs, true, None);
    }

    fn call_directly(&mut self) {
        let ((column, row), rows) = (self.cell(), self.rows());
        let (call, number) = (self.random.u8(..8), self.random.u8(..8));
        self.calls.push(format!("direct call {call} with {number}, at ({column}, {row})"));
        let device = self.side.screen.device();
        match call {
            0 => device.print("Direct °").unwrap(),
            1 => device.write(&[number, b'x']).unwrap(),
            2 => device.clear().unwrap(),
            3 => device.define_glyph(number, &rows).unwrap(),
            4 => device.shift_display(number as i8 - 4).unwrap(),
            5 => device.set_entry_mode(Direction::Left, number < 4).unwrap(),
            6 => assert!(matches!(device.set_one_line(true), Ok(()) | Err(Error::Unsupported))),
            _ => {
                let percent = 25 + number % 4 * 25;
                if device.set_brightness(percent).is_ok() {
                    self.brightness = percent;
                }
            }
        }
        let row = if device.one_line() { 0 } else { row };
        device.set_cursor(column, row).unwrap();
        (self.cursors, self.loaded) = (vec![(column, row)], None);
        self.takes_over |= matches!(call, 0..=2 | 6);
        self.has_foreign_glyphs |= call == 3 && number >= self.side.grid.reserved;
        self.has_odd_modes |= matches!(call, 4..=6);
    }

    fn switch_screens(&mut self) {
        self.calls.push("switch screens".into());
        std::mem::swap(self.side.screen.device(), self.other.screen.device());
        std::mem::swap(&mut self.side, &mut self.other);
        (self.takes_over, self.loaded) = (true, None);
    }

    fn fail_in_flush(&mut self) {
        let callback = self.random.u64(..512) >> self.random.u8(..8);
        let how = self.random.choice([Failure::Before, Failure::Midway, Failure::After]).unwrap();
        self.calls.push(format!("flush, failing {how:?} callback {callback}"));
        self.start_flush();
        let screen = &mut self.side.screen;
        screen.sim().fail_callback(callback, how);
        let result = screen.flush();
        let failed = !screen.sim().has_pending_fault();
        assert_eq!(result, if failed { Err(Error::Host) } else { Ok(()) });
        screen.sim().repair();
        self.has_failed |= failed;
        (self.has_odd_modes, self.takes_over, self.loaded) = (failed, failed, None);
    }

    /// On a healthy module, verifying and healing change nothing that a flush relies on.
    fn heal(&mut self) {
        let call = self.random.u8(..4);
        self.calls.push(format!("healing call {call}"));
        self.start_flush();
        let screen = &mut self.side.screen;
        match call {
            0 => screen.refresh().unwrap(),
            1 => {
                let result = screen.verify();

                assert!(matches!(result, Ok(()) | Err(Error::WriteOnly)), "{result:?}");
            }
            _ => (0..self.random.u8(1..12)).for_each(|_| _ = screen.refresh_step().unwrap()),
        }
        assert!(!has_clear(screen.sim().transfers()));
        self.loaded = None;
        if call == 0 {
            self.check_complete();
        }
    }

    fn start_flush(&mut self) {
        let side = &mut self.side;
        if !self.has_failed {
            side.screen.sim().assert_no_violations();
        }
        side.screen.sim().clear_log();
        side.grid.remember(side.screen.sim());
        if std::mem::take(&mut side.cursor_has_moved) {
            self.cursors.clear();
            self.cursors.extend(side.cursor);
        } else if self.takes_over {
            self.cursors.extend(side.cursor);
        }
        side.grid.is_rearranged |= self.takes_over;
    }

    fn flush_in_pieces(&mut self) {
        let budget = self.budget();
        // Each cell may be sent twice, with its address, and each slot too.
        let limit = 4 * self.side.grid.cells.len() + 2 * 8 * 10;
        assert!((0..limit).any(|_| !self.flush(Some(budget))), "the flush never ends");
    }

    fn flush(&mut self, budget: Option<u16>) -> bool {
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

    fn check_complete(&mut self) {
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

fn check(extras: &[Extra]) {
    let seeds = std::env::var("VFD_SEEDS").unwrap_or("0..100".into());
    let (first, end) = seeds.split_once("..").expect("VFD_SEEDS to be a range");
    for seed in first.parse().unwrap()..end.parse().unwrap() {
        let mut run = Run::new(seed);
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            (0..CALLS).for_each(|_| run.step(extras));
            run.flush(None);
        }));
        run.calls.dedup();
        let (rig, calls) = (&run.rig, run.calls.join("\n"));
        assert!(outcome.is_ok(), "after\n{calls}\nseed {seed} fails: {rig}, {:?}", rig.module);
    }
}

#[test]
fn drawing_and_flushing_match_a_plain_grid() {
    check(&[]);
}

#[test]
fn so_they_do_with_user_glyphs() {
    check(&[Extra::UserGlyphs]);
}

#[test]
fn so_they_do_with_direct_calls() {
    check(&[Extra::DirectCalls]);
}

#[test]
fn so_they_do_with_two_screens_on_one_device() {
    check(&[Extra::SecondScreen, Extra::UserGlyphs]);
}

#[test]
fn so_they_do_with_failing_callbacks() {
    check(&[Extra::FailingCallbacks]);
}

#[test]
fn so_they_do_with_everything_at_once() {
    use Extra::*;
    check(&[UserGlyphs, UserGlyphs, DirectCalls, SecondScreen, FailingCallbacks, Healing]);
}
