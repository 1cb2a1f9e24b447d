//! What the planning screen says of a loading that has begun.

use crate::t;
use crate::ui::{Editor, Screen, fields};
use leptos::prelude::*;

/// How far loading has got, with the job's notes, which is where missing pieces are put down.
pub fn banner() -> AnyView {
    let editor = Editor::get();
    let counts = Memo::new(move |_| {
        let outcome = editor.outcome.get()?;
        let progress = &editor.draft.read().progress;
        let pieces_in = progress.pieces_in(&outcome);
        let built = progress.pallets_built(&outcome).map(|built| (built, outcome.numbered.len()));
        (pieces_in > 0 || built.is_some()).then(|| (pieces_in, outcome.pieces_loaded(), built))
    });
    // Undoing, or turning to another job, brings its own progress along.
    Effect::new(move |before: Option<(bool, u32)>| {
        let (counts, rewound, text) = (counts.get(), editor.rewound.get(), t!("loading-undone"));
        match counts {
            None if before == Some((true, rewound)) => editor.notices.warn(text),
            None => (),
            Some(_) => editor.notices.dismiss(&text),
        }
        (counts.is_some_and(|(done, all, _)| done < all), rewound)
    });
    let banner = move |(done, all, built): (usize, usize, Option<(usize, usize)>)| {
        let built = built.map(|(done, all)| t!("building-so-far", done = done, count = all) + " ");
        let text = format!(
            "{}{}\n{}",
            built.unwrap_or_default(),
            t!("loading-so-far", done = done, count = all),
            editor.draft.read().notes
        );
        let go_on = move || editor.screen.set(Screen::Loader);
        view! { <div class="banner loading"><span>{text}</span> {(done < all).then(|| fields::button(t!("loading-go-on"), go_on))}</div> }
    };
    (move || counts.get().map(banner)).into_any()
}
