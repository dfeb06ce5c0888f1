//! The parts of a Rust toolchain that rustup leaves out by default.

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use super::debian_rust;
use super::shell::{WASM, announce, builds_wasm, succeeds};

pub fn install_wasm_target(sh: &Shell) -> Result<()> {
    if builds_wasm(sh, "rustc")? {
        return Ok(());
    }
    announce(&format!("Rust's {WASM} target"));
    if let Err(error) = cmd!(sh, "rustup target add {WASM}").run() {
        eprintln!("{error}");
        debian_rust::adopt(sh).context("rustup could not add the target; for Debian's Rust")?;
    }
    ensure!(builds_wasm(sh, "rustc")?, "rustc still cannot build and link for {WASM}");
    Ok(())
}

pub fn install_linters(sh: &Shell) -> Result<()> {
    for (command, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if !succeeds(cmd!(sh, "cargo {command} --version")) {
            announce(component);
            cmd!(sh, "rustup component add {component}").run()?;
        }
    }
    Ok(())
}
