use serde::{Deserialize, Serialize};

use crate::geometry::{point, rect, size};
use crate::{Point, Rect, Size};

/// How far even a figure that already fits can be enlarged.
const MAGNIFY: f64 = 3.0;

/// Which part of a figure a panel shows. Zooming does not scale the picture: it gives the figure
/// more room, so that blocks open into subtrees and dots into chips.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Camera {
    zoom: f64,
    /// The middle of the panel, as fractions of the figure.
    centre: Point,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, centre: point(0.5, 0.5) }
    }
}

impl Camera {
    pub fn is_zoomed(self) -> bool {
        self.zoom > 1.0
    }

    /// Where the whole figure lies, relative to a panel of this size.
    pub fn area(self, panel: Size, comfortable: Size) -> Rect {
        let limit = limits(panel, comfortable);
        let (w, h) = (panel.w * self.zoom.min(limit.w), panel.h * self.zoom.min(limit.h));
        let x = (panel.w / 2.0 - self.centre.x * w).max(panel.w - w).min(0.0);
        let y = (panel.h / 2.0 - self.centre.y * h).max(panel.h - h).min(0.0);
        rect(x, y, w, h)
    }

    /// Zooms by `factor`, and brings what was at `from` to `to`.
    #[must_use]
    pub fn moved(
        self,
        factor: f64,
        [from, to]: [Point; 2],
        panel: Size,
        comfortable: Size,
    ) -> Self {
        let limit = limits(panel, comfortable);
        let zoom = (self.zoom * factor).min(limit.w.max(limit.h)).max(1.0);
        let before = self.area(panel, comfortable);
        let after = Self { zoom, ..self }.area(panel, comfortable);
        let centre = point(
            (from.x - before.x) / before.w + (panel.w / 2.0 - to.x) / after.w,
            (from.y - before.y) / before.h + (panel.h / 2.0 - to.y) / after.h,
        );
        // Forget any push past an edge, so that panning back answers at once.
        let area = Self { zoom, centre }.area(panel, comfortable);
        let centre = point((panel.w / 2.0 - area.x) / area.w, (panel.h / 2.0 - area.y) / area.h);
        Self { zoom, centre }
    }
}

/// The greatest zoom across and down. A crowded figure needs far more width than height.
fn limits(panel: Size, comfortable: Size) -> Size {
    let (across, down) = (comfortable.w / panel.w, comfortable.h / panel.h);
    size(across.max(MAGNIFY), down.max(if across > MAGNIFY { 1.0 } else { MAGNIFY }))
}
