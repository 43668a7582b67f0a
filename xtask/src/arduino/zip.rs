//! The zip that the Arduino IDE and PlatformIO install.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::dist::{self, VERSION};
use crate::{parallel, paths, targets};

/// The library's folder, in the zip and once installed.
pub const NAME: &str = "libvfd";

/// Each target, and the folders of `src` in which its archive is looked for.
///
/// Arduino's tools try `{build.mcu}/{fpu}-{float-abi}` and then `{build.mcu}`. PlatformIO tries
/// the board's `mcu` and then its `cpu`, with no folder for the FPU.
const ARCHIVES: [(&str, &[&str]); 5] = [
    ("atmega328p", &["atmega328p"]),
    ("atmega2560", &["atmega2560"]),
    ("atmega32u4", &["atmega32u4"]),
    // The SAMD21 and the RP2040.
    ("cortex-m0", &["cortex-m0plus"]),
    // The Uno R4.
    ("cortex-m4f", &["cortex-m4/fpv4-sp-d16-hard", "ra4m1"]),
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
    for file in ["LICENSE-MIT", "LICENSE-APACHE", "docs/arduino.md", "docs/modules.md"] {
        copy(&paths::source(file), &library.join(file))?;
    }
    parallel::for_each(&ARCHIVES, |(target, folders)| {
        let archive = targets::named(target)?.archive()?;
        let place = |folder| library.join("src").join(folder).join("libvfd.a");
        folders.iter().try_for_each(|folder| copy(&archive, &place(folder)))
    })?;

    dist::zip(&library, &format!("{NAME}-{VERSION}-arduino"))
}

fn copy(from: &Path, to: &Path) -> Result<()> {
    paths::write(to, fs::read(from)?)
}
