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
mod version;

use anyhow::Result;
use xshell::Shell;

pub use self::shell::WASM;

pub fn for_serving(sh: &Shell) -> Result<()> {
    for_compiling(sh)?;
    // Only `serve --release` runs wasm-opt, so its absence need not stop the server.
    if let Err(error) = trunk::install_wasm_opt(sh) {
        eprintln!("warning: release builds will fail without wasm-opt: {error:#}");
    }
    Ok(())
}

pub fn for_building(sh: &Shell) -> Result<()> {
    for_compiling(sh)?;
    trunk::install_wasm_opt(sh)
}

pub fn for_benchmarks(sh: &Shell) -> Result<()> {
    for_browsing(sh)?;
    trunk::install_wasm_bindgen_on_path(sh)
}

pub fn for_testing(sh: &Shell) -> Result<()> {
    for_browsing(sh)?;
    rust::install_linters(sh)
}

pub fn for_full_testing(sh: &Shell) -> Result<()> {
    for_testing(sh)?;
    browsers::install_firefox(sh)?;
    browsers::install_webkit(sh)?;
    ghc::install(sh)?;
    latex::install(sh)
}

fn for_browsing(sh: &Shell) -> Result<()> {
    for_building(sh)?;
    node::install_packages(sh)?;
    browsers::install_chromium(sh)
}

fn for_compiling(sh: &Shell) -> Result<()> {
    rust::install_wasm_target(sh)?;
    trunk::install(sh)?;
    trunk::install_wasm_bindgen(sh)
}
