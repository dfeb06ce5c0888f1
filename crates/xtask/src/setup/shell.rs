//! What every step of set-up does with the shell.

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Cmd, Shell, cmd};

pub const WASM: &str = "wasm32-unknown-unknown";

/// Where set-up keeps its own files.
pub const SCRATCH: &str = "target/xtask";

pub fn announce(what: &str) {
    eprintln!("==> Installing {what}");
}

/// Runs a command and returns what it prints, unless it is missing or fails. Nothing reaches the
/// terminal.
pub fn try_read(command: Cmd) -> Option<String> {
    command.quiet().ignore_stderr().read().ok()
}

/// Whether a command exists and succeeds. Nothing reaches the terminal.
pub fn succeeds(command: Cmd) -> bool {
    try_read(command).is_some()
}

/// Writes a binary crate that belongs to no workspace, and returns its folder.
pub fn scratch_crate(sh: &Shell, name: &str, dependencies: &str, main: &str) -> Result<PathBuf> {
    let folder = sh.create_dir(format!("{SCRATCH}/{name}"))?;
    let package = format!("[package]\nname = \"{name}\"\nedition = \"2024\"");
    // An empty `[workspace]` stops Cargo from looking for one in the folders above.
    let manifest = format!("[workspace]\n{package}\n[dependencies]\n{dependencies}");
    sh.write_file(folder.join("Cargo.toml"), manifest)?;
    sh.write_file(folder.join("src/main.rs"), main)?;
    Ok(folder)
}

/// Whether `rustc` can build and link a program for WebAssembly.
pub fn builds_wasm(sh: &Shell, rustc: &str) -> Result<bool> {
    // A real build finds what a look at the files would miss: no linker, or a standard library
    // that another compiler built.
    let output = sh.create_dir(SCRATCH)?.join("empty.wasm");
    let build = cmd!(sh, "{rustc} --target {WASM} -o {output} -").stdin("fn main() {}");
    Ok(succeeds(build))
}
