//! Line icons on a 20 × 20 grid, and the button that is only an icon.

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Add,
    Book,
    Down,
    Left,
    Lock,
    Right,
    Tip,
    Unlock,
    Up,
    Check,
    Close,
    Duplicate,
    More,
    Next,
    Note,
    Pause,
    Play,
    Previous,
    Redo,
    Remove,
    Stack,
    Stop,
    Theme,
    Turn,
    Undo,
    Warning,
}

impl Icon {
    pub fn view(self) -> AnyView {
        let path = match self {
            Self::Add => "M10 4v12M4 10h12",
            Self::Book => {
                "M10 5.5C8 4 5 4 2.5 4.5v11C5 15 8 15 10 16.5c2-1.5 5-1.5 7.5-1v-11C15 4 12 4 10 5.5v11"
            }
            Self::Down => "M10 4v12M5 11l5 5 5-5",
            Self::Left => "M16 10H4M9 5l-5 5 5 5",
            Self::Lock => "M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3",
            Self::Right => "M4 10h12M11 5l5 5-5 5",
            Self::Tip => "M3 7h5v10H3zM8 12h9v5H8M11 4a5 5 0 0 1 5 5m-2.3-1.7L16 9l1.7-2.3",
            Self::Unlock => "M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 5.8-1",
            Self::Up => "M10 16V4M5 9l5-5 5 5",
            Self::Note => "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15M10 9.5v4M10 6.5v.2",
            Self::Check => "M4 10.5l4 4 8-9",
            Self::Close => "M5 5l10 10M15 5L5 15",
            Self::Duplicate => "M7.5 7.5h9v9h-9zM4.5 12.5h-1v-9h9v1",
            Self::More => "M3 6h7m4 0h3M3 14h3m4 0h7M12 4v4M8 12v4",
            Self::Next => "M8 5l5 5-5 5",
            Self::Pause => "M7 4.5v11M13 4.5v11",
            Self::Play => "M6.5 4v12l9.5-6z",
            Self::Previous => "M12 5l-5 5 5 5",
            Self::Redo => "M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3",
            Self::Remove => "M3.5 5.5h13M8 5.5V3h4v2.5M5.5 5.5l.7 11.5h7.6l.7-11.5",
            Self::Stack => "M3 10.5h14v6.5H3zM6 4h8v6.5H6z",
            Self::Stop => "M5.5 5.5h9v9h-9z",
            Self::Theme => "M16.5 11.5A7 7 0 1 1 8.5 3.5a5.7 5.7 0 0 0 8 8z",
            Self::Turn => "M15.5 6.5A6.3 6.3 0 1 0 16.3 11M16 2.5v4.3h-4.3",
            Self::Undo => "M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9",
            Self::Warning => "M10 3l8 14H2zM10 8.5v3.5M10 14.4v.1",
        };
        view! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=path /></svg> }
            .into_any()
    }

    /// `label` is both the tooltip and the accessible name.
    pub fn button(self, label: String, action: impl Fn() + 'static) -> AnyView {
        self.button_if(label, || true, action)
    }

    pub fn button_if(
        self,
        label: String,
        is_enabled: impl Fn() -> bool + Send + 'static,
        action: impl Fn() + 'static,
    ) -> AnyView {
        view! {
            <button class="quiet" title=label.clone() aria-label=label disabled=move || !is_enabled()
                on:click=move |_| action()>
                {self.view()}
            </button>
        }
        .into_any()
    }
}
