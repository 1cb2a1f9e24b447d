//! One spelling for each word and sign.

/// Each plain letter, and the letters that are read as it.
const ACCENTED: [(char, &str); 20] = [
    ('a', "àáâãäåąăª"),
    ('c', "çćč"),
    ('e', "èéêëęėě"),
    ('g', "ğ"),
    ('i', "ìíîïįı"),
    ('l', "ł"),
    ('n', "ñń"),
    ('o', "òóôõöőº"),
    ('s', "śšşș"),
    ('u', "ùúûüūųű"),
    ('y', "ýÿ"),
    ('z', "źżž"),
    ('е', "ё"),
    ('x', "×"),
    ('"', "″”“"),
    ('\'', "′’"),
    ('2', "²"),
    ('3', "³"),
    ('~', "〜"),
    (' ', "\u{a0}\u{3000}"),
];
const LIGATURES: [(char, &str); 6] =
    [('ß', "ss"), ('œ', "oe"), ('㎜', "mm"), ('㎝', "cm"), ('㎏', "kg"), ('㎥', "m3")];
/// From a full-width letter or sign to its ASCII form.
const FULL_WIDTH_OFFSET: u32 = 0xFEE0;

/// In lower case, without accents, and with one form of each sign.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for letter in text.chars() {
        if letter.is_ascii() {
            folded.push(letter.to_ascii_lowercase());
        } else {
            letter.to_lowercase().for_each(|lower| push_plain(&mut folded, lower));
        }
    }
    if folded.contains("''") { folded.replace("''", "\"") } else { folded }
}

fn push_plain(folded: &mut String, letter: char) {
    match letter {
        '\u{ff01}'..='\u{ff5e}' => folded.extend(char::from_u32(letter as u32 - FULL_WIDTH_OFFSET)),
        '\u{300}'..='\u{36f}' => (),
        'а'..='я' | '\u{4e00}'..='\u{d7af}' | '\u{fffd}' => folded.push(letter),
        _ => match LIGATURES.iter().find(|(own, _)| *own == letter) {
            Some((_, spelt)) => folded.push_str(spelt),
            None => {
                let found = ACCENTED.iter().find(|(_, forms)| forms.contains(letter));
                folded.push(found.map_or(letter, |(plain, _)| *plain));
            }
        },
    }
}

/// Chinese, Japanese and Korean headers have no spaces between their words.
pub fn is_unspaced(letter: char) -> bool {
    matches!(letter, '\u{3040}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}' | '\u{ff66}'..='\u{ff9f}')
}

fn is_a_sign(letter: char) -> bool {
    match letter {
        '/' | '#' | '"' | '$' | '%' => true,
        _ => !letter.is_ascii() && "№⌀∅øφ✓✔☑√○◯〇●✗✘✕✖☐€£¥".contains(letter),
    }
}

/// Folded, with one space between words, signs and unspaced letters, and no other punctuation.
pub fn spaced(text: &str) -> String {
    let mut spaced = String::with_capacity(2 * text.len());
    let mut is_in_a_word = false;
    for letter in fold(text).chars() {
        let stands_alone = is_unspaced(letter) || is_a_sign(letter);
        let is_kept = stands_alone || letter.is_alphanumeric();
        if is_kept {
            if !spaced.is_empty() && (stands_alone || !is_in_a_word) {
                spaced.push(' ');
            }
            spaced.push(letter);
        }
        is_in_a_word = is_kept && !stands_alone;
    }
    spaced
}

/// Parts `grossWeightKg`, but not `LxWxH`.
pub fn without_humps(letters: impl Iterator<Item = char>) -> String {
    let mut parted = String::new();
    let mut lower_case_run = 0;
    for letter in letters {
        if lower_case_run > 1 && letter.is_uppercase() {
            parted.push(' ');
        }
        parted.push(letter);
        lower_case_run = if letter.is_lowercase() { lower_case_run + 1 } else { 0 };
    }
    parted
}
