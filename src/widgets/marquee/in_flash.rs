//! A marquee whose text is in an AVR's program memory, which no slice can point to. Each update
//! copies the part that it needs to the stack.

use super::{Line, Marquee};
use crate::clock::elapsed_ms;
use crate::flash::read_at;

/// Enough for a row of 40 and one more cell, at four bytes each.
const WINDOW_BYTES: usize = 164;

/// Addresses in program memory.
#[derive(Clone, Copy)]
pub(super) struct FlashText {
    /// A pointer, so that other marquees link none of this.
    pub update: fn(&mut Marquee, Self, u32) -> u32,
    start: usize,
    /// The character in the first visible cell.
    visible: usize,
    /// That character takes two cells, of which one has scrolled away.
    is_half_gone: bool,
}

impl Marquee<'_> {
    /// Starts again with the string at this address.
    pub(crate) fn set_flash_text(&mut self, start: usize) {
        (self.text, self.since_ms, self.is_at_start) = (None, None, true);
        self.in_flash = Some(FlashText { update, start, visible: start, is_half_gone: false });
    }
}

fn update(marquee: &mut Marquee, mut text: FlashText, now_ms: u32) -> u32 {
    let mut buffer = [0; WINDOW_BYTES];
    loop {
        let window = copy(text.visible, &mut buffer);
        let mut part = Marquee {
            cells: marquee.cells.clone(),
            visible: Line::new(&marquee.grid, window),
            text: Some(window),
            in_flash: None,
            ..*marquee
        };
        let length = part.visible.unread_bytes().unwrap_or(0);
        if text.is_half_gone {
            part.visible.next();
        }
        let waited_ms = part.since_ms.map_or(0, |since_ms| elapsed_ms(since_ms, now_ms));
        if waited_ms >= part.rest_ms(true) && part.is_at_end() {
            // The start is outside this window.
            (text.visible, text.is_half_gone) = (text.start, false);
            (marquee.since_ms, marquee.is_at_start) = (None, true);
            continue;
        }
        let wait_ms = part.update_from_ram(now_ms);
        let unread = part.visible.unread_bytes();
        text.visible += unread.map_or(0, |unread| length.wrapping_sub(unread));
        text.is_half_gone = unread.is_none();
        (marquee.since_ms, marquee.is_at_start) = (part.since_ms, part.is_at_start);
        marquee.in_flash = Some(text);
        return wait_ms;
    }
}

/// As much of a string as fits.
fn copy(address: usize, buffer: &mut [u8]) -> &[u8] {
    let mut length = 0;
    while let Some(place) = buffer.get_mut(length)
        && let byte @ 1.. = read_at(address.wrapping_add(length))
    {
        (*place, length) = (byte, length + 1);
    }
    buffer.get(..length).unwrap_or_default()
}
