//! Lists that are written from a known cargo, in many layouts and languages and with rival
//! columns. The reader gives that cargo, or asks.

mod languages;

use fastrand::Rng;
use languages::{LANGUAGES, Language, Word};
use loadwright_formats::list::{self, Choices, List};
use loadwright_formats::tables::{self, Table, Value};

/// In centimetres and kilograms.
struct Cargo {
    size: [f64; 3],
    weight: f64,
    cartons: f64,
    per_carton: f64,
    /// That of its first carton.
    number: f64,
    is_stackable: bool,
    max_load: f64,
}

impl Cargo {
    fn volume(&self) -> f64 {
        self.size.iter().product::<f64>() / 1e6
    }
}

fn cargo(random: &mut Rng) -> Vec<Cargo> {
    let rows = random.usize(2..9);
    let mut number = 1.0;
    let line = |_| {
        let size = [(); 3].map(|()| f64::from(random.u32(25..110)));
        let density = f64::from(random.u32(60..500));
        let cartons = f64::from(random.u32(2..60));
        number += cartons;
        Cargo {
            size,
            weight: (size.iter().product::<f64>() / 1e6 * density * 4.0).ceil() / 4.0,
            cartons,
            per_carton: [2.0, 4.0, 6.0, 10.0, 12.0, 24.0, 50.0][random.usize(..7)],
            number: number - cartons,
            is_stackable: random.bool(),
            max_load: f64::from(random.u32(1..30) * 10),
        }
    };
    (0..rows).map(line).collect()
}

/// A list that is being written.
struct Writer {
    random: Rng,
    language: &'static Language,
    cargo: Vec<Cargo>,
    columns: Vec<Vec<Value>>,
    /// The words of its headers.
    words: Vec<Word>,
    /// Nothing in it is open, so a question would be needless.
    is_plain: bool,
}

impl Writer {
    fn add(&mut self, word: Word, unit: &str, cell: impl Fn(&Cargo) -> Value) {
        let name = self.language.word(word);
        let header = match (unit, self.random.u8(..3)) {
            ("", _) => name.to_owned(),
            (_, 0) => format!("{name} ({unit})"),
            (_, 1) => format!("{name} [{unit}]"),
            _ => format!("{name}, {unit}"),
        };
        self.columns
            .push([Value::Text(header)].into_iter().chain(self.cargo.iter().map(cell)).collect());
        self.words.push(word);
    }

    fn add_figures(&mut self, word: Word, unit: &str, figure: impl Fn(&Cargo) -> f64) {
        self.add(word, unit, |line| Value::Number((figure(line) * 1e4).round() / 1e4));
    }

    fn add_sometimes(&mut self, word: Word, unit: &str, figure: impl Fn(&Cargo) -> f64) {
        if self.random.u8(..3) == 0 {
            self.add_figures(word, unit, figure);
        }
    }

    fn add_counts(&mut self) {
        let pieces = |line: &Cargo| line.cartons * line.per_carton;
        let way = self.random.u8(..6);
        match way {
            0 | 1 => self.add_figures(Word::Cartons, "", |line| line.cartons),
            2 => self.add(Word::CartonNumbers, "", |line| {
                Value::Text(format!("{}-{}", line.number, line.number + line.cartons - 1.0))
            }),
            3 => self.add_figures(Word::Pieces, "", pieces),
            4 => self.add_figures(Word::Quantity, "", pieces),
            _ => self.add_figures(Word::Quantity, "", |line| line.cartons),
        }
        if way < 3 {
            let word = if self.random.bool() { Word::Pieces } else { Word::Quantity };
            self.add_sometimes(word, "", pieces);
        }
        if matches!(way, 3 | 4) || self.random.bool() {
            self.add_figures(Word::PerCarton, "", |line| line.per_carton);
            self.is_plain &= way < 4;
        }
        self.add_sometimes(Word::PerPallet, "", |line| (1.5 / line.volume()).ceil());
        self.is_plain &= way < 4 || !self.words.contains(&Word::PerPallet);
    }

