//! The release bundle.

use std::hash::{DefaultHasher, Hasher};

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::single_file;

/// The files that only work together if they all come from the same build.
const PROGRAM_FILES: [&str; 9] = [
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
    // This comes first, since it looks for the files under their plain names.
    let bundled = single_file::bundle(&index, |name| Ok(sh.read_binary_file(name)?))?;
    sh.write_file(single_file::NAME, &bundled)?;

    let index = hash_file_names(sh, index)?;
    sh.write_file("index.html", single_file::advertise(&index)?)?;

    eprintln!("Wrote dist/, and dist/{} ({} KB)", single_file::NAME, bundled.len() / 1000);
    Ok(())
}

/// Renames each of the program's files to include one hash of them all, so that no cache can mix
/// two builds. Returns `index` with the new names.
fn hash_file_names(sh: &Shell, mut index: String) -> Result<String> {
    let mut hasher = DefaultHasher::new();
    for name in PROGRAM_FILES {
        hasher.write(&sh.read_binary_file(name)?);
    }
    let hash = hasher.finish();

    for name in PROGRAM_FILES {
        let hashed = name.replace('.', &format!("-{hash:016x}."));
        sh.copy_file(name, &hashed)?;
        sh.remove_path(name)?;
        index = index.replace(&format!(r#"src="{name}""#), &format!(r#"src="{hashed}""#));
    }
    Ok(index)
}
