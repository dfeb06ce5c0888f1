//! The release bundle.

use std::hash::{DefaultHasher, Hasher};

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::single_file;

/// The files that must be of one build.
const PROGRAM: [&str; 9] = [
    "boot.js",
    "loader.js",
    "translation.js",
    "page.js",
    "page_bg.wasm",
    "worker.js",
    "worker_bg.wasm",
    "script-worker.js",
    "script-worker_bg.wasm",
];

/// Writes `dist/`: what Trunk builds, and all of it again as one file.
pub fn build(sh: &Shell) -> Result<()> {
    cmd!(sh, "trunk build --release --dist dist").run()?;

    let _in_dist = sh.push_dir("dist");
    let index = sh.read_file("index.html")?;
    let whole = single_file::bundle(&index, |name| Ok(sh.read_binary_file(name)?))?;
    sh.write_file(single_file::NAME, &whole)?;
    sh.write_file("index.html", single_file::advertise(&with_hashed_names(sh, index)?)?)?;

    eprintln!("Wrote dist/, and dist/{} ({} KB)", single_file::NAME, whole.len() / 1000);
    Ok(())
}

/// Puts one hash of them all into each file's name, so that no cache can mix two builds.
fn with_hashed_names(sh: &Shell, mut index: String) -> Result<String> {
    let mut hasher = DefaultHasher::new();
    for name in PROGRAM {
        hasher.write(&sh.read_binary_file(name)?);
    }
    for name in PROGRAM {
        let hashed = name.replace('.', &format!("-{:016x}.", hasher.finish()));
        sh.copy_file(name, &hashed)?;
        sh.remove_path(name)?;
        index = index.replace(&format!(r#"src="{name}""#), &format!(r#"src="{hashed}""#));
    }
    Ok(index)
}
