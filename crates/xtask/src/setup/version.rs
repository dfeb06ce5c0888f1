//! Reading versions from tools and from the files that pin them.

use xshell::{Shell, cmd};

use super::shell::try_read;

/// A version in a form that sorts: `[0, 21, 14]` for `0.21.14`, and `[123]` for `version_123`.
pub fn parse(version: &str) -> Vec<u32> {
    version
        .split(|c: char| !c.is_ascii_digit())
        .filter_map(|part| part.parse().ok())
        .collect()
}

/// The version of the `tool` that is on PATH, if there is one.
pub fn on_path(sh: &Shell, tool: &str) -> Option<Vec<u32>> {
    let output = try_read(cmd!(sh, "{tool} --version"))?;
    output
        .split_whitespace()
        .map(parse)
        .find(|numbers| !numbers.is_empty())
}

/// The version of `package` in the text of a `Cargo.lock`.
pub fn locked<'a>(lock: &'a str, package: &str) -> Option<&'a str> {
    let (_, entry) = lock.split_once(&format!("name = \"{package}\""))?;
    quoted_after(entry, "version = ")
}

/// The first text in double quotes that follows `key`.
pub fn quoted_after<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    let (_, after_key) = text.split_once(key)?;
    after_key.split('"').nth(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_locked_version_is_of_that_very_package() {
        let lock = "name = \"ab-c\"\nversion = \"1.0\"\n\nname = \"ab\"\r\nversion = \"2.0\"";
        assert_eq!(locked(lock, "ab"), Some("2.0"));
        assert_eq!(locked(lock, "a"), None);
    }

    #[test]
    fn versions_compare_as_numbers() {
        assert!(parse("0.21.9") < parse("0.21.14"));
        assert_eq!(parse("version_123"), parse("123"));
    }

    #[test]
    fn npm_has_the_wasm_opt_that_trunk_asks_for() {
        let pinned = quoted_after(include_str!("../../../../Trunk.toml"), "wasm_opt = ");
        let npm = quoted_after(include_str!("../../../../package.json"), "\"binaryen\":");
        assert_eq!(parse(pinned.unwrap()), parse(npm.unwrap())[..1]);
    }
}
