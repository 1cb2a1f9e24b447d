//! Seeded properties: any way of writing a list gives its cargo, and no damage makes the reader panic.

use crate::cargo;
use encoding_rs::{Encoding, GBK, UTF_8, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1257};
use fastrand::Rng;
use loadwright_formats::list::{self, Choices};
use loadwright_formats::tables::{self, Table, Value};

/// The headers of a name, three sizes, packages, pieces and a weight; then a total, and an item.
const LANGUAGES: [(&str, &Encoding); 6] = [
    (
        "Description|Length (cm)|Width (cm)|Height (cm)|Cartons|QTY|G.W./CTN (kg)|Total|Café table",
        WINDOWS_1252,
    ),
    (
        "Artikel|Länge [cm]|Breite [cm]|Höhe [cm]|Packstücke|Stückzahl|Gewicht [kg]|Summe|Kühlschrank groß",
        WINDOWS_1252,
    ),
    (
        "Towar|Długość cm|Szerokość cm|Wysokość cm|Ilość kartonów|Sztuk/karton|Waga brutto kg|Razem|Łóżko piętrowe",
        WINDOWS_1250,
    ),
    (
        "Наименование|Длина, см|Ширина, см|Высота, см|Кол-во мест|Кол-во шт|Масса места, кг|Итого|Холодильник",
        WINDOWS_1251,
    ),
    (
        "Pavadinimas|Ilgis cm|Plotis cm|Aukštis cm|Kiekis|Kaina|Svoris kg|Iš viso|Šaldytuvų dėžė",
        WINDOWS_1257,
    ),
    ("品名|长(厘米)|宽(厘米)|高(厘米)|箱数|每箱数量|单箱毛重(千克)|合计|电冰箱", GBK),
];

/// A file, and the cargo that it holds.
fn variant(random: &mut Rng) -> (Vec<u8>, Vec<String>) {
    let (words, code_page) = LANGUAGES[random.usize(..LANGUAGES.len())];
    let words: Vec<&str> = words.split('|').collect();
    let case = [str::to_owned, str::to_uppercase, str::to_lowercase][random.usize(..3)];
    let mut rows = vec![words[..7].iter().map(|word| Value::Text(case(word))).collect::<Vec<_>>()];
    let (mut expected, mut packages) = (vec!["cm kg".to_owned()], 0);
    for number in 0..random.usize(1..12) {
        let (name, count) = (format!("{} \"{number}\", new", words[8]), random.u32(1..400));
        let [length, width, height] = [0; 3].map(|_| f64::from(random.u32(120..320)) / 4.0);
        let weight = f64::from(random.u32(32..140)) / 4.0;
        expected.push(format!("{name} {length}×{width}×{height} {count} {weight}"));
        rows.push(
            [Value::Text(name)]
                .into_iter()
                .chain(
                    [length, width, height, count.into(), f64::from(7 * count + 1), weight]
                        .map(Value::Number),
                )
                .collect(),
        );
        rows.extend((random.u8(..6) == 0).then(|| vec![Value::Text(String::new()); 7]));
        packages += count;
    }
    let mut total = vec![Value::Text(String::new()); 7];
    (total[0], total[4]) = (Value::Text(words[7].to_owned()), Value::Number(packages.into()));
    rows.extend(random.bool().then_some(total));
    let mut order = [0, 1, 2, 3, 4, 5, 6];
    random.shuffle(&mut order);
    let letterhead = (0..random.usize(..20)).map(|line| {
        vec![Value::Text(["ACME Ltd.", "PACKING LIST", "Tel: 0123 456", ""][line % 4].to_owned())]
    });
    let rows: Vec<Vec<Value>> = letterhead
        .chain(rows.iter().map(|row| order.map(|column| row[column].clone()).to_vec()))
        .collect();
    if random.u8(..5) == 0 {
        let invoice = Table {
            name: "Invoice".into(),
            rows: vec![
                ["Item", "Quantity", "Price"].map(|it| Value::Text(it.into())).to_vec(),
                vec![Value::Number(1.0); 3],
            ],
        };
        return (
            tables::xlsx(&[invoice, Table { name: "Sheet2".into(), rows }]).unwrap(),
            expected,
        );
    }
    let (separator, mark, end) = (
        [",", ";", "\t"][random.usize(..3)],
        [".", ","][random.usize(..2)],
        ["\n", "\r\n", "\r"][random.usize(..3)],
    );
    let field = |value: &Value| {
        let text = match value {
            Value::Number(number) => number.to_string().replace('.', mark),
            Value::Text(text) => text.clone(),
        };
        if text.contains(separator) || text.contains('"') {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text
        }
    };
    let text: String = rows
        .iter()
        .map(|row| row.iter().map(field).collect::<Vec<_>>().join(separator) + end)
        .collect();
    let bytes = match random.u8(..4) {
        0 => format!("\u{feff}{text}").into_bytes(),
        1 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        way => [UTF_8, code_page][usize::from(way) - 2].encode(&text).0.into_owned(),
    };
    (bytes, expected)
}

#[test]
fn every_variant_gives_the_cargo_of_the_clean_list() {
    for seed in 0..300 {
        let (bytes, expected) = variant(&mut Rng::with_seed(seed));
        let list = list::read(&bytes, &Choices::default()).unwrap();
        assert_eq!(list.questions, [], "seed {seed}: {:?}", list.columns);
        assert_eq!(cargo(&list), expected, "seed {seed}");
        assert!(!list.notes.iter().any(|it| matches!(it, list::Note::Total { .. })), "seed {seed}");
    }
}

#[test]
fn a_damaged_file_gives_an_error_or_lines_that_make_a_valid_job() {
    use loadwright_model::{Container, Job, JobSpec, Length};
    for seed in 0..400 {
        let mut random = Rng::with_seed(seed);
        let mut bytes = match seed % 8 {
            0 => include_bytes!("list.xls").to_vec(),
            1 => include_bytes!("look.xls").to_vec(),
            _ => variant(&mut random).0,
        };
        for _ in 0..random.usize(1..6) {
            let at = random.usize(..bytes.len());
            bytes[at] = [random.u8(..), b"0,.;\"-x\n"[random.usize(..8)]][random.usize(..2)];
        }
        let Ok(list) = list::read(&bytes, &Choices::default()) else { continue };
        let items: Vec<_> = list
            .lines
            .into_iter()
            .filter(|line| line.flaws.is_empty())
            .map(|line| line.item)
            .collect();
        if list.questions.is_empty() && !items.is_empty() {
            assert_eq!(
                Job::new(JobSpec::new(vec![Container::new("C", [Length::whole(100); 3])], items))
                    .err(),
                None,
                "seed {seed}"
            );
        }
    }
}
