//! The four levels of brightness, as steps of dimming from the brightest.

use super::{Module, feature};

const DIMMEST: u8 = 3;

impl Module {
    const fn percent_per_step(&self) -> u8 {
        if self.has(feature::BOOST) { 50 } else { 25 }
    }

    /// The dimming that gives 100 percent.
    pub(crate) const fn rated_dimming(&self) -> u8 {
        if self.has(feature::BOOST) { 2 } else { 0 }
    }

    pub(crate) const fn percent_at(&self, dimming: u8) -> u8 {
        (DIMMEST + 1 - dimming) * self.percent_per_step()
    }

    /// The most dimming that still gives this much light.
    pub(crate) const fn dimming_for(&self, percent: u8) -> u8 {
        let mut dimming = DIMMEST;
        while dimming != 0 && self.percent_at(dimming) < percent {
            dimming -= 1;
        }
        dimming
    }
}
