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

/// Makes the zip of each named target, or of all if none is named, in `target/dist`.
pub fn run(names: &[&str]) -> Result<()> {
    let targets_named = names.iter().copied().filter(|&name| name != ARDUINO);
    let chosen: Vec<&Target> = match names {
        [] => targets::ALL.iter().collect(),
        _ => targets_named.map(targets::named).collect::<Result<_>>()?,
    };
    let needed: Vec<_> = chosen.iter().flat_map(|target| target.packages()).collect();
    packages::install(&needed)?;
    parallel::for_each(&chosen, |target| {
        println!("{}", package(target)?.display());
        Ok(())
    })?;
    if names.is_empty() || names.contains(&ARDUINO) {
        println!("{}", crate::arduino::package()?.display());
    }
    Ok(())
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
    let compiler = [&[compiler.as_str()], target.flags].concat().join(" ");
    format!(
        "libvfd {VERSION} for {machine}: a driver for character vacuum fluorescent displays.\n\
         include/vfd.h is the API reference. To link:\n\n    \
         {compiler} main.c -Iinclude -Llib -lvfd -Wl,--gc-sections\n\n\
         With --gc-sections the firmware keeps only the functions that it calls.\n\
         In CMake, set vfd_DIR to lib/cmake/vfd, call find_package(vfd) and link vfd::vfd.\n"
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
