//! A plain grid that says what a screen may show during a flush, and must show after one.

use std::collections::{BTreeMap, BTreeSet};

use vfd_sim::{Dots, Picture, Sim};

use crate::oracle::{drawn, nearest_code, rom_code};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Want {
    Character(char),
    Code(u8),
}

#[derive(Clone, Copy, Debug)]
pub struct UserGlyph {
    pub character: char,
    pub rows: Dots,
    pub fallback: char,
    pub is_pinned: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Look {
    Exact(Dots),
    Glyph { dots: Dots, fallback: Dots, is_pinned: bool },
    Substitute(Dots),
}

impl Look {
    fn best(self) -> Dots {
        let (Self::Exact(dots) | Self::Glyph { dots, .. } | Self::Substitute(dots)) = self;
        dots
    }
}

pub struct Grid {
    pub cells: Vec<Want>,
    pub glyphs: Vec<UserGlyph>,
    pub reserved: u8,
    /// The slots were shared out anew, so a glyph may have to give up its own.
    pub is_rearranged: bool,
    /// A poller may have the picture a column to either side.
    pub may_be_moved: bool,
    /// It may have been so at some time since the last complete flush.
    may_have_been_moved: bool,
    columns: usize,
    /// What each cell wanted at any flush since the last complete one, that one included.
    past: Vec<BTreeSet<Want>>,
    /// Each look that those had meanwhile.
    versions: BTreeMap<Want, Vec<Look>>,
}

impl Grid {
    pub fn new(columns: usize, rows: usize) -> Self {
        let count = columns * rows;
        Self {
            cells: vec![Want::Character(' '); count],
            glyphs: Vec::new(),
            reserved: 0,
            is_rearranged: false,
            may_be_moved: false,
            may_have_been_moved: false,
            columns,
            past: vec![BTreeSet::new(); count],
            versions: BTreeMap::new(),
        }
    }

    pub fn count_pinned(&self) -> u8 {
        self.glyphs.iter().filter(|glyph| glyph.is_pinned).count() as u8
    }

    fn look(&self, sim: &Sim, want: Want) -> Look {
        let rom = sim.module().rom;
        let nearest = |character| sim.shape(nearest_code(rom, character));
        let character = match want {
            Want::Code(code) if code >= 0x10 || code % 8 < self.reserved => {
                return Look::Exact(sim.shape(code));
            }
            Want::Code(_) => return Look::Substitute(nearest('?')),
            Want::Character(character) => character,
        };
        if let Some(glyph) = self.glyphs.iter().find(|glyph| glyph.character == character) {
            let fallback = nearest(if glyph.fallback == '\0' { character } else { glyph.fallback });
            return Look::Glyph {
                dots: sim.on_glass(glyph.rows),
                fallback,
                is_pinned: glyph.is_pinned,
            };
        }
        match (rom_code(rom, character), drawn(character)) {
            (Some(code), _) => Look::Exact(sim.shape(code)),
            (_, Some(dots)) => Look::Glyph { dots, fallback: nearest(character), is_pinned: false },
            _ => Look::Substitute(nearest(character)),
        }
    }

    /// Notes what is wanted as a flush starts.
    pub fn remember(&mut self, sim: &Sim) {
        self.may_have_been_moved |= self.may_be_moved;
        for (past, &want) in self.past.iter_mut().zip(&self.cells) {
            past.insert(want);
        }
        for want in BTreeSet::from_iter(self.past.iter().flatten().copied()) {
            let look = self.look(sim, want);
            let versions = self.versions.entry(want).or_default();
            if !versions.contains(&look) {
                versions.push(look);
            }
        }
    }

    /// Starts the history again after a complete flush.
    pub fn forget(&mut self, sim: &Sim) {
        self.past.iter_mut().for_each(BTreeSet::clear);
        self.versions.clear();
        (self.is_rearranged, self.may_have_been_moved) = (false, false);
        self.remember(sim);
    }

    /// Checks each change of a cell in the pictures of one flush.
    pub fn check_moments(&self, pictures: &[(u64, Picture)]) {
        for pair in pictures.windows(2) {
            let (before, after) = (&pair[0].1, &pair[1].1);
            for (index, (old, new)) in before.cells().iter().zip(after.cells()).enumerate() {
                if old == new {
                    continue;
                }
                let past = &self.past[index];
                if self.may_have_been_moved {
                    assert!(
                        self.may_show_moved(index, new),
                        "cell {index} is not from beside it:\n{before:?}{after:?}"
                    );
                    continue;
                }
                assert!(
                    past.iter().any(|want| self.may_show(*want, new)),
                    "cell {index} of {past:?} has a wrong shape:\n{before:?}{after:?}"
                );
                let was_right =
                    matches!(self.versions[&self.cells[index]][..], [look] if look.best() == *old);
                assert!(
                    !was_right || past.len() > 1 || self.is_rearranged,
                    "cell {index} lost its {past:?}:\n{before:?}{after:?}"
                );
            }
        }
    }

