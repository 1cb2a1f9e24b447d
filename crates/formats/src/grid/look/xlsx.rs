//! The hidden rows of an xlsx file, which calamine does not report.

use super::{Archive, attribute, walk};
use crate::list_error::ListError;
use quick_xml::events::{BytesStart, Event};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

fn each_tag(
    archive: &mut Archive,
    (path, name): (&str, &str),
    mut visit: impl FnMut(&BytesStart),
) -> Result<(), ListError> {
    walk(archive, path, |event| {
        match event {
            Event::Start(tag) if tag.local_name().as_ref() == name => visit(&tag),
            _ => (),
        }
        Ok(())
    })
}

/// The entries that a part refers to: the id of each, with its type and path.
fn links(archive: &mut Archive, part: &str) -> Result<BTreeMap<String, [String; 2]>, ListError> {
    let (folder, name) = part.split_at(part.rfind('/').map_or(0, |at| at + 1));
    let mut links = BTreeMap::new();
    each_tag(archive, (&format!("{folder}_rels/{name}.rels"), "Relationship"), |tag| {
        let [id, kind, target] =
            ["Id", "Type", "Target"].map(|name| attribute(tag, name).unwrap_or_default());
        let path = target.strip_prefix('/').map_or(format!("{folder}{target}"), str::to_owned);
        links.insert(id, [kind, path]);
    })?;
    Ok(links)
}

/// The entry of each sheet, in the workbook's order.
pub fn sheet_paths(archive: &mut Archive) -> Result<Vec<String>, ListError> {
    let mut parts = links(archive, "")?.into_values();
    let [_, book] = parts.find(|[kind, _]| kind.ends_with("officeDocument")).unwrap_or_default();
    let (mut links, mut paths) = (links(archive, &book)?, Vec::new());
    each_tag(archive, (&book, "sheet"), |tag| {
        let [_, path] = attribute(tag, "id").and_then(|id| links.remove(&id)).unwrap_or_default();
        paths.push(path);
    })?;
    Ok(paths)
}

pub fn hidden_rows(
    archive: &mut Archive,
    path: &str,
) -> Result<Vec<RangeInclusive<u32>>, ListError> {
    let (mut hidden, mut number) = (Vec::new(), 0_u32);
    each_tag(archive, (path, "row"), |tag| {
        let stated = attribute(tag, "r").and_then(|it| it.parse().ok());
        number = stated.unwrap_or(number.saturating_add(1)).max(1);
        let is_hidden = matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true"))
            || attribute(tag, "ht").is_some_and(|height| height.parse() == Ok(0.0));
        hidden.extend(is_hidden.then_some(number - 1..=number - 1));
    })?;
    Ok(hidden)
}
