//! A picture of the tube. Light is added up in linear units, so a pixel's is true to the brightness.

use crate::{RowEight, Sim};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

// Sizes in pixels, in the proportions of a Futaba M202MD33AA.
const DOT: (usize, usize) = (8, 10);
const DOT_PITCH: (usize, usize) = (10, 12);
const CELL_PITCH: (usize, usize) = (64, 116);
const UNDERLINE_GAP: usize = 5;
const MARGIN: (usize, usize) = (76, 62);
const BEZEL: f32 = 14.0;
const CORNER_RADIUS: f32 = 30.0;

/// Zinc oxide's blue-green, which peaks at 505 nm.
const PHOSPHOR: [f32; 3] = [0.13, 1.0, 0.68];
const HALO: [f32; 3] = [0.01, 0.80, 0.70];
const UNLIT: [f32; 3] = [0.0045, 0.0095, 0.0100];
const GLASS: [f32; 3] = [0.0010, 0.0032, 0.0042];
const WIRE: [f32; 3] = [0.0035, 0.0024, 0.0018];
const EXPOSURE: f32 = 2.6;

/// One value for each pixel.
#[derive(Clone)]
struct Plane {
    width: usize,
    values: Vec<f32>,
}

impl Plane {
    /// Sets a rectangle with softened corners.
    fn add_dot(&mut self, left: usize, top: usize, (width, height): (usize, usize)) {
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let edges =
                usize::from(x == 0 || x == width - 1) + usize::from(y == 0 || y == height - 1);
            self.values[(top + y) * self.width + left + x] = [1.0, 0.72, 0.25][edges];
        }
    }

    /// Three box blurs each way come close to a Gaussian.
    fn blurred(&self, radius: usize) -> Plane {
        (0..6).fold(self.clone(), |plane, _| plane.blurred_rows_transposed(radius))
    }

    fn blurred_rows_transposed(&self, radius: usize) -> Plane {
        let height = self.values.len() / self.width;
        let mut values = vec![0.0; self.values.len()];
        for (y, row) in self.values.chunks(self.width).enumerate() {
            let mut sum: f32 = row.iter().take(radius).sum();
            for x in 0..self.width {
                sum += row.get(x + radius).unwrap_or(&0.0);
                values[x * height + y] = sum.max(0.0) / (2 * radius + 1) as f32;
                sum -= x.checked_sub(radius).map_or(0.0, |leaving| row[leaving]);
            }
        }
        Plane { width: height, values }
    }
}

impl Sim {
    /// Saves a picture of the glowing glass, 1,416 by 334 pixels for a 20x2 module.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let (anodes, lit) = self.anodes();
        let (width, height) = (lit.width, lit.values.len() / lit.width);
        let picture = self.picture();
        let percents = picture.row_brightness_percent();
        let (near, middle, far) = (lit.blurred(2), lit.blurred(8), lit.blurred(30));

        let mut pixels = Vec::with_capacity(4 * width * height);
        for at in 0..width * height {
            let (x, y) = (at % width, at / width);
            let row = (y.saturating_sub(MARGIN.1) / CELL_PITCH.1).min(percents.len() - 1);
            let share = f32::from(percents[row]) / 100.0;
            // Only a bright dot looks whitish; a dim one keeps the phosphor's full colour.
            let drive = [share * share, share, share];
            let filament = is_filament(y, self.module.geometry.rows);
            let direct = lit.values[at] * if filament { 0.62 } else { 1.0 };
            let halo = 0.13 * near.values[at] + 0.075 * middle.values[at] + 0.055 * far.values[at];
            let tube = std::array::from_fn(|channel| {
                let wire = if filament { WIRE[channel] } else { 0.0 };
                let emitted = direct * PHOSPHOR[channel] + halo * HALO[channel];
                // Dimming comes after the exposure curve, which would make 75 % look like 100 %.
                let glow = drive[channel] * (1.0 - (-emitted * EXPOSURE).exp());
                GLASS[channel] + wire + anodes.values[at] * UNLIT[channel] + glow
            });
            pixels.extend(behind_glass(tube, (x as f32, y as f32), (width as f32, height as f32)));
        }

