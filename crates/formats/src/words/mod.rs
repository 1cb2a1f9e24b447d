//! The words of packing lists, in English, German, Polish, Russian, Lithuanian and Chinese.
//!
//! A header is taken apart into ideas, such as "gross", "weight", "per" and "package". That way
//! one list of words serves for compounds, for headers in two rows, and for two languages at once.

use loadwright_model::{LengthUnit, WeightUnit};
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Idea {
    Name,
    /// A weaker word for the name, which may head a column of numbers too.
    Article,
    Code,
    Number,
    Of,
    Package,
    Pallet,
    Count,
    Qty,
    Pieces,
    Inner,
    Per,
    Each,
    Total,
    Length,
    Width,
    Height,
    Depth,
    Size,
    Weight,
    /// The words for a gross weight that exporters use as often for the line as for one.
    Undecided,
    Gross,
    Net,
    Volume,
    Measurement,
    Stack,
    Factor,
    Floor,
    Upright,
    Stop,
    /// A column with this word is of no use.
    Other,
    Yes,
    No,
    /// A unit that jobs do not have.
    Foreign,
    Filler,
}

use Idea::*;

/// As [`fold`] spells them. `*` stands for the rest of a word.
const WORDS: &[(Idea, &str)] = &[
    (
        Name,
        "name descr* commodity goods *bezeichnung *beschreibung nazwa opis наименование название описание pavadinim* aprasym* 名称 品名 描述",
    ),
    (
        Article,
        "item items product products article cargo art artikel* produkt* ware towar* товар* груз* preke* 产品 货物",
    ),
    (
        Code,
        "sku id code barcode ean gtin upc model part ref reference kod indeks symbol артикул код штрихкод kodas artikul* 货号 型号 条码",
    ),
    (Number, "no nos nr number *nummer numer lp pos position номер eil # № 箱号 序号"),
    (Of, "of"),
    (Pallet, "pallet* plt* skid* palet* паллет* padekl* 托盘"),
    (Foreign, "oz ounce* dm yd yards"),
    (
        Package,
        "ctn* carton* pkg* package* box boxes case cases crate* pallet* plt* skid* padekl* 托盘 colli kolli kollo packstu* karton* palet* paket* opakowa* pacz* мест* короб* упаков* паллет* dez* pakuo* vietu outer master 箱 箱数 件数 装箱数 装箱量",
    ),
    (
        Count,
        "quantity quantities count *menge *anzahl anz ilosc liczba кол колич* kiekis skaicius 数 箱数 装箱数 装箱量",
    ),
    (Qty, "qty qnty 数量"),
    (
        Pieces,
        "pc pcs piece pieces units sets pairs stuck* stueck* stk szt sztuk* шт штук* vnt vienet* 个 只",
    ),
    (Inner, "inner innen* 内"),
    (Per, "per pro je na в w/ 每 装箱数 装箱量"),
    (Each, "unit each single einzel* jednostk* единиц* ед vieno 单"),
    (
        Total,
        "total* tot ttl subtotal sum line gesamt* *gesamt ges *summe razem suma ogolem laczn* calkowit* итого* всего общ* viso bendr* 总 合计 总计 小计",
    ),
    (Length, "l len length lange laenge dlugosc dl dlug д длина ilgis 长 长度"),
    (Width, "w b width breadth breite br szerokosc sz szer ш ширина plotis 宽 宽度"),
    (Height, "h height hgt ht hohe hoehe wysokosc wys высота aukstis 高 高度"),
    (Depth, "d depth tiefe glebokosc глубина gylis 深"),
    (
        Size,
        "size sizes dim dims dimension* *masse abmessung* grosse groesse wymiar* rozmiar* габарит* размер* matmen* ismatavim* 尺寸 规格 箱规",
    ),
    (
        Weight,
        "weight weights wt wgt mass *gewicht* gew waga masa ciezar масса вес svoris mase 重量 重 毛重 净重 gw nw",
    ),
    (Undecided, "gw gross 毛重"),
    (Gross, "gw gross brutto* bruto брутто 毛 毛重"),
    (Net, "nw net nett netto* neto нетто 净 净重"),
    (
        Volume,
        "volume vol cbm m3 cft cuft cbf ft3 cube *volumen objetosc kubatura объем объём м3 turis 体积",
    ),
    (Measurement, "meas measurement measurements"),
    (Stack, "stack* nonstackable unstackable stapel* *pietrow* штабел* 堆叠 堆码"),
    (Factor, "factor *faktor layers tiers high"),
    (Floor, "bottom floor boden unten"),
    (Upright, "upright up aufrecht stehend pionowo вертикально"),
    (Stop, "stop stopp przystanek"),
    (
        Other,
        "price value amount cost usd eur *preis* wert cena wartosc цена стоимость сумма kaina hs marks tare tara volumetric chargeable volumengewicht max maximum 单价 总价 金额",
    ),
    (Yes, "yes y true x ja j wahr tak prawda да истина taip 是 可 可以 ✓ ✔"),
    (
        No,
        "no n not non nonstackable unstackable false nein nicht falsch nie niepietrow* falsz нет не ложь ne 否 不 不可",
    ),
    (Filler, "sub grand is only all alle side this in x х во nur tylko 外 量"),
];

