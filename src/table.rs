//! Packs readable tables into bytes while compiling, and searches them at run time.

use crate::flash::{Flash, FlashByte};

/// The characters of a string, for constant code. All must be in the Basic Multilingual Plane.
pub(crate) struct Characters<'a>(&'a [u8]);

impl<'a> Characters<'a> {
    pub const fn of(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    pub const fn next(&mut self) -> Option<u16> {
        let (character, rest) = match *self.0 {
            [] => return None,
            [a @ 0x00..0x80, ref rest @ ..] => (a as u16, rest),
            [a @ 0xC0..0xE0, b, ref rest @ ..] => ((a as u16 & 0x1F) << 6 | b as u16 & 0x3F, rest),
            [a @ 0xE0..0xF0, b, c, ref rest @ ..] => {
                ((a as u16) << 12 | (b as u16 & 0x3F) << 6 | c as u16 & 0x3F, rest)
            }
            _ => panic!("a character is outside the Basic Multilingual Plane"),
        };
        self.0 = rest;
        Some(character)
    }
}

/// Collects `key => byte` pairs in key order, for [`look_up`].
pub(crate) struct MapBuilder {
    entries: [(u16, u8); 160],
    count: usize,
}

impl MapBuilder {
    pub const fn new() -> Self {
        Self { entries: [(0, 0); 160], count: 0 }
    }

    pub const fn insert(&mut self, key: u16, value: u8) {
        let mut index = self.count;
        while index > 0 && self.entries[index - 1].0 >= key {
            assert!(self.entries[index - 1].0 != key, "a character is listed twice");
            self.entries[index] = self.entries[index - 1];
            index -= 1;
        }
        self.entries[index] = (key, value);
        self.count += 1;
    }

    /// Maps each character of a left string to the Latin-1 character at its place on the right.
    pub const fn from_pairs(pairs: &[(&str, &str)]) -> Self {
        let (mut map, mut index) = (Self::new(), 0);
        while index < pairs.len() {
            let (mut keys, mut values) =
                (Characters::of(pairs[index].0), Characters::of(pairs[index].1));
            while let Some(key) = keys.next() {
                let value = values.next().expect("the right string is too short");
                assert!(value <= 0xFF, "a value is outside Latin-1");
                map.insert(key, value as u8);
            }
            assert!(values.next().is_none(), "the right string is too long");
            index += 1;
        }
        map
    }

    /// Maps each string's characters to consecutive codes from its first. A space skips a code.
    pub const fn from_runs(runs: &[(u8, &str)]) -> Self {
        let (mut map, mut index) = (Self::new(), 0);
        while index < runs.len() {
            let (mut code, mut keys) = (runs[index].0, Characters::of(runs[index].1));
            while let Some(key) = keys.next() {
                if key != b' ' as u16 {
                    map.insert(key, code);
                }
                code = code.wrapping_add(1);
            }
            index += 1;
        }
        map
    }

    const fn starts_page(&self, index: usize) -> bool {
        index == 0 || self.entries[index].0 >> 8 != self.entries[index - 1].0 >> 8
    }

    pub const fn size(&self) -> usize {
        let (mut size, mut index) = (0, 0);
        while index < self.count {
            size += if self.starts_page(index) { 4 } else { 2 };
            index += 1;
        }
        size
    }

    /// Keys with the same high byte make a page. It is stored as that byte and the length of its
    /// entries, and then each key's low byte and value.
    pub const fn pack<const SIZE: usize>(&self) -> [u8; SIZE] {
        let (mut bytes, mut length, mut page, mut index) = ([0; SIZE], 0, 0, 0);
        while index < self.count {
            let (key, value) = self.entries[index];
            let [high, low] = key.to_be_bytes();
            if self.starts_page(index) {
                (page, length) = (length, length + 2);
                bytes[page] = high;
            }
            [bytes[length], bytes[length + 1]] = [low, value];
            bytes[page + 1] += 2;
            (length, index) = (length + 2, index + 1);
        }
        bytes
    }
}

/// `static NAME = builder;` as a map in flash.
macro_rules! map_in_flash {
    ($(#[$attribute:meta])* static $name:ident = $builder:expr;) => {
        $crate::flash::in_flash! {
            $(#[$attribute])*
            static $name: [u8; $builder.size()] = $builder.pack();
        }
    };
}
pub(crate) use map_in_flash;

/// The byte that a packed map has for `key`, or 0.
pub(crate) fn look_up(map: &Flash, key: u16) -> u8 {
    let (high, low) = ((key >> 8) as u8, key as u8);
    let mut pages = map.bytes();
    while let [page, length, rest @ ..] = pages
        && let Some((entries, later)) = rest.split_at_checked(length.get().into())
    {
        if page.get() == high {
            return look_up_in_page(entries.as_chunks().0, low);
        }
        pages = later;
    }
    0
}

#[inline(never)]
fn look_up_in_page(entries: &[[FlashByte; 2]], key: u8) -> u8 {
    for [its_key, value] in entries {
        let its_key = its_key.get();
        if its_key >= key {
            return if its_key == key { value.get() } else { 0 };
        }
    }
    0
}

/// Searches up to 255 records of `size` bytes, sorted by the 16-bit key that each starts with.
/// Gives the index of the byte after the key.
pub(crate) fn find_record(table: &Flash, size: u8, key: u16) -> Option<usize> {
    // Steps that halve need no count of the records, and so no division.
    let (mut start, mut step) = (0, usize::from(size) << 7);
    let key_at = |at: usize| u16::from_le_bytes([table.get(at), table.get(at + 1)]);
    while step >= size.into() {
        if start + step < table.len() && key_at(start + step) <= key {
            start += step;
        }
        step >>= 1;
    }
    (key_at(start) == key).then_some(start + 2)
}

/// The bytes of consecutive ASCII strings, which must fill the array exactly.
pub(crate) const fn join<const SIZE: usize>(parts: &[&str]) -> [u8; SIZE] {
    let (mut bytes, mut length, mut index) = ([0; SIZE], 0, 0);
    while index < parts.len() {
        let mut characters = Characters::of(parts[index]);
        while let Some(character) = characters.next() {
            assert!(character < 0x80, "a character is not ASCII");
            bytes[length] = character as u8;
            length += 1;
        }
        index += 1;
    }
    assert!(length == SIZE, "the strings are too short");
    bytes
}
