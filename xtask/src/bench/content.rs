//! What an update of a screen costs on an Uno, by what the screen shows.

use anyhow::{Context, Result, ensure};
use vfd_sim::{Module, Sim, Wiring};

use super::table::{Table, grouped};
use super::uno::{Uno, judged, save_profile};
use crate::avr::Job;

/// The jobs of `bench/uno/content.c`, and the digit that each leaves.
const JOBS: [(u64, &str); 3] = [(1, "7"), (2, "7"), (3, "8")];

/// Its name, its rows, and those as the simulator reads them. `#` is the digit that changes.
#[rustfmt::skip]
const TEXTS: [(&str, [&str; 2], &str); 4] = [
    ("ASCII",   ["Temp 21.5C   Fan 40%", "Time 12:34:5#  Ready"], "Temp 21.5C   Fan 40%\nTime 12:34:5#  Ready"),
    ("Degree",  ["Temp 21.5°C  Fan 40%", "Time 12:34:5#  Ready"], "Temp 21.5°C  Fan 40%\nTime 12:34:5#  Ready"),
    ("Czech",   ["Teplota 21,5°C větrá", "Čas 12:34:5#  Hotovo"], "Teplota 21,5°C v▒trá\n▒as 12:34:5#  Hotovo"),
    ("Russian", ["Температура  21,5°C ", "Время 12:34:5# Готов"], "Те▒▒ера▒ура  21,5°C \nВре▒▒ 12:34:5# ▒о▒о▒"),
];

/// Redrawing everything, flushing with no change, and printing one digit.
pub fn measure() -> Result<Vec<Table>> {
    let uno = Uno::new()?;
    let headings = ["Showing", "Redraw and flush, us", "Flush alone, us", "One digit, us"];
    let mut table = Table::new("content", &headings);
    for (name, [top, bottom], shown) in TEXTS {
        let column = bottom.chars().position(|c| c == '#').context("no digit changes")?;
        let definitions = [
            format!("TOP=\"{top}\""),
            format!("BOTTOM=\"{bottom}\""),
            format!("DIGIT_COLUMN={column}"),
        ];
        let firmware = format!("content-{}", name.to_lowercase());
        let recording = uno.run(&firmware, "content.c", &definitions)?;
        let jobs = JOBS.map(|(job, digit)| judged(&recording, job, &shown.replace('#', digit)));
        let label = format!("`{top}` and `{}`", bottom.replace('#', "7"));
        table.push_labelled(&label, times(jobs)?);
    }

    let recording = uno.run("content-bars", "content.c", &["DIGIT_COLUMN=0".into()])?;
    let jobs = JOBS.map(|(number, digit)| {
        let job = recording.job(number)?;
        let mut sim = Sim::new(Module::NEWHAVEN_M0220MD, Wiring::M68Bit4)?;
        sim.replay(recording.trace_until(job))?;
        check_bars(&sim, digit == "8").with_context(|| format!("job {number} does not count"))?;
        save_profile(&recording, job)?;
        Ok(job)
    });
    table.push_labelled("Twenty vertical bars, two rows high", times(jobs)?);
    Ok(vec![table])
}

fn times(jobs: [Result<&Job>; 3]) -> Result<impl Iterator<Item = String>> {
    let jobs: Vec<&Job> = jobs.into_iter().collect::<Result<_>>()?;
    Ok(jobs.into_iter().map(|job| grouped(job.microseconds())))
}

/// Counts the lit rows of each bar. The digit takes the place of the first.
fn check_bars(sim: &Sim, has_digit: bool) -> Result<()> {
    sim.check_no_violations().map_err(anyhow::Error::msg)?;
    ensure!(!has_digit || sim.code(0, 1) == Some(b'8'), "the digit is missing");
    let picture = sim.picture();
    for column in u8::from(has_digit)..picture.columns() {
        let dots = [0, 1].map(|row| picture.dots(column, row)).concat();
        let lit = dots.iter().filter(|&&row| row != 0).count();
        ensure!(lit == usize::from(column + 5) % 15, "bar {column} is wrong:\n{picture:?}");
    }
    Ok(())
}
