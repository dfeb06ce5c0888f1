//! Checks the core crate as other projects get it, away from this workspace.

use anyhow::Result;
use xshell::{Cmd, Shell, cmd};

/// A user's library, whose doc tests are the examples in the core crate's README.
const USER: &str = r#"#![doc = include_str!("../README.md")]"#;

pub fn core_works_elsewhere(sh: &Shell) -> Result<()> {
    let checkout = sh.current_dir().display().to_string().replace('\\', "/");
    let readme = sh.read_file("crates/sublists/README.md")?;
    let outside = sh.create_temp_dir()?;
    let _one_target = sh.push_env("CARGO_TARGET_DIR", outside.path().join("target"));

    cmd!(sh, "cargo package --package sublists --allow-dirty --no-verify").run()?;
    let _outside = sh.push_dir(outside.path());
    let package = concat!("sublists-", env!("CARGO_PKG_VERSION"));
    cmd!(sh, "tar -xzf target/package/{package}.crate").run()?;
    as_user(cmd!(sh, "cargo check --manifest-path {package}/Cargo.toml --no-default-features"))?;
    as_user(cmd!(sh, "cargo test --quiet --manifest-path {package}/Cargo.toml"))?;

    as_user(cmd!(sh, "cargo new --quiet --lib --vcs none user"))?;
    let _in_project = sh.push_dir("user");
    sh.write_file("README.md", readme)?;
    sh.write_file("src/lib.rs", USER)?;
    let repository = format!("file:///{}", checkout.trim_start_matches('/'));
    as_user(cmd!(sh, "cargo add sublists --git {repository}"))?;
    as_user(cmd!(sh, "cargo test --doc"))
}

/// Another project has the machine's default toolchain, whichever this checkout has.
fn as_user(command: Cmd) -> Result<()> {
    Ok(command.env_remove("RUSTUP_TOOLCHAIN").env_remove("CARGO").run()?)
}
