//! The three kinds of workbook, and those that are made to exhaust a reader.

use crate::cargo;
use loadwright_formats::list::{self, Cause, Choices, ListError, Question};
use loadwright_formats::tables::{self, Table, Value};
use std::io::{Cursor, Write};

fn read(bytes: &[u8]) -> Result<list::List, ListError> {
    list::read(bytes, &Choices::default())
}

pub fn zipped(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in entries {
        archive
            .start_file(*name, zip::write::SimpleFileOptions::default().compression_level(Some(1)))
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// As in Excel's own, an entry with text follows the sheet.
fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"List\">{rows}</table:table></office:spreadsheet></office:body></office:document-content>"
    );
    zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
        ("meta.xml", &format!("<meta>{}</meta>", "MicrosoftOffice ".repeat(20))),
    ])
}

fn text_cell(text: &str) -> String {
    format!(
        "<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>"
    )
}

#[test]
fn an_xls_is_read_past_its_invoice_and_its_merged_header() {
    let mut list = read(include_bytes!("list.xls")).unwrap();
    let dated = list.lines.pop().unwrap();
    assert_eq!((dated.row, dated.flaws[0].cause, list.sheet), (8, Cause::Date, 1));
    assert_eq!(cargo(&list), ["cm kg", "Kühler 66×60×200.5 10 12.5", "椅子 30×20×40 3 3"]);
}

#[test]
fn an_ods_is_read_with_its_repeated_cells_and_its_empty_rest() {
    let header = ["Name", "L cm", "W cm", "H cm", "Qty"].map(text_cell).concat();
    let cube = text_cell("Cube")
        + r#"<table:table-cell table:number-columns-repeated="4" office:value-type="float" office:value="7"/>"#;
    let rest = r#"<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>"#;
    let rows = format!(
        "<table:table-row>{header}</table:table-row><table:table-row>{cube}</table:table-row>{rest}{}",
        "\n ".repeat(200)
    );
    assert_eq!(cargo(&read(&ods(&rows)).unwrap()), ["cm kg", "Cube 7×7×7 7 0"]);
}

#[test]
fn of_several_lists_the_packing_list_is_read_or_the_user_is_asked() {
    let book = |names: [&str; 2]| {
        let rows = |name: &str| {
            [["Name", "Size (cm)"], [name, "1x2x3"]]
                .map(|row| row.map(|it| Value::Text(it.into())).to_vec())
                .to_vec()
        };
        tables::xlsx(&names.map(|name| Table { name: name.into(), rows: rows(name) })).unwrap()
    };
    assert_eq!(
        cargo(&read(&book(["Invoice", "Packing list"])).unwrap())[1],
        "Packing list 1×2×3 1 0"
    );
    assert_eq!(
        read(&book(["A", "B"])).unwrap().questions,
        [Question::Sheet(vec!["A".into(), "B".into()])]
    );
    let mut choices = Choices::default();
    choices.sheet = Some("2".into());
    assert_eq!(cargo(&list::read(&book(["A", "B"]), &choices).unwrap())[1], "B 1×2×3 1 0");
}

#[test]
fn a_shown_volume_is_not_taken_for_a_length() {
    let header = ["Name", "Size (cm)", "CBM"].map(text_cell).concat();
    let row = ["A", "100x100x200"].map(text_cell).concat()
        + r#"<table:table-cell office:value-type="float" office:value="2"><text:p>2.0 m3</text:p></table:table-cell>"#;
    let rows = [header, row].map(|cells| format!("<table:table-row>{cells}</table:table-row>"));
    assert_eq!(cargo(&read(&ods(&rows.concat())).unwrap()), ["cm kg", "A 100×100×200 1 0"]);
}

/// The archive, with this unzipped size stated for its one entry.
fn stating(mut archive: Vec<u8>, size: u32) -> Vec<u8> {
    let directory = archive.windows(4).rposition(|it| it == b"PK\x01\x02").unwrap();
    [22, directory + 24]
        .into_iter()
        .for_each(|at| archive[at..at + 4].copy_from_slice(&size.to_le_bytes()));
    archive
}

