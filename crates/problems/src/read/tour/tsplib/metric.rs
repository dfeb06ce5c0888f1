//! TSPLIB's distances between coordinates, with the rounding that its published optima assume.

/// The coordinates of a city. In two dimensions, the third is 0.
pub(super) type Point = [f64; 3];

/// TSPLIB's radius of the Earth.
const EARTH_RADIUS_KM: f64 = 6378.388;

#[allow(clippy::approx_constant, reason = "TSPLIB defines distances with this value")]
const ROUGH_PI: f64 = 3.141592;

pub(super) struct Metric {
    /// The value of `EDGE_WEIGHT_TYPE` that chooses it.
    pub name: &'static str,
    pub dimensions: usize,
    /// Its result is always a whole number.
    pub distance: fn(Point, Point) -> f64,
}

pub(super) static METRICS: [Metric; 9] = [
    Metric::new("EUC_2D", 2, euclidean),
    Metric::new("EUC_3D", 3, euclidean),
    Metric::new("MAN_2D", 2, manhattan),
    Metric::new("MAN_3D", 3, manhattan),
    Metric::new("MAX_2D", 2, maximum),
    Metric::new("MAX_3D", 3, maximum),
    Metric::new("CEIL_2D", 2, euclidean_rounded_up),
    Metric::new("ATT", 2, pseudo_euclidean),
    Metric::new("GEO", 2, geographical),
];

impl Metric {
    const fn new(name: &'static str, dimensions: usize, distance: fn(Point, Point) -> f64) -> Self {
        Self { name, dimensions, distance }
    }
}

/// TSPLIB's `nint`, which rounds a half up.
fn nearest_integer(x: f64) -> f64 {
    (x + 0.5).floor()
}

/// How far apart the points are along each axis.
fn differences(a: Point, b: Point) -> impl Iterator<Item = f64> {
    a.into_iter().zip(b).map(|(a, b)| (a - b).abs())
}

fn squared_distance(a: Point, b: Point) -> f64 {
    differences(a, b).map(|difference| difference * difference).sum()
}

fn euclidean(a: Point, b: Point) -> f64 {
    nearest_integer(squared_distance(a, b).sqrt())
}

fn euclidean_rounded_up(a: Point, b: Point) -> f64 {
    squared_distance(a, b).sqrt().ceil()
}

fn pseudo_euclidean(a: Point, b: Point) -> f64 {
    (squared_distance(a, b) / 10.0).sqrt().ceil()
}

fn manhattan(a: Point, b: Point) -> f64 {
    nearest_integer(differences(a, b).sum())
}

fn maximum(a: Point, b: Point) -> f64 {
    nearest_integer(differences(a, b).fold(0.0, f64::max))
}

/// A coordinate of `GEO` in degrees. That format writes 16° 47′ as 16.47.
pub(super) fn geo_degrees(coordinate: f64) -> f64 {
    // The specification rounds to get the whole degrees, but the published optima truncate.
    coordinate.trunc() + 5.0 * coordinate.fract() / 3.0
}

fn geo_radians(coordinate: f64) -> f64 {
    ROUGH_PI * geo_degrees(coordinate) / 180.0
}

/// The distance over the Earth's surface, with the formula and the names of the specification.
fn geographical(a: Point, b: Point) -> f64 {
    let [latitude_a, longitude_a, _] = a.map(geo_radians);
    let [latitude_b, longitude_b, _] = b.map(geo_radians);
    let q1 = (longitude_a - longitude_b).cos();
    let q2 = (latitude_a - latitude_b).cos();
    let q3 = (latitude_a + latitude_b).cos();
    let cosine = ((1.0 + q1) * q2 - (1.0 - q1) * q3) / 2.0;
    // Rounding can push the cosine past 1, where the arccosine would not be a number.
    (EARTH_RADIUS_KM * cosine.clamp(-1.0, 1.0).acos() + 1.0).trunc()
}
