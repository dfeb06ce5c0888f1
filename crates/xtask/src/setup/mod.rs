//! Installs what is missing: the ordinary way first, and from package registries if that fails.
//!
//! Each step begins by looking for its result, so that running it again costs next to nothing.

mod apt;
mod browsers;
mod debian_rust;
mod latex;
pub mod node;
mod rust;
mod trunk;

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Cmd, Shell};

pub const WASM: &str = "wasm32-unknown-unknown";

/// Where set-up keeps its own files.
const SCRATCH: &str = "target/xtask";

pub fn for_serving(sh: &Shell) -> Result<()> {
    for_compiling(sh)?;
    if let Err(error) = trunk::wasm_opt(sh) {
        eprintln!("warning: release builds will fail without wasm-opt: {error:#}");
    }
    Ok(())
}

pub fn for_building(sh: &Shell) -> Result<()> {
    for_compiling(sh)?;
    trunk::wasm_opt(sh)
}

pub fn for_browsing(sh: &Shell) -> Result<()> {
    for_building(sh)?;
    node::packages(sh)?;
    browsers::chromium(sh)
}

pub fn for_testing(sh: &Shell) -> Result<()> {
    for_browsing(sh)?;
    rust::linters(sh)
}

pub fn for_full_testing(sh: &Shell) -> Result<()> {
    for_testing(sh)?;
    browsers::firefox(sh)?;
    latex::with_tikz(sh)
}

fn for_compiling(sh: &Shell) -> Result<()> {
    rust::wasm_target(sh)?;
    trunk::itself(sh)?;
    trunk::wasm_bindgen(sh)
}

fn announce(what: &str) {
    eprintln!("==> Installing {what}");
}

/// What a command prints, if it is there and succeeds. Nothing reaches the terminal.
fn ask(command: Cmd) -> Option<String> {
    command.quiet().ignore_stderr().read().ok()
}

/// Writes a binary crate that belongs to no workspace, and returns its folder.
fn scratch_crate(sh: &Shell, name: &str, dependencies: &str, main: &str) -> Result<PathBuf> {
    let folder = sh.create_dir(format!("{SCRATCH}/{name}"))?;
    let package = format!("[package]\nname = \"{name}\"\nedition = \"2024\"");
    let manifest = format!("[workspace]\n{package}\n[dependencies]\n{dependencies}");
    sh.write_file(folder.join("Cargo.toml"), manifest)?;
    sh.write_file(folder.join("src/main.rs"), main)?;
    Ok(folder)
}