#[test]
fn bombs_and_deep_nesting_are_refused_by_name() {
    let spaces = zipped(&[("xl/workbook.xml", &" ".repeat(100_000))]);
    assert_eq!(read(&stating(spaces.clone(), 200_000_001)), Err(ListError::TooLargeUnzipped));
    assert!(matches!(read(&stating(spaces, 10)), Err(ListError::Damaged(_))));
    assert_eq!(
        read(&zipped(&[("xl/workbook.xml", &"<a>".repeat(100_000))])),
        Err(ListError::TooDeep)
    );

    let repeated = |rows: u32, columns: u32, text: &str| {
        let cell = text_cell(text).replacen(
            ' ',
            &format!(" table:number-columns-repeated=\"{columns}\" "),
            1,
        );
        read(&ods(&format!(
            "<table:table-row table:number-rows-repeated=\"{rows}\">{cell}</table:table-row>"
        )))
    };
    assert_eq!(repeated(90_000, 1000, "x"), Err(ListError::TooMuchContent));
    assert_eq!(repeated(1000, 100, &"x".repeat(30_000)), Err(ListError::TooMuchContent));
    assert_eq!(repeated(1000, 100, "<text:s text:c=\"30000\"/>"), Err(ListError::TooMuchContent));
    let merged =
        text_cell(&"x".repeat(30_000)).replacen(' ', " table:number-rows-spanned=\"9999\" ", 1);
    let beside = format!("<table:table-cell/>{}", text_cell("y"));
    let rows = format!(
        "<table:table-row>{merged}</table:table-row><table:table-row table:number-rows-repeated=\"9998\">{beside}</table:table-row>"
    );
    assert_eq!(read(&ods(&rows)), Err(ListError::TooMuchContent));
    assert!(matches!(read(b"PK\x03\x04 and then nothing"), Err(ListError::Damaged(_))));
}

#[test]
fn each_refusal_names_the_limit_that_was_passed() {
    let names: Vec<String> = (0..5_001).map(|number| number.to_string()).collect();
    let entries: Vec<(&str, &str)> = names.iter().map(|name| (name.as_str(), "")).collect();
    let sheet = |number: usize| Table { name: format!("S{number}"), rows: Vec::new() };
    let wide = format!("Name;Size (cm){}\n", ";x".repeat(255));
    for (bytes, limit) in [
        (zipped(&entries), "5,000 zip entries"),
        (zipped(&[("xl/workbook.xml", &"<a/>".repeat(3_000_001))]), "3 million XML elements"),
        (tables::xlsx(&(0..201).map(sheet).collect::<Vec<_>>()).unwrap(), "200 sheets"),
        (wide.into_bytes(), "256 columns"),
        ("a;b\n".repeat(20_001).into_bytes(), "20,000 rows"),
    ] {
        let message = read(&bytes).unwrap_err().to_string();
        assert!(message.contains(limit) && message.matches("limit").count() == 1, "{message}");
    }
}

/// A list whose cell C2 is a formula, saved with this result.
fn with_formula(header: &str, result: &str) -> list::List {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["Name", "Size (cm)", header, "Pcs"]).unwrap();
    sheet.write_row(1, 0, ["Lamp", "60x40x30", "", "240"]).unwrap();
    sheet.write_formula(1, 2, "=D2/24").unwrap().set_formula_result(1, 2, result);
    read(&book.save_to_buffer().unwrap()).unwrap()
}

#[test]
fn a_formula_without_a_value_is_named_if_the_cargo_depends_on_it() {
    let unsaved = [Question::UnsavedFormula { row: 2, column: 2 }];
    for header in ["Cartons", "Carton weight (kg)", "Max layers"] {
        assert_eq!(with_formula(header, "0").questions, unsaved, "{header}");
    }
    assert_eq!(cargo(&with_formula("Cartons", "10"))[1], "Lamp 60×40×30 10 0");
    assert_eq!(cargo(&with_formula("Price", "0"))[1], "Lamp 60×40×30 240 0");

    let cells = [
        ["Name", "Size (cm)", "Cartons"].map(text_cell).concat(),
        ["Lamp", "60x40x30"].map(text_cell).concat()
            + r#"<table:table-cell table:formula="of:=5*2"/>"#,
    ];
    let rows = cells.map(|cells| format!("<table:table-row>{cells}</table:table-row>"));
    assert_eq!(read(&ods(&rows.concat())).unwrap().questions, unsaved);
}
