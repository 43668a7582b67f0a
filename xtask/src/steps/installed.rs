//! A user's project takes a built libvfd: by `find_package`, by pkg-config, and by hand.
//!
//! The release archives hold what `cmake --install` writes, so unpacking them somewhere else tests
//! the install rules too, and that the installed tree can be moved.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::cmake::Project;
use crate::process::{Run, command};
use crate::targets::{self, HOST, Target};
use crate::{dist, elf, parallel, paths};

/// Runs every check of this file.
pub fn check() -> Result<()> {
    parallel::for_each(targets::ALL, |target| {
        let prefix = unpack(target)?;
        check_by_hand(target, &prefix).context(target.name)?;
        if target.name == HOST.name {
            check_find_package(&prefix).context("find_package")?;
            check_pkg_config(&prefix).context("pkg-config")?;
        }
        Ok(())
    })
}

fn unpack(target: &Target) -> Result<PathBuf> {
    let zip = dist::package(target)?;
    let directory = paths::fresh_output(format!("unpacked/{}", target.name))?;
    dist::unzip(&zip, &directory)?;
    Ok(directory.join(zip.file_stem().context("a zip has a name")?))
}

/// What a Makefile or a vendor's IDE does.
fn check_by_hand(target: &Target, prefix: &Path) -> Result<()> {
    for file in ["README.txt", "share/doc/libvfd/LICENSE-MIT", "share/doc/libvfd/LICENSE-APACHE"] {
        ensure!(prefix.join(file).exists(), "the archive has no {file}");
    }
    let mut link = target.linker();
    link.arg(paths::fixture("consumer/driver_only.c"));
    link.arg("-I").arg(prefix.join("include")).arg("-L").arg(prefix.join("lib"));
    let program = prefix.join("driver_only");
    link.args(["-lvfd", "-lgcc", "-Wl,--gc-sections", "-o"]).arg(&program).read()?;
    let has = |name| elf::defines(&program, name);
    ensure!(has("vfd_init")?, "the program has no driver");
    ensure!(!has("vfd_print")? && !has("vfd_bus_serial")?, "the linker kept what is never used");
    Ok(())
}

fn check_find_package(prefix: &Path) -> Result<()> {
    let mut project = Project::fresh("find-package", &paths::fixture("consumer"), &HOST)?;
    project.define("CMAKE_PREFIX_PATH", prefix).define("VERSION", dist::VERSION);
    for program in ["driver_only", "on_simulator"] {
        command(project.build(program)?.join(program)).run()?;
    }
    ensure!(project.define("VERSION", "99").configure().is_err(), "it accepted version 99");
    Ok(())
}

fn check_pkg_config(prefix: &Path) -> Result<()> {
    for (package, program) in [("vfd", "driver_only"), ("vfd-sim", "on_simulator")] {
        let mut pkg_config = command("pkg-config");
        // Relative paths keep any space in the checkout's path out of the flags.
        pkg_config.env("PKG_CONFIG_PATH", "lib/pkgconfig").current_dir(prefix);
        let flags = pkg_config.args(["--cflags", "--libs", package, "=", dist::VERSION]).read()?;

        let mut link = command("cc");
        link.arg(paths::fixture(format!("consumer/{program}.c")));
        link.args(flags.split_whitespace()).args(["-o", program]);
        link.current_dir(prefix).read()?;
        command(prefix.join(program)).run()?;
    }
    Ok(())
}
