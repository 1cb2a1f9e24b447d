//! Hidden rows, merged cells and number formats. The three `look` files are one list, as
//! LibreOffice saves it.

use crate::cargo;
use crate::workbooks::zipped;
use loadwright_formats::list::{
    self, Cause, Choices, HiddenRows, List, ListError, Note, Question, Role,
};
use rust_xlsxwriter::{Format, Workbook, Worksheet};
use std::io::{Cursor, read_to_string};

const FILES: [&[u8]; 3] =
    [include_bytes!("look.xlsx"), include_bytes!("look.xls"), include_bytes!("look.ods")];

fn read(bytes: &[u8], hidden_rows: Option<HiddenRows>) -> List {
    let mut choices = Choices::default();
    choices.hidden_rows = hidden_rows;
    list::read(bytes, &choices).unwrap()
}

/// A sheet of these rows, with cells parted by `;`, after `change` has had its way.
fn sheet(rows: &[&str], change: impl FnOnce(&mut Worksheet)) -> List {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    for (row, cells) in (0..).zip(rows) {
        sheet.write_row(row, 0, cells.split(';')).unwrap();
    }
    change(sheet);
    read(&book.save_to_buffer().unwrap(), None)
}

fn merge(sheet: &mut Worksheet, rows: [u32; 2], column: u16, text: &str) {
    sheet.merge_range(rows[0], column, rows[1], column, text, &Format::new()).unwrap();
}

#[test]
fn cargo_in_hidden_rows_is_asked_about() {
    for file in FILES {
        assert_eq!(read(file, None).questions, [Question::HiddenRows { first: 4, count: 1 }]);
        assert_eq!(cargo(&read(file, Some(HiddenRows::Load)))[3], "Old model 500×500×500 7 3");
        assert!(read(file, Some(HiddenRows::Skip)).notes.contains(&Note::Hidden(4)));
    }
}

#[test]
fn a_list_is_read_as_its_merged_cells_and_number_formats_show_it() {
    for file in FILES {
        let list = read(file, Some(HiddenRows::Skip));
        assert_eq!(
            cargo(&list),
            [
                "mm kg",
                "Chair 600×400×300 10 12.5",
                "Stool 600×400×300 4 8",
                "Spares 200×100×50 2 0.5",
                "Rod 2540×50×50 1 2"
            ]
        );
        let stackable: Vec<bool> = list.lines.iter().map(|line| line.item.stackable).collect();
        assert_eq!(stackable, [false, false, true, true]);
        assert!(list.notes.contains(&Note::Remark { row: 6, text: "Manuals".into() }));
    }
}

#[test]
fn a_hidden_remark_or_total_is_not_asked_about() {
    let list = sheet(&["Name;Size (cm);CTNS", "A;1x2x3;4", "Check this", "Total;;4"], |sheet| {
        sheet.set_row_hidden(2).unwrap().set_row_hidden(3).unwrap();
    });
    assert_eq!(cargo(&list), ["cm kg", "A 1×2×3 4 0"]);
}

#[test]
fn what_lies_unseen_under_a_merged_cell_is_not_counted() {
    let list = sheet(&["Name;Size (cm);CTNS", "Cups", "Saucers"], |sheet| {
        for (column, text) in [(1, "1x2x3"), (2, "4")] {
            merge(sheet, [1, 2], column, text);
            sheet.write(2, column, text).unwrap();
        }
    });
    assert_eq!(cargo(&list), ["cm kg", "Cups 1×2×3 4 0"]);
}

#[test]
fn one_weight_for_several_lines_makes_each_a_bad_row() {
    for (header, role) in [("Total G.W. (kg)", Role::LineWeight), ("G.W. (kg)", Role::Weight)] {
        let rows =
            [&format!("Name;Size (cm);CTNS;{header}"), "A;1x2x3;1;5", "B;1x2x3;1", "C;1x2x3;1"];
        let list = sheet(&rows, |sheet| merge(sheet, [2, 3], 3, "50"));
        let flaws: Vec<_> = (list.lines.iter())
            .flat_map(|line| line.flaws.iter().map(|flaw| (line.row, flaw.role, flaw.cause)))
            .collect();
        assert_eq!(flaws, [3, 4].map(|row| (row, role, Cause::Merged)));
    }
}

#[test]
fn a_format_that_scales_its_number_gives_no_unit() {
    for (code, weight) in [
        ("0.0,\"t\"", "kg 1200"),
        ("[>=1000]0.0,\" t\";0\" kg\"", "kg 1200"),
        ("#,##0.0_ \"lbs\";[Red]-0", "lb 1200"),
        ("0 \"each\"", "kg 1200"),
    ] {
        let list = sheet(&["Name;Size (cm);Unit weight (kg)", "A;120x80x100"], |sheet| {
            sheet.write_with_format(1, 2, 1200, &Format::new().set_num_format(code)).unwrap();
        });
        let found = format!("{} {}", list.units.weight.symbol(), list.lines[0].item.weight);
        assert_eq!(found, weight, "{code}");
    }
}

#[test]
fn wild_counts_of_repeats_and_spans_cause_no_panic() {
    let mut archive = zip::ZipArchive::new(Cursor::new(FILES[2])).unwrap();
    let [kind, manifest, content] = ["mimetype", "META-INF/manifest.xml", "content.xml"]
        .map(|name| read_to_string(archive.by_name(name).unwrap()).unwrap());
    let counts: Vec<usize> = ["-spanned=\"", "-repeated=\""]
        .iter()
        .flat_map(|name| content.match_indices(name).map(|(at, _)| at + name.len()))
        .collect();
    for seed in 0..100 {
        let (mut random, mut content) = (fastrand::Rng::with_seed(seed), content.clone());
        let at = counts[random.usize(..counts.len())];
        let end = at + content[at..].find('"').unwrap();
        content.replace_range(at..end, ["0", "-1", "9", "4294967295", "x"][random.usize(..5)]);
        let entries =
            [("mimetype", &*kind), ("META-INF/manifest.xml", &manifest), ("content.xml", &content)];
        // That is how a panic comes back.
        let panic = ListError::Damaged("it is inconsistent".into());
        assert_ne!(list::read(&zipped(&entries), &Choices::default()), Err(panic), "seed {seed}");
    }
}
