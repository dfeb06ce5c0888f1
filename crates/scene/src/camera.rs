use kurbo::{Point, Rect, Size};

use crate::geometry::{point, rect, size};

/// How many times a figure can be enlarged even if it already fits its panel.
const LEAST_ZOOM_LIMIT: f64 = 3.0;

/// Which part of a figure a panel shows. Zooming does not scale the picture: it gives the figure
/// more room, so that blocks open into subtrees and dots into chips.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    zoom: f64,
    /// The point of the figure that is in the middle of the panel, as fractions of its size.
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

    /// Where the whole figure lies, relative to a panel of this size. `natural` is the size at
    /// which the figure shows every label.
    pub fn area(self, panel: Size, natural: Size) -> Rect {
        let limit = zoom_limits(panel, natural);
        let width = panel.width * self.zoom.min(limit.width);
        let height = panel.height * self.zoom.min(limit.height);
        let x = figure_start(panel.width, width, self.centre.x);
        let y = figure_start(panel.height, height, self.centre.y);
        rect(x, y, width, height)
    }

    /// Zooms by `factor`, and brings what was at `from` in the panel to `to`.
    #[must_use]
    pub fn moved(self, factor: f64, [from, to]: [Point; 2], panel: Size, natural: Size) -> Self {
        let limit = zoom_limits(panel, natural);
        let greatest_zoom = limit.width.max(limit.height);
        let zoom = (self.zoom * factor).min(greatest_zoom).max(1.0);

        let before = self.area(panel, natural);
        let after = Self { zoom, ..self }.area(panel, natural);
        let middle = panel.to_rect().center();
        let grabbed = as_fractions(from, before);
        let centre = point(
            grabbed.x + (middle.x - to.x) / after.width(),
            grabbed.y + (middle.y - to.y) / after.height(),
        );

        // `area` stops the figure at the panel's edges. The centre is read back from it, so that a
        // push past an edge is forgotten and panning back has an effect at once.
        let area = Self { zoom, centre }.area(panel, natural);
        Self { zoom, centre: as_fractions(middle, area) }
    }
}

/// Where the figure starts along one axis: with `centre` in the middle of the panel, or as near to
/// that as leaves no gap at either edge.
fn figure_start(panel_length: f64, figure_length: f64, centre: f64) -> f64 {
    let centred = panel_length / 2.0 - centre * figure_length;
    centred.max(panel_length - figure_length).min(0.0)
}

/// Where `at` is in `area`, as fractions of its width and height.
fn as_fractions(at: Point, area: Rect) -> Point {
    point((at.x - area.x0) / area.width(), (at.y - area.y0) / area.height())
}

/// The greatest zoom across and down.
fn zoom_limits(panel: Size, natural: Size) -> Size {
    let needed_across = natural.width / panel.width;
    let needed_down = natural.height / panel.height;

    // A crowded figure needs far more width than height, so it grows no taller than it must.
    let is_crowded = needed_across > LEAST_ZOOM_LIMIT;
    let least_down = if is_crowded { 1.0 } else { LEAST_ZOOM_LIMIT };
    size(needed_across.max(LEAST_ZOOM_LIMIT), needed_down.max(least_down))
}