const LENGTH_UNITS: [&str; 5] = [
    "mm mms millimet* мм 毫米",
    "cm cms centimet* zentimet* см 厘米 公分",
    "m mtr mtrs meter meters metre metres м 米",
    "in ins inch inches zoll \"",
    "ft feet foot '",
];
const WEIGHT_UNITS: [&str; 4] = [
    "g gr gram grams gramm г гр 克",
    "kg kgs kgm kilo* кг 千克 公斤",
    "t mt ton tons tonne* т 吨",
    "lb lbs pound pounds",
];

fn matches(entry: &str, word: &str) -> bool {
    match (entry.strip_prefix('*'), entry.strip_suffix('*')) {
        (Some(_), Some(_)) => word.contains(entry.trim_matches('*')),
        (Some(end), None) => word.ends_with(end),
        (None, Some(start)) => word.starts_with(start),
        (None, None) => word == entry,
    }
}

/// Lists of words, indexed.
struct Lexicon {
    /// Each with the number of its list.
    whole: Vec<(&'static str, usize)>,
    partial: Vec<(&'static str, usize)>,
}

impl Lexicon {
    fn new(lists: impl IntoIterator<Item = &'static str>) -> Self {
        let entries = lists
            .into_iter()
            .enumerate()
            .flat_map(|(number, list)| list.split(' ').map(move |entry| (entry, number)));
        let (partial, mut whole): (Vec<_>, Vec<_>) =
            entries.partition(|entry| entry.0.contains('*'));
        whole.sort_unstable();
        Self { whole, partial }
    }

    /// The numbers of the lists that have the word.
    fn find(&self, word: &str) -> impl Iterator<Item = usize> {
        let whole = self.whole[self.whole.partition_point(|entry| entry.0 < word)..]
            .iter()
            .take_while(move |entry| entry.0 == word);
        whole
            .chain(
                self.partial
                    .iter()
                    .filter(move |entry| word.len() + 2 >= entry.0.len() && matches(entry.0, word)),
            )
            .map(|entry| entry.1)
    }
}

fn ideas(word: &str) -> Vec<Idea> {
    static LEXICON: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::new(WORDS.iter().map(|it| it.1)));
    LEXICON.find(word).map(|list| WORDS[list].0).collect()
}

pub fn length_unit(word: &str) -> Option<LengthUnit> {
    static LEXICON: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::new(LENGTH_UNITS));
    LEXICON.find(word).next().map(|index| LengthUnit::ALL[index])
}

pub fn weight_unit(word: &str) -> Option<WeightUnit> {
    static LEXICON: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::new(WEIGHT_UNITS));
    LEXICON.find(word).next().map(|index| WeightUnit::ALL[index])
}

/// Of the length or weight unit that the whole text names.
pub fn unit_symbol(text: &str) -> Option<&'static str> {
    let word = fold(text.trim_matches(|it: char| it.is_whitespace() || ".()".contains(it)));
    length_unit(&word).map(LengthUnit::symbol).or(weight_unit(&word).map(WeightUnit::symbol))
}

