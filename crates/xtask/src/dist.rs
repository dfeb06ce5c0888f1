//! The release bundle.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::single_file;

/// Writes `dist/`: what Trunk builds, and all of it again as one file.
pub fn build(sh: &Shell) -> Result<()> {
    cmd!(sh, "trunk build --release").run()?;

    let _in_dist = sh.push_dir("dist");
    let index = sh.read_file("index.html")?;
    let whole = single_file::bundle(&index, |name| Ok(sh.read_binary_file(name)?))?;
    sh.write_file(single_file::NAME, &whole)?;
    sh.write_file("index.html", single_file::advertise(&index)?)?;

    eprintln!("Wrote dist/, and dist/{} ({} KB)", single_file::NAME, whole.len() / 1000);
    Ok(())
}
