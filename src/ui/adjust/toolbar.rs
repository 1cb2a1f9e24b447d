//! The buttons for what the keys do.

use super::Adjuster;
use crate::adjust::Grasp;
use crate::t;
use crate::ui::fields;
use crate::ui::icons::Icon;
use leptos::prelude::*;

/// `press` has the view handle a key, since the arrows go by where the camera stands.
pub fn toolbar(
    adjuster: Adjuster,
    press: impl Fn(&'static str) + Copy + Send + Sync + 'static,
) -> AnyView {
    let editor = adjuster.editor;
    let has_selection = Memo::new(move |_| adjuster.has_selection());
    let command = move |icon: Icon, label: String, key: &'static str| {
        icon.button_if(label, move || has_selection.get(), move || press(key))
    };
    let grasps = vec![
        (Grasp::Piece, t!("piece")),
        (Grasp::Stack, t!("grasp-stack")),
        (Grasp::Block, t!("grasp-block")),
    ];
    let choose_grasp = move |grasp| {
        adjuster.grasp.set(grasp);
        adjuster.select(untrack(|| adjuster.selection()?.pieces.first().copied()), false);
    };
    let loads = Memo::new(move |_| {
        adjuster
            .selection()
            .map(|it| {
                (
                    it.load,
                    it.outcome
                        .plan
                        .loads
                        .iter()
                        .map(|load| load.container.clone())
                        .collect::<Vec<_>>(),
                )
            })
            .unwrap_or_default()
    });
    let sent = Trigger::new();
    let targets = move || {
        sent.track();
        let (own, names) = loads.get();
        let others = names
            .iter()
            .enumerate()
            .filter(|it| it.0 != own)
            .map(|(index, name)| (Some(index), format!("{}. {name}", index + 1)));
        let choices = [(None, t!("adjust-send"))]
            .into_iter()
            .chain(others)
            .chain([(Some(names.len()), t!("adjust-new-container"))]);
        fields::select(
            t!("adjust-send"),
            choices.collect(),
            || None,
            move |target: Option<usize>| {
                adjuster.change_pieces(Some(t!("adjust-no-place")), &|it| it.sent_to(target?));
                sent.notify();
            },
        )
    };
    let is_locked = Memo::new(move |_| adjuster.selection().is_some_and(|it| it.is_locked()));
    let status = move || {
        let selection = adjuster.selection().filter(|it| !it.pieces.is_empty())?;
        let (load, numbers) = (
            &selection.outcome.plan.loads[selection.load],
            crate::text::Numbers {
                units: selection.outcome.job.units,
                ..editor.draft.read().numbers()
            },
        );
        let pieces: Vec<_> =
            selection.pieces.iter().map(|&index| load.placements[index].clone()).collect();
        let [x, y, z] = [0, 1, 2].map(|axis| {
            numbers
                .length(pieces.iter().map(|piece| piece.corner()[axis]).min().unwrap_or_default())
        });
        Some(format!(
            "{}: {}",
            selection.outcome.cargo_in_brief(&pieces),
            t!("report-centre", x = x, y = y, z = z)
        ))
    };
    view! {
        <div class="adjust" role="toolbar" aria-label=t!("adjust")>
            {fields::segments(t!("grasp"), grasps, move || Some(adjuster.grasp.get()), choose_grasp)}
            <span>
                {command(Icon::Left, t!("adjust-left"), "ArrowLeft")}
                {command(Icon::Right, t!("adjust-right"), "ArrowRight")}
                {command(Icon::Up, t!("adjust-away"), "ArrowUp")}
                {command(Icon::Down, t!("adjust-nearer"), "ArrowDown")}
                {command(Icon::Turn, t!("adjust-turn"), "r")}
                {command(Icon::Tip, t!("adjust-tip"), "t")}
                {command(Icon::Remove, t!("adjust-remove"), "Delete")}
                {move || command(if is_locked.get() { Icon::Unlock } else { Icon::Lock }, if is_locked.get() { t!("adjust-unlock") } else { t!("adjust-lock") }, "l")}
            </span>
            <fieldset disabled=move || !has_selection.get()>{targets}</fieldset>
            <span>
                {Icon::Undo.button_if(t!("adjust-undo"), move || editor.history.read().can_undo(), move || editor.undo())}
                {Icon::Redo.button_if(t!("adjust-redo"), move || editor.history.read().can_redo(), move || editor.redo())}
            </span>
            <p aria-live="polite">{move || status().unwrap_or_else(|| t!("help-adjust"))}</p>
        </div>
    }
    .into_any()
}
