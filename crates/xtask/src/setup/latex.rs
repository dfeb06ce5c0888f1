//! What the checks of exported figures need.

use anyhow::Result;
use xshell::{Shell, cmd};

use super::apt;
use super::shell::succeeds;

/// A file that LaTeX must find, and the Debian package that brings it.
const FILES: [(&str, &str); 7] = [
    ("article.cls", "texlive-latex-base"),
    ("fontspec.sty", "texlive-latex-recommended"),
    ("lmodern.sty", "lmodern"),
    ("lmroman10-regular.otf", "fonts-lmodern"),
    ("luatexbase.sty", "texlive-luatex"),
    ("standalone.cls", "texlive-latex-extra"),
    ("tikz.sty", "texlive-pictures"),
];

pub fn install(sh: &Shell) -> Result<()> {
    let mut packages = Vec::new();
    for (file, package) in FILES {
        if !succeeds(cmd!(sh, "kpsewhich {file}")) {
            packages.push(package);
        }
    }
    if apt::is_available(sh) {
        // A server may have no font at all for resvg and LuaLaTeX to draw labels with.
        packages.push("fonts-dejavu-core");
    }
    apt::install(sh, &packages)
}
