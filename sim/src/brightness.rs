//! How brightly the glass is lit, and for how long it has been above its rated level.

use crate::Sim;

const RATED_PERCENT: u8 = 100;

#[derive(Clone, Debug, Default)]
pub(crate) struct Brightness {
    peak_percent: u8,
    boosted_since: Option<u64>,
    /// The length of the boosts that have ended.
    boosted_ns: u64,
}

impl Sim {
    /// The highest brightness at which the display was on, however briefly, since the log was
    /// cleared. It is 0 if the display was off throughout.
    pub fn peak_brightness_percent(&self) -> u8 {
        self.log.brightness.peak_percent
    }

    /// For how many nanoseconds the display was on above 100 %, since the log was cleared.
    pub fn boosted_ns(&self) -> u64 {
        let Brightness { boosted_since, boosted_ns, .. } = self.log.brightness;
        boosted_ns + boosted_since.map_or(0, |since| self.now - since)
    }

    /// The brightness of one controller's rows: 0 while they are dark.
    pub(crate) fn lit_percent(&self, chip: usize) -> u8 {
        let own = |chip: usize| {
            let modes = &self.chips[chip].controller.modes;
            if modes.display_on { modes.brightness_percent } else { 0 }
        };
        // The tables in sections 9.5 and 9.7.2 of the CU40045-UW1J's specification: the upper rows
        // are never brighter than the lower ones, and go dark with them.
        if self.has_e2() && self.module.family.is_noritake() {
            return own(chip).min(own(1));
        }
        own(chip)
    }

    pub(crate) fn record_brightness(&mut self) {
        let percent = self.lit_percent(0).max(self.lit_percent(self.chips.len() - 1));
        self.log.brightness = Brightness {
            peak_percent: self.peak_brightness_percent().max(percent),
            boosted_since: (percent > RATED_PERCENT).then_some(self.now),
            boosted_ns: self.boosted_ns(),
        };
    }
}
