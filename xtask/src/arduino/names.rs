//! No name in the Arduino headers is one that a sketch would give a macro, such as `RS`.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};

use crate::headers::words;
use crate::paths;

/// What the headers take from the cores.
const CORE_NAMES: &str = "F_CPU HIGH LOW OUTPUT INPUT_PULLUP SPI MSBFIRST SPI_MODE3 NULL";
/// No public header includes this one.
const PRIVATE: &str = "Delay.h";

/// Fails if a header has a name in capitals that is not ours, LiquidCrystal's or the core's.
pub fn check() -> Result<()> {
    for file in paths::sources()? {
        let is_shipped = file.starts_with("ports/arduino")
            && !file.starts_with("ports/arduino/tests")
            || file.ends_with("include/vfd.h");
        if is_shipped && file.extension().is_some_and(|it| it == "h") && !file.ends_with(PRIVATE) {
            let text = paths::read(&paths::source(&file))?;
            let names = names_at_risk(&text);
            ensure!(names.is_empty(), "a macro could replace {names:?} in {}", file.display());
        }
    }
    Ok(())
}

fn names_at_risk(header: &str) -> BTreeSet<&str> {
    let mut is_directive = false;
    let code = header.lines().filter(|line| {
        let is_code = !is_directive && !line.starts_with('#');
        is_directive = !is_code && line.ends_with('\\');
        is_code
    });
    let code = code.filter_map(|line| line.split("//").next());
    let outside_strings = code.flat_map(|line| line.split('"').step_by(2));
    let is_at_risk = |name: &&str| {
        name.starts_with(|first: char| first.is_ascii_uppercase())
            && !name.contains(char::is_lowercase)
            && !["VFD_", "LCD_", "SPI_VFD"].iter().any(|prefix| name.starts_with(prefix))
            && !CORE_NAMES.split(' ').any(|known| known == *name)
    };
    outside_strings.flat_map(words).filter(is_at_risk).collect()
}

#[cfg(test)]
mod tests {
    use super::names_at_risk;

    #[test]
    fn capitals_count_only_in_code() {
        let header =
            "#if AVR || \\\n  ARM\nenum { RS, DB7, VFD_OK, Pin, HIGH }; // EN\nf(\"Z\", 0xF0);";
        assert_eq!(Vec::from_iter(names_at_risk(header)), ["DB7", "RS"]);
    }
}
