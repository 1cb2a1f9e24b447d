//! `loadwright import`: a cargo list as a job's `units` and `items`.

use crate::{Failure, files};
use loadwright_formats::json;
use loadwright_formats::list::{
    self, Choices, Counted, HiddenRows, List, ListError, Note, OddFigures, Question, Role, letters,
};
use loadwright_formats::sense::Unit;
use loadwright_model::{Item, LengthUnit, WeightUnit};
use serde::de::DeserializeOwned;
use std::path::PathBuf;

/// A list with a fault in every row would otherwise bury the first.
const MOST_SHOWN: usize = 100;

#[derive(clap::Args)]
pub struct Arguments {
    /// CSV, TSV, xlsx, xlsb, xls or ods; - reads standard input
    file: PathBuf,
    /// The sheet, by name or by number from 1
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// A row of the header; 0 says that there is none
    #[arg(long, value_name = "N")]
    header_row: Option<u32>,
    /// What a column holds, as in F=line-weight; repeat it, or separate several by commas
    #[arg(long, value_name = "LETTER=ROLE", value_delimiter = ',', value_parser = column)]
    column: Vec<(usize, Role)>,
    /// mm, cm, m, in or ft, for sizes that do not carry their own
    #[arg(long, value_name = "UNIT", value_parser = named::<LengthUnit>)]
    length_unit: Option<LengthUnit>,
    /// g, kg, t or lb, for weights that do not carry their own
    #[arg(long, value_name = "UNIT", value_parser = named::<WeightUnit>)]
    weight_unit: Option<WeightUnit>,
    /// The decimal mark: point or comma
    #[arg(long, value_name = "MARK", value_parser = mark)]
    decimal: Option<char>,
    /// What the quantity column counts: packages or pieces
    #[arg(long, value_name = "WHAT", value_parser = named::<Counted>)]
    counted: Option<Counted>,
    /// What becomes of cargo in hidden rows: load or skip
    #[arg(long, value_name = "WHAT", value_parser = named::<HiddenRows>)]
    hidden_rows: Option<HiddenRows>,
    /// What becomes of sizes and weights that make no sense: keep
    #[arg(long, value_name = "WHAT", value_parser = named::<OddFigures>)]
    odd_figures: Option<OddFigures>,
    /// The encoding of a text file, such as windows-1250 or gbk
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Leaves out the rows that cannot be read, with a warning for each
    #[arg(long)]
    skip_bad_rows: bool,
}

fn named<T: DeserializeOwned>(text: &str) -> Result<T, serde_json::Error> {
    serde_json::from_value(text.into())
}

fn mark(text: &str) -> Result<char, &'static str> {
    match text {
        "point" | "." => Ok('.'),
        "comma" | "," => Ok(','),
        _ => Err("expected point or comma"),
    }
}

fn column(text: &str) -> Result<(usize, Role), String> {
    let (column, role) = text.split_once('=').unwrap_or((text, ""));
    let index = (0..26 * 27).find(|&index| letters(index).eq_ignore_ascii_case(column));
    Ok((
        index.ok_or("expected a column's letter before the =")?,
        named(role).map_err(|error| error.to_string())?,
    ))
}

impl Arguments {
    fn choices(&self) -> Choices {
        let mut choices = Choices::default();
        choices.sheet = self.sheet.clone();
        choices.encoding = self.encoding.clone();
        choices.header_row = self.header_row;
        choices.roles = self.column.iter().copied().collect();
        choices.length_unit = self.length_unit;
        choices.weight_unit = self.weight_unit;
        choices.decimal_mark = self.decimal;
        choices.counted = self.counted;
        choices.hidden_rows = self.hidden_rows;
        choices.odd_figures = self.odd_figures;
        choices
    }
}

pub fn run(arguments: Arguments) -> Result<(), Failure> {
    let list = read(&arguments)?;
    let name = files::name(&arguments.file);
    let flaws = list
        .lines
        .iter()
        .flat_map(|line| line.flaws.iter().map(|flaw| format!("row {}: {flaw}", line.row)));
    let flaws: Vec<String> = flaws.collect();
    let sound: Vec<&Item> =
        list.lines.iter().filter(|it| it.flaws.is_empty()).map(|it| &it.item).collect();
    let mut errors: Vec<String> =
        list.questions.iter().map(|it| format!("{it}{}", remedy(it))).collect();
    if !flaws.is_empty() && (!arguments.skip_bad_rows || sound.is_empty()) {
        errors.extend(flaws.iter().take(MOST_SHOWN).cloned());
        let count = list.lines.len() - sound.len();
        errors.push(format!(
            "{count} of {} rows cannot be read; mend them, or leave them out with --skip-bad-rows",
            list.lines.len()
        ));
    }
    if !errors.is_empty() {
        // A column of formulas without values only seems to be unused.
        if !matches!(list.questions[..], [Question::UnsavedFormula { .. }]) {
            unused_columns(&list).into_iter().for_each(|it| eprintln!("warning: {name}: {it}"));
        }
        let lines = errors.iter().map(|error| format!("{name}: {error}\n"));
        return Err(Failure::BadInput(lines.collect()));
    }
    let notes = list.notes.iter().map(|note| format!("{note}{}", correction(note)));
    flaws
        .iter()
        .map(|flaw| format!("{flaw}; the row is left out"))
        .chain(notes)
        .chain(unused_columns(&list))
        .for_each(|it| eprintln!("warning: {name}: {it}"));
    files::print(&json::write_cargo(list.units, &sound))
}

