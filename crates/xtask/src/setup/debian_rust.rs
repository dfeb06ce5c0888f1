//! A wasm toolchain where rustup cannot download one.
//!
//! Debian packages a recent Rust with its sources, from which the standard library for wasm can
//! be built.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use super::apt;
use super::shell::{WASM, announce, builds_wasm, scratch_crate};

const TOOLCHAIN: &str = "debian-wasm";
const SYSROOT: &str = "/usr";
const RUSTC: &str = "/usr/bin/rustc";
const CARGO: &str = "/usr/bin/cargo";

const PACKAGES: [&str; 6] =
    ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web", "rust-web-llvm"];

/// Makes Debian's Rust the toolchain of this checkout, and of every command run from now on.
pub fn adopt(sh: &Shell) -> Result<()> {
    ensure!(apt::is_available(sh), "this system has no apt");
    apt::install(sh, &PACKAGES)?;
    apt::install(sh, &[&linker_package(sh)?])?;
    if !builds_wasm(sh, RUSTC)? {
        announce(&format!("the standard library for {WASM}, from source"));
        let built = build_standard_library(sh)?;
        install_standard_library(sh, &built)?;
    }
    // Without rustup, Debian's may be the only Rust there is.
    if !builds_wasm(sh, "rustc")? {
        announce(&format!("Debian's Rust as `{TOOLCHAIN}`; `rustup override unset` undoes this"));
        cmd!(sh, "rustup toolchain link {TOOLCHAIN} {SYSROOT}").run()?;
        cmd!(sh, "rustup override set {TOOLCHAIN}").run()?;
        // rustup set this when it started us, and it outranks the override.
        sh.set_var("RUSTUP_TOOLCHAIN", TOOLCHAIN);
        sh.set_var("CARGO", CARGO);
    }
    Ok(())
}

/// The package with the linker. Debian's `rust-lld` is only a link to the `lld` of the LLVM that
/// the compiler was built with.
fn linker_package(sh: &Shell) -> Result<String> {
    let about = cmd!(sh, "{RUSTC} --version --verbose").read()?;
    let major = about
        .split_once("LLVM version: ")
        .and_then(|(_, version)| version.split('.').next())
        .context("Debian's rustc does not say which LLVM it uses")?;
    Ok(format!("lld-{major}"))
}

/// Builds the standard library as a dependency of an empty crate, and returns the folder it is in.
fn build_standard_library(sh: &Shell) -> Result<PathBuf> {
    let folder = scratch_crate(sh, "empty", "", "fn main() {}")?;
    let _in_crate = sh.push_dir(&folder);
    sh.remove_path("target")?;
    // Clippy needs `test` to lint the tests. `RUSTC_BOOTSTRAP` lets a stable compiler take `-Z`
    // options, and our release builds need the bitcode for link-time optimisation.
    cmd!(sh, "{CARGO} build --release --target {WASM} -Zbuild-std=std,panic_abort,test")
        .env("CARGO_TARGET_DIR", "target")
        .env("RUSTC", RUSTC)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes")
        .run()?;
    Ok(folder.join(format!("target/{WASM}/release/deps")))
}

/// Copies the libraries in `built` to where Debian's compiler looks for them.
fn install_standard_library(sh: &Shell, built: &Path) -> Result<()> {
    let installed = Path::new(SYSROOT).join(format!("lib/rustlib/{WASM}/lib"));
    let from = built.display();
    let to = installed.display();
    let by_hand = format!("rm -rf {to} && mkdir -p {to} && cp '{from}'/lib* {to}");
    ensure!(apt::is_root(sh), "run this as root, then try again:\n\n    {by_hand}\n");

    // What is there now was built by an earlier compiler.
    sh.remove_path(&installed)?;
    sh.create_dir(&installed)?;
    for file in sh.read_dir(built)? {
        if file.extension().is_some_and(|kind| kind == "rlib" || kind == "rmeta") {
            sh.copy_file(&file, &installed)?;
        }
    }
    Ok(())
}
