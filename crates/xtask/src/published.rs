//! Checks the core crate as other projects get it, away from this workspace.

use std::path::Path;

use anyhow::Result;
use xshell::{Cmd, Shell, cmd};

/// The source of a user's library, whose doc tests are the examples in the core crate's README.
const USER_LIBRARY: &str = r#"#![doc = include_str!("../README.md")]"#;

pub fn core_works_elsewhere(sh: &Shell) -> Result<()> {
    let repository = file_url(&sh.current_dir());
    let readme = sh.read_file("crates/sublists/README.md")?;
    let outside = sh.create_temp_dir()?;
    let _one_target = sh.push_env("CARGO_TARGET_DIR", outside.path().join("target"));
    cmd!(sh, "cargo package --package sublists --allow-dirty --no-verify").run()?;

    let _outside = sh.push_dir(outside.path());
    test_package(sh)?;
    test_readme_in_new_project(sh, &readme, &repository)
}

/// Unpacks what `cargo package` wrote, and runs its tests.
fn test_package(sh: &Shell) -> Result<()> {
    let package = concat!("sublists-", env!("CARGO_PKG_VERSION"));
    cmd!(sh, "tar -xzf target/package/{package}.crate").run()?;
    let manifest = format!("{package}/Cargo.toml");
    run_as_user(cmd!(sh, "cargo check --manifest-path {manifest} --no-default-features"))?;
    run_as_user(cmd!(sh, "cargo test --quiet --manifest-path {manifest}"))
}

/// Runs the README's examples in a new project that depends on the repository by git.
fn test_readme_in_new_project(sh: &Shell, readme: &str, repository: &str) -> Result<()> {
    run_as_user(cmd!(sh, "cargo new --quiet --lib --vcs none user"))?;
    let _in_project = sh.push_dir("user");
    sh.write_file("README.md", readme)?;
    sh.write_file("src/lib.rs", USER_LIBRARY)?;
    run_as_user(cmd!(sh, "cargo add sublists --git {repository}"))?;
    run_as_user(cmd!(sh, "cargo test --doc"))
}

/// Runs a command with the machine's default toolchain, as another project would, whichever
/// toolchain this checkout has.
fn run_as_user(command: Cmd) -> Result<()> {
    command.env_remove("RUSTUP_TOOLCHAIN").env_remove("CARGO").run()?;
    Ok(())
}

fn file_url(absolute_path: &Path) -> String {
    // A Windows path has backslashes, and no slash at its start.
    let path = absolute_path.display().to_string().replace('\\', "/");
    format!("file:///{}", path.trim_start_matches('/'))
}
