//! The spreadsheet's keyboard and clipboard.

use super::row::{CONTROLS, in_column};
use super::{COLUMNS, delete, duplicate};
use crate::draft::{Key, Row};
use crate::t;
use crate::ui::Editor;
use crate::ui::fields::{control_id, focus};
use crate::ui::import::Importer;
use leptos::prelude::*;
use loadwright_model::limits;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlInputElement, KeyboardEvent};

/// The name of a row's control in each column. One that spans two columns is named in both.
fn controls_of(editor: Editor, key: Key) -> Vec<&'static str> {
    let is_a_cylinder = editor.draft.read_untracked().row(key).is_some_and(Row::is_a_cylinder);
    let mut switches = CONTROLS;
    if is_a_cylinder {
        switches[1] = CONTROLS[2];
    }
    let cells = COLUMNS.map(|column| in_column(column, is_a_cylinder).name());
    ["colour"].into_iter().chain(cells).chain(switches).collect()
}

pub(super) fn on_key(editor: Editor, key: Key, event: &KeyboardEvent) {
    let names = controls_of(editor, key);
    let target: Element = event_target(event);
    let Some(column) = names.iter().position(|name| control_id(key, name) == target.id()) else {
        return;
    };
    let input = target.dyn_ref::<HtmlInputElement>().filter(|input| input.type_() == "text");
    // Left and right move within the text, and leave the cell from its ends.
    let selection = input.map(|input| {
        let [start, end] = [input.selection_start(), input.selection_end()]
            .map(|at| at.ok().flatten().unwrap_or(0));
        (start == 0, end as usize == input.value().encode_utf16().count())
    });
    let (at_start, at_end) = selection.unwrap_or((true, true));
    let go = |rows: isize, column: usize| {
        let row = editor.draft.with_untracked(|draft| {
            Some(draft.items.get(draft.item_index(key)?.checked_add_signed(rows)?)?.key)
        });
        if let Some(row) = row
            && let Some(name) = controls_of(editor, row).get(column)
        {
            focus(row, name);
        }
    };
    let span = names.iter().filter(|&&name| name == names[column]).count();
    let (command, shift) = (event.ctrl_key() || event.meta_key(), event.shift_key());
    match event.key().as_str() {
        _ if event.is_composing() || event.alt_key() => return,
        "d" if command => duplicate(editor),
        "Delete" if command => delete(editor),
        _ if command => return,
        "ArrowUp" => go(-1, column),
        "ArrowDown" => go(1, column),
        "ArrowLeft" if at_start && !shift => go(0, column.saturating_sub(1)),
        "ArrowRight" if at_end && !shift => go(0, column + span),
        "Enter" if input.is_some() && shift => go(-1, column),
        // A row is typed from left to right, so Enter returns to the start of a row that is new.
        "Enter" if input.is_some() => {
            go(1, if next_row_is_blank(editor, key) { 1 } else { column })
        }
        "Escape" if editor.history.read_untracked().is_typing() => editor.undo(),
        _ => return,
    }
    event.prevent_default();
}

fn next_row_is_blank(editor: Editor, key: Key) -> bool {
    let draft = editor.draft.read_untracked();
    draft
        .item_index(key)
        .and_then(|index| draft.items.get(index + 1))
        .is_some_and(|row| row.is_blank())
}

/// Several cells copied from a spreadsheet fill the table from the cell with the cursor.
pub(super) fn on_paste(editor: Editor, importer: Importer, key: Key, event: &ClipboardEvent) {
    let text = event
        .clipboard_data()
        .and_then(|data| data.get_data("text/plain").ok())
        .unwrap_or_default();
    let id = event_target::<Element>(event).id();
    let cells = &controls_of(editor, key)[1..=COLUMNS.len()];
    let column = cells.iter().position(|name| control_id(key, name) == id);
    let index = editor.draft.read_untracked().item_index(key);
    let (Some(index), Some(column), true) = (index, column, text.trim_end().contains(['\t', '\n']))
    else {
        return;
    };
    event.prevent_default();
    // What begins with a header, or is not in the table's own columns, has to be understood first.
    let first: Vec<&str> = text.lines().next().unwrap_or("").split('\t').collect();
    let has_header = text.lines().nth(1).is_some()
        && text.contains(['\t', ';'])
        && first.iter().skip(1).all(|cell| !cell.trim_start().starts_with(char::is_numeric));
    if has_header || (first.len() == 1 && first[0].matches([',', ';']).count() > 2) {
        return importer.take_text(&text);
    } else if (index + text.lines().count()) as u64 > limits::ITEMS {
        let limit = editor.draft.read_untracked().numbers().count(limits::ITEMS as usize);
        return editor.notices.warn(t!("fault-lines", limit = limit));
    }
    let mut overflows = false;
    editor.edit(|draft| overflows = draft.paste(index, &COLUMNS[column..], &text));
    if overflows {
        editor.offer_undo(t!("paste-overflow"));
    }
}
