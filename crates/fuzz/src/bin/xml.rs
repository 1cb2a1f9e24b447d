//! Any bytes give an error, or a job and a plan that the checker can judge.
#![no_main]

use loadwright_formats::thesis::{self, Document};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(Document::Result { job, plan, colours }) = thesis::read_document(bytes) {
        assert_eq!(colours.len(), job.items.len());
        loadwright_check::check(&job, &plan);
    }
});
