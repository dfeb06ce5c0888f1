//! Getting a link to a room full of people.

use qrcodegen::{QrCode, QrCodeEcc};
use sublists_scene::svg::escaped;

use crate::page::Page;
use crate::prose::grouped;

/// A longer link makes a code too fine to scan from a seat.
const LONGEST_CODED_LINK: usize = 1200;
/// The blank margin that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

/// The link to `fragment` on the page at `address`.
pub fn link(address: &str, fragment: &str) -> String {
    let page = address.trim().split('#').next().unwrap_or_default();
    let scheme = if page.contains("://") { "" } else { "https://" };
    format!("{scheme}{page}#{fragment}")
}

/// The HTML that shows this state inside another page.
pub fn embed_code(address: &str, page: &Page) -> String {
    let mut embedded = page.clone();
    embedded.state.session.settings.embed = true;
    let source = escaped(&link(address, &embedded.link()));
    format!(r#"<iframe src="{source}" title="Sublists" width="960" height="600"></iframe>"#)
}

/// Whether a link works only on the machine it was made on.
fn is_local(link: &str) -> bool {
    let (scheme, rest) = link.split_once("://").unwrap_or(("", link));
    let authority = rest.split(['/', '#', '?']).next().unwrap_or_default();
    let host = authority.split(':').next().unwrap_or_default();
    scheme == "file"
        || authority.starts_with("[::1]")
        || host.starts_with("127.")
        || host.ends_with(".localhost")
        || ["localhost", "0.0.0.0"].contains(&host)
}

/// The side of a link's QR code and its dark modules as an SVG path, or why there is none.
pub fn qr_code(link: &str) -> Result<(i32, String), String> {
    if is_local(link) {
        return Err("This address works only on this machine, so there is no code for the room yet. \
            Run “cargo xtask build”, put the dist folder on any static host, and enter its address below.".into());
    }
    let encode = || QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok();
    let Some(code) = (link.len() <= LONGEST_CODED_LINK).then(encode).flatten() else {
        let [length, limit] = [link.len(), LONGEST_CODED_LINK].map(|count| grouped(count as u64));
        return Err(format!(
            "This link has {length} characters, and a code that a room can scan holds {limit}. \
            Copy it into your course page, or use a smaller input."
        ));
    };
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = modules.filter(|&(x, y)| code.get_module(x, y));
    let path = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE));
    Ok((code.size() + 2 * QUIET_ZONE, path.collect()))
}
