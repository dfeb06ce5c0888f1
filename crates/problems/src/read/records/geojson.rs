//! The places in a GeoJSON file.

use super::nested::Nested;
use super::record::Record;
use crate::Fault;
use crate::read::fault::on_line;

/// This also recognises a lone feature or geometry, so that it is refused as GeoJSON.
pub(super) fn is_geojson(root: &Nested) -> bool {
    ["features", "coordinates", "geometry"]
        .iter()
        .any(|key| root.get(key).is_some())
}

/// A heading, and then a row of `name, longitude, latitude` for each place.
pub(super) fn read_places(root: &Nested) -> Result<Vec<Record>, Fault> {
    let features = root.get("features").ok_or_else(|| unsupported(root))?;
    let mut records = vec![Record::heading_of_places(root.line)];
    for feature in features.items() {
        records.push(read_point(feature).ok_or_else(|| unsupported(feature))?);
    }
    Ok(records)
}

fn read_point(feature: &Nested) -> Option<Record> {
    let [east, north, ..] = feature.get("geometry")?.get("coordinates")?.items() else {
        return None;
    };
    let name = ["name", "Name", "NAME", "title"]
        .iter()
        .find_map(|key| feature.get("properties")?.get(key)?.as_atom())
        .unwrap_or_default();
    let cells = vec![name.into(), east.as_atom()?.into(), north.as_atom()?.into()];
    Some(Record { line: feature.line, cells })
}

fn unsupported(value: &Nested) -> Fault {
    on_line(value.line, "of GeoJSON, only a FeatureCollection of Points is read.")
}
