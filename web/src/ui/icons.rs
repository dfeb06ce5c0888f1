//! Line drawings for buttons, each as a path in a square of 16 units.

pub const CROSS: &str = "M3 3l10 10M13 3 3 13";
pub const MINUS: &str = "M3 8h10";
pub const PLUS: &str = "M3 8h10M8 3v10";
pub const FIT: &str = "M2 6V3h3M14 6V3h-3M2 10v3h3M14 10v3h-3";
pub const MAXIMISE: &str = "M9 7l5-5M10 2h4v4M7 9l-5 5M2 10v4h4";
pub const RESTORE: &str = "M14 2 9 7M9 3v4h4M2 14l5-5M3 9h4v4";
pub const UP: &str = "M3 10l5-5 5 5";
pub const DOWN: &str = "M3 6l5 5 5-5";
