//! Looks up the words of a text in the files of `words/`, whose README gives their form.

use super::idea::{Idea, Ideas};
use super::spelling::spaced;
use std::sync::LazyLock;

const LANGUAGES: [&str; 16] = [
    include_str!("../../words/units.txt"),
    include_str!("../../words/de.txt"),
    include_str!("../../words/en.txt"),
    include_str!("../../words/es.txt"),
    include_str!("../../words/fr.txt"),
    include_str!("../../words/it.txt"),
    include_str!("../../words/ja.txt"),
    include_str!("../../words/ko.txt"),
    include_str!("../../words/lt.txt"),
    include_str!("../../words/nl.txt"),
    include_str!("../../words/pl.txt"),
    include_str!("../../words/pt.txt"),
    include_str!("../../words/ru.txt"),
    include_str!("../../words/tr.txt"),
    include_str!("../../words/zh-hans.txt"),
    include_str!("../../words/zh-hant.txt"),
];

/// Shorter words turn up inside others by chance. These few are let into compounds all the same.
const SHORTEST_PART: usize = 3;
const SHORT_PARTS: [&str; 8] = ["mm", "cm", "kg", "lb", "wt", "no", "nr", "id"];
const MOST_PARTS: usize = 4;

static LEXICON: LazyLock<Lexicon> = LazyLock::new(Lexicon::load);

/// A word, a phrase or a part of a compound. It is unknown if it has no ideas.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Term {
    pub ideas: Ideas,
    /// What it says instead, unless the text is about something else.
    pub weak: Ideas,
    pub is_a_slash: bool,
}

impl Term {
    pub fn is_known(self) -> bool {
        !self.ideas.is_empty() || !self.weak.is_empty() || self.is_a_slash
    }

    fn of(ideas: Ideas) -> Self {
        Self { ideas, ..Self::default() }
    }
}

#[derive(Default)]
struct Node {
    /// In the order of their bytes.
    children: Vec<(u8, usize)>,
    /// Of the entry that ends here.
    whole: Term,
    /// Of any word that goes on from here.
    stem: Ideas,
}

struct Trie(Vec<Node>);

impl Trie {
    fn entry(&mut self, key: impl Iterator<Item = u8>) -> &mut Node {
        let mut at = 0;
        for byte in key {
            let fresh = self.0.len();
            let children = &mut self.0[at].children;
            let place = children.partition_point(|child| child.0 < byte);
            if children.get(place).is_none_or(|child| child.0 != byte) {
                children.insert(place, (byte, fresh));
                self.0.push(Node::default());
            }
            at = self.0[at].children[place].1;
        }
        &mut self.0[at]
    }

    /// The nodes along a key, each with the number of bytes that lead to it.
    fn path(&self, key: impl Iterator<Item = u8>) -> impl Iterator<Item = (usize, &Node)> {
        let step = |node: &mut usize, byte: u8| {
            let children = &self.0[*node].children;
            *node = children[children.binary_search_by_key(&byte, |child| child.0).ok()?].1;
            Some(&self.0[*node])
        };
        (1..).zip(key.scan(0, step))
    }

    fn longest_stem(&self, key: impl Iterator<Item = u8>) -> Option<(usize, Ideas)> {
        let stems = self.path(key).filter(|(_, node)| !node.stem.is_empty());
        stems.last().map(|(length, node)| (length, node.stem))
    }
}

struct Lexicon {
    forwards: Trie,
    /// The endings, spelt backwards.
    backwards: Trie,
}

impl Lexicon {
    fn load() -> Self {
        let empty = || Trie(vec![Node::default()]);
        let mut lexicon = Self { forwards: empty(), backwards: empty() };
        for (names, entries) in lines() {
            let ideas: Vec<Idea> = names.split(' ').filter_map(Idea::named).collect();
            entries.split(", ").for_each(|entry| lexicon.add(entry, Ideas::of(&ideas)));
        }
        lexicon.forwards.entry("/".bytes()).whole.is_a_slash = true;
        lexicon
    }

    fn add(&mut self, entry: &str, ideas: Ideas) {
        let key = spaced(entry);
        let known = if entry.starts_with('*') {
            &mut self.backwards.entry(key.bytes().rev()).stem
        } else if entry.ends_with('*') {
            &mut self.forwards.entry(key.bytes()).stem
        } else if entry.starts_with('?') {
            &mut self.forwards.entry(key.bytes()).whole.weak
        } else {
            &mut self.forwards.entry(key.bytes()).whole.ideas
        };
        *known = known.with(ideas);
    }

