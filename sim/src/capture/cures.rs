//! What most often puts each violation right. Names with a dot are libvfd's settings.

use crate::{Rule, Violation};

/// No instruction but clear and home takes this long, on any module.
const LONG_INSTRUCTION_NS: u64 = 100_000;

pub(super) fn cure(violation: Violation) -> &'static str {
    use Rule::*;
    match violation.rule {
        PowerUp => "wait longer before the first instruction (.power_up_ms).",
        ResetPulse => "hold /RST low for longer, or remove the noise from that line.",
        ResetRecovery | AccessInReset => "raise /RST, and wait before the next instruction.",
        Busy if violation.limit >= LONG_INSTRUCTION_NS => {
            "wait longer after a clear or a home (.clear_us). To see what a quicker module would \
             show, use --ignore-timing."
        }
        Busy => "wait longer after each byte (.execute_us).",
        M68High | I80WriteLow | I80ReadLow => {
            "lengthen the strobe, and make the delay function round up (.edge_ns). A stray pulse \
             comes from noise, or from a pin that floats at start-up."
        }
        M68Cycle | M68Low | I80WriteCycle | I80WriteHigh | I80ReadCycle | I80ReadHigh => {
            "pause between strobes, also between the nibbles of a byte (.edge_ns)."
        }
        M68AddressSetup | I80RsSetup => {
            "set RS and R/W first, and start the strobe in a later write to the port."
        }
        M68AddressHold | I80RsHold => {
            "end the strobe before RS or R/W changes. At start-up, make the strobe idle first."
        }
        M68DataSetup | I80DataSetup => "set the data lines before the strobe starts.",
        M68DataHold | I80DataHold => {
            "end the strobe first, and change the data in a later write to the port."
        }
        M68ReadDelay | I80ReadDelay | SerialReadDelay => {
            "wait longer between the edge that starts a read and looking at the data (.edge_ns)."
        }
        M68ReadRelease | I80ReadRelease => "wait after a read before driving the data lines.",
        StbSetup => "pause between the fall of STB and the first clock.",
        StbHold => {
            "wait until the last bit has left the SPI peripheral, then pause, then raise STB."
        }
        StbHigh => "keep STB high for longer between frames.",
        SckCycle | SckHigh | SckLow => "slow the clock to 2 MHz or less.",
        SerialDataSetup | SerialDataHold => "change the data as SCK falls, as SPI mode 3 does.",
        SerialReadWait => "in a read, pause for 1 µs after the start byte.",
        Contention => {
            "make the data lines inputs before a read, and read one controller at a time."
        }
        Undriven => "make that pin an output before the strobe.",
        NotWired => "choose the wiring that the firmware uses, or leave that pin alone.",
        ReadOfOutput => "make that pin an input before reading it.",
        BothStrobes => "keep /RD high during writes, and tie it high if nothing reads.",
        ClockIdle => "use SPI mode 3, and have SCK high before STB first falls.",
        FrameLength => {
            "send one start byte and one value in each pulse of STB, with no extra clock."
        }
        StartByte => "use SPI mode 3, with the most significant bit first.",
        FunctionSetFirst => "begin with a function set, such as 38H.",
        OneLineMode => "set bit 3 of the function set.",
        DdramAddress => "set an address that exists. On most modules the second row starts at 40H.",
        ReadWithoutAddress => "set the address just before reading.",
        SerialWidth => "set bit 4 of the function set.",
    }
}
