//! The browser's storage: the database of `www/store.js`, and local storage.

use crate::ui::embed::is_embedded;
use crate::ui::glue::{self, Failure};
use leptos::prelude::window;
use std::collections::BTreeMap;
use wasm_bindgen::prelude::*;
use web_sys::Storage;

pub type Records = BTreeMap<String, String>;

async fn call(name: &str, arguments: &[JsValue]) -> Result<JsValue, Failure> {
    if is_embedded() {
        Err(JsValue::NULL.into())
    } else {
        glue::call("store", name, arguments).await
    }
}

/// The records whose keys start with any of these.
pub async fn read(prefixes: &[&str]) -> Result<Records, Failure> {
    glue::from_js(call("read", &[glue::to_js(&prefixes)?]).await?)
}

/// Writes all or none of the records; no text deletes one. Returns false, and writes none, if the
/// first is not `expected` in the database.
pub async fn write(
    expected: Option<String>,
    records: Vec<(String, Option<String>)>,
) -> Result<bool, Failure> {
    glue::from_js(call("write", &[expected.into(), glue::to_js(&records)?]).await?)
}

pub async fn listen(listener: impl Fn() + 'static) {
    drop(call("listen", &[Closure::<dyn Fn()>::new(listener).into_js_value()]).await);
}

pub async fn persist() -> bool {
    call("persist", &[]).await.is_ok_and(|granted| granted.is_truthy())
}

/// Local or session storage. Either can be full or turned off, and then it just forgets.
pub struct Shelf(Option<Storage>);

impl Shelf {
    pub fn local() -> Self {
        Self(window().local_storage().ok().flatten().filter(|_| !is_embedded()))
    }

    pub fn session() -> Self {
        Self(window().session_storage().ok().flatten().filter(|_| !is_embedded()))
    }

    pub fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok().flatten()
    }

    pub fn set(&self, key: &str, text: &str) {
        self.0.iter().for_each(|storage| drop(storage.set_item(key, text)));
    }

    pub fn remove(&self, key: &str) {
        self.0.iter().for_each(|storage| drop(storage.remove_item(key)));
    }

    pub fn keys(&self) -> Vec<String> {
        self.0
            .iter()
            .flat_map(|storage| {
                (0..storage.length().unwrap_or(0))
                    .filter_map(|index| storage.key(index).ok().flatten())
            })
            .collect()
    }
}
