//! The zips that the Arduino IDE and PlatformIO install.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::drivers;
use crate::dist::{self, VERSION};
use crate::paths;

/// The library's folder, in the zip and once installed.
pub const NAME: &str = "libvfd";

/// Each is a library of its own, since its header hides the usual one from any sketch that uses it.
pub const DROP_INS: [&str; 3] = ["libvfd-lcd", "libvfd-i2c", "libvfd-spi"];

const LICENCES: [&str; 2] = ["LICENSE-MIT", "LICENSE-APACHE"];

const DOCUMENTS: &[&str] = &[
    "docs/arduino.md",
    "docs/arduino-boards.md",
    "docs/arduino-classes.md",
    "docs/modules.md",
    "docs/roms.md",
    "docs/timing.md",
    "docs/wiring.md",
    "docs/xtensa.md",
];

/// Makes the zips in `target/dist`, and returns their paths.
pub fn package() -> Result<Vec<PathBuf>> {
    let _one_at_a_time = paths::lock("arduino-zip")?;
    let staging = paths::fresh_output("staging/arduino")?;
    let library = staging.join(NAME);
    stage("ports/arduino", &library)?;
    for header in ["vfd.h", "vfd_printf.h"] {
        copy(&paths::source("include").join(header), &library.join("src").join(header))?;
    }
    for file in DOCUMENTS {
        copy(&paths::source(file), &library.join(file))?;
    }
    drivers::install(&library.join("src"))?;
    add_probe(&library.join("examples/Probe"))?;

    let mut zips = vec![dist::zip(&library, &format!("{NAME}-{VERSION}-arduino"))?];
    for name in DROP_INS {
        stage(&format!("ports/arduino/drop-in/{name}"), &staging.join(name))?;
        zips.push(dist::zip(&staging.join(name), &format!("{name}-{VERSION}-arduino"))?);
    }
    Ok(zips)
}

/// Copies a library's own files, and the licences.
fn stage(folder: &str, library: &Path) -> Result<()> {
    for file in paths::sources()? {
        let Ok(relative) = file.strip_prefix(folder) else { continue };
        if !relative.starts_with("tests") && !relative.starts_with("drop-in") {
            let text = paths::read(&paths::source(&file))?;
            paths::write(&library.join(relative), text.replace("@VERSION@", VERSION))?;
        }
    }
    LICENCES.iter().try_for_each(|file| copy(&paths::source(file), &library.join(file)))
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
