//! What headers mean, and what settles the rest.

use crate::{cargo, read};
use loadwright_formats::list::{
    self, Cause, Choices, Counted, Likeness, ListError, Note, Question, Role,
};
use loadwright_model::{LengthUnit, Side};

#[test]
fn headers_in_each_language_give_the_same_cargo() {
    for header in [
        "Description of Goods;L (cm);W (cm);H (cm);CTNS;QTY;N.W./CTN;G.W./CTN (KGS)",
        "name;length_cm;width_cm;height_cm;quantity;Qty/Ctn;net_weight;unitWeightKg",
        "Item;Depth [cm];Width [cm];Height [cm];No. of cartons;PCS;Unit price;Weight kg",
        "Bezeichnung;Länge in cm;Breite in cm;Hoehe in cm;Packstücke;Stückzahl;Netto;Gewicht (kg)",
        "Nazwa;Długość [cm];Szerokość [cm];Wysokość [cm];Ilość kartonów;Sztuk/karton;Waga netto;Waga brutto [kg]",
        "Наименование;Длина, см;Ширина, см;Высота, см;Кол-во мест;Кол-во, шт;Вес нетто;Масса места, кг",
        "Pavadinimas;Ilgis, cm;Plotis, cm;Aukštis, cm;Kiekis;Kaina;Neto;Svoris, kg",
        "品名;长(cm);宽(cm);高(cm);总箱数;每箱数量;净重;单箱毛重(kg)",
        "产品名称 Commodity;长 L (CM);宽 W (CM);高 H (CM);箱数/CTNS;数量/QTY;净重/N.W.;单箱毛重 G.W./CTN KG",
    ] {
        let list =
            read(&format!("{header}\nChair;66;60;200;10;40;11;12,5\nLamp;30,5;20;40;3;18;2;3"));
        assert_eq!(
            cargo(&list),
            ["cm kg", "Chair 66×60×200 10 12.5", "Lamp 30.5×20×40 3 3"],
            "{header}"
        );
    }
}

#[test]
fn sizes_in_one_cell_are_read_in_the_order_that_is_given() {
    for (header, sizes) in [
        ("Carton size (cm)", "66x60x200"),
        ("Dimensions", "66 × 60 × 200 cm"),
        ("外箱尺寸(厘米)", "66＊60*200"),
        ("Maße cm", "66/60/200"),
        ("Габариты (ДхШхВ), см", "66х60х200"),
        ("B x H x T (cm)", "60x200x66"),
        ("Габариты (ШхВхГ), см", "60х200х66"),
        ("LxBxH [cm]", "66X60X200"),
        ("Meas. (cm)", "H200 x L66 x W60"),
    ] {
        assert_eq!(
            cargo(&read(&format!("Name;{header};Menge;Gewicht kg\nChair;{sizes};2;5"))),
            ["cm kg", "Chair 66×60×200 2 5"],
            "{header}"
        );
    }
}

#[test]
fn units_in_the_cells_count_and_mixed_ones_become_millimetres() {
    let list = read("Name\tL\tW\tH\tQty\tWeight\nCrate\t15 3/4\"\t2' 6\"\t10 in\t300 CTNS\t20 lbs");
    assert_eq!(cargo(&list), ["in lb", "Crate 15.75×30×10 300 20"]);
    let list = read(
        "Name;L (m);W (cm);H (mm);Qty;Weight (t)\nCrate;1.2;80;10\";1;0.5\nBox;1;10;50;1;20 kg",
    );
    assert_eq!(cargo(&list), ["mm kg", "Crate 1200×800×254 1 500", "Box 1000×100×50 1 20"]);
}

