use kurbo::{Point, Rect, Size};

use crate::geometry::{point, rect, size};

/// How far even a figure that already fits can be enlarged.
const MAGNIFY: f64 = 3.0;

/// Which part of a figure a panel shows. Zooming does not scale the picture: it gives the figure
/// more room, so that blocks open into subtrees and dots into chips.
#[derive(Clone, Copy, Debug, PartialEq)]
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
    pub fn area(self, panel: Size, natural: Size) -> Rect {
        let limit = limits(panel, natural);
        let w = panel.width * self.zoom.min(limit.width);
        let h = panel.height * self.zoom.min(limit.height);
        let x = (panel.width / 2.0 - self.centre.x * w).max(panel.width - w).min(0.0);
        let y = (panel.height / 2.0 - self.centre.y * h)
            .max(panel.height - h)
            .min(0.0);
        rect(x, y, w, h)
    }

    /// Zooms by `factor`, and brings what was at `from` to `to`.
    #[must_use]
    pub fn moved(self, factor: f64, [from, to]: [Point; 2], panel: Size, natural: Size) -> Self {
        let limit = limits(panel, natural);
        let zoom = (self.zoom * factor).min(limit.width.max(limit.height)).max(1.0);
        let before = self.area(panel, natural);
        let after = Self { zoom, ..self }.area(panel, natural);
        let centre = point(
            (from.x - before.x0) / before.width() + (panel.width / 2.0 - to.x) / after.width(),
            (from.y - before.y0) / before.height() + (panel.height / 2.0 - to.y) / after.height(),
        );
        // Forget any push past an edge, so that panning back answers at once.
        let area = Self { zoom, centre }.area(panel, natural);
        let middle = panel.to_rect().center() - area.origin();
        Self {
            zoom,
            centre: point(middle.x / area.width(), middle.y / area.height()),
        }
    }
}

/// The greatest zoom across and down. A crowded figure needs far more width than height.
fn limits(panel: Size, natural: Size) -> Size {
    let (across, down) = (natural.width / panel.width, natural.height / panel.height);
    size(across.max(MAGNIFY), down.max(if across > MAGNIFY { 1.0 } else { MAGNIFY }))
}
