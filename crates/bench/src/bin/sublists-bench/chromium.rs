//! The library built as WebAssembly, and a browser to run it in.

use std::io::{BufRead, BufReader, Lines, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Stdio};

use anyhow::{Context, Result};
use sublists_bench::{Case, Measurement};
use xshell::{Shell, cmd};

const WASM: &str = "wasm32-unknown-unknown";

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
        let replies = BufReader::new(driver.stdout.take().context("no pipe from Node.js")?).lines();
        let mut chromium = Self { version: String::new(), driver, replies };
        chromium.version = chromium.reply()?;
        Ok(chromium)
    }

    pub fn measure(&mut self, case: &Case) -> Result<Measurement> {
        let requests = self.driver.stdin.as_mut().context("no pipe to Node.js")?;
        writeln!(requests, "{}", serde_json::to_string(case)?)?;
        Ok(serde_json::from_str(&self.reply()?)?)
    }

    fn reply(&mut self) -> Result<String> {
        Ok(self
            .replies
            .next()
            .context("Chromium stopped, for the reason above")??)
    }
}

impl Drop for Chromium {
    /// Waiting closes the driver's input, which is its cue to close the browser.
    fn drop(&mut self) {
        self.driver.wait().ok();
    }
}

/// Returns the folder that holds the module and its JavaScript.
fn build(sh: &Shell) -> Result<PathBuf> {
    let program = std::env::current_exe()?;
    let target = program
        .ancestors()
        .nth(2)
        .context("this program is not in Cargo's target")?;
    let release = target.join(WASM).join("release");
    let (module, folder) = (release.join("sublists_bench.wasm"), release.join("bench"));
    cmd!(sh, "cargo rustc --quiet --release --lib --crate-type cdylib --target {WASM}").run()?;
    cmd!(sh, "wasm-bindgen {module} --target web --out-name bench --out-dir {folder}").run()?;
    Ok(folder)
}