#[test]
fn a_header_in_two_rows_is_found_below_a_letterhead() {
    let list = read(
        "ACME Ltd.,,,,,,,,,\nPACKING LIST,,,,,,,,,\nInvoice No:,4711,Total cartons:,13,,,,,,\n\n\
         No.,Description,Quantity,,Carton size (cm),,,Weight (kg),,CBM\n,,PCS,CTNS,L,W,H,Net,Gross,\n\
         1,Chair,40,10,50,40,50,110,125,1\n2,Lamp,18,3,50,20,40,6,9,0.12\n,Total,58,13,,,,116,134,1.12\nSigned,,,,,,,,,",
    );
    assert_eq!(cargo(&list), ["cm kg", "Chair 50×40×50 10 12.5", "Lamp 50×20×40 3 3"]);
    assert_eq!(
        list.notes,
        [
            passed_over(2, "Quantity PCS", Likeness::Count),
            passed_over(7, "Weight (kg) Net", Likeness::Weight),
            Note::Remark { row: 10, text: "Signed".into() },
            Note::WeightOf { column: 8, is_of_line: true }
        ]
    );
}

fn passed_over(column: usize, header: &str, likeness: Likeness) -> Note {
    Note::PassedOver { column, header: header.into(), likeness }
}

fn weights(header: &str, total: &str) -> list::List {
    read(&format!("Name;Size (cm);CTNS;{header}\nA;60x40x50;10;50\nB;60x40x50;2;30\n{total}"))
}

#[test]
fn a_plain_gross_weight_is_settled_by_the_total_or_asked_about() {
    let (of_one, of_line) = (
        ["cm kg", "A 60×40×50 10 50", "B 60×40×50 2 30"],
        ["cm kg", "A 60×40×50 10 5", "B 60×40×50 2 15"],
    );
    assert_eq!(cargo(&weights("G.W. (kg)", "Total;;12;560")), of_one);
    assert_eq!(cargo(&weights("G.W. (kg)", "合计;;12;80")), of_line);
    assert_eq!(cargo(&weights("G.W. (kg)", ";;12;80")), of_line);
    assert_eq!(cargo(&weights("G.W. (kg)", "Total gross weight: 80 kg")), of_line);
    assert_eq!(cargo(&weights("Gesamtgewicht kg", "")), of_line);
    assert_eq!(cargo(&weights("Weight kg", "")), of_one);
    assert_eq!(weights("G.W./CTN kg", "Total;;12;80").notes, []);
    for (header, total) in
        [("G.W. kg", ""), ("G.W. kg", "Total;;12;"), ("Weight kg", "Total;;12;80")]
    {
        assert_eq!(
            weights(header, total).questions,
            [Question::WeightOf { column: 3, header: header.into() }],
            "{header} {total}"
        );
    }
}

#[test]
fn totals_and_volumes_that_do_not_add_up_are_reported() {
    assert_eq!(
        weights("Weight kg", "Razem;;13;560").notes,
        [Note::Total { row: 4, role: Role::Quantity, stated: 13.0, found: 12.0 }]
    );
    let list =
        read("Name;Size (mm);CTNS;Unit weight kg;CBM\nA;50x40x50;10;1;1\nB;500x400x500;10;1;0,1");
    assert_eq!(list.notes, [Note::Row { row: 2, role: Role::Volume, stated: 1.0, found: 0.001 }]);
    assert_eq!(
        weights(
            "Weight kg",
            "Sub-total;;12;560\nC;60x40x50;1;5\nSubtotal;;1;5\nGrand total;;13;565"
        )
        .notes,
        []
    );
    assert_eq!(read("Name;Size (cm);Qty\nTotal station;5x5x5;1\nTotal;6x6x6;2").lines.len(), 2);
}

