//! Trunk, and the two tools that it runs.

use std::{env, path::PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use super::node;
use super::shell::{SCRATCH, announce, ask, scratch_crate};

const TRUNK: &str = "0.21.14";
const WITHOUT_AVX512: &str = "-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ";

pub fn itself(sh: &Shell) -> Result<()> {
    let is_recent = || version(sh, "trunk").is_some_and(|found| found >= numbers(TRUNK));
    if !is_recent() {
        announce(&format!("Trunk {TRUNK}, which takes a few minutes"));
        // Trunk mostly waits for other programs, so optimising it would only slow the install.
        let install = || cmd!(sh, "cargo install trunk --version {TRUNK} --debug");
        install().arg("--locked").run().or_else(|_| {
            // Its locked libdeflate does not compile under GCC 16 (trunk-rs/trunk#1080), but only in
            // the parts for AVX-512, which these leave out.
            announce("Trunk again, without AVX-512");
            let flags = format!("{} {WITHOUT_AVX512}", sh.var("CFLAGS").unwrap_or_default());
            install()
                .arg("--locked")
                .env("CFLAGS", flags)
                .run()
                .or_else(|_| install().run())
        })?;
        ensure!(is_recent(), "put {} first on PATH", cargo_bin(sh)?.display());
    }
    Ok(())
}

pub fn wasm_bindgen(sh: &Shell) -> Result<()> {
    let wanted = wasm_bindgen_version(sh)?;
    provide(sh, "wasm-bindgen", &wanted, None, || wasm_bindgen_on_path(sh))
}

/// Trunk keeps what it downloads to itself, so other programs need this.
pub fn wasm_bindgen_on_path(sh: &Shell) -> Result<()> {
    let wanted = wasm_bindgen_version(sh)?;
    if !is_on_path(sh, "wasm-bindgen", &wanted) {
        announce(&format!("wasm-bindgen {wanted} from source, which takes a few minutes"));
        cmd!(sh, "cargo install wasm-bindgen-cli --version {wanted} --bin wasm-bindgen --debug")
            .run()?;
    }
    Ok(())
}

pub fn wasm_opt(sh: &Shell) -> Result<()> {
    let config = sh.read_file("Trunk.toml")?;
    let wanted = quoted_after(&config, "wasm_opt = ").context("Trunk.toml pins no wasm_opt")?;
    provide(sh, "wasm-opt", wanted, Some("--release"), || {
        ensure!(cfg!(unix), "put wasm-opt of Binaryen {wanted} on PATH");
        node::packages(sh)?;
        let folder = cargo_bin(sh)?;
        announce(&format!("npm's build of wasm-opt instead, in {}", folder.display()));
        sh.create_dir(&folder)?;
        Ok(sh.copy_file("node_modules/binaryen/bin/wasm-opt", folder)?)
    })
}

/// Sees to it that Trunk finds version `wanted` of `tool`: on PATH, among its own downloads, or
/// failing those wherever `fallback` puts it. Trunk uses the tool when it builds with `flag`.
fn provide(
    sh: &Shell,
    tool: &str,
    wanted: &str,
    flag: Option<&str>,
    fallback: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let downloaded = format!("{SCRATCH}/downloaded-{tool}-{wanted}");
    if sh.path_exists(&downloaded) || is_on_path(sh, tool, wanted) {
        return Ok(());
    }
    announce(&format!("{tool} {wanted} through Trunk"));
    if let Err(error) = build_empty_page(sh, flag) {
        eprintln!("{error}");
        fallback()?;
        ensure!(is_on_path(sh, tool, wanted), "put {} first on PATH", cargo_bin(sh)?.display());
        return Ok(());
    }
    Ok(sh.write_file(downloaded, "")?)
}

/// Trunk downloads a tool only in mid-build. An empty page gets there in seconds, and cannot fail
/// for a mistake in ours.
fn build_empty_page(sh: &Shell, flag: Option<&str>) -> Result<()> {
    let dependency = format!("wasm-bindgen = \"={}\"", wasm_bindgen_version(sh)?);
    let main = "fn main() { wasm_bindgen::JsValue::from_str(\"\"); }";
    let config = sh.read_file("Trunk.toml")?;
    let tools = config.find("[tools]").map_or("", |start| &config[start..]);

    let _in_crate = sh.push_dir(scratch_crate(sh, "page", &dependency, main)?);
    sh.write_file("Trunk.toml", tools)?;
    sh.write_file("index.html", r#"<link data-trunk rel="rust" data-wasm-opt="1">"#)?;
    let build = cmd!(sh, "trunk build --skip-version-check {flag...}");
    let output = build.env("RUST_BACKTRACE", "0").ignore_status().output()?;
    let log = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    let cause = log.lines().rfind(|line| line.contains(" INFO ")).unwrap_or(&log);
    ensure!(output.status.success(), "Trunk failed: {cause}");
    Ok(())
}

/// The tool must match the library exactly.
fn wasm_bindgen_version(sh: &Shell) -> Result<String> {
    let lock = sh.read_file("Cargo.lock")?;
    let version =
        locked_version(&lock, "wasm-bindgen").context("Cargo.lock has no wasm-bindgen")?;
    Ok(version.to_owned())
}

fn locked_version<'a>(lock: &'a str, package: &str) -> Option<&'a str> {
    let (_, entry) = lock.split_once(&format!("name = \"{package}\""))?;
    quoted_after(entry, "version = ")
}

fn quoted_after<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    text.split_once(key)?.1.split('"').nth(1)
}

fn is_on_path(sh: &Shell, tool: &str, wanted: &str) -> bool {
    version(sh, tool) == Some(numbers(wanted))
}

fn version(sh: &Shell, tool: &str) -> Option<Vec<u32>> {
    let answer = ask(cmd!(sh, "{tool} --version"))?;
    answer
        .split_whitespace()
        .map(numbers)
        .find(|numbers| !numbers.is_empty())
}

/// A version in a form that sorts: `[0, 21, 14]` for `0.21.14`, and `[123]` for `version_123`.
fn numbers(version: &str) -> Vec<u32> {
    version
        .split(|c: char| !c.is_ascii_digit())
        .filter_map(|part| part.parse().ok())
        .collect()
}

fn cargo_bin(sh: &Shell) -> Result<PathBuf> {
    let home = sh.var_os("CARGO_HOME").map(PathBuf::from);
    let home = home.or_else(|| Some(env::home_dir()?.join(".cargo")));
    Ok(home.context("set CARGO_HOME")?.join("bin"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_locked_version_is_of_that_very_package() {
        let lock = "name = \"ab-c\"\nversion = \"1.0\"\n\nname = \"ab\"\r\nversion = \"2.0\"";
        assert_eq!(locked_version(lock, "ab"), Some("2.0"));
        assert_eq!(locked_version(lock, "a"), None);
    }

    #[test]
    fn versions_compare_as_numbers() {
        assert!(numbers("0.21.9") < numbers("0.21.14"));
        assert_eq!(numbers("version_123"), numbers("123"));
    }

    #[test]
    fn npm_has_the_wasm_opt_that_trunk_asks_for() {
        let pinned = quoted_after(include_str!("../../../../Trunk.toml"), "wasm_opt = ");
        let npm = quoted_after(include_str!("../../../../package.json"), "\"binaryen\":");
        assert_eq!(numbers(pinned.unwrap()), numbers(npm.unwrap())[..1]);
    }
}
