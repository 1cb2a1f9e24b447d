//! Asks about the first row whose figures no cargo has. It does not keep the job from being planned.

use crate::draft::{Form, OddRow};
use crate::t;
use crate::text::doubt_text;
use crate::ui::{Editor, fields};
use leptos::prelude::*;

pub(super) fn banner(editor: Editor) -> impl IntoView {
    let confirmed = RwSignal::new(Vec::<OddRow>::new());
    let open = Memo::new(move |_| {
        let reading = editor.reading.read();
        let mut open = reading.odd_rows.iter().filter(|odd| !confirmed.read().contains(odd));
        Some((*open.next()?, open.count()))
    });
    let question = move || {
        let (odd, others) = open.get()?;
        let draft = editor.draft.read();
        let text = doubt_text(draft.item_index(odd.key)? + 1, &odd.package, odd.doubt, draft.mark);
        // The parts of a shape would keep their old sizes.
        let likely = odd.doubt.likely.filter(|_| draft.shape(odd.key).0 == Form::Box);
        let mend = likely.map(|unit| {
            let mend = move || editor.edit(|draft| draft.take_as_meant(odd.key, unit));
            fields::button(t!("odd-yes", unit = unit.symbol()), mend)
        });
        let keep = move || confirmed.set(editor.reading.read_untracked().odd_rows.clone());
        Some(view! {
            <div class="banner question">
                <span>{text} " " {(others > 0).then(|| t!("odd-others", count = others))}</span>
                {mend}
                {fields::button(t!("odd-keep"), keep)}
            </div>
        })
    };
    view! { <div aria-live="polite">{question}</div> }
}