#[test]
fn a_separator_before_three_digits_is_settled_by_the_file_or_asked_about() {
    let weight = |rows: &str| {
        let list = read(&format!("Name;Size (cm);Qty;Unit weight (kg);Total weight (kg)\n{rows}"));
        list.questions.is_empty().then(|| list.lines[0].item.weight.to_f64())
    };
    assert_eq!(weight("A;60x40x30;2;13.500\nB;60x40x30;1;2.25"), Some(13.5));
    assert_eq!(weight("A;200x100x100;2;13.500\nB;60x40x30;1;2,25"), Some(13500.0));
    assert_eq!(weight("A;200.5x100x100;2;5,400KGS"), Some(5400.0));
    assert_eq!(weight("A;200x100x100;2;13.500;27"), Some(13.5));
    assert_eq!(weight("A;200x100x100;2;1,200\nB;200x100x100;1;950"), Some(1200.0));
    assert_eq!(weight("A;200x100x100;2;13.500\nB;200x100x100;1;400"), None);
    assert_eq!(weight("A;200x100x100;2;5,400"), None);
    assert_eq!(
        cargo(&read("Name;Size (m);Qty;Weight kg\nA;1.200x1.000x1.250;1;50"))[1],
        "A 1.2×1×1.25 1 50"
    );
    assert_eq!(
        cargo(&read("Name;Size (mm);Qty;Weight kg\nA;1.200x800x950;1.500;5"))[1],
        "A 1200×800×950 1500 5"
    );
}

#[test]
fn a_missing_unit_comes_from_the_volume_a_remark_a_column_or_the_user() {
    let unit = |text: &str| {
        Some(read(text)).filter(|it| it.questions.is_empty()).map(|it| it.units.length)
    };
    assert_eq!(unit("Name,L,W,H,Qty,CBM\nA,50,40,50,10,1"), Some(LengthUnit::Cm));
    assert_eq!(
        unit("All dimensions in inches\n\nName,L,W,H,Qty\nA,50,40,50,10"),
        Some(LengthUnit::In)
    );
    assert_eq!(unit("Name,L,W,H,Unit,Qty\nA,50,40,50,cm,10"), Some(LengthUnit::Cm));
    assert_eq!(read("Name,L,W,H,Qty\nA,50,40,50,10").questions, [Question::LengthUnit]);
    assert_eq!(
        read("Name,L (in),W,H,Qty,Weight\nA,50,40,50,10,5").questions,
        [Question::WeightUnit]
    );

    let mut choices = Choices::default();
    (choices.length_unit, choices.header_row) = (Some(LengthUnit::M), Some(0));
    choices.roles.extend([(0, Role::Name), (1, Role::Sizes), (2, Role::Quantity)]);
    assert_eq!(cargo(&list::read(b"A,10x20x30,4", &choices).unwrap()), ["m kg", "A 10×20×30 4 0"]);
}

#[test]
fn cartons_are_loaded_and_not_the_pieces_inside_them() {
    let text = |header: &str| {
        format!("Name;Size (cm);{header};Pcs/Ctn;Weight/Ctn kg\nA;50x40x50;120;12;5")
    };
    assert_eq!(cargo(&read(&text("Total PCS")))[1], "A 50×40×50 10 5");
    assert_eq!(cargo(&read(&text("Cartons")))[1], "A 50×40×50 120 5");
    assert_eq!(
        read(&text("QTY")).questions,
        [Question::Counted { column: 2, header: "QTY".into() }]
    );
    let mut choices = Choices::default();
    choices.counted = Some(Counted::Pieces);
    assert_eq!(cargo(&list::read(text("QTY").as_bytes(), &choices).unwrap())[1], "A 50×40×50 10 5");
    assert_eq!(
        read("Name;Size (cm);Package;CTN No.;Qty\nA;60x40x50;Carton;7;3").questions,
        [Question::CountedOrNumbered { column: 4, numbers: 3 }]
    );
    assert_eq!(
        cargo(&read("Name;Size (cm);Package;Qty\nA;60x40x50;Carton;3"))[1],
        "A 60×40×50 3 0"
    );
    assert_eq!(
        cargo(&read("Name;Product size (cm);Carton size (cm);Qty\nA;60x40x50;70x50x60;3"))[1],
        "A 70×50×60 3 0"
    );
    assert_eq!(
        read("Name;Size (cm);Cartons;Pallets\nA;60x40x50;30;2").questions,
        [Question::Rivals(Role::Quantity, vec![2, 3])]
    );
    assert_eq!(
        read("Name;Size (cm);Lukumäärä\nA;60x40x50;30").questions,
        [Question::Missing(Role::Quantity)]
    );
}

