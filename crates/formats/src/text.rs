//! The one place where a file's bytes become text.

use crate::ReadError;
use loadwright_model::limits;
use std::borrow::Cow;

/// Decodes a file that is within the limit on size.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    if bytes.len() as u64 > limits::FILE_BYTES {
        return Err(ReadError::TooLarge);
    }
    decode_any_size(bytes)
}

/// Decodes UTF-8, or UTF-16 that is marked or opens with an ASCII character.
pub(crate) fn decode_any_size(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] | rest @ [1..=127, 0, ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] | rest @ [0, 1..=127, ..] => utf16(rest, u16::from_be_bytes)?,
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => Cow::Borrowed(
            str::from_utf8(rest).map_err(|error| after(&rest[..error.valid_up_to()]))?,
        ),
    };
    if text.trim().is_empty() { Err(ReadError::Empty) } else { Ok(text) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, ReadError> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    for letter in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(letter.map_err(|_| after(text.as_bytes()))?);
    }
    if odd_byte.is_empty() { Ok(text.into()) } else { Err(after(text.as_bytes())) }
}

fn after(readable: &[u8]) -> ReadError {
    ReadError::Encoding { line: readable.split(|&byte| byte == b'\n').count() }
}