    fn add_sizes(&mut self) {
        let (unit, scale) = [("cm", 1.0), ("mm", 10.0)][self.random.usize(..2)];
        let sign = ["x", " x ", "*"][self.random.usize(..3)];
        let joined =
            move |size: [f64; 3]| Value::Text(size.map(|it| (it * scale).to_string()).join(sign));
        if self.random.bool() {
            self.add(Word::CartonSize, unit, |line| joined(line.size));
        } else {
            for (side, word) in [Word::Length, Word::Width, Word::Height].into_iter().enumerate() {
                self.add_figures(word, unit, |line| line.size[side] * scale);
            }
        }
        if self.random.u8(..3) == 0 {
            self.add(Word::ProductSize, unit, |line| joined(line.size.map(|it| it - 9.0)));
        }
        self.add_sometimes(Word::Volume, "m3", |line| line.volume() * line.cartons);
    }

    fn add_weights(&mut self) {
        let (unit, scale) = [("kg", 1.0), ("kg", 1.0), ("g", 1e3)][self.random.usize(..3)];
        let way = self.random.u8(..4);
        if way < 2 {
            self.add_figures(Word::CartonWeight, unit, |line| line.weight * scale);
        }
        if way > 0 {
            let word = if way == 3 { Word::GrossWeight } else { Word::LineWeight };
            self.add_figures(word, "kg", |line| line.weight * line.cartons);
        }
        self.is_plain &= way < 3;
        self.add_sometimes(Word::NetWeight, "kg", |line| line.weight * 0.75);
        self.add_sometimes(Word::VolumeWeight, "kg", |line| (line.volume() * 200.0).ceil());
        self.add_sometimes(Word::PalletWeight, "kg", |line| {
            (line.weight * 1.5 / line.volume()).ceil()
        });
    }

    /// Cartons as large as half a pallet may be the pallets whose weight is given.
    fn may_be_pallets(&self) -> bool {
        self.words.contains(&Word::PalletWeight)
            && self.cargo.iter().all(|it| it.size[0] * it.size[1] >= 4_700.0)
    }

    fn add_the_rest(&mut self) {
        let answers = [Word::No, Word::Yes].map(|word| self.language.word(word));
        self.add(Word::Name, "", |line| Value::Text(format!("Lamp {}", line.number)));
        if self.random.bool() {
            self.add(Word::Stackable, "", |line| {
                Value::Text(answers[usize::from(line.is_stackable)].into())
            });
            self.add(Word::Customer, "", |line| Value::Text(format!("Shop {}", line.max_load)));
        }
        self.add_sometimes(Word::MaxLoad, "kg", |line| line.max_load);
        self.add_sometimes(Word::Price, "", |line| line.max_load / 4.0);
    }

    /// Puts a word that no language has in place of a header's, and leaves its unit.
    fn garble_a_header(&mut self) {
        use Word::*;
        let index = self.random.usize(..self.words.len());
        let word = self.words[index];
        let decides =
            [Cartons, PerCarton, Quantity, Length, Width, Height, CartonWeight, LineWeight];
        if let Value::Text(header) = &mut self.columns[index][0]
            && decides.contains(&word)
        {
            *header = header.replace(self.language.word(word), "Zyqqu");
            self.is_plain = false;
        }
    }

    fn rows(&mut self) -> Vec<Vec<Value>> {
        let has_totals = self.random.bool();
        for (column, word) in self.columns.iter_mut().zip(&self.words).filter(|_| has_totals) {
            let figure = |cell: &Value| if let Value::Number(it) = cell { *it } else { 0.0 };
            column.push(match word {
                Word::Name => Value::Text(self.language.word(Word::Total).into()),
                Word::Cartons
                | Word::Pieces
                | Word::Quantity
                | Word::LineWeight
                | Word::GrossWeight => Value::Number(column.iter().map(figure).sum()),
                _ => Value::Text(String::new()),
            });
        }
        self.random.shuffle(&mut self.columns);
        let letterhead = ["ACME Ltd.", "PACKING LIST", "Tel: 0123 456"];
        let above = letterhead.map(|text| vec![Value::Text(text.into())]);
        let rows = (0..self.columns[0].len())
            .map(|row| self.columns.iter().map(|it| it[row].clone()).collect());
        above.into_iter().take(self.random.usize(..4)).chain(rows).collect()
    }

