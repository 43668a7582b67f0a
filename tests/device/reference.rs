//! What the calls should do, as a plain grid: from the datasheets and the words of `vfd.h`.

use vfd::{Error, Result};
use vfd_rigs::Rig;
use vfd_sim::{Family, Geometry, Modes, Module as Twin, RowEight};

use crate::bench::{Probe, Vfd, can_read, family_of, has_boost, has_underline, is_four_bit};
use crate::call::Call;

/// Places are counted through all the lines of memory: 80 in each controller.
#[derive(Clone)]
pub struct Reference {
    twin: Twin,
    can_read: bool,
    eight_bit: bool,
    starts_in_one_line: bool,
    memory: Vec<u8>,
    glyphs: [Option<[u8; 8]>; 8],
    place: i32,
    /// The row that text has just filled.
    full_row: Option<u8>,
    left_shifts: i32,
    increment: bool,
    auto_shift: bool,
    on: bool,
    underline: bool,
    blink: bool,
    brightness: u8,
    one_line: bool,
    was_boosted: bool,
}

fn require(condition: bool, error: Error) -> Result {
    if condition { Ok(()) } else { Err(error) }
}

impl Reference {
    /// The state after init.
    pub fn new(rig: &Rig) -> Self {
        let mut reference = Self {
            twin: *rig.port.sim.module(),
            can_read: can_read(rig),
            eight_bit: !is_four_bit(rig),
            starts_in_one_line: false,
            memory: vec![b' '; 80 * usize::from(rig.port.sim.module().controllers())],
            glyphs: [None; 8],
            place: 0,
            full_row: None,
            left_shifts: 0,
            increment: true,
            auto_shift: false,
            on: true,
            underline: false,
            blink: false,
            brightness: 100,
            one_line: false,
            was_boosted: false,
        };
        reference.starts_in_one_line =
            reference.twin.geometry.rows == 1 && reference.has_one_line();
        reference.init();
        reference
    }

    /// Makes the call on both sides, and compares them.
    pub fn step(&mut self, call: &Call, device: &mut Vfd) {
        let before = device.sim().counts();
        let (expected, result) = (self.apply(call), call.make(device));
        match call {
            // CGRAM holds junk until it is written.
            Call::ReadGlyph(_) if expected == Ok(Vec::new()) => assert!(result.is_ok()),
            _ => assert_eq!(result, expected, "{call:?}"),
        }
        if expected.is_err() {
            assert_eq!(device.sim().counts(), before, "{call:?} was refused after a callback");
        }
        assert!(self.was_boosted || device.sim().peak_brightness_percent() <= 100, "{call:?}");
        self.check_modes(device);
        self.check_memory(device);
    }

    pub fn apply(&mut self, call: &Call) -> Result<Vec<u8>> {
        match *call {
            Call::Init => self.init(),
            Call::Resync => {}
            Call::Clear => {
                self.memory.fill(b' ');
                self.home();
            }
            Call::Home => self.home(),
            Call::SetCursor(column, row) => self.go_to(self.visible(column, row)?),
            Call::SetCursorUnclipped(column, row) => self.go_to(self.unclipped(column, row)?),
            Call::ShiftCursor(columns) => self.go_to(self.place + i32::from(columns)),
            Call::ShiftDisplay(columns) => self.left_shifts -= i32::from(columns),
            Call::Print(ref text) => text.bytes().for_each(|byte| match byte {
                b'\n' => self.start_row(self.row() + 1),
                b'\r' => self.start_row(self.row()),
                _ => self.put_wrapped(byte),
            }),
            Call::Write(ref codes) => codes.iter().for_each(|&code| self.put(code)),
            Call::WriteWrapped(ref codes) => codes.iter().for_each(|&code| self.put_wrapped(code)),
            Call::DefineGlyph(slot, rows) => {
                let mut rows = rows.map(|row| row & 0x1F);
                if self.twin.row_eight == RowEight::Hidden {
                    rows[7] = 0;
                }
                *self.glyphs.get_mut(usize::from(slot)).ok_or(Error::Range)? = Some(rows);
            }
            Call::Brightness(percent) => {
                require(percent <= 100, Error::Range)?;
                require(family_of(&self.twin) != Family::Hd44780, Error::Unsupported)?;
                self.brightness =
                    percent.next_multiple_of(if has_boost(&self.twin) { 50 } else { 25 });
            }
            Call::Boost(percent) => {
                require(percent == 150 || percent == 200, Error::Range)?;
                require(has_boost(&self.twin), Error::Unsupported)?;
                (self.brightness, self.was_boosted) = (percent, true);
            }
            Call::Display(on) => self.on = on,
            Call::Style { underline, blink } => {
                require(!underline || has_underline(&self.twin), Error::Unsupported)?;
                (self.underline, self.blink) = (underline, blink);
            }
            Call::Entry { increment, auto_shift } => {
                require(!auto_shift || self.twin.controllers() == 1, Error::Unsupported)?;
                if (increment, auto_shift) != (self.increment, self.auto_shift) {
                    (self.increment, self.auto_shift, self.full_row) =
                        (increment, auto_shift, None);
                }
            }
            Call::OneLine(one_line) => {
                require(!one_line || self.has_one_line(), Error::Unsupported)?;
                if one_line != self.one_line {
                    self.one_line = one_line;
                    self.home();
                }
            }
            Call::WaitReady => require(self.can_read, Error::WriteOnly)?,
            Call::ReadCode(column, row) => {
                let place = self.visible(column, row)?;
                require(self.can_read, Error::WriteOnly)?;
                return Ok(vec![self.memory[place as usize]]);
            }
            Call::ReadGlyph(slot) => {
                let rows = self.glyphs.get(usize::from(slot)).ok_or(Error::Range)?;
                require(self.can_read, Error::WriteOnly)?;
                return Ok(rows.map(Vec::from).unwrap_or_default());
            }
        }
        Ok(Vec::new())
    }

