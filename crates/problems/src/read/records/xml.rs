//! The places in a GPX or KML file.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Error, Reader};

use super::line_breaks::LineBreaks;
use super::record::Record;
use crate::Fault;
use crate::read::fault::{in_text, on_line};

/// The elements that are places. Of a file with several kinds, only the kind that comes first in
/// this list is read.
const PLACE_TAGS: [&str; 4] = ["wpt", "Placemark", "rtept", "trkpt"];

pub(super) fn is_markup(text: &str) -> bool {
    let text = text.trim();
    text.starts_with('<') && text.ends_with('>') && (text.contains("</") || text.contains("/>"))
}

/// A heading, and then a row of `name, longitude, latitude` for each place.
pub(super) fn read_places(text: &str) -> Result<Vec<Record>, Fault> {
    let places_by_kind = find_places(text)?;
    let Some(mut places) = places_by_kind.into_iter().find(|places| !places.is_empty()) else {
        return Err(in_text(
            "This is XML or HTML with no GPX or KML places. \
            Paste the table itself, or save it as CSV.",
        ));
    };
    places.insert(0, Record::heading_of_places(1));
    Ok(places)
}

/// The places of each kind, in the order of [`PLACE_TAGS`].
fn find_places(text: &str) -> Result<[Vec<Record>; PLACE_TAGS.len()], Fault> {
    let breaks = LineBreaks::of(text);
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;

    let mut places_by_kind = PLACE_TAGS.map(|_| Vec::new());
    let mut open_place: Option<Record> = None;
    loop {
        let event = reader.read_event();
        let line = breaks.line_at(reader.buffer_position() as usize);
        match event.map_err(|error| broken(line, &error))? {
            Event::Start(tag) => {
                if let Some(place) = &mut open_place {
                    read_detail(&mut reader, &tag, line, place)?;
                } else if kind_of_place(tag.local_name().as_ref()).is_some() {
                    // GPX has the coordinates in attributes. KML gives them in a later element.
                    let cells = vec![String::new(), attribute(&tag, "lon"), attribute(&tag, "lat")];
                    open_place = Some(Record { line, cells });
                }
            }
            Event::End(tag) => {
                if let Some(kind) = kind_of_place(tag.local_name().as_ref())
                    && let Some(place) = open_place.take()
                {
                    places_by_kind[kind].push(place);
                }
            }
            Event::Eof => return Ok(places_by_kind),
            _ => {}
        }
    }
}

fn kind_of_place(tag_name: &str) -> Option<usize> {
    PLACE_TAGS.iter().position(|&known| known == tag_name)
}

/// Reads an element inside a `place` into it, if the element holds its name or its coordinates.
fn read_detail(
    reader: &mut Reader<&[u8]>,
    tag: &BytesStart,
    line: usize,
    place: &mut Record,
) -> Result<(), Fault> {
    match tag.local_name().as_ref() {
        "name" => place.cells[0] = read_content(reader, tag, line)?,
        "coordinates" => {
            // One point is `longitude,latitude` or `longitude,latitude,altitude`.
            let content = read_content(reader, tag, line)?;
            if content.matches(',').count() > 2 {
                return Err(on_line(line, "of KML, only points are read, not lines or areas."));
            }
            let numbers = content.split(',').take(2).map(|number| number.trim().into());
            place.cells.truncate(1);
            place.cells.extend(numbers);
        }
        _ => {}
    }
    Ok(())
}

/// The text from this opening tag to its closing one.
fn read_content(
    reader: &mut Reader<&[u8]>,
    tag: &BytesStart,
    line: usize,
) -> Result<String, Fault> {
    let raw = reader.read_text(tag.name()).map_err(|error| broken(line, &error))?;
    let content = raw.trim().trim_start_matches("<![CDATA[").trim_end_matches("]]>");
    Ok(unescape(content).unwrap_or(content.into()).into())
}

/// The value of an attribute, which is empty if the tag has none of that name.
fn attribute(tag: &BytesStart, name: &str) -> String {
    match tag.try_get_attribute(name) {
        Ok(Some(attribute)) => attribute.value.into(),
        _ => String::new(),
    }
}

fn broken(line: usize, error: &Error) -> Fault {
    on_line(line, format!("this XML is broken: {error}."))
}
