//! The shape of the crate's own source: floors, with imports that lead only down.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

/// From the ground up. Folders on one floor do not use each other.
const FLOORS: &[&[&str]] = &[
    &["diagnostics"],
    &["text"],
    &["model", "options"],
    &["input"],
    &["scaling", "rules"],
    &["layouts"],
    &["files"],
    &["read", "write"],
];

/// A module's path from the root of the crate.
type Module = Vec<String>;

/// The code of each module, without its comment lines.
pub(crate) fn modules() -> BTreeMap<Module, String> {
    fn gather(folder: &Path, parent: &[String], found: &mut BTreeMap<Module, String>) {
        for entry in fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
            let is_parent = name == "mod" || name == "lib";
            let module: Module =
                parent.iter().cloned().chain((!is_parent).then_some(name)).collect();
            if path.is_dir() {
                gather(&path, &module, found);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let text = fs::read_to_string(path).unwrap();
                let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
                found.insert(module, code.collect::<Vec<_>>().join("\n"));
            }
        }
    }
    let mut found = BTreeMap::new();
    gather(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut found);
    found
}

/// Adds the paths that `text` starts with, such as `a::{b, c::d}`, and returns the text after them.
fn expand<'a>(text: &'a str, mut path: Module, paths: &mut Vec<Module>) -> &'a str {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        while !rest.starts_with('}') {
            rest = expand(rest, path.clone(), paths);
            rest = rest[rest.find([',', '}']).unwrap()..].trim_start_matches(',').trim_start();
        }
        return &rest[1..];
    }
    let end = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    match &text[..end] {
        "crate" => path.clear(),
        "super" => drop(path.pop()),
        "self" => {}
        name => path.push(name.to_owned()),
    }
    match text[end..].strip_prefix("::") {
        Some(rest) => expand(rest, path, paths),
        None => {
            paths.push(path);
            &text[end..]
        }
    }
}

/// The modules that each one names. A `mod.rs` counts as using its children.
fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let modules = modules();
    let used_by = |module: &Module, code: &str| {
        let mut paths = Vec::new();
        // An inline module of tests is part of its file.
        let code = code.split("#[cfg(test)]").next().unwrap();
        for (at, _) in code.match_indices("crate::").chain(code.match_indices("super::")) {
            if !code[..at].ends_with([':', '$']) {
                expand(&code[at..], module.clone(), &mut paths);
            }
        }
        // An exported macro has its path at the root, wherever it is defined.
        paths.retain(|path| path != &["message"]);
        for path in &mut paths {
            while !modules.contains_key(path) {
                path.pop();
            }
        }
        let children = modules.keys().filter(|other| other.starts_with(module)).cloned();
        paths.into_iter().chain(children).filter(|other| other != module).collect()
    };
    modules.iter().map(|(module, code)| (module.clone(), used_by(module, code))).collect()
}

#[test]
fn imports_lead_only_down() {
    let floor = |folder: &str| {
        let found = FLOORS.iter().position(|floor| floor.contains(&folder));
        found.unwrap_or_else(|| panic!("{folder} is on no floor"))
    };
    for (module, used) in imports().iter().filter(|(module, _)| !module.is_empty()) {
        let own = floor(&module[0]);
        for other in used {
            let is_down = other.first().is_some_and(|to| *to == module[0] || floor(to) < own);
            assert!(is_down, "{module:?} imports {other:?}");
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let imports = imports();
    for start in imports.keys() {
        let (mut trails, mut seen) = (vec![vec![start]], BTreeSet::new());
        while let Some(trail) = trails.pop() {
            for next in imports[trail[trail.len() - 1]].iter().filter(|&next| seen.insert(next)) {
                assert_ne!(next, start, "a circle: {trail:?}");
                trails.push([&trail[..], &[next]].concat());
            }
        }
    }
}
