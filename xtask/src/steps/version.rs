//! A header links with the archive of its own version, and with no other.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use crate::dist::VERSION;
use crate::headers::HEADERS;
use crate::process::{Run, command};
use crate::targets::{self, HOST, Target};
use crate::{parallel, paths};

const OTHER_VERSION: &str = "1.99.7";

const OPTIMISATIONS: &[&[&str]] = &[
    &["-O0"],
    &["-Os", "-ffunction-sections", "-Wl,--gc-sections"],
    &["-Os", "-flto"],
    &["-Os", "-flto", "-ffunction-sections", "-Wl,--gc-sections"],
];

/// Links programs against each header, as it is and as another version would have it.
pub fn check() -> Result<()> {
    let [driver, simulator] = HEADERS else { bail!("a header has no version test") };
    let mut other = Vec::new();
    for header in [driver, simulator] {
        let directory = paths::fresh_output(format!("version/{}", other.len()))?;
        paths::write(&directory.join(header.path), header.generate(OTHER_VERSION)?)?;
        other.push(directory.join("include"));
    }
    parallel::for_each(&["host", "cortex-m0", "atmega328p"], |name| {
        let target = targets::named(name)?;
        let libraries = [target.archive()?];
        check_program(target, "driver", &libraries, &other[0], "vfd").context(*name)
    })?;

    let built = HOST.project()?.build("libvfd_sim_cargo")?;
    let mut libraries = vec![built.join("libvfd_sim.a")];
    libraries.extend(["-lpthread", "-lm", "-ldl"].map(PathBuf::from));
    check_program(&HOST, "simulator", &libraries, &other[1], "vfd_sim")
}

fn check_program(
    target: &Target,
    name: &str,
    libraries: &[PathBuf],
    other_headers: &Path,
    prefix: &str,
) -> Result<()> {
    let program = paths::output("version")?.join(format!("{name}-{}", target.name));
    for &options in OPTIMISATIONS {
        let link = |headers: &Path| {
            let mut link = target.linker();
            link.args(options).arg("-I").arg(headers).arg("-Iinclude");
            link.arg(format!("-DVERSION=\"{VERSION}\""));
            link.arg(paths::fixture(format!("version/{name}.c"))).args(libraries);
            link.arg("-o").arg(&program).read()
        };
        link(Path::new("include"))?;
        if target.name == HOST.name {
            command(&program).run()?;
        }
        let Err(error) = link(other_headers) else { bail!("{options:?}: a mismatch linked") };
        let symbol = format!("{prefix}_header_needs_library_{}", OTHER_VERSION.replace('.', "_"));
        ensure!(error.to_string().contains(&symbol), "the error does not name {symbol}:\n{error}");
    }
    Ok(())
}
