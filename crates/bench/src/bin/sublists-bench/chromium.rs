//! The library built as WebAssembly, and a browser to run it in.

use std::io::{BufRead, BufReader, Lines, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Stdio};

use anyhow::{Context, Result};
use sublists_bench::{Case, Measurement};
use xshell::{Shell, cmd};

const WASM: &str = "wasm32-unknown-unknown";

/// A running browser. `chromium.mjs` drives it, and answers each line of JSON with another.
pub struct Chromium {
    pub version: String,
    driver: Child,
    replies: Lines<BufReader<ChildStdout>>,
}

impl Chromium {
    pub fn launch() -> Result<Self> {
        let sh = Shell::new()?;
        sh.change_dir(env!("CARGO_MANIFEST_DIR"));
        let folder = build(&sh)?;

        let mut driver = Command::from(cmd!(sh, "node chromium.mjs {folder}"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot start Node.js")?;
        let output = driver.stdout.take().context("no pipe from Node.js")?;
        let replies = BufReader::new(output).lines();

        // The driver's first line is the browser's version.
        let mut chromium = Self { version: String::new(), driver, replies };
        chromium.version = chromium.read_reply()?;
        Ok(chromium)
    }

    pub fn measure(&mut self, case: &Case) -> Result<Measurement> {
        let requests = self.driver.stdin.as_mut().context("no pipe to Node.js")?;
        writeln!(requests, "{}", serde_json::to_string(case)?)?;
        let reply = self.read_reply()?;
        Ok(serde_json::from_str(&reply)?)
    }

    fn read_reply(&mut self) -> Result<String> {
        let line = self
            .replies
            .next()
            .context("Chromium stopped, for the reason above")?;
        Ok(line?)
    }
}

impl Drop for Chromium {
    fn drop(&mut self) {
        // Waiting closes the driver's input, and then the driver closes the browser.
        self.driver.wait().ok();
    }
}

/// Builds the library as WebAssembly, and returns the folder with the module and its JavaScript.
fn build(sh: &Shell) -> Result<PathBuf> {
    // This program is `TARGET/release/sublists-bench`, wherever Cargo has been told to put TARGET.
    let program = std::env::current_exe()?;
    let target = program
        .ancestors()
        .nth(2)
        .context("this program is not in Cargo's target")?;
    let release = target.join(WASM).join("release");
    let module = release.join("sublists_bench.wasm");
    let folder = release.join("bench");

    cmd!(sh, "cargo rustc --quiet --release --lib --crate-type cdylib --target {WASM}").run()?;
    cmd!(sh, "wasm-bindgen {module} --target web --out-name bench --out-dir {folder}").run()?;
    Ok(folder)
}
