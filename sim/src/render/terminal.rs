//! Drawing the dots with text.

use crate::Sim;
use std::io::{self, IsTerminal, Write};

/// A cell's five dots and the gap after them.
const CELL_WIDTH: usize = 6;
const GLASS: [u8; 3] = [4, 10, 12];
const UNLIT: [u8; 3] = [15, 29, 31];
const PHOSPHOR: [u8; 3] = [110, 255, 220];

/// Draws a display dot by dot.
#[derive(Clone, Debug, Default)]
pub struct Terminal {
    /// Use colour, and redraw live frames in place.
    pub ansi: bool,
    /// The columns available. If two dots to a character do not fit, Braille packs eight.
    pub width: Option<usize>,
    live_frame: String,
}

impl Terminal {
    /// Settings for the standard output: plain text unless that is a terminal.
    pub fn for_stdout() -> Terminal {
        let ansi = io::stdout().is_terminal();
        let size = terminal_size::terminal_size_of(io::stdout());
        Terminal { ansi, width: size.map(|(width, _)| width.0.into()), ..Terminal::default() }
    }

    /// Writes a still frame. The next live frame starts below it.
    pub fn draw(&mut self, sim: &Sim, out: &mut impl Write) -> io::Result<()> {
        self.end_live();
        out.write_all(self.frame(sim).as_bytes())?;
        out.flush()
    }

    /// Writes a frame if the picture has changed: over the last live frame, or in plain text below.
    pub fn draw_live(&mut self, sim: &Sim, out: &mut impl Write) -> io::Result<()> {
        let frame = self.frame(sim);
        if frame != self.live_frame {
            let height = self.live_frame.lines().count();
            let rewind =
                if self.ansi && height > 0 { format!("\x1B[{height}F") } else { "".into() };
            out.write_all((rewind + &frame).as_bytes())?;
            self.live_frame = frame;
        }
        out.flush()
    }

    /// Leaves the last live frame where it is.
    pub fn end_live(&mut self) {
        self.live_frame.clear();
    }

    /// One frame, in a border.
    pub fn frame(&self, sim: &Sim) -> String {
        let columns = usize::from(sim.module.geometry.columns);
        let picture = sim.picture();
        let brightness = picture.brightness_percent();
        // Each text row has a dark column to its left, and two dark lines below.
        let dots_wide = columns * CELL_WIDTH + 1;
        let is_narrow = self.width.is_some_and(|width| width < dots_wide + 2);
        let inner = if is_narrow { dots_wide.div_ceil(2) } else { dots_wide };

        let mut lines = Vec::new();
        let rows = sim.cells_now();
        for (cells, &percent) in rows.chunks(columns).zip(picture.row_brightness_percent()) {
            let phosphor = PHOSPHOR.map(|full| (f32::from(full) * dimming(percent)) as u8);
            let dot = |x: usize, y: usize| {
                let (dots, place) = (cells.get(x / CELL_WIDTH)?, x % CELL_WIDTH);
                (place > 0).then_some(dots.get(y)? >> (5 - place) & 1 == 1)
            };
            let step = if is_narrow { 4 } else { 2 };
            lines.extend([8].into_iter().chain((0..8).step_by(step)).map(|y| {
                let characters = (0..inner).map(|x| match is_narrow {
                    true => (braille(|dx, dy| dot(2 * x + dx, y + dy)), phosphor, GLASS),
                    false => self.half_block(dot(x, y), dot(x, y + 1), phosphor),
                });
                self.paint(characters)
            }));
        }
        lines.push(lines[0].clone());

        let label = if brightness == 0 { " off ".into() } else { format!(" {brightness} % ") };
        let body: String = lines.iter().map(|line| format!("│{line}│\n")).collect();
        format!("╭{:─>inner$}╮\n{body}╰{:─>inner$}╯\n", "", if inner > 8 { &label } else { "" })
    }

    /// Two dots, one above the other. `None` is a gap between dots.
    fn half_block(&self, top: Option<bool>, bottom: Option<bool>, lit: [u8; 3]) -> Painted {
        let colour = |dot: Option<bool>| dot.map_or(GLASS, |on| if on { lit } else { UNLIT });
        let plain = [' ', '▄', '▀', '█'];
        let index = 2 * usize::from(top == Some(true)) + usize::from(bottom == Some(true));
        let background = colour(top.and(bottom).map(|_| index == 3));
        (if self.ansi && index == 3 { ' ' } else { plain[index] }, lit, background)
    }

    fn paint(&self, characters: impl Iterator<Item = Painted>) -> String {
        let mut line = String::new();
        let mut colours = None;
        for (character, fore @ [r, g, b], back @ [br, bg, bb]) in characters {
            if self.ansi && colours.replace((fore, back)) != Some((fore, back)) {
                line += &format!("\x1B[38;2;{r};{g};{b};48;2;{br};{bg};{bb}m");
            }
            line.push(character);
        }
        line + if self.ansi { "\x1B[0m" } else { "" }
    }
}

/// A character, its colour and its background.
type Painted = (char, [u8; 3], [u8; 3]);

/// Brightness is light output; a colour value goes with its gamma root.
fn dimming(percent: u8) -> f32 {
    (f32::from(percent) / 100.0).powf(1.0 / 2.2)
}

fn braille(dot: impl Fn(usize, usize) -> Option<bool>) -> char {
    const BITS: [(usize, usize); 8] =
        [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    let lit = BITS.iter().enumerate().filter(|&(_, &(x, y))| dot(x, y) == Some(true));
    char::from_u32(lit.fold(0x2800, |code, (bit, _)| code | 1 << bit)).unwrap_or(' ')
}
