//! The browsers that the tests drive.

use anyhow::Result;
use xshell::{Shell, cmd};

use super::shell::announce;
use super::{apt, node};

pub fn chromium(sh: &Shell) -> Result<()> {
    if tests_find(sh, "chromium")? || playwright_has_chromium(sh)? {
        return Ok(());
    }
    // Debian's comes with the libraries that it needs, and Playwright's needs no rights.
    if apt::is_root(sh) && apt::install(sh, &["chromium"]).is_ok() {
        return Ok(());
    }
    announce("Playwright's Chromium");
    let download = node::tool(sh, "playwright").args(["install", "chromium"]).run();
    download.or_else(|_| apt::install(sh, &["chromium"]))
}

pub fn firefox(sh: &Shell) -> Result<()> {
    if tests_find(sh, "firefox")? {
        Ok(())
    } else {
        apt::install(sh, &["firefox-esr"])
    }
}

pub fn webkit(sh: &Shell) -> Result<()> {
    apt::install(sh, &["webkit2gtk-driver", "xauth", "xvfb"])
}

/// Asks the tests' own module, so that there is one list of places to look.
fn tests_find(sh: &Shell, browser: &str) -> Result<bool> {
    let module = "await import('./web/tests/browsers.mjs')";
    is_true(sh, &format!("({module}).{browser}.executablePath"))
}

fn playwright_has_chromium(sh: &Shell) -> Result<bool> {
    let path = "(await import('@playwright/test')).chromium.executablePath()";
    is_true(sh, &format!("(await import('node:fs')).existsSync({path})"))
}

fn is_true(sh: &Shell, javascript: &str) -> Result<bool> {
    let program = format!("console.log(String(Boolean({javascript})))");
    Ok(cmd!(sh, "node --input-type=module --eval {program}").read()? == "true")
}
