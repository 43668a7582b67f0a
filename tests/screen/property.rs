//! Seeded runs of random calls, compared with a plain grid. `VFD_SEEDS=5..6` picks the seeds.

use std::panic::{AssertUnwindSafe, catch_unwind};

use vfd::{CursorStyle, Direction, Error, Glyph};
use vfd_sim::{Dots, Failure, Fault};

use crate::bench::*;
use crate::grid::{UserGlyph, Want};
use crate::run::{DIM_AFTER_MS, MOVE_AFTER_MS, Run};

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
    Polling,
    PowerDips,
    Frames,
}

impl Run {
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
            (_, Some(Extra::Polling)) => self.poll(),
            (_, Some(Extra::PowerDips)) => self.dip_and_resync(),
            (_, Some(Extra::Frames)) => self.draw_frame(),
        }
    }

    fn cell(&mut self) -> (u8, u8) {
        (self.random.u8(..self.rig.module.columns()), self.random.u8(..self.rig.module.rows()))
    }

    fn has_two_controllers(&self) -> bool {
        self.rig.port.sim.modes_of(1).is_some()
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
        let mut codes = [self.random.u8(..16), self.random.u8(..), self.random.u8(..4)];
        if self.has_two_controllers() {
            // Each powers up with other dots in a reserved slot, and the grid knows only one.
            codes = codes.map(|code| code | 0x10);
        }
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
        self.side.screen.device_mut().set_cursor_style(style).unwrap();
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
            let glyph = Glyph::new(user.character, user.fallback, user.rows);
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
        let shifts = number < 4 && !self.has_two_controllers();
        let device = self.side.screen.device_mut();
        match call {
            0 => device.print("Direct °").unwrap(),
            1 => device.write(&[number, b'x']).unwrap(),
            2 => device.clear().unwrap(),
            3 => device.define_glyph(number, &rows).unwrap(),
            4 => device.shift_display(number as i8 - 4).unwrap(),
            5 => device.set_entry_mode(Direction::Left, shifts).unwrap(),
            6 => assert!(matches!(device.set_one_line(true), Ok(()) | Err(Error::Unsupported))),
            _ => {
                let percent = 25 + number % 4 * 25;
                if device.set_brightness(percent).is_ok() {
                    let percent = percent.next_multiple_of(dimmest_percent(&self.rig));
                    (self.brightness, self.chosen_brightness) = (percent, percent);
                }
            }
        }
        let row = if device.is_one_line() { 0 } else { row };
        device.set_cursor(column, row).unwrap();
        (self.cursors, self.loaded) = (vec![(column, row)], None);
        // A change of line mode, as the flush makes, sends the cursor home.
        self.cursors.extend(device.is_one_line().then_some((0, 0)));
        self.takes_over |= matches!(call, 0..=2 | 6);
        self.has_foreign_glyphs |= call == 3 && number >= self.side.grid.reserved;
        self.has_odd_modes |= matches!(call, 4..=6);
    }

    fn switch_screens(&mut self) {
        self.calls.push("switch screens".into());
        std::mem::swap(self.side.screen.device_mut(), self.other.screen.device_mut());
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

    fn poll(&mut self) {
        let (passed_ms, wakes) = (self.random.u32(..2 * MOVE_AFTER_MS), self.random.u8(..8) == 0);
        self.calls.push(format!("poll after {passed_ms} ms, waking: {wakes}"));
        let side = &mut self.side;
        if wakes {
            side.poller.wake();
            side.idle_ms = None;
        }
        let idle_ms = side.idle_ms.map_or(0, |idle_ms| idle_ms + passed_ms);
        (side.now_ms, side.idle_ms) = (side.now_ms.wrapping_add(passed_ms), Some(idle_ms));
        side.grid.may_be_moved = idle_ms >= MOVE_AFTER_MS;
        self.may_have_moved_cursor |= side.grid.may_be_moved;
        let dims = idle_ms >= DIM_AFTER_MS && !self.rig.is_lcd();
        self.brightness = if dims { dimmest_percent(&self.rig) } else { self.chosen_brightness };

        self.start_flush();
        let side = &mut self.side;
        let wait_ms = side.poller.poll(&mut side.screen, &mut [], side.now_ms).unwrap();
        let sim = side.screen.sim();
        // A step of healing passes through other modes, and its first byte is a function set.
        let has_set_modes = sim.transfers().iter().any(|it| !it.rs && it.byte & 0xE0 == 0x20);
        if !(std::mem::take(&mut self.has_odd_modes) || has_set_modes || self.has_foreign_glyphs) {
            side.grid.check_moments(sim.pictures());
        }
        self.loaded = None;
        if wait_ms != 0 {
            self.check_complete();
        }
    }

    fn dip_and_resync(&mut self) {
        self.calls.push("power dip, resync".into());
        self.start_call();
        let screen = &mut self.side.screen;
        screen.sim().inject(Fault::PowerCycle);
        screen.sim().advance_ns(1_000_000_000);
        screen.device_mut().resync().unwrap();
        // The driver cannot know that the module wants its start-up waits again.
        screen.sim().clear_log();
        (self.takes_over, self.has_foreign_glyphs, self.loaded) = (true, true, None);
    }

    /// The grid's history never learns of the scribble, so a flush that showed it would fail.
    fn draw_frame(&mut self) {
        let (canvas, budget) = (self.side.screen.canvas(), self.budget());
        self.calls.push(format!("frame, with flush({budget}) and a whole one within"));
        self.start_call();
        self.cursors.extend(self.side.cursor);
        canvas.begin_frame().unwrap();
        for row in 0..canvas.rows() {
            canvas.print(0, row, " #Ж€".repeat(10)).unwrap();
        }
        let side = &mut self.side;
        side.screen.flush_some(budget).and_then(|_| side.screen.flush()).unwrap();
        if !(std::mem::take(&mut self.has_odd_modes) || self.has_foreign_glyphs) {
            side.grid.check_moments(side.screen.sim().pictures());
        }
        for (index, want) in (0..).zip(&side.grid.cells) {
            let (column, row) = (index % canvas.columns(), index / canvas.columns());
            match *want {
                Want::Character(character) => canvas.print(column, row, character.to_string()),
                Want::Code(code) => canvas.write(column, row, &[code]),
            }
            .unwrap();
        }
        self.print();
        canvas.end_frame().unwrap();
    }

    /// On a healthy module, verifying and healing change nothing that a flush relies on.
    fn heal(&mut self) {
        let can_read = self.side.screen.device_mut().read_status().is_ok();
        let call = Some(self.random.u8(..4)).filter(|&call| call != 1 || can_read).unwrap_or(2);
        self.calls.push(format!("healing call {call}"));
        if call == 0 {
            self.start_flush();
        } else {
            self.start_call();
        }
        let screen = &mut self.side.screen;
        match call {
            0 => screen.refresh().unwrap(),
            1 => screen.verify().unwrap(),
            _ => (0..self.random.u8(1..12)).for_each(|_| _ = screen.refresh_step().unwrap()),
        }
        assert!(!has_clear(screen.sim().transfers()));
        self.loaded = None;
        if call == 0 {
            self.check_complete();
        }
    }
}

