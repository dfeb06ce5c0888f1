//! The browsers that the tests drive.

use anyhow::Result;
use xshell::{Shell, cmd};

use super::shell::announce;
use super::{apt, node};

pub fn install_chromium(sh: &Shell) -> Result<()> {
    if tests_find(sh, "chromium")? || playwright_has_chromium(sh)? {
        return Ok(());
    }
    // Debian's Chromium is the first choice, since it brings the libraries that it needs. But only
    // root can install it, and anyone can download Playwright's.
    if apt::is_root(sh) && apt::install(sh, &["chromium"]).is_ok() {
        return Ok(());
    }
    announce("Playwright's Chromium");
    let download = node::tool(sh, "playwright").args(["install", "chromium"]).run();
    if download.is_err() {
        // For a user who is not root, this fails with the commands to run.
        apt::install(sh, &["chromium"])?;
    }
    Ok(())
}

pub fn install_firefox(sh: &Shell) -> Result<()> {
    if tests_find(sh, "firefox")? {
        Ok(())
    } else {
        apt::install(sh, &["firefox-esr"])
    }
}

pub fn install_webkit(sh: &Shell) -> Result<()> {
    apt::install(sh, &["webkit2gtk-driver", "xauth", "xvfb"])
}

/// Whether the tests can find `browser`. This asks their own module, so that there is only one list
/// of places to look.
fn tests_find(sh: &Shell, browser: &str) -> Result<bool> {
    let module = "await import('./web/tests/browsers.mjs')";
    is_true(sh, &format!("({module}).{browser}.executablePath"))
}

fn playwright_has_chromium(sh: &Shell) -> Result<bool> {
    let path = "(await import('@playwright/test')).chromium.executablePath()";
    is_true(sh, &format!("(await import('node:fs')).existsSync({path})"))
}

/// Evaluates a JavaScript expression in Node.js.
fn is_true(sh: &Shell, javascript: &str) -> Result<bool> {
    let program = format!("console.log(String(Boolean({javascript})))");
    let output = cmd!(sh, "node --input-type=module --eval {program}").read()?;
    Ok(output == "true")
}
