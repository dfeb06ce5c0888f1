//! Getting a link to a room full of people.

use itertools::iproduct;
use qrcodegen::{QrCode, QrCodeEcc};
use sublists_scene::svg::escaped;

use crate::page::Page;
use crate::prose::grouped;

/// A longer link makes a code too fine to scan from a seat.
const LONGEST_CODED_LINK: usize = 1200;
/// The blank margin that scanners need, in modules, which are the squares of a QR code.
const QUIET_ZONE: i32 = 4;

const LOCAL_ADDRESS: &str = "This address works only on this machine, so there is no code for \
    the room yet. Run “cargo xtask build”, put the dist folder on any static host, and enter its \
    address below.";

/// The link to `fragment` on the page at `address`, which a user may have typed.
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

/// A link's QR code: the length of its side in modules, and its dark modules as an SVG path.
/// The error tells the user why there is none.
pub fn qr_code(link: &str) -> Result<(i32, String), String> {
    if is_local(link) {
        return Err(LOCAL_ADDRESS.into());
    }
    if link.len() > LONGEST_CODED_LINK {
        return Err(too_long(link));
    }
    // The least error correction gives the coarsest code. Encoding fails only for too much data.
    let code =
        QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).map_err(|_| too_long(link))?;

    let mut path = String::new();
    for (y, x) in iproduct!(0..code.size(), 0..code.size()) {
        if code.get_module(x, y) {
            path += &format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    Ok((code.size() + 2 * QUIET_ZONE, path))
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

fn too_long(link: &str) -> String {
    let length = grouped(link.len() as u64);
    let limit = grouped(LONGEST_CODED_LINK as u64);
    format!(
        "This link has {length} characters, and a code that a room can scan holds {limit}. \
        Copy it into your course page, or use a smaller input."
    )
}
