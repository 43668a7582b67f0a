//! The zip that the Arduino IDE and PlatformIO install.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::drivers;
use crate::dist::{self, VERSION};
use crate::paths;

/// The library's folder, in the zip and once installed.
pub const NAME: &str = "libvfd";

const DOCUMENTS: &[&str] = &[
    "LICENSE-MIT",
    "LICENSE-APACHE",
    "docs/arduino.md",
    "docs/arduino-boards.md",
    "docs/modules.md",
    "docs/roms.md",
    "docs/timing.md",
    "docs/wiring.md",
    "docs/xtensa.md",
];

/// Makes the zip in `target/dist`, and returns its path.
pub fn package() -> Result<PathBuf> {
    let _one_at_a_time = paths::lock("arduino-zip")?;
    let staging = paths::fresh_output("staging/arduino")?;
    let library = staging.join(NAME);
    for file in paths::sources()? {
        let Ok(relative) = file.strip_prefix("ports/arduino") else { continue };
        if !relative.starts_with("tests") {
            let text = paths::read(&paths::source(&file))?;
            paths::write(&library.join(relative), text.replace("@VERSION@", VERSION))?;
        }
    }
    copy(&paths::source("include/vfd.h"), &library.join("src/vfd.h"))?;
    for file in DOCUMENTS {
        copy(&paths::source(file), &library.join(file))?;
    }
    drivers::install(&library.join("src"))?;
    add_probe(&library.join("examples/Probe"))?;

    dist::zip(&library, &format!("{NAME}-{VERSION}-arduino"))
}

fn copy(from: &Path, to: &Path) -> Result<()> {
    paths::write(to, fs::read(from)?)
}

/// The sketch takes the place of the C example's `main.c`.
fn add_probe(sketch: &Path) -> Result<()> {
    for file in paths::sources()? {
        let Ok(name) = file.strip_prefix("c_examples/probe") else { continue };
        if name.to_string_lossy().starts_with("probe") {
            copy(&paths::source(&file), &sketch.join(name))?;
        }
    }
    Ok(())
}