    fn file(&mut self) -> Vec<u8> {
        let table = [Table { name: "List".into(), rows: self.rows() }];
        let way = self.random.u8(..12);
        if way == 0 {
            return tables::xlsx(&table).unwrap();
        }
        let text = tables::csv(&table, ['.', ','][self.random.usize(..2)]).unwrap();
        let unmarked = str::from_utf8(&text).unwrap().trim_start_matches('\u{feff}');
        if way < 6 { self.language.code_page.encode(unmarked).0.into_owned() } else { text }
    }

    fn check(&self, list: &List) -> Result<(), String> {
        let centimetres = list.units.length.micrometres() as f64 / 1e4;
        let kilograms = list.units.weight.micrograms() as f64 / 1e9;
        let has = |word: Word| self.words.contains(&word);
        if list.lines.len() != self.cargo.len() {
            return Err(format!("{} lines", list.lines.len()));
        }
        for (line, own) in list.lines.iter().zip(&self.cargo) {
            let item = &line.item;
            let is_right = line.flaws.is_empty()
                && item.size().map(|side| side.to_f64() * centimetres) == own.size
                && f64::from(item.quantity) == own.cartons
                && (item.weight.to_f64() * kilograms - own.weight).abs() < 1e-6
                && item.stackable == (own.is_stackable || !has(Word::Stackable))
                && item.customer.is_some() == has(Word::Customer)
                && item.max_load.map(|it| (it.to_f64() * kilograms).round())
                    == has(Word::MaxLoad).then_some(own.max_load);
            if !is_right {
                return Err(format!(
                    "{:?}",
                    (item.size(), item.quantity, item.weight, &line.flaws)
                ));
            }
        }
        Ok(())
    }
}

fn written(seed: u64) -> Writer {
    let mut random = Rng::with_seed(seed);
    let language = &LANGUAGES[seed as usize % LANGUAGES.len()];
    let cargo = cargo(&mut random);
    let mut writer =
        Writer { random, language, cargo, columns: Vec::new(), words: Vec::new(), is_plain: true };
    writer.add_counts();
    writer.add_sizes();
    writer.add_weights();
    writer.add_the_rest();
    if writer.random.u8(..3) == 0 {
        writer.garble_a_header();
    }
    writer
}

/// `LISTS=100000` runs more.
#[test]
fn a_generated_list_gives_its_cargo_or_a_question_and_a_plain_one_no_question() {
    let count = std::env::var("LISTS").map_or(1_500, |count| count.parse().unwrap());
    let mut faults = Vec::new();
    let mut asked = 0;
    for seed in 0..count {
        let mut writer = written(seed);
        let list = list::read(&writer.file(), &Choices::default()).unwrap();
        asked += u64::from(!list.questions.is_empty());
        let verdict = match list.questions.first() {
            Some(question) if writer.is_plain && !writer.may_be_pallets() => {
                Err(format!("needless: {question}"))
            }
            Some(_) => Ok(()),
            None => writer.check(&list),
        };
        let columns = list.columns.iter().map(|it| format!("{} ({})", it.header, it.role.name()));
        faults.extend(
            verdict
                .err()
                .map(|fault| format!("seed {seed}: {:?}: {fault}", columns.collect::<Vec<_>>())),
        );
    }
    println!("{asked} of {count} lists were asked about");
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(20)].join("\n")
    );
    assert!(4 * asked < count, "{asked} of {count} lists were asked about");
}
