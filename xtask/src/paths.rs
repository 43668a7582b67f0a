//! Where things are. Everything that xtask makes goes under `target/`.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use walkdir::WalkDir;

/// The top of the checkout.
pub fn root() -> &'static Path {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().expect("xtask is inside the checkout")
}

/// A file or directory of the checkout.
pub fn source(relative: impl AsRef<Path>) -> PathBuf {
    root().join(relative)
}

/// A file or directory in `xtask/fixtures`.
pub fn fixture(relative: impl AsRef<Path>) -> PathBuf {
    source("xtask/fixtures").join(relative)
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

/// Writes a file, making its directory and naming it in the error.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let directory = path.parent().context("a file has a directory")?;
    fs::create_dir_all(directory)
        .and_then(|()| fs::write(path, contents))
        .with_context(|| format!("writing {}", path.display()))
}

/// Every file of the checkout, relative to its top, without Git's, the build outputs and the
/// source zip's crates.
pub fn sources() -> Result<Vec<PathBuf>> {
    let walk = WalkDir::new(root()).sort_by_file_name().min_depth(1);
    let walk = walk.into_iter().filter_entry(|entry| {
        let is_build_tree = entry.path().join("CMakeCache.txt").exists();
        !is_build_tree
            && !["target", ".git", "vendor"].iter().any(|name| entry.file_name() == *name)
    });
    let mut files = Vec::new();
    for entry in walk {
        let entry = entry?;
        if entry.file_type().is_file() {
            files.push(entry.path().strip_prefix(root())?.to_owned());
        }
    }
    Ok(files)
}

/// Copies those files into `directory`.
pub fn copy_sources(directory: &Path) -> Result<()> {
    for file in sources()? {
        let copy = directory.join(&file);
        fs::create_dir_all(copy.parent().context("a file has a directory")?)?;
        fs::copy(source(&file), copy).with_context(|| format!("copying {}", file.display()))?;
    }
    Ok(())
}

/// Waits for the lock called `name`, and holds it until the result is dropped. Steps run side by
/// side, each in a process of its own, so they take a lock for whatever they share.
pub fn lock(name: &str) -> Result<File> {
    let file = File::create(output("locks")?.join(name))?;
    file.lock().with_context(|| format!("locking {name}"))?;
    Ok(file)
}