#[test]
fn what_is_counted_is_what_the_sizes_describe() {
    let quantities = |text: &str| {
        cargo(&read(text))
            .iter()
            .skip(1)
            .map(|line| line.split(' ').nth(2).unwrap().parse().unwrap())
            .collect::<Vec<u32>>()
    };
    assert_eq!(
        quantities(
            "C/NO.;Name;QTY (PCS);Carton size (cm)\n1-10;A;240;60x40x50\n11;B;5;60x40x50\nTOTAL;;245;"
        ),
        [10, 1]
    );
    assert_eq!(
        quantities("Pallet No.;Name;Cartons;Pallet size (cm)\n1;A;40;60x40x50\n2;B;30;60x40x50"),
        [1, 1]
    );
    assert_eq!(quantities("Name;Cartons;No. of skids;Pallet size (cm)\nA;40;2;60x40x50"), [2]);
    assert_eq!(quantities("Name;L cm;W;H;Qty\nA;1;2;3;4\nB;5;6;7;8\n;6;8;10;12"), [4, 8]);
    let question = |text: &str| read(text).questions.remove(0);
    assert_eq!(
        question("Name;Pallets;Carton size (cm)\nA;2;60x40x50"),
        Question::Unlike { column: 1, header: "Pallets".into() }
    );
    assert_eq!(
        question("Package;Size (cm)\n1;60x40x50\n2;60x40x50\n3;60x40x50"),
        Question::Numbered { column: 0, header: "Package".into() }
    );
    assert_eq!(
        question("Box No.;Quantity;Size (cm)\n1;5;60x40x50"),
        Question::CountedOrNumbered { column: 1, numbers: 0 }
    );
    assert_eq!(
        question("Name;Qty;Size (cm)\nA;1;60x40x50\nName;Qty;Size (in)\nB;1;60x40x50"),
        Question::SecondTable(3)
    );
}

#[test]
fn what_looks_wrong_or_goes_unheeded_is_noted() {
    let notes = read("Name;Qty;Size (cm);Weight (kg);Remarks\nA;10;60x40x30;12;DO NOT STACK").notes;
    assert_eq!(
        notes,
        [
            Note::Handling { row: 2, text: "DO NOT STACK".into() },
            Note::WeightTaken { column: 3, is_of_line: false }
        ]
    );
    assert_eq!(read("Name;Size (cm);Weight (cwt)\nA;60x40x50;5").questions, [Question::WeightUnit]);
}

#[test]
fn handling_is_read_in_words_and_in_numbers() {
    let list = read(
        "Name;Size (cm);Qty;Stapelbar;Upright only\nA;60x40x50;1;nein;x\nB;60x40x50;1;Bottom only;\nC;60x40x50;1;3;no\nD;60x40x50;1;Not stackable;\nE;60x40x50;1;ja;",
    );
    let handling: Vec<_> = list
        .lines
        .iter()
        .map(|it| {
            (
                it.item.stackable,
                it.item.floor_only,
                it.item.max_stack,
                it.item.vertical == [Side::Height],
            )
        })
        .collect();
    assert_eq!(
        handling,
        [
            (false, false, None, true),
            (true, true, None, false),
            (true, false, Some(3), false),
            (false, false, None, false),
            (true, false, None, false)
        ]
    );
    assert_eq!(read("Name;Size (cm);Stapelfaktor\nA;60x40x50;2").lines[0].item.max_stack, Some(2));
    assert!(!read("Name;Size (cm);Not stackable\nA;60x40x50;yes").lines[0].item.stackable);
}

