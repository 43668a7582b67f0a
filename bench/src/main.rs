//! Measures in the simulator's virtual time, and prints tab-separated figures for xtask to lay out.

mod peer;
mod row;

use anyhow::{Result, anyhow, bail};
use vfd_sim::Sim;

fn main() -> Result<()> {
    match std::env::args().nth(1).as_deref() {
        Some("row") => row::measure(),
        Some("peer") => peer::measure(),
        _ => bail!("usage: vfd-bench row|peer"),
    }
}

/// The time since `start_ns`, if the display shows `text` and no rule was broken.
fn judged_ns(sim: &Sim, start_ns: u64, text: &str) -> Result<u64> {
    sim.check_no_violations().map_err(|violations| anyhow!(violations))?;
    sim.check_text(text).map_err(|mismatch| anyhow!("{mismatch}"))?;
    Ok(sim.now_ns() - start_ns)
}
