//! The compiler that our small Haskell is compared with.

use anyhow::Result;
use xshell::{Shell, cmd};

use super::apt;
use super::shell::succeeds;

pub fn install(sh: &Shell) -> Result<()> {
    if succeeds(cmd!(sh, "ghc --version")) {
        Ok(())
    } else {
        apt::install(sh, &["ghc"])
    }
}
