//! Numbers as people type them: `12.5`, `12,5`, `15 3/4`, `15¾`, `1 200`, `1,200.50`.

use loadwright_model::{Decimal, NumberError};

/// Why typed text is not a number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TypedError {
    /// It does not look like a number.
    #[error("is not a number")]
    NotANumber,
    /// Its one separator could mark either decimals or thousands, as in `5,400`.
    #[error("could mean {decimal} or {thousands}")]
    Ambiguous {
        /// The reading with a decimal mark.
        decimal: Decimal,
        /// The reading with a thousands separator.
        thousands: Decimal,
    },
    /// It cannot be held exactly.
    #[error(transparent)]
    Inexact(#[from] NumberError),
}

const FRACTION_SIGNS: [(char, &str); 7] = [
    ('¼', "1/4"),
    ('½', "1/2"),
    ('¾', "3/4"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
];

/// Reads a typed number exactly.
///
/// A point and a comma both serve as the decimal mark. `usual_mark` is the one that this user
/// writes: the other one, before exactly three digits, is ambiguous and is not guessed at.
pub fn parse(text: &str, usual_mark: char) -> Result<Decimal, TypedError> {
    let mut text = text.trim().replace(char::is_whitespace, " ").replace('−', "-");
    for (sign, spelt) in FRACTION_SIGNS {
        text = text.replace(sign, &format!(" {spelt}"));
    }
    let (sign, text) = text.strip_prefix('-').map_or((1, text.as_str()), |rest| (-1, rest));
    let size = match text.split_once('/') {
        Some((before, denominator)) => fraction(before.trim(), denominator.trim())?,
        None => decimal(text, usual_mark)?,
    };
    Ok(Decimal::from_millionths(sign * size.millionths()))
}

/// Writes a number so that [`parse`] reads it back the same with this mark.
pub fn write(number: Decimal, mark: char) -> String {
    number.to_string().replace('.', mark.encode_utf8(&mut [0; 4]))
}

fn fraction(before: &str, denominator: &str) -> Result<Decimal, TypedError> {
    let (whole, numerator) = before.rsplit_once([' ', '-']).unwrap_or(("0", before));
    let (whole, numerator) = (digits(whole.trim())?, digits(numerator)?);
    match digits(denominator)? {
        0 => Err(TypedError::NotANumber),
        denominator => {
            let parts = i128::from(whole) * i128::from(denominator) + i128::from(numerator);
            Ok(Decimal::from_ratio(parts, denominator)?)
        }
    }
}

fn decimal(text: &str, usual_mark: char) -> Result<Decimal, TypedError> {
    let last_mark = text.chars().rev().find(|letter| matches!(letter, '.' | ','));
    let Some(mark) = last_mark.filter(|&mark| text.matches(mark).count() == 1) else {
        return Ok(Decimal::from_ratio(whole_part(text)?.into(), 1)?);
    };
    let (whole, places) = text.split_once(mark).unwrap_or_default();
    if whole.is_empty() && places.is_empty() {
        return Err(TypedError::NotANumber);
    }
    let places = places.trim_end_matches('0');
    let whole = if whole.is_empty() { 0 } else { whole_part(whole)? };
    if places.len() > 6 && places.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(NumberError::TooPrecise.into());
    }
    let millionths = digits(&format!("{places:0<6}"))?;
    let decimal =
        Decimal::from_ratio(i128::from(whole) * 1_000_000 + i128::from(millionths), 1_000_000)?;
    if mark != usual_mark && is_grouped(text, mark) {
        let thousands = Decimal::from_millionths(decimal.millionths() * 1000);
        return Err(TypedError::Ambiguous { decimal, thousands });
    }
    Ok(decimal)
}

fn whole_part(text: &str) -> Result<u64, TypedError> {
    match [' ', '\'', ',', '.'].into_iter().find(|&separator| is_grouped(text, separator)) {
        Some(separator) => digits(&text.replace(separator, "")),
        None => digits(text),
    }
}

/// Whether `separator` cuts the digits into thousands.
fn is_grouped(text: &str, separator: char) -> bool {
    let mut groups = text.split(separator);
    let leads = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    text.chars().all(|letter| letter.is_ascii_digit() || letter == separator)
        && groups.next().is_some_and(leads)
        && groups.all(|group| group.len() == 3)
}

fn digits(text: &str) -> Result<u64, TypedError> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(TypedError::NotANumber);
    }
    // The bound keeps the product of two such numbers within 128 bits.
    let number = text.parse().ok().filter(|&number| number <= i64::MAX as u64);
    Ok(number.ok_or(NumberError::TooLarge)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, mark: char) -> String {
        parse(text, mark).map_or_else(|error| error.to_string(), |number| number.to_string())
    }

    #[test]
    fn decimals_fractions_and_groups_are_read_exactly() {
        for (text, number) in [
            ("12,5", "12.5"),
            (" 12.50 ", "12.5"),
            (",5", "0.5"),
            ("7.", "7"),
            ("0,125", "0.125"),
            ("1234,567", "1234.567"),
            ("15 3/4", "15.75"),
            ("15-3/4", "15.75"),
            ("15¾", "15.75"),
            ("½", "0.5"),
            ("1/64", "0.015625"),
            ("-1 1/2", "-1.5"),
            ("12\u{202f}032", "12032"),
            ("1,200.50", "1200.5"),
            ("1.200,50", "1200.5"),
            ("1,200,000", "1200000"),
        ] {
            assert_eq!([read(text, '.'), read(text, ',')], [number; 2], "{text}");
        }
    }

    #[test]
    fn the_unusual_mark_before_three_digits_is_not_guessed_at() {
        assert_eq!(read("5,400", '.'), "could mean 5.4 or 5400");
        assert_eq!(read("5.400", ','), "could mean 5.4 or 5400");
        assert_eq!(read("5,400", ','), "5.4");
        assert_eq!(read("15.125", '.'), "15.125");
    }

    #[test]
    fn anything_else_is_refused() {
        for text in ["", ".", "-", "abc", "12 5", "1,2,3", "1/0", "1e3", "12x", "--1", "1.5/2", "٣"]
        {
            assert_eq!(parse(text, '.'), Err(TypedError::NotANumber), "{text}");
        }
        assert_eq!(parse("1/3", '.'), Err(NumberError::TooPrecise.into()));
        assert_eq!(parse("0.12345678", '.'), Err(NumberError::TooPrecise.into()));
        assert_eq!(parse(&"9".repeat(40), '.'), Err(NumberError::TooLarge.into()));
    }

    #[test]
    fn what_is_written_reads_back() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let number =
                Decimal::from_millionths(random.i64(0..99_999) * 10_i64.pow(random.u32(..7)));
            for mark in ['.', ','] {
                assert_eq!(parse(&write(number, mark), mark), Ok(number));
            }
        }
    }

    #[test]
    fn random_text_gives_a_number_in_range_or_an_error() {
        let mut random = fastrand::Rng::with_seed(2);
        let letters: Vec<char> = "0123456789999 .,/-½é'".chars().collect();
        for _ in 0..20_000 {
            let text: String =
                (0..random.usize(..24)).map(|_| letters[random.usize(..letters.len())]).collect();
            assert!(
                parse(&text, '.').map_or(true, |number| number.to_f64().abs() <= 1e12),
                "{text}"
            );
        }
    }
}
