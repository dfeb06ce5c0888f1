//! A workbook is read, and any other file that is not text is refused by its kind.

use std::io::{Cursor, Write};

use sublists_problems::{decode, decode_with_notes};
use zip::write::{SimpleFileOptions, ZipWriter};

fn archive(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(*name, SimpleFileOptions::default())
            .expect("a new name");
        zip.write_all(content.as_bytes()).expect("room in memory");
    }
    zip.finish().expect("room in memory").into_inner()
}

/// The link from one part of an `.xlsx` file to another.
fn relationship(id: &str, kind: &str, target: &str) -> String {
    let schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    format!(r#"<Relationship Id="{id}" Type="{schema}/{kind}" Target="{target}"/>"#)
}

fn worksheet(rows: &str) -> String {
    format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")
}

/// A workbook whose first sheet is empty, and whose second has these rows.
fn xlsx(rows: &str) -> Vec<u8> {
    let to_workbook = relationship("r", "officeDocument", "xl/workbook.xml");
    let to_empty = relationship("r1", "worksheet", "worksheets/1.xml");
    let to_costs = relationship("r2", "worksheet", "worksheets/2.xml");
    let to_sheets = format!("{to_empty}{to_costs}");
    let sheets =
        r#"<sheet name="Empty" sheetId="1" r:id="r1"/><sheet name="Costs" sheetId="2" r:id="r2"/>"#;
    archive(&[
        ("_rels/.rels", &format!("<Relationships>{to_workbook}</Relationships>")),
        ("xl/workbook.xml", &format!("<workbook><sheets>{sheets}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels", &format!("<Relationships>{to_sheets}</Relationships>")),
        ("xl/worksheets/1.xml", &worksheet("")),
        ("xl/worksheets/2.xml", &worksheet(rows)),
    ])
}

fn ods(rows: &str, manifest: &str) -> Vec<u8> {
    let table = format!(r#"<table:table table:name="Costs">{rows}</table:table>"#);
    archive(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", manifest),
        ("content.xml", &format!("<office:spreadsheet>{table}</office:spreadsheet>")),
    ])
}

const ONE_AND_A_HALF: &str = r#"office:value-type="float" office:value="1.5""#;

/// A block of equal cells, which have these further `attributes`.
fn ods_block(rows: u32, columns: u32, attributes: &str) -> String {
    let cell =
        format!(r#"<table:table-cell table:number-columns-repeated="{columns}" {attributes}/>"#);
    format!(r#"<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>"#)
}

#[test]
fn a_workbook_gives_its_first_sheet_with_data() {
    let name = r#"<c r="B2" t="inlineStr"><is><t>Lee, Ada</t></is></c>"#;
    let formula = r#"<c r="D2"><f>0.1+0.2</f><v>0.30000000000000004</v></c>"#;
    let file = decode_with_notes(&xlsx(&format!(r#"<row r="2">{name}{formula}</row>"#))).unwrap();
    assert_eq!(file.text, "\t\t\n\"Lee, Ada\"\t\t0.3\n");
    assert!(file.notes.concat().contains("“Costs”"));
}

#[test]
fn the_empty_rest_of_a_sheet_is_not_counted() {
    let rows = [ods_block(2, 2, ONE_AND_A_HALF), ods_block(1_048_574, 1024, "")].concat();
    assert_eq!(decode(&ods(&rows, "")).unwrap(), "1.5\t1.5\n1.5\t1.5\n");
}

#[test]
fn any_other_file_is_refused_by_name() {
    let locked = "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>";
    let corners = concat!(
        r#"<row r="1"><c r="A1"><v>1</v></c></row>"#,
        r#"<row r="999999"><c r="XFD999999"><v>1</v></c></row>"#,
    );
    for (bytes, words) in [
        (b"%PDF-1.7\n1 0 obj".to_vec(), "PDF"),
        (b"\xFF\xD8\xFF\xE0".to_vec(), "JPEG image"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1".to_vec(), ".xls, or an encrypted workbook"),
        (archive(&[("word/document.xml", "")]), "Word"),
        (archive(&[("costs.csv", "1")]), "Unpack"),
        (xlsx("")[..200].to_vec(), "damaged"),
        (xlsx(""), "no sheet with data"),
        (xlsx(r#"<row r="3"><c r="A3"><f>1+1</f></c></row>"#), "row 3 has no saved value"),
        (xlsx(&" ".repeat(17 << 20)), "limit of 16 MiB"),
        (xlsx(corners), "limit of 1000000 cells"),
        (ods(&ods_block(1_000_000, 16_000, ONE_AND_A_HALF), ""), "limit of 1000000 cells"),
        (ods(&ods_block(1, 1, ONE_AND_A_HALF), locked), "encrypted"),
    ] {
        let message = decode(&bytes).unwrap_err().message;
        assert!(message.contains(words), "{words}: {message}");
    }
}
