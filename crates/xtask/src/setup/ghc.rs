//! The compiler that our small Haskell is compared with.

use anyhow::Result;
use xshell::{Shell, cmd};

use super::apt;
use super::shell::ask;

pub fn itself(sh: &Shell) -> Result<()> {
    if ask(cmd!(sh, "ghc --version")).is_some() {
        Ok(())
    } else {
        apt::install(sh, &["ghc"])
    }
}
