//! Checks the runner against `tests/avr/calibration.c`.

use anyhow::{Result, ensure};

use crate::process::Run;
use crate::{paths, targets};

/// Fails if the runner miscounts cycles, or misplaces an edge.
pub fn check() -> Result<()> {
    let elf = paths::output("avr")?.join("calibration.elf");
    let mut gcc = targets::named("atmega328p")?.compiler();
    gcc.args(["-Os", "tests/avr/calibration.c", "-o"]).arg(&elf).read()?;
    let recording = super::run("atmega328p", &elf, &["E=D2", "SCK=B5", "SIO=B3", "RS=X0"])?;
    let trace = &recording.trace;

    // sbi, push, pop and cbi take two cycles each, and cli, sei and nop one.
    let job = recording.job(1)?;
    ensure!((job.cycles, job.masked_cycles, job.stack_bytes) == (11, 5, 1), "job 1:\n{trace}");
    let times = |edge: &str| -> Vec<u64> {
        trace.lines().filter_map(|line| line.strip_suffix(edge)?.parse().ok()).collect()
    };
    let pulse = times(" E 0")[1] - times(" E 1")[0];
    ensure!(matches!(pulse, 562 | 563), "nine cycles took {pulse} ns");

    let (falls, rises) = (times(" SCK 0"), times(" SCK 1"));
    let clock: Vec<u64> = (0..8).map(|bit| falls[0] + 500 * bit).collect();
    ensure!(falls == clock && rises.len() == 9, "the SPI clock:\n{trace}");
    // 0xC5 is 11000101.
    ensure!(times(" SIO 1") == [clock[0], clock[5], clock[7]], "the SPI data:\n{trace}");
    ensure!(recording.spi == [0xC5] && recording.twi == [0x01], "the bytes:\n{trace}");

    // A start and two bytes are 19 bits at 100 kHz.
    let transaction = times(" RS 1")[0] - rises[8];
    ensure!((190_000..195_000).contains(&transaction), "the TWI write took {transaction} ns");
    Ok(())
}