    /// The entries that a text begins with, shortest first, each with its length.
    fn openings(&self, text: &str) -> impl Iterator<Item = (usize, Term)> {
        let entries = self.forwards.path(text.bytes()).filter(|(_, node)| node.whole.is_known());
        entries.map(|(length, node)| (length, node.whole))
    }

    /// The longest entry that is made of a text's first words.
    fn phrase(&self, text: &str) -> Option<(usize, Term)> {
        let ends_a_word = |length: usize| text.as_bytes().get(length).is_none_or(|&it| it == b' ');
        self.openings(text).filter(|&(length, _)| ends_a_word(length)).last()
    }

    /// The known words that a word is made of, last first, if nothing is left over.
    fn compound(&self, word: &str, most_parts: usize) -> Option<Vec<Term>> {
        if word.is_empty() || most_parts == 0 {
            return word.is_empty().then(Vec::new);
        }
        let is_a_part = |part: &str| {
            part.chars().nth(SHORTEST_PART - 1).is_some() || SHORT_PARTS.contains(&part)
        };
        let heads: Vec<_> = self.openings(word).filter(|it| is_a_part(&word[..it.0])).collect();
        heads.into_iter().rev().find_map(|(length, mut head)| {
            let rest = &word[length..];
            // German and Dutch put an `s` or an `n` between the parts.
            let linked = rest.strip_prefix(['s', 'n']).filter(|rest| !rest.is_empty());
            let mut terms = self
                .compound(rest, most_parts - 1)
                .or_else(|| self.compound(linked?, most_parts - 1))?;
            // `Palettengewicht` is the weight of one pallet.
            if !terms.is_empty() {
                head.ideas = head.ideas.without(Ideas::of(&[Idea::Plural]));
            }
            terms.push(head);
            Some(terms)
        })
    }

    /// Takes apart a word that has no entry.
    fn take_apart(&self, word: &str, terms: &mut Vec<Term>) {
        let sides = || word.split(['x', 'х']);
        if sides().count() == 3 && sides().all(|side| (1..=4).contains(&side.chars().count())) {
            let known: Vec<Term> = sides().filter_map(|side| Some(self.phrase(side)?.1)).collect();
            if known.len() == 3 {
                return terms.extend(known);
            }
        }
        let stem = self.forwards.longest_stem(word.bytes());
        if let Some(parts) = self.compound(word, MOST_PARTS) {
            terms.extend(parts.into_iter().rev());
        } else if let Some((length, ending)) = self.backwards.longest_stem(word.bytes().rev()) {
            let head = &word[..word.len() - length];
            let head = self.phrase(head).map(|(_, term)| term).filter(|_| head.len() > 2);
            terms.push(head.unwrap_or(Term::of(stem.unwrap_or_default().1)));
            terms.push(Term::of(ending));
        } else {
            terms.push(Term::of(stem.unwrap_or_default().1));
        }
    }
}

/// Each line of the files, as the names of its ideas and its entries.
fn lines() -> impl Iterator<Item = (&'static str, &'static str)> {
    let lines = LANGUAGES.iter().flat_map(|file| file.lines());
    lines.filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(": "))
}

/// The terms of a text, in its order. Numbers are left out.
pub fn terms(text: &str) -> Vec<Term> {
    let text = spaced(text);
    let mut rest = text.as_str();
    let mut terms = Vec::new();
    while !rest.is_empty() {
        let length = if let Some((length, term)) = LEXICON.phrase(rest) {
            terms.push(term);
            length
        } else {
            let word = rest.split(' ').next().unwrap_or(rest);
            if !word.starts_with(char::is_numeric) {
                LEXICON.take_apart(word, &mut terms);
            }
            word.len()
        };
        rest = rest.get(length + 1..).unwrap_or("");
    }
    terms
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_names_known_ideas_and_every_entry_is_found_again() {
        let all = LANGUAGES.iter().flat_map(|file| file.lines());
        assert_eq!(all.filter(|line| !line.starts_with('#')).count(), lines().count());
        for (names, entries) in lines() {
            for name in names.split(' ') {
                let idea = Idea::named(name).unwrap_or_else(|| panic!("no idea {name:?}"));
                for entry in entries.split(", ") {
                    let says = |term: &Term| term.ideas.with(term.weak).has(idea);
                    let word = entry.replace('*', "qq");
                    assert!(terms(&word).iter().any(says), "{entry} does not say {name}");
                }
            }
        }
    }
}
