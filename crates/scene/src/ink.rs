//! The colours, for the screen and for exports.

/// A colour by its role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Faint,
    Paper,
    /// Level `k` has one colour everywhere.
    Level(usize),
    /// That colour as a pale background.
    Wash(usize),
}

/// A strong and a pale colour for the light theme, then the same for the dark.
const HUES: [[u32; 4]; 9] = [
    [0x64748b, 0xeef1f5, 0x9aa8bd, 0x273244],
    [0x0f766e, 0xe4f5f1, 0x4fd6c2, 0x12383a],
    [0xb45309, 0xfef2e2, 0xfbb04b, 0x3d2f1a],
    [0x1d4ed8, 0xe7edfd, 0x8ab4ff, 0x1c2d54],
    [0xa21caf, 0xfaeafc, 0xeb9bf7, 0x3b2148],
    [0x9f1239, 0xfde9ee, 0xfd9bab, 0x43202f],
    [0x3f6212, 0xeef6df, 0xb3dd62, 0x28371c],
    [0x6d28d9, 0xf0eafd, 0xbba7fd, 0x2e2654],
    [0x0e6a84, 0xe2f4f9, 0x66d3ee, 0x143544],
];

/// Past the last hue they repeat, but for level 0's grey.
fn hue(level: usize) -> usize {
    level.checked_sub(1).map_or(0, |above| 1 + above % (HUES.len() - 1))
}

impl Ink {
    /// Every distinct colour.
    pub fn all() -> impl Iterator<Item = Self> {
        let hues = (0..HUES.len()).flat_map(|k| [Self::Level(k), Self::Wash(k)]);
        [Self::Text, Self::Muted, Self::Faint, Self::Paper]
            .into_iter()
            .chain(hues)
    }

    /// Its name as a CSS custom property and as a TikZ colour.
    pub fn name(self) -> String {
        match self {
            Self::Text => "text".into(),
            Self::Muted => "muted".into(),
            Self::Faint => "faint".into(),
            Self::Paper => "paper".into(),
            Self::Level(k) => "level".to_owned() + &hue(k).to_string(),
            Self::Wash(k) => "wash".to_owned() + &hue(k).to_string(),
        }
    }

    /// As `0xRRGGBB`.
    pub fn rgb(self, dark: bool) -> u32 {
        let theme = usize::from(dark);
        match self {
            Self::Text => [0x0f172a, 0xe8edf5][theme],
            Self::Muted => [0x4b586c, 0xa6b2c5][theme],
            Self::Faint => [0xd3dae4, 0x36435a][theme],
            Self::Paper => [0xffffff, 0x131b2b][theme],
            Self::Level(k) => HUES[hue(k)][2 * theme],
            Self::Wash(k) => HUES[hue(k)][2 * theme + 1],
        }
    }

    /// The declarations of every custom property in one theme.
    pub fn css(dark: bool) -> String {
        Self::all()
            .map(|ink| format!("--{}:#{:06x};", ink.name(), ink.rgb(dark)))
            .collect()
    }
}
