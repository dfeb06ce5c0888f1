//! Holds the crate to the order of its modules, which `docs/architecture.md` explains.

#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;

/// The modules from the top down. Each may use only those after it.
const ORDER: [&str; 14] = [
    "share", "page", "course", "export", "state", "views", "widgets", "action", "session", "draw",
    "link", "input", "script", "prose",
];

/// A module's file, or the files in its folder.
fn files(module: &str) -> Vec<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module);
    if !path.is_dir() {
        return vec![path.with_extension("rs")];
    }
    children(module)
        .iter()
        .flat_map(|child| files(&format!("{module}/{child}")))
        .collect()
}

/// The modules that are directly in a folder, with its `mod` or `lib`.
fn children(folder: &str) -> Vec<String> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder);
    fs::read_dir(path)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_dir() || path.extension().is_some_and(|ending| ending == "rs"))
        .map(|path| path.file_stem().unwrap().to_str().unwrap().to_owned())
        .collect()
}

/// The name that follows each `prefix` in the code of a file. A doc comment may mention anything.
fn names_after(prefix: &str, file: &Path) -> Vec<String> {
    let source = fs::read_to_string(file).unwrap();
    let code = source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .join("\n");
    code.split(prefix)
        .skip(1)
        .map(|rest| {
            rest.chars()
                .take_while(|&c| c.is_alphanumeric() || c == '_')
                .collect()
        })
        .collect()
}

/// Fails if a file of `module` mentions one of these modules of `parent`.
fn assert_mentions_none(module: &str, parent: &str, forbidden: &[&str]) {
    for file in files(module) {
        for name in names_after(&format!("{parent}::"), &file) {
            assert!(!forbidden.contains(&name.as_str()), "{} uses {name}", file.display());
        }
    }
}

#[test]
fn every_module_has_its_place_in_the_order() {
    let found = children("")
        .into_iter()
        .filter(|name| name != "lib")
        .sorted()
        .collect_vec();
    assert_eq!(found, ORDER.into_iter().sorted().collect_vec());
}

/// A name that `lib.rs` exports would hide where it comes from, so those fail too.
#[test]
fn a_module_uses_only_those_below_it() {
    for (index, module) in ORDER.into_iter().enumerate() {
        for file in files(module) {
            for name in names_after("crate::", &file) {
                assert!(ORDER[index..].contains(&name.as_str()), "{} uses {name}", file.display());
            }
        }
    }
}

#[test]
fn neither_the_state_nor_another_view_names_a_view() {
    let views = children("views");
    let views = views
        .iter()
        .map(String::as_str)
        .filter(|name| !["mod", "view"].contains(name))
        .collect_vec();
    assert!(views.contains(&"levels"));
    assert_mentions_none("state", "views", &views);
    for view in &views {
        let others = views.iter().copied().filter(|other| other != view).collect_vec();
        assert_mentions_none(&format!("views/{view}"), "views", &others);
    }
}

#[test]
fn no_course_names_another() {
    assert_mentions_none("course/deck", "course", &["lesson", "quiz"]);
    assert_mentions_none("course/lesson", "course", &["deck", "quiz"]);
    assert_mentions_none("course/quiz", "course", &["deck", "lesson"]);
}
