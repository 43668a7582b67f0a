//! What a sketch can expect of a module. Bytes are in hexadecimal.
//!
//! | Order | Expects |
//! |---|---|
//! | `text ROW\|ROW` | The visible text |
//! | `codes ROW BYTE...` | A row to start with these codes |
//! | `glyph SLOT BYTE...` | A slot to have these rows |
//! | `dots COLUMN ROW BYTE...` | A cell to show a glyph that starts with these rows |
//! | `modes FIELD=VALUE...` | These fields of [`vfd_sim::Modes`] |
//! | `instructions BYTE...`, `data BYTE...` | Just these since the log was emptied. It empties it |
//! | `read BYTE` | The module's last answer |

use anyhow::{Context, Result, bail, ensure};
use vfd_sim::Sim;

pub fn check(sim: &mut Sim, verb: &str, rest: &str) -> Result<()> {
    match verb {
        "text" => Ok(sim.check_text(&rest.replace('|', "\n"))?),
        "modes" => check_modes(sim, rest),
        _ => {
            let bytes = rest.split_whitespace().map(|byte| u8::from_str_radix(byte, 16));
            check_bytes(sim, verb, &bytes.collect::<Result<Vec<_>, _>>()?)
        }
    }
}

fn check_modes(sim: &Sim, fields: &str) -> Result<()> {
    let modes = format!("{:?}", sim.modes()).replace(": ", "=");
    let is_set = |field| modes.split([' ', ',']).any(|found| found == field);
    ensure!(fields.split(' ').all(is_set), "found {modes}");
    Ok(())
}

fn check_bytes(sim: &mut Sim, verb: &str, bytes: &[u8]) -> Result<()> {
    let glyph = |slot: u8| &sim.cgram()[usize::from(slot % 8) * 8..][..8];
    match (verb, bytes) {
        ("codes", [row, codes @ ..]) => starts_with(&sim.row_codes(*row), codes),
        ("glyph", [slot, rows @ ..]) => starts_with(glyph(*slot), rows),
        ("dots", [column, row, rows @ ..]) => {
            let slot = sim.code(*column, *row).filter(|&code| code < 0x10);
            starts_with(glyph(slot.context("the cell has no glyph")?), rows)
        }
        ("read", [_]) => {
            let last = sim.transfers().iter().rfind(|transfer| transfer.read);
            starts_with(&[last.context("nothing was read")?.byte], bytes)
        }
        ("instructions" | "data", _) => {
            let sent = sim.transfers().iter().filter(|transfer| transfer.rs == (verb == "data"));
            let sent: Vec<u8> = sent.map(|transfer| transfer.byte).collect();
            ensure!(sent == bytes, "found {sent:02X?}");
            sim.clear_log();
            Ok(())
        }
        _ => bail!("no such order"),
    }
}

fn starts_with(found: &[u8], expected: &[u8]) -> Result<()> {
    ensure!(found.starts_with(expected), "found {found:02X?}");
    Ok(())
}
