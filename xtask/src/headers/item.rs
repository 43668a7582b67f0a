//! The declarations that cbindgen writes, each with its comment.

use anyhow::{Context, Result};

pub const LINE_LENGTH: usize = 100;

/// One macro, type, object or function.
pub struct Item {
    pub name: String,
    /// For an item that only C has: the item or module that it follows.
    pub after: Option<String>,
    comment: String,
    code: String,
}

/// Splits C at the blank lines between its declarations.
pub fn split(text: &str) -> Result<Vec<Item>> {
    let blocks = text.split("\n\n").map(|block| block.trim_matches('\n'));
    blocks.filter(|block| !block.is_empty()).map(Item::new).collect()
}

/// The identifiers, keywords and numbers in some code.
pub fn words(code: &str) -> impl Iterator<Item = &str> {
    let words = code.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    words.filter(|word| !word.is_empty())
}

impl Item {
    fn new(block: &str) -> Result<Self> {
        let mut lines = block.lines().peekable();
        let after = lines.next_if(|line| line.starts_with("// after: "));
        let after = after.and_then(|line| words(line).last()).map(String::from);
        let mut comment = Vec::new();
        while let Some(line) = lines.next_if(|line| line.starts_with("///")) {
            comment.push(line);
        }
        while comment.pop_if(|line| *line == "///").is_some() {}
        let code = lines.map(tidy).collect::<Vec<_>>().join("\n");
        let name = name(&code).with_context(|| format!("this declares nothing:\n{block}"))?.into();
        let comment = comment.iter().map(|line| format!("{line}\n")).collect();
        Ok(Self { name, after, comment, code })
    }

    /// Whether this is a type that must be declared before `other`.
    pub fn is_needed_by(&self, other: &Self) -> bool {
        let lines = other.code.lines().filter(|line| !line.trim_start().starts_with("//"));
        self.code.starts_with("typedef") && lines.flat_map(words).any(|word| word == self.name)
    }

    /// Whether this is a constant, which needs no blank line between it and the next.
    pub fn is_constant(&self) -> bool {
        self.code.starts_with("extern ")
            || self.code.starts_with(&format!("#define {} ", self.name))
    }

    pub fn text(&self) -> String {
        format!("{}{}\n", self.comment, self.code)
    }
}

fn name(code: &str) -> Option<&str> {
    let first_line = code.lines().next()?;
    if let Some(rest) = ["#define ", "typedef struct "].iter().find_map(|s| code.strip_prefix(s)) {
        words(rest).next()
    } else if let Some((_, rest)) = first_line.split_once("(*") {
        words(rest).next()
    } else {
        words(first_line.split('(').next()?).last()
    }
}

/// Writes one line of code as a C programmer would.
fn tidy(line: &str) -> String {
    if line.starts_with("typedef struct ") || line.trim_start().starts_with("//") {
        return line.into();
    }
    let line = line.replace("struct vfd_", "vfd_");
    match line.split_once(" -") {
        Some((head, number)) if head.starts_with("#define") => format!("{head} (-{number})"),
        _ if line.ends_with(");") => wrap(&line),
        _ => line,
    }
}

/// Breaks a long prototype between its parameters.
fn wrap(prototype: &str) -> String {
    let indent = prototype.rfind('(').map_or(0, |at| at + 1);
    let mut lines = vec![String::new()];
    for part in prototype.split_inclusive(", ") {
        match lines.last_mut() {
            Some(line) if line.is_empty() || line.len() + part.trim_end().len() <= LINE_LENGTH => {
                *line += part;
            }
            _ => lines.push(format!("{:indent$}{part}", "")),
        }
    }
    lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
}
