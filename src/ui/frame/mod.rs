//! What surrounds the screens: the header with its language and offline state, or a host's page.

pub mod embed;
pub mod header;
pub mod language;
pub mod offline;
