//! A limit on the length of a line in any source file.
//!
//! rustfmt leaves long strings, comments and macros as they are, and sees only the Rust.

use std::path::Path;

use anyhow::{Result, ensure};
use xshell::Shell;

const MAX_CHARACTERS: usize = 120;

const SOURCE_EXTENSIONS: [&str; 8] = ["rs", "js", "mjs", "ts", "css", "html", "hs", "rhai"];

/// The rest of the checkout holds documents, and what builds and installers make.
const SOURCES: [&str; 3] = ["crates", "index.html", "web"];

/// Fails if a source file has a line that is too long, and names every such line.
pub fn check(sh: &Shell) -> Result<()> {
    let mut places = Vec::new();
    for source in SOURCES {
        find_long_lines(sh, &sh.current_dir().join(source), &mut places)?;
    }
    ensure!(
        places.is_empty(),
        "these lines have more than {MAX_CHARACTERS} characters:\n{}",
        places.join("\n")
    );
    Ok(())
}

/// Adds the long lines of a file, or of all the files below a folder, to `places`.
fn find_long_lines(sh: &Shell, path: &Path, places: &mut Vec<String>) -> Result<()> {
    if path.is_dir() {
        for entry in sh.read_dir(path)? {
            find_long_lines(sh, &entry, places)?;
        }
    } else if is_source(path) {
        let name = path
            .strip_prefix(sh.current_dir())?
            .display()
            .to_string()
            .replace('\\', "/");
        places.extend(long_lines(&name, &sh.read_file(path)?));
    }
    Ok(())
}

fn is_source(path: &Path) -> bool {
    let Some(extension) = path.extension() else {
        return false;
    };
    SOURCE_EXTENSIONS.iter().any(|&source| extension == source)
}

/// Describes each line of `text` that is too long, as in `src/lib.rs:7: 130 characters`.
fn long_lines(path: &str, text: &str) -> Vec<String> {
    let mut places = Vec::new();
    for (index, line) in text.lines().enumerate() {
        let length = line.chars().count();
        if length > MAX_CHARACTERS {
            places.push(format!("{path}:{}: {length} characters", index + 1));
        }
    }
    places
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_limit_counts_characters_and_not_the_end_of_the_line() {
        let longest = "→".repeat(120);
        let text = format!("{longest}\n{longest}\r\n{longest}");
        assert!(long_lines("a.rs", &text).is_empty());
    }

    #[test]
    fn every_long_line_of_a_source_file_is_named() -> Result<()> {
        let sh = Shell::new()?;
        let folder = sh.create_temp_dir()?;
        sh.change_dir(folder.path());

        let long = "x".repeat(121);
        sh.write_file("index.html", "short")?;
        sh.write_file("crates/notes.md", &long)?;
        sh.write_file("target/built.rs", &long)?;
        check(&sh)?;

        sh.write_file("crates/one/a.rs", format!("short\n{long}\n{long}x\n"))?;
        sh.write_file("web/é b.css", &long)?;
        assert_eq!(
            check(&sh).unwrap_err().to_string(),
            "these lines have more than 120 characters:\n\
            crates/one/a.rs:2: 121 characters\n\
            crates/one/a.rs:3: 122 characters\n\
            web/é b.css:1: 121 characters"
        );
        Ok(())
    }
}