fn check(extras: &[Extra]) {
    let seeds = std::env::var("VFD_SEEDS").unwrap_or("0..150".into());
    let (first, end) = seeds.split_once("..").expect("VFD_SEEDS to be a range");
    let (mut runs, mut moved_pictures) = (0, 0);
    for seed in first.parse().unwrap()..end.parse().unwrap() {
        let mut run = Run::new(seed);
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            (0..CALLS).for_each(|_| run.step(extras));
            run.flush(None);
        }));
        run.calls.dedup();
        let (rig, calls) = (&run.rig, run.calls.join("\n"));
        assert!(outcome.is_ok(), "after\n{calls}\nseed {seed} fails: {rig}, {:?}", rig.module);
        (runs, moved_pictures) = (runs + 1, moved_pictures + run.moved_pictures);
    }
    let should_move = extras.contains(&Extra::Polling) && runs >= 100;
    assert!(!should_move || moved_pictures >= runs, "only {moved_pictures} pictures were moved");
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
fn so_they_do_with_a_poller_and_direct_calls() {
    check(&[Extra::Polling, Extra::Polling, Extra::DirectCalls]);
}

#[test]
fn so_they_do_with_power_dips() {
    check(&[Extra::PowerDips, Extra::DirectCalls, Extra::Polling]);
}

#[test]
fn so_they_do_with_frames() {
    check(&[Extra::Frames, Extra::UserGlyphs, Extra::Polling]);
}

#[test]
fn so_they_do_with_everything_at_once() {
    use Extra::*;
    let (rarer, twice) = (
        [SecondScreen, FailingCallbacks, Healing, PowerDips, Frames],
        [UserGlyphs, DirectCalls, Polling],
    );
    check(&[&rarer[..], &twice, &twice].concat());
}
