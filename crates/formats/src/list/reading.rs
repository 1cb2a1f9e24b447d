//! From a file's bytes to its list.

use super::columns::Layout;
use super::entries::{self, Statements};
use super::header::{Header, WITH_SIZES};
use super::table::Table;
use super::{Choices, Column, List, ListError, Note, Question, Role, decide, lines, marks};
use crate::grid::{Sheet, delimited, workbook};
use crate::words;
use loadwright_model::limits;

/// Reads a cargo list from CSV, TSV, xlsx, xls or ods.
pub fn read(bytes: &[u8], choices: &Choices) -> Result<List, ListError> {
    if bytes.len() as u64 > limits::FILE_BYTES {
        return Err(ListError::TooLarge);
    }
    let mut list = List::default();
    let sheet = match workbook::read(bytes) {
        Some(sheets) => choose_sheet(sheets?, choices, &mut list)?,
        None => {
            let (sheet, encoding) = delimited::read(bytes, choices.encoding.as_deref(), |trial| {
                Header::find(trial).merit
            })?;
            list.notes.extend(encoding.filter(|_| choices.encoding.is_none()).map(Note::Encoding));
            list.encoding = encoding;
            sheet
        }
    };
    match (sheet.is_cut, sheet.rows.is_empty() && list.sheets.len() < 2) {
        (true, _) => Err(ListError::TooManyCells),
        (_, true) => Err(ListError::Empty),
        _ => read_sheet(&sheet, choices, list),
    }
}

fn choose_sheet(
    mut sheets: Vec<Sheet>,
    choices: &Choices,
    list: &mut List,
) -> Result<Sheet, ListError> {
    list.sheets = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    if let Some(wanted) = &choices.sheet {
        let by_number = wanted
            .parse::<usize>()
            .ok()
            .and_then(|it| it.checked_sub(1))
            .filter(|&it| it < sheets.len());
        let found = list.sheets.iter().position(|name| name == wanted).or(by_number);
        list.sheet =
            found.ok_or_else(|| ListError::NoSuchSheet(wanted.clone(), list.sheets.clone()))?;
        return Ok(sheets.swap_remove(list.sheet));
    }
    let merits: Vec<usize> = sheets
        .iter()
        .map(|sheet| {
            Some(Header::find(sheet))
                .filter(|it| it.rows.end < sheet.rows.len())
                .map_or(0, |it| it.merit + 1)
        })
        .collect();
    let mut lists: Vec<usize> = (0..sheets.len()).filter(|&it| merits[it] > WITH_SIZES).collect();
    let count = lists.len();
    let is_so_named = |sheet: &Sheet| {
        ["pack", "pakow", "упаков", "pakav", "装箱"]
            .iter()
            .any(|word| words::fold(&sheet.name).contains(word))
    };
    for is_likelier in [|sheet: &Sheet| !sheet.is_hidden, is_so_named] {
        if lists.iter().any(|&it| is_likelier(&sheets[it])) {
            lists.retain(|&it| is_likelier(&sheets[it]));
        }
    }
    list.sheet = lists
        .first()
        .copied()
        .or((0..sheets.len()).rev().max_by_key(|&it| merits[it]))
        .ok_or(ListError::Empty)?;
    if lists.len() > 1 {
        list.questions
            .push(Question::Sheet(lists.iter().map(|&it| list.sheets[it].clone()).collect()));
    } else if count > 1 {
        list.notes.push(Note::Sheet(list.sheets[list.sheet].clone()));
    }
    Ok(sheets.swap_remove(list.sheet))
}

fn read_sheet(sheet: &Sheet, choices: &Choices, mut list: List) -> Result<List, ListError> {
    let header = match choices.header_row {
        None => Header::find(sheet),
        Some(0) => Header::default(),
        Some(number) => Header::at(
            sheet,
            sheet
                .rows
                .iter()
                .position(|row| row.number == number)
                .ok_or(ListError::NoSuchRow(number))?,
        ),
    };
    list.header_row = sheet.rows[header.rows.clone()].first().map(|row| row.number);
    let rows = &sheet.rows[header.rows.end..];
    let layout = Layout::new(header.texts, rows, choices, &mut list);
    if let Some(&column) = choices.roles.keys().find(|&&column| column >= layout.headers.len()) {
        return Err(ListError::NoSuchColumn(column));
    }
    list.columns = (layout.headers.iter().enumerate())
        .map(|(index, header)| Column {
            header: header.clone(),
            role: layout
                .column_of
                .iter()
                .find(|it| *it.1 == index)
                .map_or(Role::Ignore, |it| *it.0),
            samples: rows
                .iter()
                .map(|row| row.cell(index))
                .filter(|it| !it.is_empty())
                .take(3)
                .map(|it| it.text().chars().take(40).collect())
                .collect(),
        })
        .collect();
    if let Some(side) = layout.missing_side() {
        let has_only_volume =
            layout.has(Role::Volume) && !Role::SIDES.into_iter().any(|side| layout.has(side));
        list.questions.push(if has_only_volume {
            Question::OnlyVolume
        } else {
            Question::Missing(side)
        });
        return Ok(list);
    }
    if !layout.has(Role::Quantity) && !layout.has(Role::Numbers) {
        // Taking each row for one package is safe only if no column could say otherwise.
        let is_doubtful = |index: usize| {
            let has_digits = rows.iter().any(|row| row.cell(index).has_digit());
            let (words, is_unused) = (
                &layout.words[index],
                list.columns[index].role == Role::Ignore && !choices.roles.contains_key(&index),
            );
            has_digits && is_unused && (!words.says_anything() || words.has(words::Idea::Package))
        };
        match (0..list.columns.len()).any(is_doubtful) {
            true => list.questions.push(Question::Missing(Role::Quantity)),
            false => list.notes.push(Note::NoQuantities),
        }
    }

    let mut entries =
        entries::read(sheet, header.rows.clone(), &layout, choices.hidden_rows, &mut list);
    let cargo: Vec<u32> =
        entries.iter().filter(|it| !it.is_total).map(|it| it.row.number).collect();
    if cargo.len() as u64 > limits::ITEMS {
        return Err(ListError::TooManyLines);
    }
    list.questions.extend(cargo.is_empty().then_some(Question::NoCargo));
    let others = sheet.rows[..header.rows.start]
        .iter()
        .chain(rows.iter().filter(|row| cargo.binary_search(&row.number).is_err()));
    marks::settle(&mut entries, choices.decimal_mark);
    let table = Table { layout: &layout, entries, statements: Statements::of(others), choices };
    let guess = decide::decide(&table, &mut list);
    lines::fill(&table, guess, &mut list);
    if list.questions.is_empty() {
        let mismatches = table.agreement(guess).mismatches;
        list.notes.splice(0..0, mismatches);
        if list.lines.iter().map(|line| u64::from(line.item.quantity)).sum::<u64>() > limits::PIECES
        {
            return Err(ListError::TooManyPieces);
        }
    }
    if guess.is_of_line {
        list.columns
            .iter_mut()
            .filter(|it| it.role == Role::Weight)
            .for_each(|it| it.role = Role::LineWeight);
    }
    Ok(list)
}
