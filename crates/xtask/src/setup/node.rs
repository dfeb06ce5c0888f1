//! The tools in `package.json`.

use anyhow::{Result, ensure};
use xshell::{Cmd, Shell, cmd};

use super::shell::{announce, succeeds};

const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

/// A copy of the lock file that `node_modules` was installed from.
const INSTALLED: &str = "node_modules/.installed-lock.json";

pub fn install_packages(sh: &Shell) -> Result<()> {
    let lock = sh.read_file("package-lock.json")?;
    if sh.read_file(INSTALLED).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    ensure!(succeeds(cmd!(sh, "{NPM} --version")), "install Node.js 20.19 or later, with npm");
    announce("the npm packages, in node_modules");
    cmd!(sh, "{NPM} ci --engine-strict --no-audit --no-fund").run()?;
    sh.write_file(INSTALLED, lock)?;
    Ok(())
}

/// The command that runs an installed tool. It never fetches one that is missing.
pub fn tool<'a>(sh: &'a Shell, name: &str) -> Cmd<'a> {
    cmd!(sh, "{NPM} exec --no -- {name}")
}
