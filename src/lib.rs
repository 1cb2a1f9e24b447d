//! The Loadwright page.
//!
//! Everything but `ui` is plain Rust, tested without a browser. These modules are the page's own
//! parts, not an interface for other programs. Each imports only from those before it here:
//! `text`, `draft`, `planning`, `adjust`, `loading`, `drawing`, `scene`, `saved`, `files`, `ui`.

pub mod adjust;
pub mod draft;
pub mod drawing;
pub mod files;
pub mod loading;
pub mod planning;
pub mod saved;
pub mod scene;
pub mod text;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod ui;
