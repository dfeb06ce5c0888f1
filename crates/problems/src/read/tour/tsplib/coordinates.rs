//! `NODE_COORD_SECTION` and `DISPLAY_DATA_SECTION`.

use super::file::KeywordBlock;
use super::metric::Point;
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::number::not_a_number;
use crate::read::text::Excerpt;
use crate::read::tour::cities::MAX_COORDINATE;
use crate::words::{count, quote};

/// Reads `n` lines, in any order, that each have the number of a city and its coordinates.
pub(super) fn read(
    section: &KeywordBlock,
    n: usize,
    dimensions: usize,
) -> Result<Vec<Point>, Fault> {
    let rows: Vec<&[Excerpt]> = section.words.chunk_by(|a, b| a.line == b.line).collect();
    // TSPLIB counts cities from 1, but files that programs write often count from 0.
    let first_city = if rows.iter().any(|row| row[0].text == "0") {
        0
    } else {
        1
    };

    let mut points: Vec<Option<Point>> = vec![None; n];
    for row in &rows {
        let Excerpt { line, text: city } = row[0];
        if row.len() != dimensions + 1 {
            let cause = format!("a city has a number and {dimensions} coordinates.");
            return Err(on_line(line, cause));
        }
        let index = city
            .parse::<usize>()
            .ok()
            .and_then(|city| city.checked_sub(first_city));
        match index {
            Some(index) if index < n && points[index].is_none() => {
                points[index] = Some(read_point(&row[1..])?);
            }
            _ => {
                let city = quote(city);
                let cause = format!("city {city} is repeated, or not among the {n} of DIMENSION.");
                return Err(on_line(line, cause));
            }
        }
    }

    if rows.len() < n {
        let found = count(rows.len(), "city");
        let cause = format!("DIMENSION is {n}, but this section has {found}.");
        return Err(on_line(section.line, cause));
    }
    Ok(points.into_iter().flatten().collect())
}

fn read_point(words: &[Excerpt]) -> Result<Point, Fault> {
    let mut point = [0.0; 3];
    for (coordinate, &Excerpt { line, text }) in point.iter_mut().zip(words) {
        *coordinate = text.parse().map_err(|_| on_line(line, not_a_number(text)))?;
        // This also refuses `NaN`, which is in no range.
        if !(-MAX_COORDINATE..=MAX_COORDINATE).contains(coordinate) {
            return Err(on_line(line, format!("{} is not within ±{MAX_COORDINATE}.", quote(text))));
        }
    }
    Ok(point)
}
