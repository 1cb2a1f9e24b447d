//! The page's side of `www/engine.js`, which owns the workers.

use js_sys::{Function, Object, Promise, Reflect};
use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::AbortSignal;

#[wasm_bindgen(
    inline_js = "export const importModule = (url) => import(new URL(url, document.baseURI));"
)]
extern "C" {
    #[wasm_bindgen(js_name = importModule)]
    fn import_module(url: &str) -> Promise;
}

/// An error from the engine, by its JavaScript `name` and `message`.
pub struct Failure {
    pub name: String,
    pub message: String,
}

impl From<JsValue> for Failure {
    fn from(error: JsValue) -> Self {
        let part =
            |name: &str| Reflect::get(&error, &name.into()).ok().and_then(|part| part.as_string());
        Self {
            name: part("name").unwrap_or_default(),
            message: part("message").unwrap_or_default(),
        }
    }
}

/// The build id in the address keeps a cached engine of another build away from this page.
async fn export(name: &str) -> Result<Function, JsValue> {
    let meta = document().query_selector("meta[name=build]")?;
    let build = meta.and_then(|meta| meta.get_attribute("content")).unwrap_or_default();
    let module = JsFuture::from(import_module(&format!("engine.js?build={build}"))).await?;
    Reflect::get(&module, &name.into())?.dyn_into()
}

/// Loads the solver ahead of its first use. If that fails, the first use reports it.
pub async fn warm_up() {
    drop(export("warmUp").await.and_then(|warm_up| warm_up.call0(&JsValue::NULL)));
}

/// Plans `job`, hands each better plan to `on_plan`, and returns the last. All are JSON text.
pub async fn solve(
    job: &str,
    (seconds, seed): (u32, u32),
    signal: AbortSignal,
    on_plan: impl Fn(String) + 'static,
) -> Result<String, Failure> {
    let on_plan = Closure::<dyn Fn(String)>::new(on_plan);
    let options = Object::new();
    let values = [seconds.into(), seed.into(), signal.into(), on_plan.as_ref().clone()];
    for (name, value) in ["seconds", "seed", "signal", "onPlan"].into_iter().zip(values) {
        Reflect::set(&options, &name.into(), &value)?;
    }
    let done = export("solveText").await?.call2(&JsValue::NULL, &job.into(), &options)?;
    Ok(JsFuture::from(Promise::from(done)).await?.as_string().unwrap_or_default())
}
