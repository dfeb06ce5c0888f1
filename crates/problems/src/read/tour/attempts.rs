//! Deciding whether a table of cities is a matrix, points or roads.
//!
//! One table can be all three: `1 2 3`, `2 3 4`, `3 1 5`. So it is read in each way, the likeliest
//! reading is taken, and the others are offered.

use super::cities::{Cities, settle_gaps};
use super::point_columns::{points_are_announced, points_are_likely};
use super::points;
use super::road_rows::{self, RoadHeading};
use super::roads::{self, Roads};
use crate::read::matrix::{self, Entries, Matrix};
use crate::read::sheet::Sheet;
use crate::{Fault, Format};

/// The result of reading one table in each of the three ways.
pub(super) struct Attempts {
    /// The reading that the user asked for, if any.
    format: Option<Format>,
    /// The table as a list of points or roads, without a line that gives its size.
    list: Sheet,
    /// The number of cities, if the first line gives it together with the number of roads.
    city_count: Option<usize>,
    matrix: Result<Matrix, Fault>,
    /// Whether the table is a matrix with nothing trimmed from it.
    is_square: bool,
    points: Result<Cities, Fault>,
    roads: Result<Roads, Fault>,
}

#[derive(Clone, Copy, PartialEq)]
enum TableKind {
    Matrix,
    Points,
    Roads,
}

impl TableKind {
    fn format(self) -> Format {
        match self {
            Self::Matrix => Format::Matrix,
            Self::Points => Format::Points,
            Self::Roads => Format::Roads,
        }
    }

    fn description(self) -> &'static str {
        match self {
            Self::Matrix => "a matrix",
            Self::Points => "points",
            Self::Roads => "a list of roads",
        }
    }
}

enum Choice {
    Sure(TableKind),
    /// Any other reading that is plausible is mentioned beside the answer.
    Guess(TableKind),
}

impl Attempts {
    pub fn new(sheet: Sheet, format: Option<Format>) -> Self {
        let mut list = sheet.clone();
        let city_count = match list.take_stated_size().as_deref() {
            Some(&[cities, _roads]) => Some(cities),
            _ => None,
        };
        let points = points::read(&list, format);
        let roads = roads::read(&list, city_count, format);

        let sheet = matrix::with_ids_as_names(sheet);
        let mut matrix = matrix::read_square(sheet.clone(), Entries::Distances);
        let is_square = matrix.is_ok();
        if !is_square
            && let Ok(Some(trimmed)) = matrix::read_trimmed(sheet, Entries::Distances, format)
        {
            matrix = Ok(trimmed);
        }
        Self {
            format,
            list,
            city_count,
            matrix,
            is_square,
            points,
            roads,
        }
    }

    /// The cities of the likeliest reading, with remarks that offer the other readings.
    pub fn into_likeliest(self) -> Result<Cities, Fault> {
        let (chosen, is_guess) = match self.choose() {
            Choice::Sure(kind) => (kind, false),
            Choice::Guess(kind) => (kind, true),
        };

        let mut doubts = Vec::new();
        let mut other_formats = Vec::new();
        for other in [TableKind::Matrix, TableKind::Points, TableKind::Roads] {
            if other == chosen || !self.is_worth_offering(other) {
                continue;
            }
            other_formats.push(other.format());
            if is_guess && self.is_plausible(other) {
                doubts.push(format!(
                    "The table is taken as {}, but could be {}.",
                    chosen.description(),
                    other.description()
                ));
            }
        }

        let mut cities = match chosen {
            TableKind::Matrix => cities_of_matrix(self.matrix?, self.format),
            TableKind::Points => self.points?,
            TableKind::Roads => self.roads?.cities,
        };
        cities.remarks.doubts.extend(doubts);
        cities.remarks.other_formats.extend(other_formats);
        Ok(cities)
    }

    /// Goes through the signs of each kind of table, from the strongest to the weakest. The chosen
    /// reading may have failed, and then its fault is the one that helps the user most.
    fn choose(&self) -> Choice {
        match self.format {
            Some(Format::Matrix) => return Choice::Sure(TableKind::Matrix),
            Some(Format::Points | Format::Degrees) => return Choice::Sure(TableKind::Points),
            Some(Format::Roads | Format::Directed) => return Choice::Sure(TableKind::Roads),
            _ => {}
        }

        let road_heading = RoadHeading::find(&self.list);
        let roads_are_plausible = self.is_plausible(TableKind::Roads);
        if points_are_announced(&self.list) {
            Choice::Sure(TableKind::Points)
        } else if road_heading.as_ref().is_some_and(|heading| heading.length.is_some()) {
            Choice::Sure(TableKind::Roads)
        } else if self.is_plain_matrix() {
            Choice::Sure(TableKind::Matrix)
        } else if self.is_square {
            Choice::Guess(TableKind::Matrix)
        } else if road_heading.is_some()
            || road_rows::are_named_roads(&self.list)
            || (self.city_count.is_some() && roads_are_plausible)
        {
            Choice::Sure(TableKind::Roads)
        } else if points_are_likely(&self.list) {
            Choice::Guess(TableKind::Points)
        } else if self.matrix.is_err() && roads_are_plausible {
            Choice::Guess(TableKind::Roads)
        } else {
            Choice::Guess(TableKind::Matrix)
        }
    }

    /// Whether the table is square, and has a diagonal such as a table of distances has.
    fn is_plain_matrix(&self) -> bool {
        self.is_square && self.matrix.as_ref().is_ok_and(|matrix| !matrix.has_varied_diagonal)
    }

    /// Whether this reading succeeded and could well have been meant.
    fn is_plausible(&self, kind: TableKind) -> bool {
        match kind {
            TableKind::Matrix => self.matrix.is_ok(),
            TableKind::Points => self.points.is_ok() && points_are_likely(&self.list),
            TableKind::Roads => self.roads.as_ref().is_ok_and(|roads| roads.is_plausible),
        }
    }

    fn is_worth_offering(&self, kind: TableKind) -> bool {
        // Any three numbers can be a numbered point, so points are offered even if unlikely.
        let could_be_points =
            kind == TableKind::Points && self.points.is_ok() && !self.is_plain_matrix();
        could_be_points || self.is_plausible(kind)
    }
}

fn cities_of_matrix(matrix: Matrix, format: Option<Format>) -> Cities {
    let Matrix { rows: names, mut entries, style, mut remarks, .. } = matrix;
    let n = names.len();
    let off_diagonal = entries
        .iter_mut()
        .enumerate()
        .filter(|(index, _)| index / n != index % n)
        .map(|(_, length)| length);
    settle_gaps(off_diagonal, format, &mut remarks);
    let distance = Box::new(move |from: usize, to: usize| entries[from * n + to].clone());
    Cities { names, map: None, distance, style, remarks }
}
