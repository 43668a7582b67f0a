//! What characters should look like, found without the driver's code: from the simulator's ROMs,
//! Unicode's decompositions, and the fonts' pictures.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use vfd_sim::{Dots, Rom};

pub const FONT_PICTURES: [&str; 4] = [
    include_str!("../../src/text/font/latin.txt"),
    include_str!("../../src/text/font/greek.txt"),
    include_str!("../../src/text/font/cyrillic.txt"),
    include_str!("../../src/text/font/symbols.txt"),
];

pub fn parse_pictures(pictures: &str) -> BTreeMap<char, Dots> {
    let mut glyphs = BTreeMap::<char, Dots>::new();
    for block in pictures.split("\n\n") {
        let mut lines = block.lines().map(str::split_whitespace);
        let names: Vec<char> = lines.next().unwrap().map(|name| name.parse().unwrap()).collect();
        for (row, line) in lines.enumerate() {
            for (&name, dots) in names.iter().zip(line) {
                let binary = dots.replace('#', "1").replace('.', "0");
                glyphs.entry(name).or_default()[row] = u8::from_str_radix(&binary, 2).unwrap();
            }
        }
    }
    glyphs
}

/// The picture that the built-in fonts have for a character.
pub fn drawn(character: char) -> Option<Dots> {
    static ALL: LazyLock<BTreeMap<char, Dots>> =
        LazyLock::new(|| FONT_PICTURES.into_iter().flat_map(parse_pictures).collect());
    ALL.get(&character).copied()
}

pub fn rom_code(rom: Rom, character: char) -> Option<u8> {
    static CODES: LazyLock<[BTreeMap<char, u8>; 3]> = LazyLock::new(|| {
        [Rom::J, Rom::E, Rom::A00].map(|rom| {
            // Where a ROM has a character twice, ASCII's place wins.
            let codes = (0x10..0x20).chain(0x80..=0xFF).chain(0x20..0x80);
            codes.filter_map(|code| Some((rom.character(code)?, code))).collect()
        })
    });
    CODES[rom as usize].get(&character).copied()
}

/// The code of a character, else of its letter without accents, else of `?`.
pub fn nearest_code(rom: Rom, character: char) -> u8 {
    let plain = || rom_code(rom, character.nfd().next()?);
    rom_code(rom, character).or_else(plain).unwrap_or(b'?')
}
