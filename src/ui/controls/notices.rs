//! Short messages at the foot of the page.

use crate::t;
use crate::ui::icons::Icon;
use leptos::prelude::*;
use std::sync::Arc;
use std::time::Duration;

const OFFER_TIME: Duration = Duration::from_secs(10);

#[derive(Clone)]
struct Offer {
    text: String,
    button: String,
    action: Arc<dyn Fn() + Send + Sync>,
}

#[derive(Clone, Copy, Default)]
pub struct Notices {
    /// These stay until they are dismissed.
    warnings: RwSignal<Vec<String>>,
    /// Tells of the last edit and offers to change it. The next edit withdraws it.
    offer: RwSignal<Option<Offer>>,
}

impl Notices {
    pub fn warn(self, text: String) {
        if !self.warnings.read_untracked().contains(&text) {
            self.warnings.write().push(text);
        }
    }

    pub fn dismiss(self, text: &str) {
        self.warnings.write().retain(|shown| shown != text);
    }

    /// Says something that needs no answer, for a while.
    pub fn tell(self, text: String) {
        self.offer(text, t!("dismiss"), move || self.withdraw_offer());
    }

    pub fn offer(self, text: String, button: String, action: impl Fn() + Send + Sync + 'static) {
        let offer = Offer { text, button, action: Arc::new(action) };
        self.offer.set(Some(offer.clone()));
        let expire = move || {
            drop(self.offer.write().take_if(|shown| Arc::ptr_eq(&shown.action, &offer.action)))
        };
        set_timeout(expire, OFFER_TIME);
    }

    pub fn withdraw_offer(self) {
        self.offer.set(None);
    }
}

#[component]
pub fn NoticeList(notices: Notices) -> impl IntoView {
    let warning = move |text: String| {
        let dismissed = text.clone();
        view! {
            <div class="notice" role="alert">
                {Icon::Warning.view()}
                <span>{text}</span>
                <button on:click=move |_| notices.dismiss(&dismissed)>
                    {t!("dismiss")}
                </button>
            </div>
        }
    };
    let offer = |Offer { text, button, action }| {
        view! {
            <div class="notice" role="status">
                <span>{text}</span>
                <button on:click=move |_| action()>{button}</button>
            </div>
        }
    };
    view! {
        <div class="notices">
            {move || notices.warnings.get().into_iter().map(warning).collect_view()}
            {move || notices.offer.get().map(offer)}
        </div>
    }
}
