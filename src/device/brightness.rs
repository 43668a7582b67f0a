//! How much light the display gives.

use super::Device;
use crate::bus::Port;
use crate::error::{Error, Result, ensure};
use crate::module::feature;

const RATED_PERCENT: u8 = 100;

/// A brightness, and whether the picture is switched on.
#[derive(Clone, Copy)]
pub(super) struct Light {
    pub percent: u8,
    pub is_on: bool,
}

impl Light {
    pub const FULL: Self = Self { percent: RATED_PERCENT, is_on: true };
}

impl<P: Port> Device<'_, P> {
    /// Sets the brightness, rounded up to 25, 50, 75 or 100 percent of the rated level, or to 50 or
    /// 100 on a CU-UX. At 0 the display is dark.
    ///
    /// # Errors
    /// [`Error::Range`] above 100, or [`Error::Unsupported`] on an LCD.
    pub fn set_brightness(&mut self, percent: u8) -> Result {
        ensure(percent <= RATED_PERCENT, Error::Range)?;
        self.module().require(feature::BRIGHTNESS_BITS | feature::BRIGHTNESS_BYTE)?;
        self.change_brightness(percent)?;
        self.chosen.percent = percent;
        Ok(())
    }

    /// Drives a Noritake CU-UX at 150 or 200 percent, which shortens the life of its tube. The
    /// boost lasts until the next [`Device::set_brightness`], init or reset, or until a
    /// [`Poller`](crate::Poller) dims the display or switches it off.
    ///
    /// # Errors
    /// [`Error::Range`] for any other percentage, or [`Error::Unsupported`] on any other module.
    pub fn boost_brightness(&mut self, percent: u8) -> Result {
        ensure(matches!(percent, 150 | 200), Error::Range)?;
        self.module().require(feature::BOOST)?;
        self.change_brightness(percent)?;
        self.chosen.percent = percent;
        Ok(())
    }

    /// The brightness in use, in percent of the rated level.
    pub const fn brightness(&self) -> u8 {
        if self.is_dark { 0 } else { self.module().percent_at(self.function.dimming()) }
    }

    /// Switches the backlight of an I2C backpack. Init switches it on.
    ///
    /// # Errors
    /// [`Error::Unsupported`] on any other bus, or [`Error::NotWired`] if the backpack has none.
    pub fn set_backlight(&mut self, on: bool) -> Result {
        self.link.require_backlight()?;
        self.begin();
        self.link.switch_backlight(on)
    }

    /// Holds the light at or below a limit, and otherwise as the user chose it. A boost does not
    /// come back when the limit is lifted.
    pub(crate) fn limit_light(&mut self, most_percent: Option<u8>, may_be_on: bool) -> Result {
        if most_percent.is_some() || !may_be_on {
            self.chosen.percent = self.chosen.percent.min(RATED_PERCENT);
        }
        let (module, Light { percent, is_on }) = (self.module(), self.chosen);
        let percent = percent.min(most_percent.unwrap_or(u8::MAX));
        let rounded = if percent == 0 { 0 } else { module.percent_at(module.dimming_for(percent)) };
        if rounded != self.brightness()
            && module.has(feature::BRIGHTNESS_BITS | feature::BRIGHTNESS_BYTE)
        {
            self.change_brightness(percent)?;
        }
        if (is_on && may_be_on) != self.control.display() {
            self.change_control(self.control.with_display(is_on && may_be_on))?;
        }
        Ok(())
    }

    fn change_brightness(&mut self, percent: u8) -> Result {
        let function = self.function.with_dimming(self.module().dimming_for(percent));
        let is_dark = percent == 0;
        self.begin();
        self.send_function(function);
        if is_dark != self.is_dark {
            self.send_control(self.control, is_dark, self.cursor);
        }
        self.status()?;
        (self.function, self.is_dark) = (function, is_dark);
        Ok(())
    }
}
