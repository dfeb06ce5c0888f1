//! Folds the bundle into one HTML file.
//!
//! A page on `file://` may fetch nothing and start no worker from a file. So the page's module
//! and the workers travel in inert `<script>` elements, which the page looks up by id.

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};

pub const NAME: &str = "sublists.html";

const WORKERS: [&str; 2] = ["worker", "script-worker"];

/// `index` with everything it loads inside it. `read` gives a file of the bundle by name.
pub fn bundle(index: &str, read: impl Fn(&str) -> Result<Vec<u8>>) -> Result<String> {
    let text = |name: &str| anyhow::Ok(String::from_utf8(read(name)?)?);
    let module = |name: &str| read(&format!("{name}_bg.wasm")).map(|m| BASE64_STANDARD.encode(m));

    let (before, scripts) = index
        .split_once(r#"<script src=""#)
        .context(r#"index.html has no <script src="…"> to inline"#)?;

    // In the head, because the page replaces the body.
    let (head, body) = before.split_once("</head>").context("index.html has no </head>")?;
    let mut html = head.to_owned();
    html += &script(r#" type="application/octet-stream" id="page-wasm""#, &module("page")?);
    for name in WORKERS {
        let source = worker_source(&text(&format!("{name}.js"))?, &module(name)?);
        html += &script(&format!(r#" type="text/plain" id="{name}-source""#), &source);
    }
    html += "</head>";
    html += body;
    for piece in scripts.split(r#"<script src=""#) {
        let (name, rest) = piece.split_once('"').unwrap_or((piece, ""));
        let after = rest.strip_prefix("></script>").with_context(|| {
            format!(r#"to inline {name}, index.html must say <script src="{name}"></script>"#)
        })?;
        html += &script("", &text(name)?);
        html += after;
    }
    Ok(html)
}

/// `index` with the mark by which the page knows that there is a single file to offer.
pub fn advertise(index: &str) -> Result<String> {
    let (head, rest) = index.split_once("</head>").context("index.html has no </head>")?;
    Ok(format!(r#"{head}<meta name="sublists-offline" content="{NAME}"></head>{rest}"#))
}

/// Starts synchronously, so that a failure reaches the page as the worker's `error` event.
fn worker_source(glue: &str, base64: &str) -> String {
    let bytes = format!(r#"Uint8Array.from(atob("{base64}"), (c) => c.charCodeAt(0))"#);
    format!("{glue}\nwasm_bindgen.initSync({{ module: {bytes} }});\n")
}

fn script(attributes: &str, source: &str) -> String {
    format!("<script{attributes}>{}</script>", escape(source))
}

/// Respells the two sequences that HTML acts on inside a script, keeping their meaning in
/// JavaScript's strings and regular expressions.
fn escape(source: &str) -> String {
    let mut escaped = String::with_capacity(source.len());
    for piece in source.split_inclusive('<') {
        let closes = piece.get(..7).is_some_and(|start| start.eq_ignore_ascii_case("/script"));
        if escaped.ends_with('<') && (closes || piece.starts_with("!--")) {
            escaped.pop();
            escaped += r"\x3C";
        }
        escaped += piece;
    }
    escaped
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

    #[test]
    fn data_comes_first_and_scripts_keep_their_places() {
        let worker = |name, base64| {
            let source = worker_source(&format!("// {name}.js"), base64);
            format!(r#"<script type="text/plain" id="{name}-source">{source}</script>"#)
        };
        let expected = [
            "<head>",
            r#"<script type="application/octet-stream" id="page-wasm">AGFzbf8=</script>"#,
            &worker("worker", "b25l"),
            &worker("script-worker", "dHdv"),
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
        let error = |index| bundle(index, read).unwrap_err().to_string();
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
