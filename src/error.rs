//! Why a call failed.

use core::fmt;

/// The result of a call.
pub type Result<T = ()> = core::result::Result<T, Error>;

/// Why a call failed. Only [`Error::Host`] and the errors of a read can come after a pin moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i8)]
#[non_exhaustive]
pub enum Error {
    /// An argument is out of range.
    Range = -1,
    /// A pin or peripheral reported a failure. The next call resynchronises the module.
    Host = -2,
    /// The module does not have this bus.
    UnsupportedBus = -3,
    /// The module does not have this feature.
    Unsupported = -4,
    /// The port lacks a pin or peripheral that this bus or call needs.
    NotWired = -5,
    /// The call has to read, and the bus is wired for writing only.
    WriteOnly = -6,
    /// The busy flag never cleared. Check DB7 and the module's supply.
    Timeout = -7,
    /// The module's memory differs from what was sent. Refresh the screen.
    Corrupt = -8,
    /// Nothing answers on the bus. Check the cable and the module's supply.
    NoModule = -9,
    /// The screen's storage does not fit the module.
    BufferSize = -10,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Range => "an argument is out of range",
            Self::Host => "a pin or peripheral failed",
            Self::UnsupportedBus => "the module does not have this bus",
            Self::Unsupported => "the module does not have this feature",
            Self::NotWired => "a pin or peripheral that is needed is not wired",
            Self::WriteOnly => "the bus is wired for writing only",
            Self::Timeout => "the module stays busy",
            Self::Corrupt => "the module's memory differs from what was sent",
            Self::NoModule => "no module answers",
            Self::BufferSize => "the screen's storage does not fit the module",
        })
    }
}

impl core::error::Error for Error {}

/// `Ok` if the condition holds, else the error.
pub(crate) const fn ensure(condition: bool, error: Error) -> Result {
    if condition { Ok(()) } else { Err(error) }
}