    /// Compares the module's registers, and what the driver says of them.
    pub fn check_modes(&self, device: &mut Vfd) {
        assert!(!device.sim().is_between_nibbles());
        for controller in 0..self.twin.controllers() {
            self.check_controller(controller, device.sim().modes_of(controller).unwrap());
        }
        assert_eq!(device.display_shift(), device.sim().modes().shift);
        assert_eq!((device.brightness(), device.is_display_on()), (self.brightness, self.on));
        assert_eq!(device.is_one_line(), self.one_line);
        match self.cell_at(self.place) {
            Some(cell) => assert_eq!(device.cursor(), cell),
            None => assert!(device.cursor().0 >= self.twin.geometry.columns, "a hidden cursor"),
        }
    }

    fn check_controller(&self, controller: u8, modes: Modes) {
        let has_cursor = self.place / 80 == i32::from(controller);
        assert_eq!((modes.eight_bit, modes.two_lines), (self.eight_bit, !self.one_line));
        assert_eq!((modes.increment, modes.auto_shift), (self.increment, self.auto_shift));
        assert_eq!(
            (modes.underline, modes.blink),
            (self.underline && has_cursor, self.blink && has_cursor)
        );
        assert_eq!(modes.display_on, self.on && self.brightness != 0);
        assert!(self.brightness == 0 || modes.brightness_percent == self.brightness, "{modes:?}");
        assert_eq!(i32::from(modes.shift), self.left_shifts.rem_euclid(self.line()));
        if modes.underline || modes.blink {
            assert_eq!((modes.in_cgram, modes.address), (false, self.address(self.place)));
        }
    }

    pub fn check_memory(&self, device: &mut Vfd) {
        let sim = device.sim();
        let code = |place| sim.ddram_of((place / 80) as u8, self.address(place)).unwrap();
        let memory = Vec::from_iter((0..self.places()).map(code));
        if memory != self.memory {
            panic!("DDRAM is\n{}\nnot\n{}", memory.escape_ascii(), self.memory.escape_ascii());
        }
        let cgrams = (0..2).filter_map(|controller| sim.cgram_of(controller));
        for (rows, expected) in cgrams.flat_map(|cgram| cgram.chunks(8).zip(&self.glyphs)) {
            assert!(expected.is_none_or(|expected| rows == expected), "{rows:?}, not {expected:?}");
        }
    }

    /// Moves the cursor as a DDRAM address does.
    pub fn set_address(&mut self, address: u8) -> Result {
        let place = (0..80).find(|&place| self.address(place) == address);
        self.go_to(place.ok_or(Error::Range)?);
        Ok(())
    }

