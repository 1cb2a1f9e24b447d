//! What the planning screen says of a loading that has begun.

use crate::t;
use crate::ui::{Editor, Screen, fields};
use leptos::prelude::*;

/// How far loading has got, with the job's notes, which is where missing pieces are put down.
pub fn banner() -> AnyView {
    let editor = Editor::get();
    let counts = Memo::new(move |_| {
        let outcome = editor.outcome.get()?;
        let pieces_in = editor.draft.read().progress.pieces_in(&outcome);
        (pieces_in > 0).then(|| (pieces_in, outcome.pieces_loaded()))
    });
    // Undoing, or turning to another job, brings its own progress along.
    Effect::new(move |before: Option<(bool, u32)>| {
        let (counts, rewound, text) = (counts.get(), editor.rewound.get(), t!("loading-undone"));
        match counts {
            None if before == Some((true, rewound)) => editor.notices.warn(text),
            None => (),
            Some(_) => editor.notices.dismiss(&text),
        }
        (counts.is_some_and(|(done, all)| done < all), rewound)
    });
    let banner = move |(done, all): (usize, usize)| {
        let text = format!(
            "{}\n{}",
            t!("loading-so-far", done = done, count = all),
            editor.draft.read().notes
        );
        let go_on = move || editor.screen.set(Screen::Loader);
        view! { <div class="banner loading"><span>{text}</span> {(done < all).then(|| fields::button(t!("loading-go-on"), go_on))}</div> }
    };
    (move || counts.get().map(banner)).into_any()
}
