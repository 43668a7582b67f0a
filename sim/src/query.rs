//! Looking inside the simulation. Nothing here changes it.

use crate::controller::Controller;
use crate::wiring::is_high;
use crate::{Counts, Modes, Module, Picture, Pin, Sim, Transfer, Violation, Wiring};

impl Sim {
    /// The module.
    pub fn module(&self) -> &Module {
        &self.module
    }

    /// The wiring.
    pub fn wiring(&self) -> Wiring {
        self.wiring
    }

    /// Nanoseconds since the simulation began.
    pub fn now_ns(&self) -> u64 {
        self.now
    }

    /// The address counter, bus width and modes: of the first controller, if there are two.
    pub fn modes(&self) -> Modes {
        self.chips[0].controller.modes
    }

    /// The modes of controller 0 or 1, if the module has it.
    pub fn modes_of(&self, controller: u8) -> Option<Modes> {
        Some(self.controller(controller)?.modes)
    }

    /// Whether the module, or either controller, waits for the second nibble of a byte.
    pub fn is_between_nibbles(&self) -> bool {
        self.chips.iter().any(|chip| chip.half.is_some())
    }

    /// The code that a cell shows. `None` if there is no such cell, or if it is dark because the
    /// display is off or in one-line mode.
    pub fn code(&self, column: u8, row: u8) -> Option<u8> {
        let geometry = &self.module.geometry;
        let chip = geometry.controller(row);
        if self.lit_percent(chip) == 0 || column >= geometry.columns || row >= geometry.rows {
            return None;
        }
        let controller = &self.chips[chip].controller;
        Some(controller.ddram[controller.index_shown(&self.module, column, row)?])
    }

    /// The codes that a row shows, with a space for a dark cell.
    pub fn row_codes(&self, row: u8) -> Vec<u8> {
        let columns = 0..self.module.geometry.columns;
        columns.map(|column| self.code(column, row).unwrap_or(b' ')).collect()
    }

    /// The (column, row) that the address counter points at, if that is on the glass. Of two
    /// controllers it is the first's, unless only the second has its underline or blink on.
    pub fn cursor(&self) -> Option<(u8, u8)> {
        let is_marked = |number| self.modes_of(number).is_some_and(|it| it.underline || it.blink);
        self.cursor_of((is_marked(1) && !is_marked(0)).into())
    }

    /// The (column, row) that the address counter of controller 0 or 1 points at.
    pub fn cursor_of(&self, controller: u8) -> Option<(u8, u8)> {
        let (own, geometry) = (self.controller(controller)?, &self.module.geometry);
        let index = own.index(own.modes.address).filter(|_| !own.modes.in_cgram)?;
        geometry.cells().find(|&(column, row)| {
            geometry.controller(row) == usize::from(controller)
                && own.index_shown(&self.module, column, row) == Some(index)
        })
    }

    /// The byte at a DDRAM address, if that exists in the present line mode.
    pub fn ddram(&self, address: u8) -> Option<u8> {
        self.ddram_of(0, address)
    }

    /// As [`Sim::ddram`], for controller 0 or 1.
    pub fn ddram_of(&self, controller: u8, address: u8) -> Option<u8> {
        let own = self.controller(controller)?;
        Some(own.ddram[own.index(address)?])
    }

    /// CGRAM: eight rows for each of eight glyphs.
    pub fn cgram(&self) -> &[u8; 64] {
        &self.chips[0].controller.cgram
    }

    /// The CGRAM of controller 0 or 1, if the module has it.
    pub fn cgram_of(&self, controller: u8) -> Option<&[u8; 64]> {
        Some(&self.controller(controller)?.cgram)
    }

    fn controller(&self, number: u8) -> Option<&Controller> {
        Some(&self.chips.get(usize::from(number))?.controller)
    }

    /// The level that a probe on this pin would show.
    pub fn level(&self, pin: Pin) -> bool {
        self.wire_levels() & pin.mask() != 0
    }

    /// Whether a backpack's backlight output is high.
    pub fn backlight(&self) -> bool {
        matches!(self.wiring, Wiring::I2c(backpack) if is_high(self.lines.expander, backpack.backlight))
    }

    /// The first 1,000 violations.
    pub fn violations(&self) -> &[Violation] {
        &self.log.violations
    }

    /// An error that lists the first ten violations, if there are any.
    pub fn check_no_violations(&self) -> Result<(), String> {
        let first = self.violations().iter().take(10);
        let list: String = first.map(|violation| format!("\n  {violation}")).collect();
        match self.counts().violations {
            0 => Ok(()),
            count => Err(format!("violations: {count}{list}")),
        }
    }

    /// Panics unless [`Sim::check_no_violations`] passes.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        if let Err(list) = self.check_no_violations() {
            panic!("{list}");
        }
    }

    /// The bytes transferred while `options.record_transfers` was set.
    pub fn transfers(&self) -> &[Transfer] {
        &self.log.transfers
    }

    /// Each picture shown while `options.record_pictures` was set, with the time it appeared. The
    /// first is the one on the glass when recording began, and has that time.
    pub fn pictures(&self) -> &[(u64, Picture)] {
        &self.log.pictures
    }

    /// For how many nanoseconds the recorded pictures differed from this one, until now.
    pub fn time_differing_from(&self, picture: &Picture) -> u64 {
        let ends = self.pictures().iter().skip(1).map(|(time, _)| *time).chain([self.now]);
        let spans = self.pictures().iter().zip(ends);
        spans.filter(|((_, shown), _)| shown != picture).map(|((start, _), end)| end - start).sum()
    }

    /// Totals of strobes, callbacks and more.
    pub fn counts(&self) -> Counts {
        self.log.counts
    }
}
