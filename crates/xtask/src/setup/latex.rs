//! What the checks of exported figures need.

use anyhow::Result;
use xshell::{Shell, cmd};

use super::apt;
use super::shell::ask;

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

pub fn with_tikz(sh: &Shell) -> Result<()> {
    let mut packages: Vec<&str> = FILES
        .into_iter()
        .filter(|(file, _)| ask(cmd!(sh, "kpsewhich {file}")).is_none())
        .map(|(_, package)| package)
        .collect();
    if apt::is_here(sh) {
        // A server may have no font at all for resvg and LuaLaTeX to draw labels with.
        packages.push("fonts-dejavu-core");
    }
    apt::install(sh, &packages)
}