/// In lower case, without accents, and with one form of each sign.
pub fn fold(text: &str) -> String {
    const ACCENTED: &str = "äąčćęėįłńöóšśüūųžźż×″”“′’³";
    const PLAIN: &str = "aacceeilnoossuuuzzzx\"\"\"''3";
    let plain = |letter: char| match letter {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(letter as u32 - 0xFEE0),
        '\u{300}'..='\u{36f}' => None,
        _ if letter.is_ascii() => Some(letter),
        _ => ACCENTED
            .chars()
            .zip(PLAIN.chars())
            .find(|pair| pair.0 == letter)
            .map_or(Some(letter), |pair| Some(pair.1)),
    };
    text.to_lowercase()
        .replace('ß', "ss")
        .chars()
        .filter_map(plain)
        .collect::<String>()
        .to_lowercase()
        .replace("''", "\"")
}

fn is_chinese(letter: char) -> bool {
    ('\u{4e00}'..='\u{9fff}').contains(&letter)
}

fn is_known(word: &str) -> bool {
    !ideas(word).is_empty() || length_unit(word).is_some() || weight_unit(word).is_some()
}

/// Words, and the signs that mean something.
fn tokens(text: &str) -> Vec<String> {
    const MOST_LETTERS: usize = 150;
    let mut spaced = String::new();
    for letter in text.chars().take(MOST_LETTERS) {
        // `grossWeightKg`, but not `LxWxH`.
        let is_hump = letter.is_uppercase()
            && spaced.chars().rev().take(2).filter(|it| it.is_lowercase()).count() == 2;
        spaced.extend(is_hump.then_some(' ').into_iter().chain([letter]));
    }
    let mut text = fold(&spaced)
        .replace("q'ty", "qty")
        .replace("c/no", "ctn no")
        .replace("п/п", "№")
        .replace("cu. ft", "cuft")
        .replace("cu ft", "cuft");
    for (spelt, word) in
        [("g.w", "gw"), ("g. w", "gw"), ("g/w", "gw"), ("n.w", "nw"), ("n. w", "nw"), ("n/w", "nw")]
    {
        let starts_a_word =
            |&(at, _): &(usize, &str)| !text[..at].ends_with(|it: char| it.is_ascii_alphabetic());
        if let Some((at, _)) = text.match_indices(spelt).find(starts_a_word) {
            let end = text.len()
                - text[at + spelt.len()..]
                    .trim_start_matches(|it: char| it.is_ascii_alphabetic())
                    .len();
            text.replace_range(at..end, word);
        }
    }
    let (mut tokens, mut rest) = (Vec::new(), text.as_str());
    while let Some(first) = rest.chars().next() {
        let length = if is_chinese(first) {
            let ends = rest.char_indices().take(3).map(|(at, letter)| at + letter.len_utf8());
            ends.filter(|&end| is_known(&rest[..end])).last().unwrap_or(first.len_utf8())
        } else {
            rest.find(|it: char| !it.is_alphanumeric() || is_chinese(it))
                .unwrap_or(rest.len())
                .max(first.len_utf8())
        };
        let (word, after) = rest.split_at(length);
        if first.is_alphanumeric() || "/#№\"✓✔".contains(first) {
            tokens.extend(parted(word).into_iter().map(str::to_owned));
        }
        rest = after;
    }
    tokens
}

/// `lxwxh` and `lengthcm` are several words.
fn parted(word: &str) -> Vec<&str> {
    let sides: Vec<&str> = word.split(['x', 'х']).collect();
    let with_unit = ["mm", "cm", "kg"]
        .into_iter()
        .find_map(|unit| Some(vec![word.strip_suffix(unit).filter(|it| is_known(it))?, unit]));
    match word {
        "lwh" | "lbh" => vec!["l", "w", "h"],
        _ if sides.len() == 3
            && sides.iter().all(|side| (1..=2).contains(&side.chars().count())) =>
        {
            sides
        }
        _ => with_unit.filter(|_| !is_known(word)).unwrap_or(vec![word]),
    }
}

/// What a text says.
#[derive(Clone, Debug, Default)]
pub struct Words {
    ideas: u64,
    /// The sides that it names, in its order.
    pub sides: Vec<Idea>,
    pub length_unit: Option<LengthUnit>,
    pub weight_unit: Option<WeightUnit>,
    pub is_in_cubic_feet: bool,
    /// The words that are neither known nor numbers.
    pub unknown: usize,
}

