//! Reads the drawings in `fonts/`.
//!
//! A drawing file is blocks with a blank line between them. A block is a line of labels, each a
//! character or `U+` and its number, and then seven lines with five dots under each label.

use crate::Dots;
use std::collections::HashMap;

const FILES: [&str; 6] = [
    include_str!("fonts/ascii.txt"),
    include_str!("fonts/latin.txt"),
    include_str!("fonts/latin_extended.txt"),
    include_str!("fonts/greek_cyrillic.txt"),
    include_str!("fonts/katakana.txt"),
    include_str!("fonts/symbols.txt"),
];

pub(crate) fn shapes() -> HashMap<char, Dots> {
    let mut shapes = HashMap::new();
    for file in FILES {
        let mut lines = file.lines().filter(|line| !line.is_empty());
        while let Some(labels) = lines.next() {
            let characters: Vec<char> = labels.split_whitespace().map(character).collect();
            for (y, line) in lines.by_ref().take(7).enumerate() {
                for (&character, dots) in characters.iter().zip(line.split_whitespace()) {
                    let row = dots.bytes().fold(0, |row, dot| row << 1 | u8::from(dot == b'#'));
                    shapes.entry(character).or_insert([0; 8])[y] = row;
                }
            }
        }
    }
    shapes
}

fn character(label: &str) -> char {
    match label.strip_prefix("U+") {
        Some(hex) => u32::from_str_radix(hex, 16).ok().and_then(char::from_u32),
        None => label.chars().next(),
    }
    .expect("a label is a character or its number")
}