    /// A cell shows its own, or a neighbour's in its row, or the blank that comes in at an edge.
    fn may_show_moved(&self, index: usize, dots: &Dots) -> bool {
        let (row, column) = (index / self.columns, index % self.columns);
        let row = &self.past[row * self.columns..][..self.columns];
        let near = &row[column.saturating_sub(1)..self.columns.min(column + 2)];
        near.len() < 3 && *dots == Dots::default()
            || near.iter().flatten().any(|want| self.may_show(*want, dots))
    }

    /// The cells moved right, or left if `offset` is negative, unless that would lose any.
    fn moved(&self, offset: i8) -> Option<Vec<Want>> {
        let is_blank = |want: &Want| matches!(want, Want::Character(' ') | Want::Code(b' '));
        let mut cells = self.cells.clone();
        for row in cells.chunks_mut(self.columns) {
            match offset {
                0 => {}
                1 if row.last().is_some_and(is_blank) => row.rotate_right(1),
                -1 if row.first().is_some_and(is_blank) => row.rotate_left(1),
                _ => return None,
            }
        }
        Some(cells)
    }

    /// A glyph that is redefined while visible changes row by row.
    fn may_show(&self, want: Want, dots: &Dots) -> bool {
        let versions = &self.versions[&want];
        let falls_back =
            |look: &Look| matches!(look, Look::Glyph { fallback, .. } if fallback == dots);
        versions.iter().any(falls_back)
            || (0..8).all(|row| versions.iter().any(|look| look.best()[row] == dots[row]))
    }

    /// Checks the picture after a complete flush. Gives its offset, and counts its substitutes.
    pub fn check_complete(&self, sim: &Sim) -> (i8, u8) {
        let picture = sim.picture();
        let fits = |(&want, shown): (&Want, &Dots)| match self.look(sim, want) {
            Look::Glyph { dots, fallback, .. } => [dots, fallback].contains(shown),
            look => look.best() == *shown,
        };
        let offsets: &[i8] = if self.may_be_moved { &[0, 1, -1] } else { &[] };
        let (offset, cells) = (offsets.iter())
            .filter_map(|&offset| Some((offset, self.moved(offset)?)))
            .find(|(_, cells)| cells.iter().zip(picture.cells()).all(fits))
            .unwrap_or_else(|| (0, self.cells.clone()));
        let (mut substitutes, mut sharing, mut waiting) = (0, BTreeSet::new(), BTreeSet::new());
        for (index, (&want, &shown)) in cells.iter().zip(picture.cells()).enumerate() {
            match self.look(sim, want) {
                Look::Exact(dots) if dots == shown => {}
                Look::Substitute(dots) if dots == shown => substitutes += 1,
                Look::Glyph { dots, is_pinned, .. } if dots == shown => {
                    sharing.extend((!is_pinned).then_some(want));
                }
                Look::Glyph { fallback, is_pinned: false, .. } if fallback == shown => {
                    waiting.insert(want);
                    substitutes += 1;
                }
                look => panic!("cell {index} is not {want:?}, {look:?}:\n{picture:?}"),
            }
        }
        assert!(sharing.is_disjoint(&waiting), "{waiting:?} fall back in only some cells");
        let shared_slots = usize::from(8 - self.reserved - self.count_pinned());
        assert!(
            waiting.is_empty() || sharing.len() == shared_slots,
            "{waiting:?} fall back, though only {sharing:?} use the {shared_slots} slots"
        );
        (offset, substitutes)
    }

    /// The glyphs that are on the glass in their true shape.
    pub fn visible_glyphs(&self, sim: &Sim) -> BTreeSet<Want> {
        let picture = sim.picture();
        let is_true = |&(&want, shown): &(&Want, &Dots)| matches!(self.look(sim, want), Look::Glyph { dots, .. } if dots == *shown);
        self.cells.iter().zip(picture.cells()).filter(is_true).map(|(want, _)| *want).collect()
    }
}
