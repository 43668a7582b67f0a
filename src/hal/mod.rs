//! [`Port`](crate::Port)s over the traits of embedded-hal 1.0.

mod gpio;
mod i2c;
mod spi;

pub use gpio::Gpio;
pub use i2c::I2c;
pub use spi::Spi;
