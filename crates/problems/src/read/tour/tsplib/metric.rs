//! TSPLIB's distances between coordinates, with the rounding that its published optima assume.

/// Unused coordinates are 0.
pub(super) type Point = [f64; 3];

pub(super) struct Metric {
    pub name: &'static str,
    pub dimensions: usize,
    /// Always a whole number.
    pub distance: fn(Point, Point) -> f64,
}

pub(super) static METRICS: [Metric; 9] = [
    Metric { name: "EUC_2D", dimensions: 2, distance: euclidean },
    Metric { name: "EUC_3D", dimensions: 3, distance: euclidean },
    Metric { name: "MAN_2D", dimensions: 2, distance: manhattan },
    Metric { name: "MAN_3D", dimensions: 3, distance: manhattan },
    Metric { name: "MAX_2D", dimensions: 2, distance: maximum },
    Metric { name: "MAX_3D", dimensions: 3, distance: maximum },
    Metric {
        name: "CEIL_2D",
        dimensions: 2,
        distance: |a, b| squared(a, b).sqrt().ceil(),
    },
    Metric {
        name: "ATT",
        dimensions: 2,
        distance: |a, b| (squared(a, b) / 10.0).sqrt().ceil(),
    },
    Metric { name: "GEO", dimensions: 2, distance: geographical },
];

fn nint(x: f64) -> f64 {
    (x + 0.5).floor()
}

fn gaps(a: Point, b: Point) -> impl Iterator<Item = f64> {
    a.into_iter().zip(b).map(|(a, b)| (a - b).abs())
}

fn squared(a: Point, b: Point) -> f64 {
    gaps(a, b).map(|gap| gap * gap).sum()
}

fn euclidean(a: Point, b: Point) -> f64 {
    nint(squared(a, b).sqrt())
}

fn manhattan(a: Point, b: Point) -> f64 {
    nint(gaps(a, b).sum())
}

fn maximum(a: Point, b: Point) -> f64 {
    nint(gaps(a, b).fold(0.0, f64::max))
}

/// `GEO` writes 16° 47′ as 16.47. The specification rounds the degrees, but the optima truncate.
pub(super) fn degrees(coordinate: f64) -> f64 {
    coordinate.trunc() + 5.0 * coordinate.fract() / 3.0
}

fn geographical(a: Point, b: Point) -> f64 {
    #[allow(clippy::approx_constant, reason = "TSPLIB defines distances with this value")]
    let radians = |point: Point| point.map(|coordinate| 3.141592 * degrees(coordinate) / 180.0);
    let ([north1, east1, _], [north2, east2, _]) = (radians(a), radians(b));
    let (q1, q2, q3) = ((east1 - east2).cos(), (north1 - north2).cos(), (north1 + north2).cos());
    let cosine = ((1.0 + q1) * q2 - (1.0 - q1) * q3) / 2.0;
    (6378.388 * cosine.clamp(-1.0, 1.0).acos() + 1.0).trunc()
}
