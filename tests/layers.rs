//! Each top-level module of the library uses only those in the layers below it.

use std::fs;
use std::path::{Path, PathBuf};

/// From the bottom up, as `docs/architecture.md` draws them. Modules of one layer do not use each other.
const LAYERS: &[&[&str]] = &[
    &["matrix", "sort", "text"],
    &["engine"],
    &["ranking"],
    &["scenario"],
    &["charts"],
    &["problems"],
    &["files", "run"],
    &["decision"],
    &["export", "share"],
    &["lesson", "study"],
    &["wire"],
];

fn layer(module: &str) -> Option<usize> {
    LAYERS.iter().position(|modules| modules.contains(&module))
}

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) => {
            path.extension().is_some_and(|extension| extension == "rs").then_some(path).into_iter().collect()
        }
    }
}

/// The paths from the crate's root that a file of `module` may not name. `depth` is how many `super`s reach
/// that root. An item that `lib.rs` re-exports is refused too, since its path hides its layer.
fn forbidden(module: &str, depth: usize, source: &str) -> Vec<String> {
    let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let code = code
        .replace(&"super::".repeat(depth + usize::from(code.contains("mod tests") && depth == 1)), "crate::");
    let used =
        code.split("crate::").skip(1).map(|rest| rest.split(|c: char| !c.is_alphanumeric()).next().unwrap());
    let is_allowed = |used: &str| match used {
        "catalogue" => true,
        "cells" => layer("charts") <= layer(module),
        _ => used == module || layer(used).is_some_and(|used| Some(used) < layer(module)),
    };
    used.filter(|used| !is_allowed(used)).map(|used| format!("crate::{used}")).collect()
}

#[test]
fn each_module_uses_only_the_layers_below_it() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut faults, mut seen) = (Vec::new(), Vec::new());
    for file in sources(root.clone()) {
        let inner = file.strip_prefix(&root).unwrap().with_extension("");
        let parts: Vec<&str> =
            inner.iter().map(|part| part.to_str().unwrap()).filter(|&part| part != "mod").collect();
        if ["bin", "lib"].contains(&parts[0]) {
            continue;
        }
        assert!(layer(parts[0]).is_some(), "{} is in no layer", parts[0]);
        seen.push(parts[0].to_owned());
        let found = forbidden(parts[0], parts.len(), &fs::read_to_string(&file).unwrap());
        faults.extend(found.iter().map(|path| format!("{} uses {path}", inner.display())));
    }
    assert_eq!(faults, [""; 0]);
    assert!(LAYERS.concat().iter().all(|module| seen.iter().any(|seen| seen == module)));
}

#[test]
fn a_use_of_a_higher_or_hidden_layer_is_found() {
    assert_eq!(
        forbidden("charts", 2, "use crate::text::Text; use crate::problems::Kind;"),
        ["crate::problems"]
    );
    assert_eq!(forbidden("run", 2, "use super::super::files::read;"), ["crate::files"]);
    assert_eq!(forbidden("engine", 2, "use crate::Kind; use crate::{Run};"), ["crate::Kind", "crate::"]);
}
