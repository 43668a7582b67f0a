//! `cargo xtask dist`: built libraries with their headers, for users who have no Rust.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::process::{Run, command};
use crate::targets::{self, Target};
use crate::{packages, parallel, paths};

/// libvfd's version, which the whole workspace shares.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// In place of a target: the Arduino library.
const ARDUINO: &str = "arduino";
/// In place of a target: the checkout, with every crate that it needs.
const SOURCE: &str = "source";

/// Has Cargo take crates from the zip alone. `cmake/VfdCargo.cmake` knows this source's name.
const USE_VENDORED_CRATES: &str = "
[source.crates-io]
replace-with = \"vendored\"

[source.vendored]
directory = \"vendor\"
";

/// Makes the zip of each named target, or of all if none is named, in `target/dist`.
pub fn run(names: &[&str]) -> Result<()> {
    let targets_named = names.iter().copied().filter(|name| ![ARDUINO, SOURCE].contains(name));
    let chosen: Vec<&Target> = match names {
        [] => targets::shipped().collect(),
        _ => targets_named.map(targets::named).collect::<Result<_>>()?,
    };
    let needed: Vec<_> = chosen.iter().flat_map(|target| target.packages()).collect();
    packages::install(&needed)?;
    parallel::for_each(&chosen, |target| {
        println!("{}", package(target)?.display());
        Ok(())
    })?;
    if names.is_empty() || names.contains(&ARDUINO) {
        crate::arduino::package()?.iter().for_each(|zip| println!("{}", zip.display()));
    }
    if names.is_empty() || names.contains(&SOURCE) {
        println!("{}", package_source()?.display());
    }
    Ok(())
}

/// Zips the checkout with every crate in `Cargo.lock`, and returns the zip's path.
pub fn package_source() -> Result<PathBuf> {
    packages::install(&["cmake"])?;
    let name = format!("libvfd-{VERSION}-{SOURCE}");
    let folder = paths::fresh_output(format!("staging/{SOURCE}"))?.join(&name);
    paths::copy_sources(&folder)?;
    // Rust's own library names its crates' folders in this way, so those in both sets coincide.
    let mut vendor = command("cargo");
    vendor.args(["vendor", "--locked", "--versioned-dirs", "--respect-source-config"]);
    vendor.arg(folder.join("vendor")).read()?;
    let config = folder.join(".cargo/config.toml");
    let settings = paths::read(&config)?;
    if !settings.ends_with(USE_VENDORED_CRATES) {
        paths::write(&config, settings + USE_VENDORED_CRATES)?;
    }
    zip(&folder, &name)
}

/// Zips what `cmake --install` gives for `target`, and returns the zip's path.
pub fn package(target: &Target) -> Result<PathBuf> {
    let mut project = target.project()?;
    let build_directory = project.build("libvfd")?;
    let mut machine = target.name.to_owned();
    if target.toolchain.prefix.is_none() {
        project.build("libvfd_sim_cargo")?;
        machine = format!("{}-{}", std::env::consts::ARCH, std::env::consts::OS);
    }

    let name = format!("libvfd-{VERSION}-{machine}");
    let staging = paths::fresh_output(format!("staging/{machine}"))?;
    let prefix = staging.join(&name);
    let mut install = command("cmake");
    install.arg("--install").arg(build_directory).arg("--prefix").arg(&prefix).read()?;
    paths::write(&prefix.join("README.txt"), readme(target, &machine))?;

    zip(&prefix, &name)
}

fn readme(target: &Target, machine: &str) -> String {
    let compiler = target.toolchain.program("gcc");
    let compiler = if target.is_windowed() {
        format!("xtensa-{machine}-elf-gcc -mlongcalls")
    } else {
        [&[compiler.as_str()], target.flags].concat().join(" ")
    };
    format!(
        "libvfd {VERSION} for {machine}: a driver for character vacuum fluorescent displays.\n\
         include/vfd.h is the API reference. To link:\n\n    \
         {compiler} main.c -Iinclude -Llib -lvfd -Wl,--gc-sections\n\n\
         With --gc-sections the firmware keeps only the functions that it calls.\n\
         In CMake, set vfd_DIR to lib/cmake/vfd, and call find_package(vfd) and vfd_link(firmware).\n"
    )
}

/// Zips `folder` as `target/dist/<name>.zip`, and returns that path.
pub fn zip(folder: &Path, name: &str) -> Result<PathBuf> {
    let zip = paths::output("dist")?.join(format!("{name}.zip"));
    let (parent, entry) = folder.parent().zip(folder.file_name()).context("a folder has a name")?;
    let mut tar = command("cmake");
    tar.args(["-E", "tar", "cf"]).arg(&zip).arg("--format=zip").arg(entry);
    tar.current_dir(parent).read()?;
    Ok(zip)
}

/// Unpacks `zip` in `directory`.
pub fn unzip(zip: &Path, directory: &Path) -> Result<()> {
    command("cmake").args(["-E", "tar", "xf"]).arg(zip).current_dir(directory).read().map(drop)
}
