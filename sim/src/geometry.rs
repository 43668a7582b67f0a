//! Which DDRAM address each cell of the glass shows.

pub(crate) const MAX_CELLS: usize = 160;

/// The cells of the glass and their DDRAM addresses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Geometry {
    /// Cells in a row.
    pub columns: u8,
    /// Rows, 1 to 4. Four rows of more than 20 cells have two controllers.
    pub rows: u8,
    /// The address of each row's first cell.
    pub row_addresses: [u8; 4],
    /// The column at which a row goes on 0x40 higher: 8 for a 16x1 wired as 8x2. 0 means none.
    pub split_column: u8,
}

impl Geometry {
    /// The CU20045-UW4J's: each row is a line of its own, with no hidden cells.
    /// cbindgen:ignore
    pub(crate) const FOUR_LINES: Geometry =
        Geometry { columns: 20, rows: 4, row_addresses: [0x00, 0x20, 0x40, 0x60], split_column: 0 };

    /// The usual layout: rows 0 and 1 start at 0x00 and 0x40. Rows 2 and 3 continue them, or start
    /// at the same addresses of a second controller.
    pub const fn new(columns: u8, rows: u8) -> Self {
        let mut geometry = Geometry { columns, rows, row_addresses: [0; 4], split_column: 0 };
        let third = if geometry.has_two_controllers() { 0 } else { columns };
        geometry.row_addresses = [0x00, 0x40, third, third.wrapping_add(0x40)];
        geometry
    }

    pub(crate) const fn has_two_controllers(&self) -> bool {
        self.rows == 4 && self.columns > 20
    }

    /// The controller that shows a row.
    pub(crate) fn controller(&self, row: u8) -> usize {
        usize::from(row >= 2 && self.has_two_controllers())
    }

    /// The address that a cell shows while the display is not shifted.
    pub(crate) fn address(&self, column: u8, row: u8) -> usize {
        let start = usize::from(self.row_addresses[usize::from(row)]);
        match self.split_column {
            split if split != 0 && column >= split => start + 0x40 + usize::from(column - split),
            _ => start + usize::from(column),
        }
    }

    /// Every (column, row), in reading order.
    pub(crate) fn cells(&self) -> impl Iterator<Item = (u8, u8)> + use<> {
        let columns = self.columns;
        (0..self.rows).flat_map(move |row| (0..columns).map(move |column| (column, row)))
    }

    /// Whether every cell has an address in a DDRAM of one or two lines.
    pub(crate) fn is_valid(&self) -> bool {
        // A single row may run on through one-line mode's 0x28 to 0x3F.
        let exists = |address| {
            matches!(address, 0x00..=0x27 | 0x40..=0x67) || self.rows == 1 && address < 0x40
        };
        let most_cells = if self.has_two_controllers() { MAX_CELLS } else { MAX_CELLS / 2 };
        (1..=4).contains(&self.rows)
            && (1..=most_cells).contains(&self.cells().count())
            && self.cells().all(|(column, row)| exists(self.address(column, row)))
    }
}
