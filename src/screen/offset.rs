//! Showing the picture one column to the side, for the care of the tube.
//!
//! The column that falls off one edge comes in at the other, so it has to be blank.

use super::figure::Figure;
use super::{Canvas, ScreenState, Sender};
use crate::bus::Port;
use crate::instruction::Direction;

const fn edge(canvas: &Canvas, side: Direction) -> u8 {
    match side {
        Direction::Right => canvas.columns() - 1,
        Direction::Left => 0,
    }
}

impl ScreenState<'_> {
    /// The cell of the display that shows a cell of the canvas.
    pub(super) fn place_of(&self, canvas: &Canvas, index: u8) -> u8 {
        let last = canvas.grid.count().wrapping_sub(1);
        match self.offset {
            None => index,
            Some(Direction::Right) => {
                if index == last {
                    0
                } else {
                    index + 1
                }
            }
            Some(Direction::Left) => index.checked_sub(1).unwrap_or(last),
        }
    }

    pub(super) fn falls_off(&self, canvas: &Canvas, index: u8) -> bool {
        self.offset.is_some_and(|side| canvas.locate(index).0 == edge(canvas, side))
    }
}

impl<P: Port> Sender<'_, '_, '_, P> {
    pub fn offset(&self) -> Option<Direction> {
        self.state.offset
    }

    /// Moves the picture from the next flush on. Any flush moves it back if there is no room.
    pub fn set_offset(&mut self, side: Option<Direction>) {
        if core::mem::replace(&mut self.state.offset, side) != side {
            self.state.unsettle();
            self.canvas.touch_cursor();
        }
    }

    /// Whether the column on this side is blank, and without a visible cursor.
    pub fn has_room(&self, side: Direction) -> bool {
        let (canvas, shows_cursor) = (self.canvas, self.device.shown_cursor().is_some());
        let mut index = edge(canvas, side);
        while index < canvas.grid.count() {
            if canvas.grid.figure(index) != Figure::SPACE
                || shows_cursor && canvas.cursor() == Some(index)
            {
                return false;
            }
            index += canvas.columns();
        }
        true
    }

    /// Whether direct calls left a visible cursor on this side.
    pub fn has_cursor(&self, side: Direction) -> bool {
        self.device.shown_cursor().is_some() && self.device.cursor().0 == edge(self.canvas, side)
    }
}
