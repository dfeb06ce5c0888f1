//! Trunk, and the two tools that it runs.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, Shell, cmd};

use super::shell::{SCRATCH, announce, scratch_crate};
use super::{node, version};

const TRUNK_VERSION: &str = "0.21.14";

/// Flags for the C compiler that leave out libdeflate's code for AVX-512.
const WITHOUT_AVX512: &str = "-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI \
    -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ";

pub fn install(sh: &Shell) -> Result<()> {
    if has_recent_trunk(sh) {
        return Ok(());
    }
    announce(&format!("Trunk {TRUNK_VERSION}, which takes a few minutes"));
    compile_trunk(sh)?;
    ensure!(has_recent_trunk(sh), "put {} first on PATH", cargo_bin(sh)?.display());
    Ok(())
}

fn has_recent_trunk(sh: &Shell) -> bool {
    version::on_path(sh, "trunk").is_some_and(|found| found >= version::parse(TRUNK_VERSION))
}

/// Tries three ways to compile Trunk, and stops at the first that works.
fn compile_trunk(sh: &Shell) -> Result<()> {
    if cargo_install_trunk(sh).arg("--locked").run().is_ok() {
        return Ok(());
    }

    // Trunk's locked libdeflate does not compile under GCC 16 (trunk-rs/trunk#1080), but only its
    // code for AVX-512 fails.
    announce("Trunk again, without AVX-512");
    let flags = format!("{} {WITHOUT_AVX512}", sh.var("CFLAGS").unwrap_or_default());
    let without_avx512 = cargo_install_trunk(sh).arg("--locked").env("CFLAGS", flags);
    if without_avx512.run().is_ok() {
        return Ok(());
    }

    // Without `--locked`, Cargo takes newer dependencies, which may have a fix.
    cargo_install_trunk(sh).run()?;
    Ok(())
}

fn cargo_install_trunk(sh: &Shell) -> Cmd<'_> {
    // Trunk mostly waits for other programs, so optimising it would only slow the install.
    cmd!(sh, "cargo install trunk --version {TRUNK_VERSION} --debug")
}

/// Installs wasm-bindgen where Trunk finds it.
pub fn install_wasm_bindgen(sh: &Shell) -> Result<()> {
    let wanted = wasm_bindgen_version(sh)?;
    provide(sh, "wasm-bindgen", &wanted, None, || install_wasm_bindgen_on_path(sh))
}

/// Installs wasm-bindgen where any program finds it. Trunk keeps its own downloads off PATH.
pub fn install_wasm_bindgen_on_path(sh: &Shell) -> Result<()> {
    let wanted = wasm_bindgen_version(sh)?;
    if !is_on_path(sh, "wasm-bindgen", &wanted) {
        announce(&format!("wasm-bindgen {wanted} from source, which takes a few minutes"));
        cmd!(sh, "cargo install wasm-bindgen-cli --version {wanted} --bin wasm-bindgen --debug")
            .run()?;
    }
    Ok(())
}

/// The version of the wasm-bindgen library, which the tool must match exactly.
fn wasm_bindgen_version(sh: &Shell) -> Result<String> {
    let lock = sh.read_file("Cargo.lock")?;
    let locked = version::locked(&lock, "wasm-bindgen");
    Ok(locked.context("Cargo.lock has no wasm-bindgen")?.to_owned())
}

/// Installs wasm-opt where Trunk finds it.
pub fn install_wasm_opt(sh: &Shell) -> Result<()> {
    let config = sh.read_file("Trunk.toml")?;
    let wanted =
        version::quoted_after(&config, "wasm_opt = ").context("Trunk.toml pins no wasm_opt")?;
    provide(sh, "wasm-opt", wanted, Some("--release"), || install_wasm_opt_from_npm(sh, wanted))
}

fn install_wasm_opt_from_npm(sh: &Shell, wanted: &str) -> Result<()> {
    // npm's build is a Node.js script, which Windows does not run as a program.
    ensure!(cfg!(unix), "put wasm-opt of Binaryen {wanted} on PATH");
    node::install_packages(sh)?;
    let folder = cargo_bin(sh)?;
    announce(&format!("npm's build of wasm-opt instead, in {}", folder.display()));
    sh.create_dir(&folder)?;
    sh.copy_file("node_modules/binaryen/bin/wasm-opt", folder)?;
    Ok(())
}

/// Makes sure that Trunk finds version `wanted` of `tool`, either on PATH or among its downloads.
///
/// `build_flag` is what `trunk build` needs in order to use the tool. If Trunk cannot download it,
/// `install_on_path` is the other way to get it.
fn provide(
    sh: &Shell,
    tool: &str,
    wanted: &str,
    build_flag: Option<&str>,
    install_on_path: impl FnOnce() -> Result<()>,
) -> Result<()> {
    // An empty file of ours records a download, so that we need not know where Trunk keeps them.
    let marker = format!("{SCRATCH}/downloaded-{tool}-{wanted}");
    if sh.path_exists(&marker) || is_on_path(sh, tool, wanted) {
        return Ok(());
    }

    announce(&format!("{tool} {wanted} through Trunk"));
    match build_empty_page(sh, build_flag) {
        Ok(()) => sh.write_file(marker, "")?,
        Err(error) => {
            eprintln!("{error}");
            install_on_path()?;
            ensure!(is_on_path(sh, tool, wanted), "put {} first on PATH", cargo_bin(sh)?.display());
        }
    }
    Ok(())
}

/// Makes Trunk download its tools, which it does only in the middle of a build. An empty page gets
/// there in seconds, and cannot fail because of a mistake in our own page.
fn build_empty_page(sh: &Shell, build_flag: Option<&str>) -> Result<()> {
    let dependency = format!("wasm-bindgen = \"={}\"", wasm_bindgen_version(sh)?);
    let main = "fn main() { wasm_bindgen::JsValue::from_str(\"\"); }";
    let config = sh.read_file("Trunk.toml")?;
    let tools_section = config.find("[tools]").map_or("", |start| &config[start..]);

    let _in_crate = sh.push_dir(scratch_crate(sh, "page", &dependency, main)?);
    sh.write_file("Trunk.toml", tools_section)?;
    sh.write_file("index.html", r#"<link data-trunk rel="rust" data-wasm-opt="1">"#)?;
    let output = cmd!(sh, "trunk build --skip-version-check {build_flag...}")
        .env("RUST_BACKTRACE", "0")
        .ignore_status()
        .output()?;

    // The last INFO line says what Trunk was doing when it failed.
    let log = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    let cause = log.lines().rfind(|line| line.contains(" INFO ")).unwrap_or(&log);
    ensure!(output.status.success(), "Trunk failed: {cause}");
    Ok(())
}

fn is_on_path(sh: &Shell, tool: &str, wanted: &str) -> bool {
    version::on_path(sh, tool) == Some(version::parse(wanted))
}

/// The folder where `cargo install` puts programs.
fn cargo_bin(sh: &Shell) -> Result<PathBuf> {
    let cargo_home = match sh.var_os("CARGO_HOME") {
        Some(folder) => PathBuf::from(folder),
        None => env::home_dir().context("set CARGO_HOME")?.join(".cargo"),
    };
    Ok(cargo_home.join("bin"))
}
