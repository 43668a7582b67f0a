//! What CMake files, Kconfig and devicetree bindings promise.

use anyhow::Result;

use super::{Promises, Sources, files};
use crate::headers::words;

/// It is for this project's own tests.
const PRIVATE_OPTION: &str = "VFD_SANITIZE";
const PUBLIC_FUNCTIONS: &[&str] = &["vfd_add_library", "vfd_add_simulator", "vfd_link"];

/// Targets, cache variables, functions and pkg-config packages.
pub fn cmake(sources: &Sources) -> Result<Promises> {
    let mut promises = Promises::new();
    let mut scripts = files(sources, "CMakeLists.txt", "")?;
    for port in ["freertos", "pico", "stm32"] {
        scripts.extend(files(sources, &format!("ports/{port}/CMakeLists.txt"), "")?);
    }
    scripts.extend(files(sources, "cmake/", ".cmake")?);
    for (_, text) in scripts {
        let mut function = None;
        for (command, arguments) in text.lines().filter_map(|line| line.trim().split_once('(')) {
            let name = arguments.split([' ', ')']).next().unwrap_or_default();
            let is_option =
                command == "option" || command == "set" && arguments.contains(" CACHE ");
            match (command, function) {
                _ if is_option && name != PRIVATE_OPTION => {
                    promises.insert(format!("option {name}"));
                }
                ("add_library", _) if name.starts_with("vfd::") => {
                    promises.insert(format!("target {name}"));
                }
                ("function", _) if PUBLIC_FUNCTIONS.contains(&name) => {
                    promises.insert(format!("function({arguments}"));
                    function = Some(name);
                }
                ("cmake_parse_arguments", Some(function)) => {
                    let keywords = arguments.split('"').skip(1).step_by(2).flat_map(words);
                    promises.extend(keywords.map(|word| format!("keyword {function}: {word}")));
                }
                _ => {}
            }
        }
    }
    let packages = files(sources, "cmake/", ".pc.in")?.into_iter();
    promises.extend(packages.map(|(file, _)| format!("pkg-config {}", file.replace(".pc.in", ""))));
    Ok(promises)
}

/// Each symbol's type and default.
pub fn kconfig(text: &str) -> Promises {
    let mut promises = Promises::new();
    let mut symbol = "";
    for line in text.lines() {
        match line.split_once(' ').unwrap_or((line, "")) {
            ("config" | "menuconfig", name) => symbol = name,
            (kind @ ("\tbool" | "\tint" | "\thex" | "\tstring"), _) => {
                promises.insert(format!("CONFIG_{symbol}: {}", kind.trim()));
            }
            ("\tdefault", value) => {
                promises.insert(format!("CONFIG_{symbol}: default {value}"));
            }
            _ => {}
        }
    }
    promises
}

/// A binding's compatible and includes, and each property's type, default and values.
pub fn binding(file: &str, text: &str) -> Promises {
    let (mut found, mut required) = (Vec::new(), Vec::new());
    let (mut property, mut key) = ("", "");
    for line in text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#')) {
        let (name, value) = line.trim().split_once(':').unwrap_or(("", line));
        let indent = line.len() - line.trim_start().len();
        match indent {
            0 | 4 => key = name,
            2 => property = name,
            _ => {}
        }
        let values = value.split([' ', '[', ']', '"']).map(|value| value.trim_end_matches(','));
        let values = values.filter(|value| !["", "-"].contains(value));
        match (indent, key) {
            (0, "compatible" | "include") => found.extend(values.map(|v| format!("{key} {v}"))),
            (4.., "type" | "default" | "enum") => {
                found.extend(values.map(|value| format!("{property} {key} {value}")));
            }
            (4, "required") if value.trim() == "true" => required.push(property),
            _ => {}
        }
    }
    // On one line, since a further required property would break a devicetree.
    required.sort_unstable();
    found.push(format!("requires [{}]", required.join(", ")));
    found.iter().map(|promise| format!("{file}: {promise}")).collect()
}
