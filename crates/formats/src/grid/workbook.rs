//! xlsx, xlsb, xls and ods, told apart by their content.

use super::look::{self, Archive, Look};
use super::{Budget, Cell, MOST_SHEETS, Position, Sheet, archive, biff};
use crate::list_error::ListError;
use calamine::{
    Data, Dimensions, Ods, Reader, SheetType, SheetVisible, Style, Xls, XlsOptions, Xlsb, Xlsx,
};
use std::fmt::Display;
use std::io::Cursor;

/// calamine holds the rectangle around each xls sheet's cells.
const MOST_XLS_CELLS: usize = 3_000_000;

/// `None` if the bytes are no workbook.
pub fn read(bytes: &[u8]) -> Option<Result<Vec<Sheet>, ListError>> {
    let open = match bytes {
        [b'P', b'K', 3 | 5, 4 | 6, ..] => zipped,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => binary,
        _ => return None,
    };
    // calamine can panic on a damaged file.
    Some(
        std::panic::catch_unwind(|| open(bytes))
            .unwrap_or_else(|_| Err(ListError::damaged("it is inconsistent"))),
    )
}

fn binary(bytes: &[u8]) -> Result<Vec<Sheet>, ListError> {
    let mut looks = look::xls::looks(&biff::inspect(bytes)?)?;
    let mut options = XlsOptions::default();
    options.max_cells = MOST_XLS_CELLS;
    let book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        calamine::XlsError::Password => ListError::Locked,
        calamine::XlsError::CellLimitExceeded { .. } => ListError::TooLargeSheet,
        other => ListError::damaged(other),
    })?;
    looks.resize_with(book.sheets_metadata().len(), Look::default);
    for (index, look) in looks.iter_mut().enumerate() {
        look.merged = book.merge_cells_by_sheet_id(index).unwrap_or_default();
    }
    whole_sheets(book, looks)
}

fn zipped(bytes: &[u8]) -> Result<Vec<Sheet>, ListError> {
    archive::inspect(bytes)?;
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(ListError::damaged)?;
    if archive.index_for_name("content.xml").is_some() {
        let book = Ods::new(Cursor::new(bytes)).map_err(|error| match error {
            calamine::OdsError::Password => ListError::Locked,
            other => ListError::damaged(other),
        })?;
        return whole_sheets(book, look::ods::looks(&mut archive)?);
    }
    if is_xlsb(&archive) { xlsb(bytes, &mut archive) } else { xlsx(bytes, &mut archive) }
}

pub(super) fn is_xlsb(archive: &Archive) -> bool {
    archive.index_for_name(look::xlsb::BOOK).is_some()
}

fn xlsb(bytes: &[u8], archive: &mut Archive) -> Result<Vec<Sheet>, ListError> {
    let mut book = Xlsb::new(Cursor::new(bytes)).map_err(ListError::damaged)?;
    let listed = empty_sheets(book.sheets_metadata())?;
    let parts = look::xlsb::Book::read(archive)?;
    let mut budget = Budget::default();
    let read = |(index, mut sheet): (usize, Sheet)| {
        let mut look = parts.look(archive, index)?;
        look.merged = book.merge_cells_by_sheet_id(index).map_err(ListError::damaged)?;
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(ListError::damaged)?;
        while let Some(cell) =
            cells.next_cell().map_err(ListError::damaged)?.filter(|_| sheet.cut_by.is_none())
        {
            let (row, column) = cell.get_position();
            budget.spend(1, 0)?;
            let position = Position { row, column: column as usize };
            sheet.put(position, convert(&cell.get_value().clone().into()), &mut budget)?;
        }
        look.apply(&mut sheet, &mut budget).map(|()| sheet)
    };
    listed.into_iter().map(read).collect()
}

fn xlsx(bytes: &[u8], archive: &mut Archive) -> Result<Vec<Sheet>, ListError> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(ListError::damaged)?;
    let listed = empty_sheets(book.sheets_metadata())?;
    let parts = look::xlsx::Book::read(archive)?;
    let mut budget = Budget::default();
    let read = |(index, mut sheet): (usize, Sheet)| {
        let units = read_cells(&mut book, &mut sheet, &mut budget)?;
        let merged = book.merge_cells_by_sheet_id(index).map_err(ListError::damaged)?;
        Look { merged, units, ..parts.look(archive, index)? }
            .apply(&mut sheet, &mut budget)
            .map(|()| sheet)
    };
    listed.into_iter().map(read).collect()
}

/// Cell by cell, since two far corners would make a whole sheet take gigabytes. It gives the
/// numbers whose format shows a unit.
fn read_cells(
    book: &mut Xlsx<Cursor<&[u8]>>,
    sheet: &mut Sheet,
    budget: &mut Budget,
) -> Result<Vec<(Dimensions, &'static str)>, ListError> {
    let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(ListError::damaged)?;
    let unit = |style: &Style| look::unit_of_format(&style.number_format.as_ref()?.format_code);
    let (of_style, mut units): (Vec<_>, _) =
        (cells.styles().iter().map(unit).collect(), Vec::new());
    while let Some((cell, style)) = cells
        .next_cell_with_style_id()
        .map_err(ListError::damaged)?
        .filter(|_| sheet.cut_by.is_none())
    {
        let ((row, column), cell) =
            (cell.get_position(), convert(&cell.get_value().clone().into()));
        let unit = of_style.get(style).copied().flatten().filter(|_| !cell.is_empty());
        units.extend(unit.map(|unit| (look::one_cell(row, column), unit)));
        budget.spend(1, 0)?;
        sheet.put(Position { row, column: column as usize }, cell, budget)?;
    }
    Ok(units)
}

fn whole_sheets<'a>(
    mut book: impl Reader<Cursor<&'a [u8]>, Error: Display>,
    mut looks: Vec<Look>,
) -> Result<Vec<Sheet>, ListError> {
    let (listed, mut budget) = (empty_sheets(book.sheets_metadata())?, Budget::default());
    let read = |(index, mut sheet): (usize, Sheet)| {
        let range = book.worksheet_range(&sheet.name).map_err(ListError::damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            sheet.put(
                Position { row: top.saturating_add(row as u32), column: left as usize + column },
                convert(data),
                &mut budget,
            )?;
        }
        let look = looks.get_mut(index).map(std::mem::take).unwrap_or_default();
        look.apply(&mut sheet, &mut budget).map(|()| sheet)
    };
    listed.into_iter().map(read).collect()
}

/// Those that hold cells, each with its index among all.
fn empty_sheets(listed: &[calamine::Sheet]) -> Result<Vec<(usize, Sheet)>, ListError> {
    let empty = |(index, sheet): (usize, &calamine::Sheet)| {
        let is_hidden = sheet.visible != SheetVisible::Visible;
        (index, Sheet { name: sheet.name.clone(), is_hidden, ..Sheet::default() })
    };
    let sheets = listed.iter().enumerate().filter(|it| it.1.typ == SheetType::WorkSheet).map(empty);
    if listed.len() > MOST_SHEETS { Err(ListError::TooManySheets) } else { Ok(sheets.collect()) }
}

fn convert(data: &Data) -> Cell {
    match data {
        Data::Empty => Cell::Empty,
        Data::Int(number) => Cell::Number(*number as f64),
        Data::Float(number) => Cell::Number(*number),
        Data::String(text) => Cell::of_text(text),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => Cell::Date,
        Data::Bool(_) | Data::Error(_) => Cell::of_text(&data.to_string()),
    }
}
