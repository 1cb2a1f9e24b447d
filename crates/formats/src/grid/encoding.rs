//! Finds out the encoding of a text file.

use crate::list_error::ListError;
use crate::{ReadError, text, words};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, ISO_8859_2, ISO_8859_4, ISO_8859_13, SHIFT_JIS, UTF_8,
    WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257,
};
use std::borrow::Cow;

/// Where nothing else tells them apart, the earlier is taken.
const CODE_PAGES: [&Encoding; 10] = [
    WINDOWS_1252,
    WINDOWS_1250,
    WINDOWS_1257,
    WINDOWS_1254,
    WINDOWS_1251,
    GBK,
    SHIFT_JIS,
    EUC_KR,
    BIG5,
    EUC_JP,
];
/// The frequencies of letters are judged by so many bytes.
const SAMPLE_BYTES: usize = 200_000;
/// Known words are looked for in so many lines that are not ASCII, of up to so many bytes.
const TRIAL_LINES: usize = 30;
const TRIAL_LINE_BYTES: usize = 2_000;

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// `None` for Unicode.
    pub code_page: Option<&'static str>,
}

pub fn decode<'a>(bytes: &'a [u8], label: Option<&str>) -> Result<Decoded<'a>, ListError> {
    let named = label.map(|label| {
        Encoding::for_label(label.as_bytes()).ok_or(ListError::NoSuchEncoding(label.to_owned()))
    });
    match (text::decode(bytes), named.transpose()?) {
        (Ok(text), None) => Ok(Decoded { text, code_page: None }),
        (Err(ReadError::Empty), _) => Err(ListError::Empty),
        // Marked or mostly sound Unicode that has a fault is damaged, and in no code page.
        (Err(ReadError::Encoding { line }), None) if is_unicode(bytes) => {
            Err(ListError::BrokenText { line })
        }
        (_, named) => {
            let encoding = named.or_else(|| declared(bytes)).unwrap_or_else(|| code_page(bytes));
            Ok(Decoded { text: encoding.decode(bytes).0, code_page: Some(encoding.name()) })
        }
    }
}

fn is_unicode(bytes: &[u8]) -> bool {
    let mut sound = 0;
    let mut faults = 0;
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|it| !it.is_ascii()).count();
        faults += chunk.invalid().len().min(1);
    }
    Encoding::for_bom(bytes).is_some() || sound > 2 * faults
}

/// The code page that HTML or XML says it is in.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = bytes.trim_ascii_start().strip_prefix(b"<")?;
    let start = String::from_utf8_lossy(&start[..start.len().min(TRIAL_LINE_BYTES)]);
    let (_, rest) = start.split_once("charset=").or(start.split_once("encoding="))?;
    let label = rest.trim_start_matches(['"', '\'']).split(['"', '\'', '>', ' ', ';']).next()?;
    Encoding::for_label(label.as_bytes()).filter(|it| it.output_encoding() != UTF_8)
}

/// The one in which the text has the most known words; between those, by how often letters occur.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let lines = || sample.split(|byte| b"\r\n".contains(byte)).filter(|line| !line.is_ascii());
    let short = lines().take(TRIAL_LINES).filter(|line| line.len() <= TRIAL_LINE_BYTES);
    let trial = short.collect::<Vec<_>>().join(&b'\n');
    let merit = |encoding: &'static Encoding| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&trial)?;
        Some(words::known_foreign_letters(&text))
    };
    let merits = CODE_PAGES.map(merit);
    let most = merits.iter().max().copied().flatten();
    let best: Vec<_> =
        CODE_PAGES.into_iter().zip(merits).filter(|it| it.1 == most).map(|it| it.0).collect();
    if let [only] = best[..] {
        return only;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    lines().for_each(|line| _ = detector.feed(&[line, b"\n"].concat(), false));
    let likely = match detector.guess(None, Utf8Detection::Deny) {
        guess if guess == ISO_8859_2 => WINDOWS_1250,
        guess if guess == ISO_8859_13 || guess == ISO_8859_4 => WINDOWS_1257,
        guess => guess,
    };
    if best.contains(&likely) { likely } else { best[0] }
}
