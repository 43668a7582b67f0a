//! What C and C++ headers promise: macros, types, fields, functions and public members.

use anyhow::{Context, Result};

use super::Promises;
use crate::headers::words;

/// Structs that callers only provide storage for. So are all fields named `opaque*`.
const PRIVATE_STRUCTS: &[&str] = &["vfd_freertos"];

pub fn promises(headers: Vec<(&str, &str)>) -> Result<Promises> {
    let mut promises = Promises::new();
    for (name, text) in headers {
        let text = without_comments(&text.replace("\\\n", " "));
        // An attribute on a line of its own is no part of a promise.
        let text = text.lines().filter(|line| !line.starts_with("VFD_INTERNAL_FORMAT("));
        let (directives, code): (Vec<_>, Vec<_>) = text.partition(|line| line.starts_with('#'));
        let mut found: Vec<_> = directives.into_iter().filter_map(definition).collect();
        found.extend(declarations(&code.join(" "), true).context(name.to_owned())?);
        // The version check's function has another name in each release.
        found.retain(|promise| !promise.contains("_header_needs_library_"));
        found.retain(|promise| !promise.to_lowercase().contains("vfd_internal_"));
        promises.extend(found.iter().map(|promise| format!("{name}: {promise}")));
    }
    Ok(promises)
}

fn without_comments(mut text: &str) -> String {
    let mut code = String::new();
    while let Some(start) = ["//", "/*"].iter().filter_map(|mark| text.find(mark)).min() {
        code += &text[..start];
        let comment = &text[start..];
        let end = match comment.starts_with("//") {
            true => comment.find('\n'),
            false => comment.find("*/").map(|end| end + 2),
        };
        text = &comment[end.unwrap_or(comment.len())..];
    }
    code + text
}

/// A constant with its value, or a macro with its parameters.
fn definition(line: &str) -> Option<String> {
    let line = squeeze(line);
    let name = words(line.strip_prefix("#define ")?).next()?;
    let (head, rest) = line.split_at("#define ".len() + name.len());
    if rest.is_empty() || rest.contains("_header_needs_library_") {
        None
    } else if name.starts_with("VFD_VERSION_") {
        Some(head.into())
    } else if rest.starts_with('(') {
        Some(format!("{head}{}", &rest[..=rest.find(')')?]))
    } else {
        Some(line)
    }
}

/// The public declarations of one scope.
fn declarations(mut code: &str, mut is_public: bool) -> Result<Vec<String>> {
    let mut found = Vec::new();
    while let Some(end) = find_outside_brackets(code, &[';', '{']) {
        let mut head = squeeze(&code[..end]);
        let mut body = None;
        let opens_body = code[end..].starts_with('{');
        code = &code[end + 1..];
        if opens_body {
            let end = find_outside_brackets(code, &['}']).context("a brace is not closed")?;
            (body, code) = (Some(&code[..end]), &code[end + 1..]);
        }
        while let Some((label @ ("public" | "protected" | "private"), rest)) = head.split_once(':')
        {
            is_public = label == "public";
            head = rest.trim().into();
        }
        let type_name = words(&head).skip_while(|word| !["class", "struct"].contains(word)).nth(1);
        let type_name = type_name.filter(|_| !head.contains('('));
        if body.is_some() && type_name.is_some() {
            code = code.split_once(';').context("a type does not end")?.1;
        }
        match (body, type_name) {
            _ if !is_public || head.is_empty() => {}
            (Some(body), _) if head == "extern \"C\"" => found.extend(declarations(body, true)?),
            (Some(body), Some(name)) => {
                let is_struct = head.trim_start_matches("typedef ").starts_with("struct");
                found.extend(members(name, is_struct, body)?);
                found.push(head);
            }
            (Some(body), None) if head.starts_with("enum") => {
                found.extend(body.split(',').map(|value| format!("{head}: {}", squeeze(value))));
            }
            _ => found.push(signature(&head)),
        }
    }
    Ok(found)
}

fn members(name: &str, is_struct: bool, body: &str) -> Result<Vec<String>> {
    let members = declarations(body, is_struct && !PRIVATE_STRUCTS.contains(&name))?;
    let members = members.iter().enumerate();
    let visible = members.filter(|(_, member)| !words(member).any(|w| w.starts_with("opaque")));
    // A field's place counts, since an initialiser need not name it.
    let describe = |(place, member)| match is_struct {
        true => format!("{name} field {place:02}: {member}"),
        false => format!("{name} member: {member}"),
    };
    Ok(visible.map(describe).collect())
}

/// Drops what a caller cannot tell: `inline`, `override` and a constructor's initialisers.
fn signature(head: &str) -> String {
    let head = head.split_once(") : ").map_or(head.into(), |(start, _)| format!("{start})"));
    let head = head.trim_start_matches("static inline ").trim_start_matches("inline ");
    head.trim_end_matches(" override").into()
}

fn find_outside_brackets(code: &str, wanted: &[char]) -> Option<usize> {
    let mut depth = 0;
    code.find(|letter| {
        let is_found = depth == 0 && wanted.contains(&letter);
        depth += i32::from("({".contains(letter)) - i32::from(")}".contains(letter));
        is_found
    })
}

fn squeeze(code: &str) -> String {
    code.split_whitespace().collect::<Vec<_>>().join(" ").replace("( ", "(")
}
