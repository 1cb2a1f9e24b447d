//! Looks through an xls file before it is opened: a few bytes can repeat a long text.

use super::Budget;
use crate::list_error::ListError;
use std::io::{Cursor, Read};

const SHARED_TEXTS: u16 = 0x00FC;
const CONTINUATION: u16 = 0x003C;
const TEXT_CELL: u16 = 0x00FD;

/// The stream of records, which is empty for a file from before Excel 97.
pub fn inspect(bytes: &[u8]) -> Result<Vec<u8>, ListError> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(ListError::damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(ListError::Locked);
    }
    let Ok(stream) = file.open_stream("Workbook") else { return Ok(Vec::new()) };
    let mut book = Vec::new();
    stream.take(bytes.len() as u64).read_to_end(&mut book).map_err(ListError::damaged)?;

    let (mut rest, mut lengths, mut budget) = (&book[..], Vec::new(), Budget::default());
    while let Some((kind, body)) = record(&mut rest) {
        if kind == SHARED_TEXTS {
            let mut texts = Texts { body, rest };
            lengths = texts
                .skip(8)
                .map_or(Vec::new(), |()| std::iter::from_fn(|| texts.next_length()).collect());
        } else if let (TEXT_CELL, Some(&index)) = (kind, body.last_chunk()) {
            budget
                .spend(1, lengths.get(u32::from_le_bytes(index) as usize).copied().unwrap_or(0))?;
        }
    }
    Ok(book)
}

pub fn record<'a>(rest: &mut &'a [u8]) -> Option<(u16, &'a [u8])> {
    let (&[a, b, c, d], after) = rest.split_first_chunk()?;
    let (body, after) = after.split_at_checked(u16::from_le_bytes([c, d]).into())?;
    *rest = after;
    Some((u16::from_le_bytes([a, b]), body))
}

/// The table of shared texts, which runs on through continuation records.
struct Texts<'a> {
    body: &'a [u8],
    rest: &'a [u8],
}

impl Texts<'_> {
    fn byte(&mut self) -> Option<usize> {
        while self.body.is_empty() {
            self.body = record(&mut self.rest).filter(|record| record.0 == CONTINUATION)?.1;
        }
        self.body.split_off_first().map(|&byte| byte.into())
    }

    fn number(&mut self, bytes: usize) -> Option<usize> {
        (0..bytes).try_fold(0, |number, place| Some(number | self.byte()? << (8 * place)))
    }

    fn skip(&mut self, bytes: usize) -> Option<()> {
        (0..bytes).try_for_each(|_| self.byte().map(drop))
    }

    fn next_length(&mut self) -> Option<usize> {
        let (length, mut flags) = (self.number(2)?, self.byte()?);
        let runs = self.number(if flags & 8 > 0 { 2 } else { 0 })?;
        let extension = self.number(if flags & 4 > 0 { 4 } else { 0 })?;
        for _ in 0..length {
            // Each record says anew how wide the letters are.
            flags = if self.body.is_empty() { self.byte()? } else { flags };
            self.skip(1 + (flags & 1))?;
        }
        self.skip(extension.saturating_add(4 * runs))?;
        Some(length)
    }
}
