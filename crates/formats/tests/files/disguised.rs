//! HTML and Excel 2003's XML under the name `.xls`, and the binary xlsb.

use crate::{cargo, read};
use loadwright_formats::list::{self, Choices, HiddenRows, ListError, Question};
use std::io::{Cursor, Write};

const CARGO: [&str; 3] = ["cm kg", "Café & bar 60×40×30 10 12.25", "Stool 60×40×30 4 20"];

fn without_hidden_rows(bytes: &[u8]) -> Vec<String> {
    let hidden = Question::HiddenRows { first: 0, count: 1 };
    let asked = list::read(bytes, &Choices::default()).unwrap().questions;
    assert_eq!(
        asked.iter().map(std::mem::discriminant).collect::<Vec<_>>(),
        [std::mem::discriminant(&hidden)]
    );
    let mut choices = Choices::default();
    choices.hidden_rows = Some(HiddenRows::Skip);
    cargo(&list::read(bytes, &choices).unwrap())
}

#[test]
fn a_web_page_is_read_with_its_spans_and_its_open_tags() {
    let page = b"<html><head><meta http-equiv=Content-Type content='text/html; charset=windows-1252'>
        <title>Qty, Name</title><style><!-- td {color: red} --></style><script>if (a<b) {}</script></head>
        <body><p>All sizes in cm</p><TABLE border=1>
        <TR><TH rowspan=2>Name<TH colspan=3>Carton<TH rowspan=2>Cartons<TH rowspan=2>Unit<br>weight&nbsp;(kg)
        <TR><TH>L<TH>W<TH>H
        <tr><td><b>Caf\xE9</b> &amp; bar<td rowspan=2>60<td>40<td>30<td>10<td x:num=\"12.25\">12.3
        <tr><td>St&#111;ol</td><td>40</td><td>30</td><td>4</td><td>20</td></tr>
        <tr style='display: none'><td>Old<td>10<td>10<td>10<td>1<td>1</tr>
        <![if supportMisalignedColumns]><tr><td></td></tr><![endif]></TABLE></body></html>";
    assert_eq!(without_hidden_rows(page), CARGO);
}

fn excel_2003(rows: &str) -> String {
    let cell = |text: &str| format!("<Cell><Data ss:Type=\"String\">{text}</Data></Cell>");
    let header = ["Name", "Note", "Size (cm)", "Cartons", "Unit weight"].map(cell).concat();
    format!(
        "<?xml version=\"1.0\"?><Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\">
        <Styles><Style ss:ID=\"s1\"><NumberFormat ss:Format=\"0.00\\ &quot;kg&quot;\"/></Style></Styles>
        <Worksheet ss:Name=\"Empty\"><Table/></Worksheet>
        <Worksheet ss:Name=\"List\"><Table><Row>{header}</Row>{rows}</Table></Worksheet></Workbook>"
    )
}

#[test]
fn excel_2003_xml_is_read_with_its_gaps_merges_and_comments() {
    let rows = r#"<Row ss:Index="3"><Cell><Data ss:Type="String">Café &amp; bar</Data><Comment><ss:Data>New</ss:Data></Comment></Cell>
        <Cell ss:Index="3" ss:MergeDown="1"><Data ss:Type="String">60x40x30</Data></Cell>
        <Cell ss:Formula="=5*2"><Data ss:Type="Number">10</Data></Cell><Cell ss:StyleID="s1"><Data ss:Type="Number">12.25</Data></Cell></Row>
        <Row><Cell><Data ss:Type="String">Stool</Data></Cell><Cell ss:Index="4"><Data ss:Type="Number">4</Data></Cell><Cell><Data ss:Type="Number">20</Data></Cell></Row>
        <Row ss:Hidden="1"><Cell/><Cell/><Cell><Data ss:Type="String">9x9x9</Data></Cell><Cell><Data ss:Type="Number">1</Data></Cell></Row>"#;
    let book = excel_2003(rows);
    assert_eq!(without_hidden_rows(book.as_bytes()), CARGO);
    let unsaved = book.replace("<Data ss:Type=\"Number\">10</Data>", "");
    assert_eq!(read(&unsaved).questions, [Question::UnsavedFormula { row: 3, column: 3 }]);
    let cut = &book.as_bytes()[..book.find("</Table></Worksheet></Workbook>").unwrap()];
    assert!(matches!(list::read(cut, &Choices::default()), Err(ListError::Damaged(_))));
}

#[test]
fn other_markup_is_refused() {
    for text in ["<?xml version=\"1.0\"?><order/>", "<html><p>Session expired</p></html>"] {
        assert_eq!(list::read(text.as_bytes(), &Choices::default()), Err(ListError::UnknownKind));
    }
}

/// A record of an xlsb file, of less than 128 bytes.
fn record(kind: u16, parts: &[&[u8]]) -> Vec<u8> {
    let body = parts.concat();
    let kind =
        if kind < 128 { vec![kind as u8] } else { vec![kind as u8 | 0x80, (kind >> 7) as u8] };
    [kind, vec![body.len() as u8], body].concat()
}

fn wide(text: &str) -> Vec<u8> {
    let units: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    [(units.len() as u32 / 2).to_le_bytes().to_vec(), units].concat()
}

fn xlsb_sheet(rows: &[&str]) -> Vec<u8> {
    let mut sheet = [record(129, &[]), record(148, &[&[0; 16]]), record(145, &[])].concat();
    for (row, cells) in (0_u32..).zip(rows) {
        let flags = if cells.starts_with("Old") { 0x10 } else { 0 };
        sheet.extend(record(0, &[&row.to_le_bytes(), &[0; 7], &[flags], &[0; 5]]));
        for (column, text) in (0_u32..).zip(cells.split(';')) {
            let style = u32::from(column == 3).to_le_bytes();
            sheet.extend(match text.parse::<f64>() {
                Ok(number) => record(5, &[&column.to_le_bytes(), &style, &number.to_le_bytes()]),
                Err(_) => record(6, &[&column.to_le_bytes(), &[0; 4], &wide(text)]),
            });
        }
    }
    [sheet, record(146, &[]), record(130, &[])].concat()
}

#[test]
fn an_xlsb_is_read_with_its_hidden_rows_and_number_formats() {
    let sheet = record(156, &[&[0; 8], &wide("rId1"), &wide("List")]);
    let book = [record(131, &[]), sheet, record(144, &[]), record(132, &[])].concat();
    let style = |format: u16| record(47, &[&[0; 2], &format.to_le_bytes(), &[0; 12]]);
    let styles = [
        record(615, &[&1_u32.to_le_bytes()]),
        record(44, &[&164_u16.to_le_bytes(), &wide("0.00 \"lb\"")]),
        record(617, &[&2_u32.to_le_bytes()]),
        style(0),
        style(164),
    ];
    let rows =
        ["Name;Size (cm);Cartons;Unit weight", "Café & bar;60x40x30;10;12.25", "Old;9x9x9;1;1"];
    let links = r#"<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>"#;
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in [
        ("xl/workbook.bin", book),
        ("xl/_rels/workbook.bin.rels", links.into()),
        ("xl/styles.bin", styles.concat()),
        ("xl/worksheets/sheet1.bin", xlsb_sheet(&rows)),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(&bytes).unwrap();
    }
    assert_eq!(without_hidden_rows(&archive.finish().unwrap().into_inner()), ["cm lb", CARGO[1]]);
}
