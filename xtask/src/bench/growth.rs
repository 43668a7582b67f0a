//! How time on an Uno grows with the work, and how long interrupts stay off.

use anyhow::Result;

use super::table::{Table, grouped};
use super::uno::{FRAME, Uno, judged};

/// `pattern` over and over, in rows.
fn filled(pattern: &str, columns: usize, rows: usize) -> String {
    let mut characters = pattern.chars().cycle();
    let rows = (0..rows).map(|_| characters.by_ref().take(columns).collect::<String>());
    rows.collect::<Vec<_>>().join("\n")
}

/// The cycles of each job of `source`, which must leave these pictures.
fn cycles(
    uno: &Uno,
    name: &str,
    source: &str,
    definitions: &[String],
    pictures: &[&str],
) -> Result<Vec<u64>> {
    let recording = uno.run(name, source, definitions)?;
    (1..).zip(pictures).map(|(job, text)| Ok(judged(&recording, job, text)?.cycles)).collect()
}

/// Each job at two sizes, of which the larger has ten times the work.
pub fn measure() -> Result<Vec<Table>> {
    let uno = Uno::new()?;
    let cells = |columns, rows| {
        let definitions = [format!("COLUMNS={columns}"), format!("ROWS={rows}")];
        let [letters, glyphs] = ["abcdefgh", "▒"].map(|pattern| filled(pattern, columns, rows));
        let name = format!("cells-{}", columns * rows);
        cycles(&uno, &name, "cells.c", &definitions, &[&letters, &letters, &glyphs, &glyphs])
    };
    let text = |screens| {
        let top_row = format!("{}\n ", &FRAME[..20]);
        let (name, definitions) = (format!("text-{screens}"), [format!("SCREENS={screens}")]);
        cycles(&uno, &name, "text.c", &definitions, &[FRAME, FRAME, &top_row, &top_row])
    };
    let small = [cells(8, 1)?, text(1)?].concat();
    let large = [cells(40, 2)?, text(10)?].concat();

    let jobs = [
        "8 and 80 cells: draw ASCII and flush",
        "8 and 80 cells: flush with no change",
        "8 and 80 cells: draw 8 font glyphs and flush",
        "8 and 80 cells: refresh",
        "40 and 400 characters: `vfd_print`",
        "40 and 400 characters: console and flush",
        "40 and 400 characters: `vfd_screen_print` and flush",
        "40 and 400 characters: start a marquee and flush",
    ];
    let mut table = Table::new("growth", &["Job", "Small, cycles", "Large, cycles", "Ratio"]);
    for ((job, small), large) in jobs.into_iter().zip(small).zip(large) {
        let ratio = format!("{:.2}", large as f64 / small as f64);
        table.push([job.into(), grouped(small), grouped(large), ratio]);
    }
    Ok(vec![table])
}

/// The longest critical section in each group of calls of `bench/uno/sections.c`.
pub fn measure_sections() -> Result<Vec<Table>> {
    let uno = Uno::new()?;
    let mut table = Table::new("sections", &["Calls", "Longest with interrupts off, cycles"]);
    for (group, words) in [
        ("DIRECT", "Direct calls"),
        ("SCREEN", "Screen, glyphs, healing and console"),
        ("WIDGETS", "Fields, numbers, bars and big digits"),
        ("POLLER", "Marquee and poller"),
    ] {
        let name = format!("sections-{}", group.to_lowercase());
        let recording = uno.run(&name, "sections.c", &[group.into()])?;
        table.push([words.into(), grouped(judged(&recording, 1, FRAME)?.masked_cycles)]);
    }
    Ok(vec![table])
}
