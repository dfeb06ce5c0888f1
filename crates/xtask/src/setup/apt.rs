//! Debian's packages.

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use super::shell::{announce, ask};

pub fn is_here(sh: &Shell) -> bool {
    ask(cmd!(sh, "apt-get --version")).is_some()
}

pub fn is_root(sh: &Shell) -> bool {
    ask(cmd!(sh, "id -u")).is_some_and(|user| user == "0")
}

/// Installs those of `packages` that are missing, or fails with the commands that would.
pub fn install(sh: &Shell, packages: &[&str]) -> Result<()> {
    let missing: Vec<&str> = packages.iter().copied().filter(|name| !has(sh, name)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let names = missing.join(" ");
    ensure!(is_here(sh), "install this system's counterparts of the Debian packages {names}");

    let update = cmd!(sh, "apt-get update -qq");
    let install = cmd!(sh, "apt-get install -y -qq --no-install-recommends --no-remove")
        .args(missing)
        .env("DEBIAN_FRONTEND", "noninteractive");
    ensure!(is_root(sh), "run these as root, then try again:\n\n    {update}\n    {install}\n");

    announce(&format!("{names} with apt"));
    // One unreachable source fails the update, though the others may have all we need.
    update.ignore_status().run()?;
    Ok(install.run()?)
}

fn has(sh: &Shell, package: &str) -> bool {
    let format = "${db:Status-Status}";
    ask(cmd!(sh, "dpkg-query --show --showformat {format} {package}"))
        .is_some_and(|status| status == "installed")
}
