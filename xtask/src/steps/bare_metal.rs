//! The bare-metal example, and the built-in critical sections, in QEMU.

use anyhow::{Context, Result};

use crate::emulated::{Board, CORTEX_M0, COUNTED_TIME, RV32};
use crate::{parallel, paths};

/// Runs both on a Cortex-M0 and on RV32.
pub fn check() -> Result<()> {
    parallel::for_each(&[CORTEX_M0, RV32], |board| {
        check_example(board).and_then(|()| check_critical_section(board)).context(board.name)
    })
}

fn check_example(board: &Board) -> Result<()> {
    let mut project = board.project("bare-metal", &paths::source("c_examples/bare_metal"))?;
    let outcome = board.run(&project.build("all")?.join("example"), COUNTED_TIME)?;
    outcome.expect_text(&format!("Done           100 %\n{}", "█".repeat(20)))?;
    let count = outcome.expect_note_mid_byte("interrupt", 1)?;
    println!("{}: the example's interrupt drew {count} times in mid-byte", board.name);
    Ok(())
}

fn check_critical_section(board: &Board) -> Result<()> {
    let mut project = board.project("section", &paths::fixture("emulated"))?;
    let outcome = board.run(&project.build("all")?.join("bare_metal"), COUNTED_TIME)?;
    outcome.expect_note_mid_byte("interrupt", 10)?;
    println!("{}: {}", board.name, outcome.expect_sweep()?);
    Ok(())
}