impl Words {
    pub fn of(text: &str) -> Self {
        let (tokens, mut words) = (tokens(text), Self::default());
        let letters = tokens
            .iter()
            .filter(|it| {
                it.chars().count() == 1
                    && it.chars().all(char::is_alphabetic)
                    && !matches!(it.as_str(), "x" | "х")
            })
            .count();
        for (index, word) in tokens.iter().enumerate() {
            let next = tokens.get(index + 1).map_or("", String::as_str);
            let is_before_a_package = ideas(next).contains(&Package);
            let own: Vec<Idea> = match word.as_str() {
                // `Qty/Ctn` is per carton, and `Anzahl/Cartons` is two languages.
                "/" if is_before_a_package => {
                    let is_plural = next.ends_with('s') && !words.has_any(&[Qty, Pieces, Weight]);
                    Vec::from_iter((!is_plural && !words.has(Package)).then_some(Per))
                }
                "in" | "w" | "в" if is_before_a_package && !next.ends_with('s') => vec![Per],
                "в" if index + 1 == tokens.len()
                    || letters > 2
                    || length_unit(next).is_some() && index == 0 =>
                {
                    vec![Height]
                }
                "в" | "/" => vec![Filler],
                "г" if letters > 2 => vec![Depth],
                "t" if letters > 2 || index == 0 => vec![Depth],
                "masse" if tokens.iter().any(|it| weight_unit(it).is_some()) => vec![Weight],
                _ => ideas(word),
            };
            let units = (
                length_unit(word).filter(|_| !own.contains(&Per)),
                weight_unit(word).filter(|_| own.is_empty()),
            );
            // The last unit counts, as in `Länge in cm`, and `in` alone only at the end.
            let is_a_preposition =
                word == "in" && !next.is_empty() && next != "/" && words.length_unit.is_some();
            words.length_unit = units.0.filter(|_| !is_a_preposition).or(words.length_unit);
            words.weight_unit = units.1.or(words.weight_unit);
            words.is_in_cubic_feet |= matches!(word.as_str(), "cft" | "cuft" | "cbf" | "ft3");
            words.unknown += usize::from(
                own.is_empty() && units == (None, None) && !word.starts_with(char::is_numeric),
            );
            for idea in own {
                if matches!(idea, Length | Width | Height | Depth) && !words.has(idea) {
                    words.sides.push(idea);
                }
                words.ideas |= 1 << idea as u32;
            }
        }
        words
    }

    pub fn has(&self, idea: Idea) -> bool {
        self.ideas >> idea as u32 & 1 == 1
    }

    pub fn has_any(&self, ideas: &[Idea]) -> bool {
        ideas.iter().any(|&idea| self.has(idea))
    }

    /// Whether the packages that it speaks of are pallets, if it speaks of any.
    pub fn is_of_pallets(&self) -> Option<bool> {
        self.has(Package).then(|| self.has(Pallet))
    }

    /// Whether it says that a figure is that of one package.
    pub fn is_of_one(&self) -> bool {
        self.has_any(&[Per, Each, Package, Pieces])
    }

    pub fn has_a_unit(&self) -> bool {
        self.length_unit.is_some() || self.weight_unit.is_some()
    }

    pub fn says_anything(&self) -> bool {
        self.ideas & !(1 << Filler as u32 | 1 << Of as u32) != 0 || self.has_a_unit()
    }

    /// What it is about, as far as a heading over several columns goes.
    pub fn subject(&self) -> Option<Idea> {
        let subjects: [(Idea, &[Idea]); 7] = [
            (Other, &[Other, Stack, Stop, Floor, Upright]),
            (Weight, &[Weight, Gross, Net]),
            (Volume, &[Volume]),
            (Size, &[Size, Measurement, Length, Width, Height, Depth]),
            (Name, &[Name, Code, Number]),
            (Count, &[Count, Qty]),
            (Name, &[Article]),
        ];
        subjects.into_iter().find(|(_, ideas)| self.has_any(ideas)).map(|it| it.0)
    }
}
