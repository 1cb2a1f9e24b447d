//! Tables, the thesis's XML and glTF.

use loadwright_formats::tables::{self, Table, Value};
use loadwright_formats::{gltf, thesis};
use loadwright_model::{Container, Length, LengthUnit, Load, Placement};
use std::io::{Cursor, Read};

#[test]
fn a_name_like_a_formula_stays_text() {
    let names = ["=A1", "+1", "-1", "@x", " =A1", "a;=b"].map(|name| Value::Text(name.into()));
    let table =
        [Table { name: "T".into(), rows: vec![[&names[..], &[Value::Number(-1.5)]].concat()] }];
    let csv = |mark| String::from_utf8(tables::csv(&table, mark).unwrap()).unwrap();
    assert_eq!(csv('.'), "\u{feff}\"'=A1\",\"'+1\",\"'-1\",\"'@x\",\"' =A1\",\"a;=b\",-1.5\r\n");
    assert!(csv(',').ends_with(";\"a;=b\";\"-1,5\"\r\n"));

    let (mut book, mut sheet) =
        (zip::ZipArchive::new(Cursor::new(tables::xlsx(&table).unwrap())).unwrap(), String::new());
    book.by_name("xl/worksheets/sheet1.xml").unwrap().read_to_string(&mut sheet).unwrap();
    assert_eq!((sheet.matches("t=\"s\"").count(), sheet.contains("<f>")), (6, false));
}

#[test]
fn the_xml_has_millimetres_and_x_across_the_trailer() {
    let load = Load::new(
        "T",
        vec![Placement::new("A", [3, 2, 0].map(Length::whole), [50, 20, 10].map(Length::whole))],
    );
    let xml = thesis::write(
        &Container::new("T", [1500, 240, 300].map(Length::whole)),
        &load,
        LengthUnit::Cm,
        |_| 0x11_9F68,
    );
    assert!(xml.contains("<Plotis>2400</Plotis><Ilgis>15000</Ilgis><Aukstis>3000</Aukstis>"));
    assert!(xml.contains("<Plotis>200</Plotis><Ilgis>500</Ilgis><Aukstis>100</Aukstis><Spalva>-15622296</Spalva><X>20</X><Y>30</Y><Z>0</Z>"));

    let (job, plan, colours) = thesis::read(xml.as_bytes()).unwrap();
    assert_eq!(
        (plan.loads[0].placements[0].corner(), colours),
        ([30, 20, 0].map(Length::whole), vec![0x11_9F68])
    );
    assert_eq!(loadwright_check::check(&job, &plan), []);
    let fault = |from: &str, to: &str| {
        thesis::read(xml.replace(from, to).as_bytes()).unwrap_err().to_string()
    };
    assert_eq!(fault("<Z>0</Z>", ""), "line 5: `Z` is missing");
    assert_eq!(fault("<X>20", "<X>2&#120;"), "line 5: `X` is not a number");
    assert_eq!(fault("<Blokas>", &"<a>".repeat(99)), "line 5: the XML is nested too deep");
    assert!(fault("</Duomenys>", "").contains("ends too soon"));
}

#[test]
fn a_gltf_has_its_chunks_and_puts_height_on_y() {
    let solid = gltf::Solid {
        name: "A".into(),
        shape: gltf::Shape::Box,
        low: [2.0, 1.0, 0.0],
        size: [2.0, 1.0, 0.5],
        colour: [1.0; 3],
    };
    let file = gltf::write(&[solid.clone(), solid]);
    let word = |at: usize| u32::from_le_bytes(file[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!(
        (&file[..4], word(8), word(12) % 4, word(20 + word(12))),
        (&b"glTF"[..], file.len(), 0, 36 * 12)
    );
    let scene: serde_json::Value = serde_json::from_slice(&file[20..20 + word(12)]).unwrap();
    assert_eq!(
        (&scene["nodes"][1]["translation"], scene["meshes"].as_array().unwrap().len()),
        (&serde_json::json!([3.0, 0.25, -1.5]), 1)
    );
}
