//! The cells that say how a package may be handled: `no`, `Bottom only`, `3`, `1+1`.

use super::Role;
use crate::words::{self, Idea, Words};
use loadwright_model::{Item, Side};

/// The roles of such columns.
pub const ROLES: [Role; 8] = [
    Role::Stackable,
    Role::NotStackable,
    Role::FloorOnly,
    Role::MaxStack,
    Role::Upright,
    Role::Tiltable,
    Role::Turnable,
    Role::NotTurnable,
];

/// What a column's header and other cells show about the meaning of one.
#[derive(Clone, Copy, Default)]
pub struct Habits {
    /// It has circles for yes, as in Japan and Korea, so a cross is no tick.
    has_circles: bool,
    /// It has 2 or more, so 1 is no yes.
    has_tiers: bool,
    /// It is headed like `Double stack`, so a yes allows two high.
    is_headed_twice: bool,
}

impl Habits {
    pub fn of(header: &Words, texts: impl Iterator<Item = String>) -> Self {
        let mut habits = Self { is_headed_twice: header.has(Idea::Twice), ..Self::default() };
        for text in texts {
            habits.has_circles |= matches!(text.as_str(), "○" | "◯" | "〇" | "O" | "o" | "Ｏ");
            habits.has_tiers |= text.parse::<u32>().is_ok_and(|tiers| tiers > 1);
        }
        habits
    }
}

/// Yes or no.
pub fn answer(text: &str) -> Option<bool> {
    match text {
        "1" | "+" => Some(true),
        "0" | "×" => Some(false),
        _ if text.contains(char::is_numeric) => None,
        _ => {
            let words = Words::of(text);
            let is_no = words.has(Idea::No);
            (words.unknown == 0 && (is_no || words.has(Idea::Yes))).then_some(!is_no)
        }
    }
}

/// How many pieces high: `3`, `3x`, `max 3 high`, or `1+2` for one with two on top.
fn tiers(text: &str) -> Option<u32> {
    let text = words::fold(text);
    if let Some((below, above)) = text.split_once('+') {
        return below.trim().parse::<u32>().ok()?.checked_add(above.trim().parse().ok()?);
    }
    let words = Words::of(&text.replace(char::is_numeric, " "));
    let is_plain = words.unknown == 0 && words.weight_unit.is_none() && words.length_unit.is_none();
    if words.has(Idea::Twice) && is_plain && !words.has(Idea::No) {
        return Some(2);
    }
    let digits = text.trim_matches(|it: char| !it.is_numeric() && it != '-');
    let tiers: u32 =
        digits.strip_suffix(".0").unwrap_or(digits).trim_end_matches('-').parse().ok()?;
    // `2 on top` is three high.
    tiers.checked_add(words.has(Idea::OnTop).into()).filter(|_| is_plain && !words.has(Idea::No))
}

pub fn keep_upright(item: &mut Item) {
    item.vertical.retain(|&side| side == Side::Height);
}

/// `None` if the text cannot be understood.
pub fn apply(role: Role, text: &str, habits: Habits, item: &mut Item) -> Option<()> {
    if text.eq_ignore_ascii_case("n/a") {
        return Some(());
    }
    let is_a_tier = role == Role::MaxStack || habits.has_tiers || !matches!(text, "0" | "1");
    if matches!(role, Role::Stackable | Role::MaxStack)
        && is_a_tier
        && let Some(tiers) = tiers(text)
    {
        match tiers {
            0 | 1 => item.stackable = false,
            _ => item.max_stack = Some(item.max_stack.map_or(tiers, |other| other.min(tiers))),
        }
        return Some(());
    } else if apply_phrase(text, item) {
        return Some(());
    }
    let is_a_cross = habits.has_circles && words::fold(text) == "x";
    match (role, answer(text)? && !is_a_cross) {
        (Role::Stackable | Role::MaxStack, false) | (Role::NotStackable, true) => {
            item.stackable = false
        }
        (Role::Stackable, true) if habits.is_headed_twice => item.max_stack = Some(2),
        (Role::FloorOnly, true) => item.floor_only = true,
        (Role::Upright, true) | (Role::Tiltable, false) => keep_upright(item),
        (Role::Turnable, false) | (Role::NotTurnable, true) => item.turn = false,
        _ => (),
    }
    Some(())
}

/// A cell such as `Not stackable` means the same under any header.
fn apply_phrase(text: &str, item: &mut Item) -> bool {
    let words = Words::of(text);
    let is_denied = words.has(Idea::No);
    if words.unknown > 0 || text.contains(char::is_numeric) {
        return false;
    } else if words.has(Idea::Floor) && !is_denied {
        item.floor_only = true;
    } else if words.has(Idea::Stack) {
        item.stackable &= !is_denied;
    } else if words.has(if is_denied { Idea::Tilt } else { Idea::Upright }) {
        keep_upright(item);
    } else {
        return false;
    }
    true
}
