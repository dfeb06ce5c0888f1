//! The places in a GPX or KML file.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::record::Record;
use crate::Fault;
use crate::read::fault::{in_text, on_line};

/// The elements that are places. A file with several kinds gives the first.
const PLACES: [&str; 4] = ["wpt", "Placemark", "rtept", "trkpt"];

pub(super) fn places(text: &str) -> Option<Result<Vec<Record>, Fault>> {
    let trimmed = text.trim_start_matches('\u{FEFF}').trim();
    let is_markup = trimmed.starts_with('<')
        && trimmed.ends_with('>')
        && (text.contains("</") || text.contains("/>"));
    is_markup.then(|| read(text.trim_start_matches('\u{FEFF}')))
}

fn read(text: &str) -> Result<Vec<Record>, Fault> {
    let line_ends = Vec::from_iter(text.match_indices('\n').map(|(at, _)| at as u64));
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut found, mut open) = (PLACES.map(|_| Vec::new()), None::<Record>);
    loop {
        let event = reader.read_event();
        let line = 1 + line_ends.partition_point(|&end| end < reader.buffer_position());
        let broken = |error| on_line(line, format!("this XML is broken: {error}."));
        match (event.map_err(broken)?, &mut open) {
            (Event::Start(tag), None) if PLACES.contains(&tag.local_name().as_ref()) => {
                let cells = vec![String::new(), attribute(&tag, "lon"), attribute(&tag, "lat")];
                open = Some(Record { line, cells });
            }
            (Event::Start(tag), Some(Record { cells, .. }))
                if ["name", "coordinates"].contains(&tag.local_name().as_ref()) =>
            {
                let raw = reader.read_text(tag.name()).map_err(broken)?;
                let content = raw.trim().trim_start_matches("<![CDATA[").trim_end_matches("]]>");
                let content = unescape(content).unwrap_or(content.into());
                if tag.local_name().as_ref() == "name" {
                    cells[0] = content.into();
                } else if content.matches(',').count() > 2 {
                    return Err(on_line(line, "of KML, only points are read, not lines or areas."));
                } else {
                    cells
                        .splice(1.., content.split(',').take(2).map(|number| number.trim().into()));
                }
            }
            (Event::End(tag), Some(_)) => {
                if let Some(kind) =
                    PLACES.iter().position(|&kind| kind == tag.local_name().as_ref())
                {
                    found[kind].extend(open.take());
                }
            }
            (Event::Eof, _) => break,
            _ => {}
        }
    }
    let refusal =
        "This is XML or HTML with no GPX or KML places. Paste the table itself, or save it as CSV.";
    let places = found
        .into_iter()
        .find(|places| !places.is_empty())
        .ok_or_else(|| in_text(refusal))?;
    let heading = Record {
        line: 1,
        cells: ["name", "longitude", "latitude"].map(String::from).into(),
    };
    Ok([heading].into_iter().chain(places).collect())
}

fn attribute(tag: &BytesStart, name: &str) -> String {
    tag.try_get_attribute(name)
        .ok()
        .flatten()
        .map(|found| found.value.into())
        .unwrap_or_default()
}