fn read(arguments: &Arguments) -> Result<List, Failure> {
    // A damaged workbook can make its reader panic, which comes back as an error.
    let hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| ()));
    let list = files::read(&arguments.file, |bytes| {
        list::read(bytes, &arguments.choices()).map_err(|error| match error {
            ListError::BrokenText { .. } => format!("{error}; name one with --encoding"),
            _ => error.to_string(),
        })
    });
    std::panic::set_hook(hook);
    list
}

fn unused_columns(list: &List) -> Option<String> {
    let named =
        list.unused_columns().map(|(index, it)| format!("{} ({:?})", letters(index), it.header));
    let named: Vec<String> = named.collect();
    (!named.is_empty()).then(|| format!("columns not used: {}", named.join(", ")))
}

/// The flags that give a column a role, any of which settles a question.
fn one_of(roles: impl Iterator<Item = (Role, usize)>) -> String {
    let flags = roles.map(|(role, column)| format!("--column {}={}", letters(column), role.name()));
    format!("; settle it with {}", flags.collect::<Vec<_>>().join(" or "))
}

fn remedy(question: &Question) -> String {
    match question {
        Question::Sheet(_) => "; choose one with --sheet".to_owned(),
        Question::Missing(Role::Quantity) => "; name it with --column LETTER=quantity, or pass over the unknown columns with --column LETTER=ignore".to_owned(),
        Question::Missing(role) => format!("; name it with --column LETTER={}, or the header with --header-row", role.name()),
        Question::Rivals(role, columns) => one_of(columns.iter().map(|&column| (*role, column))),
        Question::LengthUnit => "; give it with --length-unit".to_owned(),
        Question::WeightUnit => "; give it with --weight-unit".to_owned(),
        Question::DecimalMark { .. } => "; settle it with --decimal point or --decimal comma".to_owned(),
        Question::WeightOf { column, .. } => format!("; settle it with --column {0}=weight or --column {0}=line-weight", letters(*column)),
        Question::Unlike { .. } => "; name the right one with --column LETTER=quantity".to_owned(),
        Question::SizeSets(sets) => one_of(sets.iter().copied()),
        Question::Either { column, roles, .. } => one_of(roles.iter().map(|&role| (role, *column))),
        Question::PiecesOnly { .. } => "; name that column with --column LETTER=inside, or take each piece for a package with --counted packages".to_owned(),
        Question::SharedNumber { column, .. } => format!("; give each package one row, or load each row as it stands with --column {}=numbers", letters(*column)),
        Question::Contradiction { column, line_column, .. } => format!("; pass over the wrong one with --column {}=ignore or --column {}=ignore", letters(*column), letters(*line_column)),
        Question::Odd { doubt, count, of, .. } => match doubt.likely.filter(|_| 2 * count > *of) {
            Some(Unit::Length(unit)) => format!(" Say so with --length-unit {}, or keep the figures with --odd-figures keep", unit.symbol()),
            Some(Unit::Weight(unit)) => format!(" Say so with --weight-unit {}, or keep the figures with --odd-figures keep", unit.symbol()),
            None => " (mend the file, or keep the figures with --odd-figures keep)".to_owned(),
        },
        Question::Numbered { column, .. } => format!("; settle it with --column {0}=quantity or --column {0}=numbers", letters(*column)),
        Question::CountedOrNumbered { column, numbers } => format!("; settle it with --column {}=quantity or --column {}=numbers", letters(*column), letters(*numbers)),
        Question::Counted { .. } => "; settle it with --counted packages or --counted pieces".to_owned(),
        Question::HiddenRows { .. } => "; settle it with --hidden-rows load or --hidden-rows skip".to_owned(),
        _ => String::new(),
    }
}

fn correction(note: &Note) -> &'static str {
    match note {
        Note::Encoding(_) => " (--encoding changes that)",
        Note::Sheet(_) => " (--sheet changes that)",
        Note::Kilograms => " (--weight-unit changes that)",
        Note::Mark { .. } => " (--decimal changes that)",
        Note::Pieces(_) | Note::Packages(_) => " (--counted changes that)",
        Note::WeightOf { .. }
        | Note::WeightTaken { .. }
        | Note::PieceWeight(_)
        | Note::Numbers(_)
        | Note::Unused { .. }
        | Note::PassedOver { .. } => " (--column changes that)",
        _ => "",
    }
}
