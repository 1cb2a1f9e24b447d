//! A plan on its way out: exports, and the printed report.

pub mod export;
pub mod report;
