//! Finds where the driver's indirect calls can go, from its LLVM code.
//!
//! A call through a pointer can reach any function of the same type whose address is taken. The
//! host's callbacks match none, and so drop out.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};

/// The return type, then the parameters' types.
type Signature = Vec<String>;

/// Every function that `code` defines, with those that it may call through a pointer.
pub fn indirect_callees(code: &str) -> Result<BTreeMap<String, BTreeSet<String>>> {
    let mut functions: Vec<(&str, Signature, Vec<Signature>)> = Vec::new();
    let mut address_taken = BTreeSet::new();
    for line in code.lines().filter(|line| !line.starts_with([';', '!'])) {
        let unreadable = || format!("cannot read `{line}`");
        if line.starts_with("define ") {
            let (before, rest) = line.split_once(" @").with_context(unreadable)?;
            let (name, after) = split_name(rest);
            functions.push((name, signature(before, after).with_context(unreadable)?, Vec::new()));
            continue;
        }
        let mentions = line.split('@').skip(1).map(split_name);
        address_taken.extend(mentions.filter(|m| !m.1.starts_with('(')).map(|(name, _)| name));

        if let Some((_, call)) = line.split_once(" call ")
            && let Some(start) = call.find(['%', '@', '"'])
            && let Some(rest) = call[start..].strip_prefix('%')
        {
            let called = signature(&call[..start], split_name(rest).1).with_context(unreadable)?;
            functions.last_mut().with_context(unreadable)?.2.push(called);
        }
    }

    // Firmware takes the address of a font.
    let is_target = |name: &str| address_taken.contains(name) || name.starts_with("vfd_font_");
    let callees = |calls: &[Signature]| {
        let matches =
            functions.iter().filter(|(name, own, _)| is_target(name) && calls.contains(own));
        matches.map(|&(name, ..)| name.to_owned()).collect()
    };
    Ok(functions.iter().map(|(name, _, calls)| (name.to_string(), callees(calls))).collect())
}

/// Splits after a name, which may be in quotes.
fn split_name(text: &str) -> (&str, &str) {
    let is_in_name = |c: char| c.is_ascii_alphanumeric() || "_.$-".contains(c);
    match text.strip_prefix('"') {
        Some(quoted) => quoted.split_once('"').unwrap_or_default(),
        None => text.split_at(text.find(|c| !is_in_name(c)).unwrap_or(text.len())),
    }
}

/// From the text before and after a function's name.
fn signature(before: &str, after: &str) -> Option<Signature> {
    let returned = split_outside_brackets(before, ' ').into_iter();
    let returned = returned.rev().find(|word| !word.starts_with("addrspace("))?;
    let list = *split_outside_brackets(after, ' ').first()?;
    let list = list.trim_end_matches(',').strip_prefix('(')?.strip_suffix(')')?;
    let parameters = split_outside_brackets(list, ',').into_iter();
    let types = parameters.map(|parameter| split_outside_brackets(parameter, ' ')[0]);
    Some([returned].into_iter().chain(types).map(str::to_owned).collect())
}

fn split_outside_brackets(text: &str, separator: char) -> Vec<&str> {
    let mut depth = 0;
    let pieces = text.split(|c| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        c == separator && depth == 0
    });
    pieces.filter(|piece| !piece.is_empty()).collect()
}

#[test]
fn a_pointer_reaches_only_functions_of_its_type_whose_address_is_taken() {
    let code = "\
@bus = constant <{ ptr addrspace(1), ptr }> <{ ptr addrspace(1) @frame, ptr @other_type }>
define internal noundef range(i8 -5, 1) i8 @frame(ptr dereferenceable(9) %link, i8 %0) addrspace(1) {
  %1 = tail call noundef addrspace(1) i16 %callback(ptr noundef %2, i8 noundef 4) #4, !noalias !7
define internal i8 @only_called(ptr %link, i8 range(i8 0, 5) %0) {
define internal { i8, i8 } @other_type(ptr %link, i8 %0) {
define i8 @send(ptr %link) {
  %1 = call i8 @only_called(ptr %link, i8 0)
  %2 = call noundef addrspace(1) i8 %3(ptr nonnull inttoptr (i16 1 to ptr), i8 noundef 4), !a !1";
    let callees = indirect_callees(code).expect("readable code");
    assert_eq!(callees["send"], BTreeSet::from(["frame".to_owned()]));
    assert!(callees["frame"].is_empty());
}
