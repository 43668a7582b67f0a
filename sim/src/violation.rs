//! The datasheets' rules, and the record of one being broken.

use crate::Pin;
use std::fmt;

macro_rules! rules {
    (timing { $($timing:ident $symbol:literal $meaning:literal,)* }
     protocol { $($protocol:ident $name:literal $fault:literal,)* }) => {
        /// A rule of the datasheets. Timing rules carry Newhaven's symbols for the M0220MD.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $(#[doc = concat!("`", $symbol, "`: ", $meaning, ".")] $timing,)*
            $(#[doc = concat!("`", $name, "`: ", $fault, ".")] $protocol,)*
        }

        impl Rule {
            /// Every rule.
            pub const ALL: &[Rule] = &[$(Rule::$timing,)* $(Rule::$protocol,)*];

            /// The datasheet's symbol, such as `tAS`, or a short name where it has none.
            pub fn name(self) -> &'static str {
                match self { $(Rule::$timing => $symbol,)* $(Rule::$protocol => $name,)* }
            }

            /// Whether the rule sets a shortest time.
            pub fn is_timing(self) -> bool {
                matches!(self, $(Rule::$timing)|*)
            }

            fn meaning(self) -> &'static str {
                match self { $(Rule::$timing => $meaning,)* $(Rule::$protocol => $fault,)* }
            }
        }
    };
}

rules! {
    timing {
        PowerUp "tIRSTD" "delay after power-up",
        ResetPulse "tRSTL" "/RST pulse width",
        ResetRecovery "tERSTD" "delay after external reset",
        Busy "BF" "execution time of the last instruction",
        M68Cycle "tCYCE" "E cycle time",
        M68High "PWEH" "E pulse width high",
        M68Low "PWEL" "E pulse width low",
        M68AddressSetup "tAS" "RS and R/W setup time",
        M68AddressHold "tAH" "RS and R/W hold time",
        M68DataSetup "tDS" "write data setup time",
        M68DataHold "tDH" "write data hold time",
        M68ReadDelay "tDD" "read data delay time",
        M68ReadRelease "tDHR" "read data hold time, before the host drives the bus",
        I80WriteCycle "tCYCWR" "/WR cycle time",
        I80WriteLow "tWRL" "/WR pulse width low",
        I80WriteHigh "tWRH" "/WR pulse width high",
        I80ReadCycle "tCYCRD" "/RD cycle time",
        I80ReadLow "tRDL" "/RD pulse width low",
        I80ReadHigh "tRDH" "/RD pulse width high",
        I80RsSetup "tRSS" "RS setup time",
        I80RsHold "tRSH" "RS hold time",
        I80DataSetup "tDSi" "write data setup time",
        I80DataHold "tDHi" "write data hold time",
        I80ReadDelay "tDDi" "read data delay time",
        I80ReadRelease "tDHRi" "read data hold time, before the host drives the bus",
        StbSetup "tSTBS" "STB setup time",
        StbHold "tSTBH" "STB hold time",
        StbHigh "tWSTB" "STB pulse width high",
        SckCycle "tCYCSCK" "SCK cycle time",
        SckHigh "tSCKH" "SCK pulse width high",
        SckLow "tSCKL" "SCK pulse width low",
        SerialDataSetup "tDSs" "SI data setup time",
        SerialDataHold "tDHs" "SI data hold time",
        SerialReadWait "tWAIT" "SCK wait time between the bytes of a read",
        SerialReadDelay "tDDs" "SO data delay time",
    }
    protocol {
        Contention "contention" "host and module, or two controllers, drive a line together",
        Undriven "undriven" "the module sampled a line that the host does not drive",
        NotWired "not wired" "the host used a pin that this module and wiring do not give it",
        ReadOfOutput "read of output" "the host read a pin that it drives itself",
        BothStrobes "both strobes" "/WR and /RD are low together",
        AccessInReset "access in reset" "a transfer while /RST is low",
        ClockIdle "clock idle" "SCK is low as STB falls, which is not SPI mode 3",
        FrameLength "frame length" "a serial frame must have 16 clocks",
        StartByte "start byte" "a serial frame must start with F8, FA, FC or FE",
        FunctionSetFirst "function set first" "a function set must come first after a reset",
        OneLineMode "one-line mode" "this module must run with N = 1",
        DdramAddress "DDRAM address" "data was transferred at an address that does not exist",
        ReadWithoutAddress "read without address" "a data read must follow an address set",
        SerialWidth "serial width" "on the serial bus, a CU-U's function set must select 8 bits",
    }
}

/// One breach of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule.
    pub rule: Rule,
    /// When it was broken.
    pub time_ns: u64,
    /// Nanoseconds for a timing rule. Otherwise the pin number, clock count, byte or address.
    pub seen: u64,
    /// The least nanoseconds allowed; 0 for other rules.
    pub limit: u64,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {} ns: {}", self.time_ns, Breach(*self))
    }
}

/// Shows a violation without its time.
pub(crate) struct Breach(pub Violation);

impl fmt::Display for Breach {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Violation { rule, seen, limit, .. } = self.0;
        write!(f, "{}: {}", rule.name(), rule.meaning())?;
        match rule {
            _ if rule.is_timing() => write!(f, " was {seen} ns, needs {limit} ns"),
            Rule::Contention | Rule::Undriven | Rule::NotWired | Rule::ReadOfOutput => {
                write!(f, " ({})", Pin::from_number(seen as u8).map_or("?", Pin::name))
            }
            Rule::BothStrobes | Rule::AccessInReset | Rule::ClockIdle => Ok(()),
            Rule::FrameLength => write!(f, " (saw {seen})"),
            _ => write!(f, " (saw 0x{seen:02X})"),
        }
    }
}
