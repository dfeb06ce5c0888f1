//! Checks the core crate as other projects get it, away from this workspace.

use anyhow::Result;
use xshell::{Shell, cmd};

/// A user's program, which is the example in the crate's README.
const USER: &str = r#"#![doc = include_str!("../README.md")]"#;

pub fn core_works_elsewhere(sh: &Shell) -> Result<()> {
    let checkout = sh.current_dir().display().to_string().replace('\\', "/");
    let readme = sh.read_file("crates/sublists/README.md")?;
    let temp = sh.create_temp_dir()?;
    let outside = temp.path();
    let _one_target = sh.push_env("CARGO_TARGET_DIR", outside.join("target"));

    cmd!(sh, "cargo package --package sublists --allow-dirty --no-verify").run()?;
    let _outside = sh.push_dir(outside);
    let package = concat!("sublists-", env!("CARGO_PKG_VERSION"));
    cmd!(sh, "tar -xzf target/package/{package}.crate").run()?;
    cmd!(sh, "cargo check --manifest-path {package}/Cargo.toml --no-default-features").run()?;
    cmd!(sh, "cargo test --quiet --manifest-path {package}/Cargo.toml").run()?;

    cmd!(sh, "cargo new --quiet --lib --vcs none user").run()?;
    let _in_project = sh.push_dir("user");
    sh.write_file("README.md", readme)?;
    sh.write_file("src/lib.rs", USER)?;
    let repository = format!("file:///{}", checkout.trim_start_matches('/'));
    cmd!(sh, "cargo add sublists --git {repository}").run()?;
    cmd!(sh, "cargo test --doc").run()?;
    Ok(())
}
