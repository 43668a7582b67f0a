//! Draws each built-in font as a PNG sheet, with every glyph above its code point.
//!
//! `cargo run --example font_sheet [DIRECTORY]`; the default is `target/fonts`.

use std::error::Error;
use std::fs::{self, File};
use std::io::BufWriter;
use std::path::{Path, PathBuf};

use vfd::font::{self, Font};
use vfd_sim::{Dots, Rom};

const FONTS: [(&str, Font); 4] = [
    ("latin", font::latin),
    ("greek", font::greek),
    ("cyrillic", font::cyrillic),
    ("symbols", font::symbols),
];
const PER_ROW: usize = 24;

// Sizes in pixels.
const DOT_PITCH: usize = 7;
const MARGIN: usize = 12;
const TILE_WIDTH: usize = 5 * DOT_PITCH + MARGIN;
const TILE_HEIGHT: usize = 7 * DOT_PITCH + 2 * MARGIN;
const WIDTH: usize = PER_ROW * TILE_WIDTH + MARGIN;

type Colour = [u8; 3];
const GLASS: Colour = [4, 10, 12];
const UNLIT: Colour = [16, 30, 32];
const LIT: Colour = [110, 255, 215];
const LABEL: Colour = [150, 150, 150];

struct Sheet(Vec<[Colour; WIDTH]>);

impl Sheet {
    /// Draws five by seven dots, with a gap between them if they are large enough for one.
    fn draw(&mut self, (left, top): (usize, usize), dots: Dots, pitch: usize, inks: [Colour; 2]) {
        let size = (pitch - 1).max(1);
        for (column, row) in (0..5).flat_map(|column| (0..7).map(move |row| (column, row))) {
            let ink = inks[usize::from(dots[row] >> (4 - column) & 1)];
            for line in &mut self.0[top + row * pitch..][..size] {
                line[left + column * pitch..][..size].fill(ink);
            }
        }
    }

    fn of(font: Font) -> Self {
        let glyph = |character| {
            let mut dots = Dots::default();
            font(character, &mut dots).then_some((character, dots))
        };
        let glyphs = Vec::from_iter((0..=u16::MAX).filter_map(glyph));
        let height = glyphs.len().div_ceil(PER_ROW) * TILE_HEIGHT + MARGIN;
        let mut sheet = Self(vec![[GLASS; WIDTH]; height]);
        for (index, (character, dots)) in glyphs.into_iter().enumerate() {
            let left = MARGIN + index % PER_ROW * TILE_WIDTH;
            let top = MARGIN + index / PER_ROW * TILE_HEIGHT;
            sheet.draw((left, top), dots, DOT_PITCH, [UNLIT, LIT]);
            for (place, digit) in format!("{character:04X}").bytes().enumerate() {
                let corner = (left + 5 + 6 * place, top + 7 * DOT_PITCH + 4);
                sheet.draw(corner, Rom::J.dots(digit), 1, [GLASS, LABEL]);
            }
        }
        sheet
    }

    fn save(&self, path: &Path) -> Result<(), Box<dyn Error>> {
        let file = BufWriter::new(File::create(path)?);
        let mut encoder = png::Encoder::new(file, WIDTH.try_into()?, self.0.len().try_into()?);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.0.as_flattened().as_flattened())?;
        Ok(writer.finish()?)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let directory = PathBuf::from(std::env::args_os().nth(1).unwrap_or("target/fonts".into()));
    fs::create_dir_all(&directory)?;
    for (name, font) in FONTS {
        let path = directory.join(name).with_extension("png");
        Sheet::of(font).save(&path)?;
        println!("{}", path.display());
    }
    Ok(())
}