        let mut file = BufWriter::new(File::create(path)?);
        let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
        encoder.set_color(png::ColorType::Rgba);
        let mut image = encoder.write_header()?;
        image.write_image_data(&pixels)?;
        image.finish()?;
        file.flush()
    }

    /// Where there is phosphor, and where it is lit.
    fn anodes(&self) -> (Plane, Plane) {
        let geometry = self.module.geometry;
        let cell_width = 4 * DOT_PITCH.0 + DOT.0;
        let cell_height = 7 * DOT_PITCH.1 + DOT.1;
        let width = 2 * MARGIN.0 + usize::from(geometry.columns - 1) * CELL_PITCH.0 + cell_width;
        let height = 2 * MARGIN.1 + usize::from(geometry.rows - 1) * CELL_PITCH.1 + cell_height;
        let mut anodes = Plane { width, values: vec![0.0; width * height] };
        let mut lit = anodes.clone();
        for (dots, (column, row)) in self.cells_now().iter().zip(geometry.cells()) {
            for (x, y) in (0..8).flat_map(|y| (0..5).map(move |x| (x, y))) {
                let left = MARGIN.0 + usize::from(column) * CELL_PITCH.0 + x * DOT_PITCH.0;
                let top = MARGIN.1 + usize::from(row) * CELL_PITCH.1 + y * DOT_PITCH.1;
                let (top, size) = match (y, self.module.row_eight) {
                    (0..7, _) | (_, RowEight::Dots) => (top, DOT),
                    (_, RowEight::Underline | RowEight::UnderlineFromBit2) if x == 0 => {
                        (top + UNDERLINE_GAP, (cell_width, DOT.1 - UNDERLINE_GAP + 2))
                    }
                    _ => continue,
                };
                anodes.add_dot(left, top, size);
                if dots[y] >> (4 - x) & 1 == 1 {
                    lit.add_dot(left, top, size);
                }
            }
        }
        (anodes, lit)
    }
}

/// Three cathode wires run in front of each row.
fn is_filament(y: usize, rows: u8) -> bool {
    y.checked_sub(MARGIN.1).is_some_and(|y| {
        y / CELL_PITCH.1 < usize::from(rows) && [8, 42, 76].contains(&(y % CELL_PITCH.1))
    })
}

/// Adds the window's reflection and the bezel to the tube's light, and encodes the pixel.
fn behind_glass(tube: [f32; 3], (x, y): (f32, f32), (width, height): (f32, f32)) -> [u8; 4] {
    let beyond = |at: f32, size: f32| (at + 0.5 - size / 2.0).abs() - size / 2.0 + CORNER_RADIUS;
    let (dx, dy) = (beyond(x, width), beyond(y, height));
    let depth = CORNER_RADIUS - dx.max(0.0).hypot(dy.max(0.0)) - dx.max(dy).min(0.0);
    let upper = 1.0 - y / height;

    let streak = (x + 0.9 * y) / width;
    let sheen = 0.0035 * upper.powi(3) + 0.0045 * upper * (-((streak - 0.24) / 0.13).powi(2)).exp();
    let shadow = ((depth - BEZEL) / 26.0).clamp(0.0, 1.0).sqrt();
    let rim = |at: f32| (-(depth - at).powi(2) / 1.2).exp();
    let bezel =
        0.006 + 0.012 * upper + 0.06 * upper * rim(1.5) + 0.03 * (1.0 - upper) * rim(BEZEL - 1.0);
    let window = (depth - BEZEL + 0.5).clamp(0.0, 1.0);

    let [r, g, b] = std::array::from_fn(|channel| {
        let tint = [0.85, 1.0, 1.2][channel];
        let light =
            window * shadow * (tube[channel] + sheen * tint) + (1.0 - window) * bezel * tint;
        (255.0 * light.min(1.0).powf(1.0 / 2.2)).round() as u8
    });
    [r, g, b, (255.0 * (depth + 0.5).clamp(0.0, 1.0)) as u8]
}
