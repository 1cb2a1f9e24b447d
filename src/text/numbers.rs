//! Figures for reading, in the user's units and with the user's decimal mark.

use loadwright_model::{Amount, Length, Units, WeightUnit};

#[derive(Clone, Copy, PartialEq)]
pub struct Numbers {
    pub mark: char,
    pub units: Units,
}

impl Numbers {
    /// At most this many decimal places, with the thousands set apart.
    pub fn rounded(self, number: f64, places: usize) -> String {
        let text = format!("{:.places$}", number.abs());
        let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
        let mut grouped = String::from(if number < 0.0 { "−" } else { "" });
        for (index, digit) in whole.chars().enumerate() {
            if index > 0 && (whole.len() - index) % 3 == 0 {
                grouped.push(if self.mark == '.' { ',' } else { '\u{a0}' });
            }
            grouped.push(digit);
        }
        match fraction.trim_end_matches('0') {
            "" => grouped,
            fraction => format!("{grouped}{}{fraction}", self.mark),
        }
    }

    pub fn count(self, count: usize) -> String {
        self.rounded(count as f64, 0)
    }

    /// Three significant digits, but never fewer than the whole number has.
    fn figure(self, number: f64) -> String {
        let places =
            (0..6).find(|&places| number.abs() * 10_f64.powi(places) >= 100.0).unwrap_or(6);
        self.rounded(number, places as usize)
    }

    /// A price in no currency: whole, or else to the cent. Below 1 it keeps what places it needs.
    pub fn price(self, price: Amount) -> String {
        let places = if price.to_f64().abs() < 1.0 { 4 } else { 2 };
        let text = self.rounded(price.to_f64(), places);
        let has_one_place = text.split_once(self.mark).is_some_and(|(_, cents)| cents.len() == 1);
        if has_one_place { text + "0" } else { text }
    }

    /// A difference between two prices, with its sign.
    pub fn price_difference(self, difference: Amount) -> String {
        let sign = if difference < Amount::ZERO { "" } else { "+" };
        format!("{sign}{}", self.price(difference))
    }

    pub fn percent(self, share: f64) -> String {
        format!("{}%", self.rounded(100.0 * share, 1))
    }

    pub fn length(self, length: Length) -> String {
        self.size(&[length])
    }

    /// A length that was worked out, to about a millimetre.
    pub fn about(self, length: f64) -> String {
        let places = (self.units.length.micrometres() / 1000).ilog10() as usize;
        format!("{}\u{a0}{}", self.rounded(length, places), self.units.length.symbol())
    }

    pub fn size(self, sides: &[Length]) -> String {
        let sides: Vec<String> = sides.iter().map(|side| self.rounded(side.to_f64(), 6)).collect();
        format!("{}\u{a0}{}", sides.join(" × "), self.units.length.symbol())
    }

    pub fn weight(self, weight: f64) -> String {
        let text = match self.units.weight {
            WeightUnit::T => self.rounded(weight, 3),
            _ => self.figure(weight),
        };
        format!("{text}\u{a0}{}", self.units.weight.symbol())
    }

    /// A weight per metre or per foot.
    pub fn line_load(self, weight: f64) -> String {
        format!("{}/{}", self.weight(weight), self.units.length.large().symbol())
    }

    /// Metres or feet, and how many of them the job's unit is.
    fn large_unit(self) -> (&'static str, f64) {
        (self.units.length.large().symbol(), self.units.length.in_large())
    }

    /// A length in metres or feet.
    pub fn distance(self, length: Length) -> String {
        let (symbol, scale) = self.large_unit();
        format!("{}\u{a0}{symbol}", self.rounded(length.to_f64() * scale, 2))
    }

    /// A volume, given in the job's unit cubed, in cubic metres or feet.
    pub fn volume(self, volume: f64) -> String {
        let (symbol, scale) = self.large_unit();
        format!("{}\u{a0}{symbol}³", self.figure(volume * scale.powi(3)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use loadwright_model::LengthUnit;

    #[test]
    fn figures_follow_the_mark_and_the_units() {
        let english = Numbers { mark: '.', units: Units::default() };
        let inches =
            Numbers { mark: ',', units: Units { length: LengthUnit::In, weight: WeightUnit::Lb } };
        assert_eq!(english.weight(26730.4), "26,730\u{a0}kg");
        assert_eq!(english.volume(12032.0 * 2350.0 * 2390.0), "67.6\u{a0}m³");
        assert_eq!(english.percent(0.91249), "91.2%");
        let cents = |cents: i64| Amount::from_millionths(cents * 10_000);
        assert_eq!(
            [340_000, 1_250, 7].map(|it| english.price(cents(it))),
            ["3,400", "12.50", "0.07"]
        );
        assert_eq!([1_250, -300].map(|it| inches.price_difference(cents(it))), ["+12,50", "−3"]);
        assert_eq!(inches.weight(1200.0), "1\u{a0}200\u{a0}lb");
        assert_eq!(inches.volume(1728.0 * 2.5), "2,5\u{a0}ft³");
    }
}