    fn init(&mut self) {
        self.memory.fill(b' ');
        (self.increment, self.auto_shift, self.underline, self.blink) = (true, false, false, false);
        (self.on, self.brightness, self.one_line) = (true, 100, self.starts_in_one_line);
        self.home();
    }

    fn has_one_line(&self) -> bool {
        let geometry = &self.twin.geometry;
        let top_row_alone_is_lit =
            geometry.rows <= 2 && geometry.split_column == 0 && geometry.row_addresses[0] < 0x40;
        family_of(&self.twin) != Family::NoritakeCuU
            && !self.twin.needs_two_lines
            && top_row_alone_is_lit
    }

    fn line(&self) -> i32 {
        if self.one_line { 80 } else { self.layout().0 }
    }

    /// Outside one-line mode: the cells of a line, and the addresses from one line to the next.
    fn layout(&self) -> (i32, i32) {
        if self.twin.geometry.row_addresses == [0x00, 0x20, 0x40, 0x60] {
            (20, 0x20)
        } else {
            (40, 0x40)
        }
    }

    fn places(&self) -> i32 {
        self.memory.len() as i32
    }

    fn rows(&self) -> u8 {
        if self.one_line { 1 } else { self.twin.geometry.rows }
    }

    fn address(&self, place: i32) -> u8 {
        (place % 80 / self.line() * self.layout().1 + place % self.line()) as u8
    }

    fn visible(&self, column: u8, row: u8) -> Result<i32> {
        let geometry = &self.twin.geometry;
        require(column < geometry.columns && row < self.rows(), Error::Range)?;
        let address = match geometry.split_column {
            split if split != 0 && column >= split => 0x40 + column - split,
            _ => geometry.row_addresses[usize::from(row)] + column,
        };
        let ((cells, stride), address) = (self.layout(), i32::from(address));
        let first = if row >= 2 { self.places() - 80 } else { 0 };
        Ok(first + address / stride * cells + address % stride)
    }

    fn unclipped(&self, column: u8, row: u8) -> Result<i32> {
        let nearest = column.min(self.twin.geometry.columns - 1);
        let edge = self.visible(nearest, row)?;
        let place = edge + i32::from(column - nearest);
        require(place / self.line() == edge / self.line(), Error::Range)?;
        Ok(place)
    }

    fn cell_at(&self, place: i32) -> Option<(u8, u8)> {
        let Geometry { columns, split_column, .. } = self.twin.geometry;
        // Text crosses the hidden memory between the halves of a split row.
        if split_column != 0 && (i32::from(split_column)..40).contains(&place) {
            return Some((split_column, 0));
        }
        let mut cells = (0..self.rows()).flat_map(|row| (0..columns).map(move |at| (at, row)));
        cells.find(|&(column, row)| self.visible(column, row) == Ok(place))
    }

    /// The row that text is in. Hidden memory belongs to the row that it follows.
    fn row(&self) -> u8 {
        let mut behind = (0..80).map(|back| (self.place - back).rem_euclid(self.places()));
        self.full_row.unwrap_or_else(|| behind.find_map(|place| self.cell_at(place)).unwrap().1)
    }

    fn go_to(&mut self, place: i32) {
        (self.place, self.full_row) = (place.rem_euclid(self.places()), None);
    }

    fn home(&mut self) {
        self.left_shifts = 0;
        self.go_to(self.visible(0, 0).unwrap());
    }

    fn start_row(&mut self, row: u8) {
        let column = if self.increment { 0 } else { self.twin.geometry.columns - 1 };
        self.go_to(self.visible(column, row % self.rows()).unwrap());
    }

    fn put(&mut self, code: u8) {
        let step = if self.increment { 1 } else { -1 };
        self.memory[self.place as usize] = code;
        self.go_to(self.place + step);
        if self.auto_shift {
            self.left_shifts += step;
        }
    }

    fn put_wrapped(&mut self, code: u8) {
        if self.auto_shift {
            return self.put(code);
        }
        if self.cell_at(self.place).is_none() {
            self.start_row(self.row() + 1);
        }
        let (column, row) = self.cell_at(self.place).unwrap();
        self.go_to(self.visible(column, row).unwrap());
        self.put(code);
        match self.visible(column.wrapping_add_signed(if self.increment { 1 } else { -1 }), row) {
            Ok(next) => self.go_to(next),
            Err(_) => {
                self.start_row(row + 1);
                self.full_row = Some(row);
            }
        }
    }
}
