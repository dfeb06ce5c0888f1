//! Installs what is missing: the ordinary way first, and from package registries if that fails.
//!
//! Each step begins by looking for its result, so that running it again costs next to nothing.

mod apt;
mod browsers;
mod debian_rust;
mod ghc;
mod latex;
pub mod node;
mod rust;
mod shell;
mod trunk;

use anyhow::Result;
use xshell::Shell;

pub use self::shell::WASM;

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

pub fn for_benchmarks(sh: &Shell) -> Result<()> {
    for_browsing(sh)?;
    trunk::wasm_bindgen_on_path(sh)
}

pub fn for_testing(sh: &Shell) -> Result<()> {
    for_browsing(sh)?;
    rust::linters(sh)
}

pub fn for_full_testing(sh: &Shell) -> Result<()> {
    for_testing(sh)?;
    browsers::firefox(sh)?;
    browsers::webkit(sh)?;
    ghc::itself(sh)?;
    latex::with_tikz(sh)
}

fn for_browsing(sh: &Shell) -> Result<()> {
    for_building(sh)?;
    node::packages(sh)?;
    browsers::chromium(sh)
}

fn for_compiling(sh: &Shell) -> Result<()> {
    rust::wasm_target(sh)?;
    trunk::itself(sh)?;
    trunk::wasm_bindgen(sh)
}
