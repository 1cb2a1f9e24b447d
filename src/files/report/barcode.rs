//! A label's barcode, in Code 39, which every scanner reads as it comes.

use super::html::Html;
use crate::tag;

/// For each sign, which of its five bars and the four spaces between them are wide.
const DIGITS: [u16; 10] = [
    0b000110100,
    0b100100001,
    0b001100001,
    0b101100000,
    0b000110001,
    0b100110000,
    0b001110000,
    0b000100101,
    0b100100100,
    0b001100100,
];
const LETTER_P: u16 = 0b001010010;
const START_AND_STOP: u16 = 0b010010100;
/// In narrow bars: a wide one, and the white that a scanner needs at each end.
const WIDE: usize = 3;
const QUIET: usize = 10;
/// Of a narrow bar. It is wide enough for an office printer, and to be read from a forklift's seat.
const MILLIMETRES: f64 = 0.5;

/// `code` has only digits and the letter P.
pub fn barcode(code: &str) -> Html {
    let signs =
        code.chars().map(|sign| sign.to_digit(10).map_or(LETTER_P, |it| DIGITS[it as usize]));
    let (mut bars, mut x) = (String::new(), QUIET);
    for sign in [START_AND_STOP].into_iter().chain(signs).chain([START_AND_STOP]) {
        for element in 0..9 {
            let width = if sign >> (8 - element) & 1 == 1 { WIDE } else { 1 };
            if element % 2 == 0 {
                bars += &format!("M{x} 0h{width}v1h-{width}z");
            }
            x += width;
        }
        x += 1;
    }
    let whole = x + QUIET;
    let opening = format!(
        "svg class=barcode style=width:{}mm viewBox=\"0 0 {whole} 1\" preserveAspectRatio=none aria-hidden=true",
        whole as f64 * MILLIMETRES
    );
    tag!(opening, tag!(format!("path d=\"{bars}\"")))
}
