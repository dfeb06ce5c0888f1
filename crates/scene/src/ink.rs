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
    /// The colour of level `k` as a pale background.
    Wash(usize),
}

/// A colour in each theme, as `0xRRGGBB`.
#[derive(Clone, Copy)]
struct Themed {
    light: u32,
    dark: u32,
}

const HUE_COUNT: usize = 9;

/// The colours of [`Ink::Level`], by hue.
const STRONG: [Themed; HUE_COUNT] = [
    Themed { light: 0x64748b, dark: 0x9aa8bd },
    Themed { light: 0x0f766e, dark: 0x4fd6c2 },
    Themed { light: 0xb45309, dark: 0xfbb04b },
    Themed { light: 0x1d4ed8, dark: 0x8ab4ff },
    Themed { light: 0xa21caf, dark: 0xeb9bf7 },
    Themed { light: 0x9f1239, dark: 0xfd9bab },
    Themed { light: 0x3f6212, dark: 0xb3dd62 },
    Themed { light: 0x6d28d9, dark: 0xbba7fd },
    Themed { light: 0x0e6a84, dark: 0x66d3ee },
];

/// The colours of [`Ink::Wash`], by hue.
const PALE: [Themed; HUE_COUNT] = [
    Themed { light: 0xeef1f5, dark: 0x273244 },
    Themed { light: 0xe4f5f1, dark: 0x12383a },
    Themed { light: 0xfef2e2, dark: 0x3d2f1a },
    Themed { light: 0xe7edfd, dark: 0x1c2d54 },
    Themed { light: 0xfaeafc, dark: 0x3b2148 },
    Themed { light: 0xfde9ee, dark: 0x43202f },
    Themed { light: 0xeef6df, dark: 0x28371c },
    Themed { light: 0xf0eafd, dark: 0x2e2654 },
    Themed { light: 0xe2f4f9, dark: 0x143544 },
];

/// The hue of a level. Grey is for level 0 alone, and the other hues repeat.
fn hue(level: usize) -> usize {
    if level == 0 {
        0
    } else {
        1 + (level - 1) % (HUE_COUNT - 1)
    }
}

impl Ink {
    /// Every distinct colour.
    pub fn all() -> impl Iterator<Item = Self> {
        let hues = (0..HUE_COUNT).flat_map(|k| [Self::Level(k), Self::Wash(k)]);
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

    /// Its value in the dark or the light theme, as `0xRRGGBB`.
    pub fn rgb(self, dark: bool) -> u32 {
        let colour = match self {
            Self::Text => Themed { light: 0x0f172a, dark: 0xe8edf5 },
            Self::Muted => Themed { light: 0x4b586c, dark: 0xa6b2c5 },
            Self::Faint => Themed { light: 0xd3dae4, dark: 0x36435a },
            Self::Paper => Themed { light: 0xffffff, dark: 0x131b2b },
            Self::Level(k) => STRONG[hue(k)],
            Self::Wash(k) => PALE[hue(k)],
        };
        if dark { colour.dark } else { colour.light }
    }

    /// The declarations of every custom property in one theme.
    pub fn css(dark: bool) -> String {
        Self::all()
            .map(|ink| format!("--{}:#{:06x};", ink.name(), ink.rgb(dark)))
            .collect()
    }
}
