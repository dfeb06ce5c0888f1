//! Folds the bundle into one HTML file.
//!
//! A page on `file://` may fetch nothing and start no worker from a file. So the page's module
//! and the workers travel in inert `<script>` elements, which the page looks up by id.

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};

pub const NAME: &str = "sublists.html";

/// What `boot.js` would download.
const FETCHED: [&str; 5] =
    ["page_bg.wasm", "worker.js", "worker_bg.wasm", "script-worker.js", "script-worker_bg.wasm"];

/// How a script that is loaded from a file starts in `index.html`, up to the file's name.
const SCRIPT_START: &str = r#"<script src=""#;

/// Returns `index` with everything that it loads inside it. `read` gives a file of the bundle.
pub fn bundle(index: &str, read: impl Fn(&str) -> Result<Vec<u8>>) -> Result<String> {
    let (before_scripts, scripts) = index
        .split_once(SCRIPT_START)
        .context(r#"index.html has no <script src="…"> to inline"#)?;
    let (head, body) = split_at_end_of_head(before_scripts)?;

    // The data goes in the head, because the page replaces the body.
    let mut html = head.to_owned();
    for name in FETCHED {
        let attributes = format!(r#" type="application/octet-stream" id="{name}""#);
        html += &script(&attributes, &BASE64_STANDARD.encode(read(name)?));
    }
    html += "</head>";
    html += body;

    // Each piece is a file's name, the end of its element, and the HTML up to the next script.
    for piece in scripts.split(SCRIPT_START) {
        let (name, rest) = piece.split_once('"').unwrap_or((piece, ""));
        let after_script = rest.strip_prefix("></script>").with_context(|| {
            format!(r#"to inline {name}, index.html must say <script src="{name}"></script>"#)
        })?;
        let source = String::from_utf8(read(name)?)?;
        html += &script("", &source);
        html += after_script;
    }
    Ok(html)
}

/// Returns `index` with the `<meta>` that tells the page that there is a single file to offer.
pub fn advertise(index: &str) -> Result<String> {
    let (head, rest) = split_at_end_of_head(index)?;
    Ok(format!(r#"{head}<meta name="sublists-offline" content="{NAME}"></head>{rest}"#))
}

fn split_at_end_of_head(html: &str) -> Result<(&str, &str)> {
    html.split_once("</head>").context("index.html has no </head>")
}

fn script(attributes: &str, source: &str) -> String {
    format!("<script{attributes}>{}</script>", escape(source))
}

/// Escapes the `<` of `</script` and of `<!--`, the two sequences that HTML acts on inside a
/// script. They keep their meaning in JavaScript's strings and regular expressions.
fn escape(source: &str) -> String {
    let mut escaped = String::with_capacity(source.len());
    let mut rest = source;
    while let Some((before, after)) = rest.split_once('<') {
        let is_special = starts_with_ignoring_case(after, "/script") || after.starts_with("!--");
        escaped += before;
        escaped += if is_special { r"\x3C" } else { "<" };
        rest = after;
    }
    escaped + rest
}

fn starts_with_ignoring_case(text: &str, prefix: &str) -> bool {
    text.get(..prefix.len())
        .is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

#[cfg(test)]
mod tests {
    use anyhow::bail;

    use super::*;

    const INDEX: &str =
        r#"<head></head><script src="page.js"></script>甲<script src="boot.js"></script><p>"#;

    fn read(name: &str) -> Result<Vec<u8>> {
        Ok(match name {
            "page_bg.wasm" => b"\0asm\xff".into(),
            "worker_bg.wasm" => b"one".into(),
            "script-worker_bg.wasm" => b"two".into(),
            "boot.js" => "boot('</script>')".into(),
            "page.js" | "worker.js" | "script-worker.js" => format!("// {name}").into(),
            _ => bail!("no file {name}"),
        })
    }

    fn data(name: &str, base64: &str) -> String {
        format!(r#"<script type="application/octet-stream" id="{name}">{base64}</script>"#)
    }

    fn error(index: &str) -> String {
        bundle(index, read).unwrap_err().to_string()
    }

    #[test]
    fn data_comes_first_and_scripts_keep_their_places() {
        let expected = [
            "<head>",
            &data("page_bg.wasm", "AGFzbf8="),
            &data("worker.js", "Ly8gd29ya2VyLmpz"),
            &data("worker_bg.wasm", "b25l"),
            &data("script-worker.js", "Ly8gc2NyaXB0LXdvcmtlci5qcw=="),
            &data("script-worker_bg.wasm", "dHdv"),
            r"</head><script>// page.js</script>甲<script>boot('\x3C/script>')</script><p>",
        ];
        assert_eq!(bundle(INDEX, read).unwrap(), expected.concat());
    }

    #[test]
    fn nothing_in_a_script_can_end_it_or_hide_its_end() {
        assert_eq!(escape("'</ScRiPt><!--<script>'"), r"'\x3C/ScRiPt>\x3C!--<script>'");
        for harmless in ["a < b << c", "/script", "</p>", "<甲乙★", "<"] {
            assert_eq!(escape(harmless), harmless);
        }
    }

    #[test]
    fn what_cannot_be_inlined_is_named() {
        assert!(error("<p>").contains("no <script"));
        assert!(
            error(r#"</head><script src="boot.js" defer></script>"#).contains("inline boot.js")
        );
        assert!(error(r#"</head><script src="gone.js"></script>"#).contains("gone.js"));
    }

    #[test]
    fn the_offer_goes_in_the_head() {
        assert_eq!(
            advertise("<head></head><p>").unwrap(),
            r#"<head><meta name="sublists-offline" content="sublists.html"></head><p>"#
        );
        assert!(advertise("<p>").is_err());
    }
}
