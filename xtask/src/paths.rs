//! Where things are. Everything that xtask makes goes under `target/`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

/// The top of the checkout.
pub fn root() -> &'static Path {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().expect("xtask is inside the checkout")
}

/// A file or directory of the checkout.
pub fn source(relative: impl AsRef<Path>) -> PathBuf {
    root().join(relative)
}

/// The directory `target/<relative>`, made if need be and kept between runs.
pub fn output(relative: impl AsRef<Path>) -> Result<PathBuf> {
    let directory = source("target").join(relative);
    fs::create_dir_all(&directory).with_context(|| format!("making {}", directory.display()))?;
    Ok(directory)
}

/// The directory `target/<relative>`, emptied.
pub fn fresh_output(relative: impl AsRef<Path>) -> Result<PathBuf> {
    fs::remove_dir_all(output(&relative)?)?;
    output(relative)
}

/// Reads a text file, naming it in the error.
pub fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("reading {}", path.display()))
}
