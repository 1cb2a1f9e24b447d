//! The loader's keys. A barcode scanner is a keyboard that types a code and then Enter.

use super::Loader;
use crate::draft::Progress;
use crate::loading::{Scan, Task};
use crate::t;
use leptos::prelude::*;

/// After this many milliseconds, a key begins a new code.
const PAUSE: f64 = 1000.0;

pub(super) fn listen(loader: Loader) {
    let (typed, count) = (StoredValue::new((String::new(), 0.0)), StoredValue::new(0));
    Effect::new(move || {
        loader.progress.track();
        count.set_value(0);
    });
    window_event_listener(leptos::ev::keydown, move |event| {
        if loader.progress.read_untracked().is_none()
            || loader.is_short.get_untracked()
            || event.ctrl_key()
            || event.meta_key()
        {
            return;
        }
        let (key, (code, last)) = (event.key(), typed.get_value());
        let code = if event.time_stamp() - last < PAUSE { code } else { String::new() };
        match key.as_str() {
            "Enter" | "Tab" if !code.is_empty() => {
                typed.set_value(Default::default());
                let is_picking = matches!(loader.task.get_untracked(), Some(Task::Pick { .. }));
                let mut said = None;
                loader.change(|progress, outcome| {
                    said = Some(verdict(
                        progress.scan(outcome, &code),
                        &code,
                        (!is_picking).then_some(count),
                    ));
                });
                loader.verdict.set(said);
            }
            "ArrowRight" => loader.change(Progress::advance),
            "ArrowLeft" => loader.change(Progress::go_back),
            _ if key.chars().count() == 1 && (key != " " || !code.is_empty()) => {
                typed.set_value((code + &key, event.time_stamp()))
            }
            _ => return,
        }
        // Or the scan would press whichever button has the focus.
        event.prevent_default();
    });
}

/// `count` tallies the scans of a step of loading. On a pallet the task itself counts down.
fn verdict(scan: Scan, code: &str, count: Option<StoredValue<usize>>) -> (bool, String) {
    match (scan, count) {
        (Scan::RightItem(item), Some(count)) => {
            *count.write_value() += 1;
            (true, t!("scan-right", item = &item.id, count = count.get_value()))
        }
        (Scan::RightItem(item), None) => (true, t!("scan-case", item = &item.id)),
        (Scan::EarlyItem(item, case), _) => {
            (false, t!("scan-early", item = &item.id, number = case))
        }
        (Scan::WrongItem(item), _) => (false, t!("scan-wrong", item = &item.id)),
        (Scan::RightPallet(number), _) => (true, t!("scan-right-pallet", number = number)),
        (Scan::WrongPallet(number), _) => (false, t!("scan-wrong-pallet", number = number)),
        (Scan::OtherLabel, _) => (false, t!("scan-other-label")),
        (Scan::Unknown, _) => (false, t!("scan-unknown", code = code)),
    }
}
