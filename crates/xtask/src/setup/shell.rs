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

/// What a command prints, if it is there and succeeds. Nothing reaches the terminal.
pub fn ask(command: Cmd) -> Option<String> {
    command.quiet().ignore_stderr().read().ok()
}

/// Writes a binary crate that belongs to no workspace, and returns its folder.
pub fn scratch_crate(sh: &Shell, name: &str, dependencies: &str, main: &str) -> Result<PathBuf> {
    let folder = sh.create_dir(format!("{SCRATCH}/{name}"))?;
    let package = format!("[package]\nname = \"{name}\"\nedition = \"2024\"");
    let manifest = format!("[workspace]\n{package}\n[dependencies]\n{dependencies}");
    sh.write_file(folder.join("Cargo.toml"), manifest)?;
    sh.write_file(folder.join("src/main.rs"), main)?;
    Ok(folder)
}

/// Trying finds what a look at the files would miss: no linker, or another compiler's library.
pub fn builds_wasm(sh: &Shell, rustc: &str) -> Result<bool> {
    let output = sh.create_dir(SCRATCH)?.join("empty.wasm");
    Ok(ask(cmd!(sh, "{rustc} --target {WASM} -o {output} -").stdin("fn main() {}")).is_some())
}
