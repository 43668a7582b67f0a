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
    /// What each cell wanted at any flush since the last complete one, that one included.
    past: Vec<BTreeSet<Want>>,
    /// Each look that those had meanwhile.
    versions: BTreeMap<Want, Vec<Look>>,
}

impl Grid {
    pub fn new(count: usize) -> Self {
        Self {
            cells: vec![Want::Character(' '); count],
            glyphs: Vec::new(),
            reserved: 0,
            is_rearranged: false,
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
        self.is_rearranged = false;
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

    /// A glyph that is redefined while visible changes row by row.
    fn may_show(&self, want: Want, dots: &Dots) -> bool {
        let versions = &self.versions[&want];
        let falls_back =
            |look: &Look| matches!(look, Look::Glyph { fallback, .. } if fallback == dots);
        versions.iter().any(falls_back)
            || (0..8).all(|row| versions.iter().any(|look| look.best()[row] == dots[row]))
    }

    /// Checks the picture after a complete flush, and counts its substitutes.
    pub fn check_complete(&self, sim: &Sim) -> u8 {
        let picture = sim.picture();
        let (mut substitutes, mut sharing, mut waiting) = (0, BTreeSet::new(), BTreeSet::new());
        for (index, (&want, &shown)) in self.cells.iter().zip(picture.cells()).enumerate() {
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
        substitutes
    }

    /// The glyphs that are on the glass in their true shape.
    pub fn visible_glyphs(&self, sim: &Sim) -> BTreeSet<Want> {
        let picture = sim.picture();
        let is_true = |&(&want, shown): &(&Want, &Dots)| matches!(self.look(sim, want), Look::Glyph { dots, .. } if dots == *shown);
        self.cells.iter().zip(picture.cells()).filter(is_true).map(|(want, _)| *want).collect()
    }
}
