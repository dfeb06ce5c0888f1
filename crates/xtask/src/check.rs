//! Every check, the cheap ones first.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::setup::{self, node};
use crate::{dist, line_length, published};

#[derive(Clone, Copy, PartialEq)]
pub enum Depth {
    Plain,
    /// Adds the checks that need Firefox, WebKit, LaTeX, GHC, or outside data.
    Full,
}

pub fn everything(sh: &Shell, depth: Depth) -> Result<()> {
    let full = depth == Depth::Full;
    if full {
        locate_data(sh)?;
        setup::for_full_testing(sh)?;
    } else {
        setup::for_testing(sh)?;
    }

    cmd!(sh, "cargo fmt --all --check").run()?;
    line_length::check(sh)?;
    lint_javascript(sh)?;
    lint_rust(sh)?;

    // Doc tests run apart, or `--include-ignored` would compile the `ignore` blocks too.
    let ignored = full.then_some("--include-ignored");
    cmd!(sh, "cargo test --workspace --all-features --tests -- {ignored...}").run()?;
    cmd!(sh, "cargo test --workspace --all-features --doc").run()?;
    if full {
        published::core_works_elsewhere(sh)?;
    }

    dist::build(sh)?;
    node::tool(sh, "playwright")
        .args(["test", "--config=web/tests/playwright.config.mjs", "--project=page"])
        .args(full.then_some("--project=full"))
        .run()?;
    Ok(())
}

/// Makes `SUBLISTS_DATA` an absolute path, since each crate's tests run in that crate's folder.
fn locate_data(sh: &Shell) -> Result<()> {
    let data = sh
        .var_os("SUBLISTS_DATA")
        .map(|path| sh.current_dir().join(path))
        .filter(|data| data.join("tsplib").is_dir())
        .context("--full needs SUBLISTS_DATA to name the folder that holds tsplib/")?;
    sh.set_var("SUBLISTS_DATA", data);
    Ok(())
}

fn lint_javascript(sh: &Shell) -> Result<()> {
    node::tool(sh, "oxlint")
        .args(["--deny-warnings", "web", "crates"])
        .run()?;
    node::tool(sh, "tsc").run()?;
    Ok(())
}

fn lint_rust(sh: &Shell) -> Result<()> {
    cmd!(sh, "cargo clippy --locked --workspace --all-features --all-targets -- -D warnings")
        .run()?;

    let wasm = setup::WASM;
    cmd!(sh, "cargo clippy --target {wasm}")
        .args(["--package=sublists-web", "--package=sublists-web-worker"])
        .args(["--all-targets", "--", "-D", "warnings"])
        .run()?;
    cmd!(sh, "cargo clippy --target {wasm}")
        .args(["--package=sublists-bench", "--lib", "--", "-D", "warnings"])
        .run()?;

    cmd!(sh, "cargo doc --package sublists --all-features --no-deps")
        .env("RUSTDOCFLAGS", "-D warnings")
        .run()?;
    Ok(())
}
