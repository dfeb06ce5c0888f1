//! Debian's packages.

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use super::shell::{announce, succeeds, try_read};

pub fn is_available(sh: &Shell) -> bool {
    succeeds(cmd!(sh, "apt-get --version"))
}

pub fn is_root(sh: &Shell) -> bool {
    try_read(cmd!(sh, "id -u")).is_some_and(|user| user == "0")
}

/// Installs those of `packages` that are missing, or fails with the commands that would.
pub fn install(sh: &Shell, packages: &[&str]) -> Result<()> {
    let missing: Vec<&str> = packages
        .iter()
        .copied()
        .filter(|name| !is_installed(sh, name))
        .collect();
    if missing.is_empty() {
        return Ok(());
    }
    let names = missing.join(" ");
    ensure!(is_available(sh), "install this system's counterparts of the Debian packages {names}");

    let update = cmd!(sh, "apt-get update -qq");
    let install = cmd!(sh, "apt-get install -y -qq --no-install-recommends --no-remove")
        .args(missing)
        .env("DEBIAN_FRONTEND", "noninteractive");
    ensure!(is_root(sh), "run these as root, then try again:\n\n    {update}\n    {install}\n");

    announce(&format!("{names} with apt"));
    // One unreachable source fails the update, though the others may have all we need.
    update.ignore_status().run()?;
    install.run()?;
    Ok(())
}

fn is_installed(sh: &Shell, package: &str) -> bool {
    // Inside `cmd!`, these braces would name a variable.
    let format = "${db:Status-Status}";
    try_read(cmd!(sh, "dpkg-query --show --showformat {format} {package}"))
        .is_some_and(|status| status == "installed")
}
