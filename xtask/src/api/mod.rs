//! The API baseline in `api/`: one line for each promise, which no later release may take back.

mod build_files;
mod c;
mod rust;
mod rust_trials;
mod trials;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, ensure};

use crate::paths;

/// The text of each source file, by its path from the top of the checkout.
type Sources = BTreeMap<String, String>;
type Promises = BTreeSet<String>;

/// A baseline file, and how to read today's promises from the sources.
struct Surface {
    baseline: &'static str,
    read: fn(&Sources) -> Result<Promises>,
}

const SURFACES: &[Surface] = &[
    Surface { baseline: "api/vfd.txt", read: |all| c::promises(files(all, "include/vfd.h", "")?) },
    Surface {
        baseline: "api/sim.txt",
        read: |all| c::promises(files(all, "include/vfd_sim.h", "")?),
    },
    Surface {
        baseline: "api/printf.txt",
        read: |all| c::promises(files(all, "include/vfd_printf.h", "")?),
    },
    Surface {
        baseline: "api/spin.txt",
        read: |all| {
            // Its macro's value depends on the processor.
            let promises = c::promises(files(all, "include/vfd_spin.h", "")?)?.into_iter();
            Ok(promises.filter(|promise| !promise.contains("#define")).collect())
        },
    },
    Surface {
        baseline: "api/freertos.txt",
        read: |all| c::promises(files(all, "ports/freertos/", ".h")?),
    },
    Surface { baseline: "api/ports.txt", read: sdk_ports },
    Surface { baseline: "api/arduino.txt", read: arduino },
    Surface { baseline: "api/zephyr.txt", read: zephyr },
    Surface { baseline: "api/cmake.txt", read: build_files::cmake },
    Surface { baseline: "api/rust.txt", read: |_| rust::of_package("libvfd", "vfd") },
    Surface { baseline: "api/rust-sim.txt", read: |_| rust::of_package("vfd-sim", "vfd_sim") },
];

/// Fails if a recorded promise is gone or has changed, and then checks that it would notice.
pub fn check() -> Result<()> {
    let sources = sources()?;
    let mut broken = Vec::new();
    for surface in SURFACES {
        let baseline = paths::read(&paths::source(surface.baseline))?;
        match surface.additions(&baseline, &(surface.read)(&sources)?) {
            Ok(0) => {}
            Ok(added) => println!("{}: `cargo xtask api` records {added} more", surface.baseline),
            Err(error) => broken.push(error.to_string()),
        }
    }
    ensure!(broken.is_empty(), "{}", broken.join("\n"));
    trials::run(&sources)?;
    rust_trials::run()
}

/// Records additions. It writes nothing if any promise is broken.
pub fn record() -> Result<()> {
    let sources = sources()?;
    let mut updates = Vec::new();
    for surface in SURFACES {
        let (path, today) = (paths::source(surface.baseline), (surface.read)(&sources)?);
        let baseline = if path.exists() { paths::read(&path)? } else { String::new() };
        updates.push((surface.baseline, surface.additions(&baseline, &today)?, today));
    }
    for (baseline, added, today) in updates.into_iter().filter(|update| update.1 > 0) {
        let text: String = today.iter().map(|promise| format!("{promise}\n")).collect();
        paths::write(&paths::source(baseline), text)?;
        println!("{baseline}: recorded {added} additions");
    }
    Ok(())
}

impl Surface {
    /// Counts the new promises, or fails with the broken ones.
    fn additions(&self, baseline: &str, today: &Promises) -> Result<usize> {
        let recorded: Promises = baseline.lines().map(String::from).collect();
        let list = |mark: char, these: &Promises, others: &Promises| -> String {
            these.difference(others).map(|promise| format!("\n{mark} {promise}")).collect()
        };
        ensure!(
            recorded.is_subset(today),
            "this breaks programs that rely on {}:{}{}",
            self.baseline,
            list('-', &recorded, today),
            list('+', today, &recorded)
        );
        Ok(today.len() - recorded.len())
    }
}

fn sdk_ports(sources: &Sources) -> Result<Promises> {
    let mut headers = Vec::new();
    for name in ["common/vfd_port", "pico/vfd_pico", "stm32/vfd_stm32", "esp-idf/vfd_esp_idf"] {
        headers.extend(files(sources, &format!("ports/{name}.h"), "")?);
    }
    let mut promises = c::promises(headers)?;
    // Only opaque fields have this type.
    promises.retain(|promise| !promise.contains("vfd_port_lines"));
    Ok(promises)
}

fn arduino(sources: &Sources) -> Result<Promises> {
    let mut headers = files(sources, "ports/arduino/src/Vfd", ".h")?;
    headers.extend(files(sources, "ports/arduino/src/utility/InstructionNames.h", "")?);
    headers.extend(files(sources, "ports/arduino/drop-in/", ".h")?);
    // The drop-ins' common methods are in a class that is otherwise internal.
    let shared = files(sources, "ports/arduino/src/utility/VfdDropIn.h", "")?;
    let methods = shared.iter().filter_map(|(name, text)| {
        Some((*name, &text[text.find("class DropIn")?..text.find("} // namespace")?]))
    });
    headers.extend(methods);
    let plain = |text: &str| text.replace("VFD_INTERNAL_SEES_CALLER ", "").replace("virtual ", "");
    let texts: Vec<_> = headers.into_iter().map(|(name, text)| (name, plain(text))).collect();
    let mut promises = c::promises(texts.iter().map(|(name, text)| (*name, &text[..])).collect())?;
    promises.retain(|promise| !promise.contains("vfd_needs_the_sketch"));
    // The class in between is internal.
    Ok(promises
        .iter()
        .map(|promise| promise.replace("public vfd_detail::Parallel", "public VfdBase"))
        .collect())
}

fn zephyr(sources: &Sources) -> Result<Promises> {
    let mut promises = c::promises(files(sources, "ports/zephyr/include/", ".h")?)?;
    for (_, text) in files(sources, "ports/zephyr/Kconfig", "")? {
        promises.extend(build_files::kconfig(text));
    }
    for (name, text) in files(sources, "ports/zephyr/dts/bindings/", ".yaml")? {
        promises.extend(build_files::binding(name, text));
    }
    Ok(promises)
}

/// The name and text of each file whose path starts and ends like this. There must be one.
fn files<'a>(sources: &'a Sources, start: &str, end: &str) -> Result<Vec<(&'a str, &'a str)>> {
    let found = sources.iter().filter(|(path, _)| path.starts_with(start) && path.ends_with(end));
    let found: Vec<_> =
        found.filter_map(|(path, text)| Some((path.rsplit('/').next()?, text.as_str()))).collect();
    ensure!(!found.is_empty(), "there is no {start}*{end}");
    Ok(found)
}

fn sources() -> Result<Sources> {
    let mut sources = Sources::new();
    for file in paths::sources()? {
        let name = file.to_string_lossy().replace('\\', "/");
        let ends = [".h", ".yaml", ".cmake", ".pc.in", "Kconfig", "CMakeLists.txt"];
        if ends.iter().any(|end| name.ends_with(end)) {
            sources.insert(name, paths::read(&paths::source(file)).context("reading the API")?);
        }
    }
    Ok(sources)
}
