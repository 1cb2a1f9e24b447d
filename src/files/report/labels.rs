//! The labels for the pallets, two to a sheet of paper.

use super::Report;
use super::barcode::barcode;
use super::html::{Html, facts};
use crate::loading::label_code;
use crate::planning::{NumberedPallet, PickLine};
use crate::{t, tag};

/// Longer lists of contents are set smaller, in columns.
const MOST_LARGE_LINES: usize = 6;

impl Report<'_> {
    pub fn labels(&self, pallets: &[NumberedPallet]) -> String {
        let labels: Html = pallets.iter().map(|pallet| self.label(pallet)).collect();
        tag!("section class=labels", labels).to_string()
    }

    fn label(&self, pallet: &NumberedPallet) -> Html {
        let outcome = self.outcome;
        let mut lines = outcome.pick_lines(outcome.cases(pallet));
        lines.sort_by_key(|line| line.number);
        let line = |PickLine { item, count, .. }: &PickLine| {
            let name =
                tag!("span", item.id.as_str(), item.code.as_deref().map(|it| tag!("small", it)));
            tag!("li", tag!("b", format!("{count} ×")), name)
        };
        let list = if lines.len() > MOST_LARGE_LINES { "ul class=long" } else { "ul" };
        let code = label_code(outcome, pallet);
        let number = tag!(
            "h2",
            tag!("small", t!("part-pallet"), " "),
            t!("part-of", part = pallet.number, whole = outcome.numbered.len())
        );
        tag!(
            "div class=label",
            tag!(
                "div class=head",
                number,
                tag!("figure", barcode(&code), tag!("figcaption", code))
            ),
            tag!("p", self.job_title()),
            outcome.warning().map(|text| tag!("p class=warning", text)),
            facts(
                (outcome.pallet_destination(pallet).into_iter())
                    .chain(outcome.pallet_measures(pallet, self.numbers))
            ),
            tag!(list, lines.iter().map(line).collect::<Html>()),
        )
    }
}
