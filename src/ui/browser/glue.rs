//! Calls into the JavaScript modules in `www/`.

use js_sys::{Array, Function, Promise, Reflect};
use leptos::prelude::document;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen(inline_js = "export const importModule = (name, build) =>
        import(globalThis.loadwrightFiles?.[name] ?? new URL(`${name}?build=${build}`, document.baseURI));")]
extern "C" {
    #[wasm_bindgen(js_name = importModule)]
    fn import_module(name: &str, build: &str) -> Promise;
}

/// A value as JavaScript's own objects, arrays and maps. Jobs and plans go as JSON text instead,
/// so that their decimals meet the same reader as on the command line.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, Failure> {
    serde_wasm_bindgen::to_value(value).map_err(|error| JsValue::from(error).into())
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, Failure> {
    serde_wasm_bindgen::from_value(value).map_err(|error| JsValue::from(error).into())
}

/// A JavaScript error, by its `name` and `message`.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Failure {
    pub name: String,
    pub message: String,
    /// Names a refusal that the page has words of its own for.
    #[serde(deserialize_with = "text_or_nothing")]
    pub code: String,
}

/// The browser's own errors have a number as their `code`.
fn text_or_nothing<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let value: JsValue = serde_wasm_bindgen::preserve::deserialize(deserializer)?;
    Ok(value.as_string().unwrap_or_default())
}

impl From<JsValue> for Failure {
    fn from(error: JsValue) -> Self {
        serde_wasm_bindgen::from_value(error).unwrap_or_default()
    }
}

/// Calls a module's function, and waits for its result. The build id in the address keeps a cached
/// module of another build away from this page.
pub async fn call(module: &str, name: &str, arguments: &[JsValue]) -> Result<JsValue, Failure> {
    let meta = document().query_selector("meta[name=build]")?;
    let build = meta.and_then(|meta| meta.get_attribute("content")).unwrap_or_default();
    let module = JsFuture::from(import_module(&format!("{module}.js"), &build)).await?;
    let function: Function = Reflect::get(&module, &name.into())?.dyn_into()?;
    Ok(JsFuture::from(Promise::resolve(
        &function.apply(&JsValue::NULL, &Array::from_iter(arguments))?,
    ))
    .await?)
}
