//! CSV and its kin, whose encoding and separator have to be found out.

use super::{Budget, Cell, MOST_COLUMNS, Sheet};
use crate::list_error::ListError;
use crate::{ReadError, text};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GBK, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1257};

const CODE_PAGES: [&Encoding; 5] = [WINDOWS_1252, WINDOWS_1250, WINDOWS_1257, WINDOWS_1251, GBK];
const SEPARATORS: [u8; 4] = *b"\t;,|";
/// Trials read only so many rows.
const TRIAL_ROWS: usize = 60;

/// The sheet, and its code page unless it is Unicode. `merit` says how much of a header a trial
/// reading has.
pub fn read(
    bytes: &[u8],
    label: Option<&str>,
    merit: impl Fn(&Sheet) -> usize,
) -> Result<(Sheet, Option<&'static str>), ListError> {
    let best_separator = |text: &str| {
        let trial = |separator: u8| {
            let sheet = split(text, separator, TRIAL_ROWS).unwrap_or_default();
            (merit(&sheet), sheet.rows.iter().filter(|row| row.cells.len() > 2).count())
        };
        SEPARATORS
            .into_iter()
            .rev()
            .map(|it| (trial(it), it))
            .max_by_key(|it| it.0)
            .unwrap_or_default()
    };
    let named = label.map(|label| {
        Encoding::for_label(label.as_bytes()).ok_or(ListError::NoSuchEncoding(label.to_owned()))
    });
    let (text, code_page) = match (text::decode(bytes), named.transpose()?) {
        (Ok(text), None) => (text, None),
        (Err(ReadError::Empty), _) => return Err(ListError::Empty),
        // Marked or mostly sound Unicode that has a fault is damaged, and in no code page.
        (Err(ReadError::Encoding { line }), None) if is_unicode(bytes) => {
            return Err(ListError::BrokenText { line });
        }
        (_, named) => {
            let encoding =
                named.unwrap_or_else(|| code_page(bytes, |text| best_separator(text).0.0));
            (encoding.decode(bytes).0, Some(encoding.name()))
        }
    };
    // Old editors end a file with a control character.
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0')
        || text.starts_with("%PDF")
        || text.trim_start().starts_with("<?xml")
        || text.trim_start().starts_with("<html")
    {
        return Err(ListError::UnknownKind);
    }
    let stated =
        text.strip_prefix("sep=").and_then(|rest| rest.bytes().next()).filter(u8::is_ascii);
    let separator = stated.unwrap_or_else(|| best_separator(text).1);
    let sheet = split(text, separator, usize::MAX)?;
    // A quotation mark that is not closed would swallow the rows after it.
    for row in &sheet.rows {
        let is_a_row = |line: &str| {
            line.split(separator as char).filter(|it| it.contains(char::is_numeric)).count() > 2
        };
        if row
            .cells
            .iter()
            .any(|cell| matches!(cell, Cell::Text(text) if text.lines().skip(1).any(is_a_row)))
        {
            return Err(ListError::OpenQuote { row: row.number });
        }
    }
    Ok((sheet, code_page))
}

fn is_unicode(bytes: &[u8]) -> bool {
    let (sound, faults) = bytes.utf8_chunks().fold((0, 0), |(sound, faults), chunk| {
        (
            sound + chunk.valid().chars().filter(|it| !it.is_ascii()).count(),
            faults + chunk.invalid().len().min(1),
        )
    });
    Encoding::for_bom(bytes).is_some() || sound > 2 * faults
}

/// The one in which the header says the most; between those, by how often letters occur.
fn code_page(bytes: &[u8], merit: impl Fn(&str) -> usize) -> &'static Encoding {
    let start = &bytes[..bytes.len().min(200_000)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(start, start.len() == bytes.len());
    let likely = match detector.guess(None, Utf8Detection::Deny) {
        guess if !guess.is_single_byte() => GBK,
        guess if guess == encoding_rs::ISO_8859_2 => WINDOWS_1250,
        guess if guess == encoding_rs::ISO_8859_13 || guess == encoding_rs::ISO_8859_4 => {
            WINDOWS_1257
        }
        guess => guess,
    };
    let rank =
        |&encoding: &&'static Encoding| (merit(&encoding.decode(start).0), encoding == likely);
    CODE_PAGES.into_iter().rev().max_by_key(rank).unwrap_or(WINDOWS_1252)
}

fn split(text: &str, separator: u8, most_rows: usize) -> Result<Sheet, ListError> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let (mut sheet, mut budget) =
        (Sheet { is_delimited: true, ..Sheet::default() }, Budget::default());
    let line_end = if text.contains('\n') { '\n' } else { '\r' };
    let (mut record, mut counted, mut line) = (csv::StringRecord::new(), 0, 0);
    while sheet.rows.len() < most_rows
        && !sheet.is_cut
        && reader.read_record(&mut record).map_err(ListError::damaged)?
    {
        let after_last = &text[record.position().map_or(0, |it| it.byte() as usize).max(counted)..];
        let start = text.len() - after_last.trim_start_matches(['\r', '\n']).len();
        line +=
            text[std::mem::replace(&mut counted, start)..start].matches(line_end).count() as u32;
        for (column, text) in record.iter().enumerate() {
            sheet.put((line, column), Cell::of_text(unquoted(text)), &mut budget)?;
        }
        if let Some(row) = sheet.rows.last_mut().filter(|row| row.number == line + 1) {
            budget.spend(record.len().min(MOST_COLUMNS) - row.cells.len().min(record.len()), 0)?;
            row.cells.resize(record.len().min(MOST_COLUMNS), Cell::Empty);
        }
    }
    Ok(sheet)
}

/// Takes off the quotation marks that follow a space, and those of Excel's `="007"`.
fn unquoted(text: &str) -> &str {
    let opened =
        text.strip_prefix("=\"").or_else(|| text.strip_prefix(' ')?.trim_start().strip_prefix('"'));
    opened.and_then(|rest| rest.trim_end().strip_suffix('"')).unwrap_or(text)
}
