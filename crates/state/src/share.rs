//! Getting a link to a room full of people.

use qrcodegen::{QrCode, QrCodeEcc};

/// A longer link makes a code too fine to scan from a seat.
pub const LONGEST_CODED_LINK: usize = 1200;
/// The blank margin that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

/// The link to `fragment` on the page at `address`.
pub fn link(address: &str, fragment: &str) -> String {
    let page = address.trim().split('#').next().unwrap_or_default();
    let scheme = if page.contains("://") { "" } else { "https://" };
    format!("{scheme}{page}#{fragment}")
}

/// Whether a link works only on the machine it was made on.
pub fn is_local(link: &str) -> bool {
    let (scheme, rest) = link.split_once("://").unwrap_or(("", link));
    let authority = rest.split(['/', '#', '?']).next().unwrap_or_default();
    let host = authority.split(':').next().unwrap_or_default();
    scheme == "file"
        || authority.starts_with("[::1]")
        || host.starts_with("127.")
        || host.ends_with(".localhost")
        || ["localhost", "0.0.0.0"].contains(&host)
}

/// The side of a link's QR code and its dark modules as an SVG path, unless it is too long.
pub fn qr_code(link: &str) -> Option<(i32, String)> {
    if link.len() > LONGEST_CODED_LINK {
        return None;
    }
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = modules.filter(|&(x, y)| code.get_module(x, y));
    let path = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE));
    Some((code.size() + 2 * QUIET_ZONE, path.collect()))
}
