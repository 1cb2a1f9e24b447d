//! The two XML formats of Milevičius's thesis, section 5.1: the input, which is a trailer and a list
//! of boxes, and the result, which is a trailer and coloured blocks in it.
//!
//! Both are in millimetres.

mod input;
mod records;
mod result;

use crate::{ReadError, text};
use loadwright_model::{Job, Plan};

pub use result::{read, write};

/// What a file of either format holds.
#[derive(Clone, Debug)]
pub enum Document {
    /// The boxes that are to be loaded, as a `fill` job.
    Input(Job),
    /// A loaded trailer, as [`read`] gives it.
    Result {
        /// The job that the blocks imply.
        job: Job,
        /// It is not checked.
        plan: Plan,
        /// Each item's `0xRRGGBB`.
        colours: Vec<u32>,
    },
}

/// Whether a file that is either JSON or XML is XML.
pub fn is_xml(bytes: &[u8]) -> bool {
    bytes.iter().find(|byte| matches!(byte, b'{' | b'<')) == Some(&b'<')
}

/// Reads a file of either format. One with blocks is a result.
pub fn read_document(bytes: &[u8]) -> Result<Document, ReadError> {
    let records = records::read(&text::decode(bytes)?)?;
    if records.iter().any(result::is_block) {
        let (job, plan, colours) = result::from_records(&records)?;
        Ok(Document::Result { job, plan, colours })
    } else {
        input::from_records(&records).map(Document::Input)
    }
}
