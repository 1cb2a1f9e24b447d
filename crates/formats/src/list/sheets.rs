//! Which sheet of a workbook is the cargo list.

use super::header::{Header, WITH_SIZES};
use super::{Choices, List, ListError, Note, Question};
use crate::grid::Sheet;
use crate::words::{self, Idea, Words};

/// Whether its name says that it is a packing list.
fn is_so_named(sheet: &Sheet) -> bool {
    const STEMS: [&str; 6] = ["pack", "pakow", "упаков", "pakav", "装箱", "裝箱"];
    let name = words::fold(&sheet.name);
    STEMS.iter().any(|stem| name.contains(stem))
        || Words::of(&name).has_any(&[Idea::Packed, Idea::Contents])
}

pub fn choose(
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
