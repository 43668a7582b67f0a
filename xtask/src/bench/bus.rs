//! Times in the simulator, from the `vfd-bench` crate.

use anyhow::{Context, Result};

use super::table::{Table, grouped};
use crate::process::{Run, command};

/// Each line's words, and its last two fields, which are nanoseconds.
fn figures(job: &str) -> Result<Vec<(Vec<String>, [u64; 2])>> {
    let mut cargo = command("cargo");
    let output = cargo.args(["run", "--locked", "--quiet", "--package=vfd-bench", job]).read()?;
    let parse = |line: &str| {
        let fields: Vec<String> = line.split('\t').map(str::to_owned).collect();
        let (words, [first, second]) = fields.split_last_chunk().context("a short line")?;
        Ok((words.to_vec(), [first.parse()?, second.parse()?]))
    };
    output.lines().map(parse).collect()
}

fn row_cell(time_ns: u64, limit_ns: u64) -> String {
    let time = format!("{}.{}", grouped(time_ns / 1000), time_ns % 1000 / 100);
    let ratio = time_ns as f64 / limit_ns as f64;
    match limit_ns {
        0 => time,
        _ => format!("{time} ({ratio:.2}x)"),
    }
}

/// A row of text on every module and bus.
pub fn measure_rows() -> Result<Vec<Table>> {
    let figures = figures("row")?;
    let distinct = |field: usize| {
        let mut names = Vec::new();
        for (words, _) in &figures {
            if !names.contains(&words[field].as_str()) {
                names.push(words[field].as_str());
            }
        }
        names
    };
    let (modules, wirings) = (distinct(0), distinct(1));
    let mut table = Table::new("bus", &[&["Row, us"][..], &modules].concat());
    for wiring in wirings {
        let cells = modules.iter().map(|&module| {
            let figure = figures.iter().find(|(words, _)| *words == [module, wiring]);
            figure.map(|&(_, [time, limit])| row_cell(time, limit)).unwrap_or_default()
        });
        table.push_labelled(wiring, cells);
    }
    Ok(vec![table])
}

/// Frame and Tick, beside the hd44780-driver crate.
pub fn measure_peer() -> Result<Vec<Table>> {
    let mut table = Table::new("peer", &["Driver", "Frame, us", "Tick, us"]);
    for (words, times) in figures("peer")? {
        table.push_labelled(&words[0], times.iter().map(|ns| grouped(ns.div_ceil(1000))));
    }
    Ok(vec![table])
}
