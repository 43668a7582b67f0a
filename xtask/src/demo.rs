//! `cargo xtask demo` and `cargo xtask images`: the C examples draw on a simulated module.

use std::path::PathBuf;

use anyhow::Result;

use crate::process::{Run, command};
use crate::{packages, paths, targets::HOST};

/// Each picture in `docs/images`, after the example that draws it.
const IMAGES: [(&str, &[&str]); 3] = [
    ("gallery", &["hero", "test-pattern", "digits-0-4", "digits-5-9"]),
    ("player", &["player"]),
    ("spectrum", &["spectrum"]),
];

/// Builds the examples, then runs them: animated on a terminal, and otherwise as still frames.
pub fn run() -> Result<()> {
    println!("Building libvfd.a, the simulator and the examples in c_examples/");
    let shows = build(&["clock", "player", "spectrum"])?;
    let tests = build(&["unit_test"])?;
    shows.iter().try_for_each(|program| command(program).run())?;
    println!("\nA firmware unit test");
    tests.iter().try_for_each(|program| command(program).run())
}

/// Renders the documentation's pictures, and gives each a palette to make it small.
pub fn write_images() -> Result<()> {
    packages::install(&["pngquant"])?;
    let rendered = paths::fresh_output("images")?;
    let programs = build(&IMAGES.map(|(example, _)| example))?;
    for (program, (_, names)) in programs.iter().zip(IMAGES) {
        command(program).arg("--png").arg(&rendered).read()?;
        for file in names.iter().map(|name| format!("{name}.png")) {
            let mut pngquant = command("pngquant");
            pngquant.args(["--force", "--nofs", "--strip", "--speed=1", "128", "--output"]);
            pngquant
                .arg(paths::source("docs/images").join(&file))
                .arg(rendered.join(&file))
                .run()?;
            println!("Wrote docs/images/{file}");
        }
    }
    Ok(())
}

fn build(examples: &[&str]) -> Result<Vec<PathBuf>> {
    packages::install(&HOST.packages())?;
    let mut project = HOST.project()?;
    examples.iter().map(|name| Ok(project.build(name)?.join("c_examples").join(name))).collect()
}
