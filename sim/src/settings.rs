//! What can be varied without changing the module: the host, and doubtful points in the datasheets.

/// Properties of the host and its board, and what to record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Options {
    /// Nanoseconds that pass in each pin or word write, before its edge. Default 0.
    pub pin_write_ns: u32,
    /// Delays round up to a multiple of this many nanoseconds. Default 0: they are exact.
    pub timer_tick_ns: u32,
    /// Nanoseconds that the supply takes to rise, added to the power-up time. Default 0.
    pub supply_rise_ns: u32,
    /// The SPI clock. Default 2,000,000.
    pub spi_hz: u32,
    /// The I2C clock. Default 100,000.
    pub i2c_hz: u32,
    /// In 4-bit wiring, DB0 to DB3 are grounded. Default false: they are open, and read high.
    pub low_data_grounded: bool,
    /// R/W is tied low, or /RD high: what the host does with that pin has no effect. Default false.
    pub read_line_tied: bool,
    /// Check framing only: no timing rule fires and the module is never busy. Default false.
    pub ignore_timing: bool,
    /// Keep a log of the bytes transferred. Default true.
    pub record_transfers: bool,
    /// Keep every change of the picture, with its time. Default false.
    pub record_pictures: bool,
    /// Keep every edge, for a VCD file. Default false.
    pub record_waveform: bool,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            pin_write_ns: 0,
            timer_tick_ns: 0,
            supply_rise_ns: 0,
            spi_hz: 2_000_000,
            i2c_hz: 100_000,
            low_data_grounded: false,
            read_line_tied: false,
            ignore_timing: false,
            record_transfers: true,
            record_pictures: false,
            record_waveform: false,
        }
    }
}

/// Points on which the datasheets disagree or are silent. Sound firmware works under either
/// reading of each, except `i80_dummy_read`, where no sequence suits both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Readings {
    /// Nanoseconds that a clear takes on a module whose datasheet gives no time. Default 0.
    pub unstated_clear_ns: u32,
    /// A CU-U clears in Noritake's 2.3 ms. Default false: in its own time, such as Matrix
    /// Orbital's 1.8 ms.
    pub slow_clear: bool,
    /// A display shift also moves the address counter (Futaba, Newhaven M0220MD). Default false
    /// (NEC, Princeton).
    pub shift_moves_address: bool,
    /// With auto-shift on, a DDRAM read shifts the display. Default false.
    pub read_shifts_display: bool,
    /// Clear selects increment mode (the modules). Default true; NEC does not list it.
    pub clear_sets_increment: bool,
    /// A CU-U, unless it is a UX or a 40x4, is busy after the first nibble too. Default true.
    pub busy_between_nibbles: bool,
    /// A data read is invalid unless it follows an address set, another read or, except on a CU-U,
    /// a cursor shift. Default true.
    pub read_needs_address: bool,
    /// On i80, a PT6314 answers each data read with the byte before (NEC, Princeton). Default true.
    pub i80_dummy_read: bool,
    /// After a reset, a VFD ignores everything until a function set. Default false: it obeys.
    /// Either way that is a violation.
    pub ignores_until_function_set: bool,
    /// A change of line count, as in the 3, 3, 3, 2 sequence, leaves a PT6314's address counter
    /// anywhere; and a CU-U's counter runs off the end of a line into addresses that do not exist.
    /// Default false: the first stays, and the second goes on to the next line.
    pub line_change_loses_address: bool,
    /// Decrement mode applies to CGRAM too, so that rows land in reverse. Default true.
    pub cgram_decrements: bool,
    /// On M68, a PT6314 counts data setup to the rising edge of E (NEC). Default false: to the
    /// falling edge (Princeton).
    pub data_setup_to_rising_edge: bool,
    /// On i80, a PT6314 needs 55 ns of data setup and hold (Princeton). Default false: 30 and 10.
    pub long_i80_data_times: bool,
    /// A 4-bit write takes RS from its first nibble. Default false: from the second.
    pub rs_from_first_nibble: bool,
}

impl Readings {
    /// The other reading of every point but `i80_dummy_read`. An unstated clear takes an
    /// HD44780's 1.52 ms.
    pub fn opposite() -> Self {
        Readings::all(true)
    }

    fn all(opposite: bool) -> Self {
        Readings {
            unstated_clear_ns: if opposite { 1_520_000 } else { 0 },
            slow_clear: opposite,
            shift_moves_address: opposite,
            read_shifts_display: opposite,
            clear_sets_increment: !opposite,
            busy_between_nibbles: !opposite,
            read_needs_address: !opposite,
            i80_dummy_read: true,
            ignores_until_function_set: opposite,
            line_change_loses_address: opposite,
            cgram_decrements: !opposite,
            data_setup_to_rising_edge: opposite,
            long_i80_data_times: opposite,
            rs_from_first_nibble: opposite,
        }
    }
}

impl Default for Readings {
    fn default() -> Self {
        Readings::all(false)
    }
}
