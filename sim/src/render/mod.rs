//! Showing the simulation to a person: as an image, a waveform, or in a terminal.

mod glass;
mod terminal;
pub(crate) mod waveform;

pub use terminal::Terminal;

use crate::{Dots, Sim};

const BLINK_PHASE_NS: u64 = 500_000_000;

impl Sim {
    /// Every cell at this instant: a blinking one is fully lit in every other half second.
    fn cells_now(&self) -> Vec<Dots> {
        let picture = self.picture();
        let mut cells = picture.cells().to_vec();
        let is_lit = self.now / BLINK_PHASE_NS % 2 == 1;
        for (column, row) in picture.blinking_cells().filter(|_| is_lit) {
            cells[usize::from(row * picture.columns() + column)] = self.on_glass([0xFF; 8]);
        }
        cells
    }
}