#[test]
fn a_bad_row_is_kept_with_its_number_and_its_cause() {
    let list = read(
        "Name,L cm,W cm,H cm,Qty,Weight kg\r\n\r\nA,12o,1,1,1,1\r\nB,1,,1,1,1\r\n\"C\nc\",1,1,1,2.5,1\r\nD,1,1,0,1,1\r\nE,1,1,1,1,3 cm\r\nF,1,1,1,1,12,5\r\nG,1,1,1,1,1",
    );
    let flaws: Vec<_> = list
        .lines
        .iter()
        .map(|line| (line.row, line.flaws.first().map(|it| (it.role, it.cause))))
        .collect();
    let causes = [
        (Role::Length, Cause::NotANumber),
        (Role::Width, Cause::Missing),
        (Role::Quantity, Cause::NotWhole),
        (Role::Height, Cause::NotPositive),
        (Role::Weight, Cause::WrongUnit),
        (Role::Length, Cause::Shifted),
    ];
    assert_eq!(
        flaws,
        [3, 4, 5, 7, 8, 9, 10]
            .into_iter()
            .zip(causes.map(Some).into_iter().chain([None]))
            .collect::<Vec<_>>()
    );
}

#[test]
fn lines_of_one_name_are_told_apart() {
    let list = read(
        "Art No.;Description;Size (cm);Qty\n007;Chair;60x40x50;1\n008;Chair;60x40x50;1\n008;Chair;60x40x50;1\n9;;60x40x50;1",
    );
    assert_eq!(
        list.lines.iter().map(|line| line.item.id.as_str()).collect::<Vec<_>>(),
        ["Chair 007", "Chair 008", "Chair 008 (2)", "9"]
    );
}

#[test]
fn what_is_no_list_is_refused_by_name() {
    assert_eq!(
        read("Commodity;CTNS;G.W.;Meas.\nToys;300;5400;28.5").questions,
        [Question::OnlyVolume]
    );
    let error = |text: &str| list::read(text.as_bytes(), &Choices::default()).unwrap_err();
    let rows = |count: usize, quantity: u32| {
        format!("Name;Size (cm);Qty\n{}", format!("A;60x40x50;{quantity}\n").repeat(count))
    };
    assert_eq!(
        [error(&rows(5001, 1)), error(&rows(30_000, 1)), error(&rows(2, 50_001))],
        [ListError::TooManyLines, ListError::TooManyCells, ListError::TooManyPieces]
    );
    assert_eq!(
        [error(" \n"), error("%PDF-1.7"), error(&"x".repeat(20_000_001))],
        [ListError::Empty, ListError::UnknownKind, ListError::TooLarge]
    );
    let stray = ["Name;Größe\nKühler".as_bytes(), b"\xE9"].concat();
    assert_eq!(list::read(&stray, &Choices::default()), Err(ListError::BrokenText { line: 2 }));
    assert_eq!(
        error("Name,L,W,H,Note\nA,1,1,1,\"open\nB,2,2,2,\n"),
        ListError::OpenQuote { row: 2 }
    );
}

#[test]
fn a_total_may_name_its_order_if_it_adds_up() {
    let rows = "Name;CTNS;Size (cm);G.W. (kg)\nA;100;10x20x30;1000\nB;50;10x20x30;450\nSub-total PO 4711;150;;1450\n\
        Total Care blender;40;10x20x30;480\nSubtotal PO 4712;40;;480\nTotal 2 orders;190;;1930\n";
    assert_eq!(
        cargo(&read(rows)),
        ["cm kg", "A 10×20×30 100 10", "B 10×20×30 50 9", "Total Care blender 10×20×30 40 12"]
    );
    let list = read("Name;CTNS;Size (cm)\nA;100;10x20x30\nTotal Care blender;40;\n");
    assert_eq!((list.lines[1].row, list.lines[1].flaws[0].cause), (3, Cause::Missing));
}
