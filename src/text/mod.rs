//! Everything the page says comes from the catalogue in `www/translations`, which has a folder for
//! each language and in it a file for each subject.

mod doubt;
mod numbers;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use std::cell::RefCell;

pub use doubt::doubt_text;
pub use fluent_bundle::FluentValue;
pub use numbers::Numbers;

const ENGLISH: &str = include_str!(concat!(env!("OUT_DIR"), "/en.ftl"));

/// Each by its id, with its own name.
pub const LANGUAGES: [(&str, &str); 3] = [("en", "English"), ("de", "Deutsch"), ("pl", "Polski")];

struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    /// Its id, and those of its messages that are not built in.
    language: (String, String),
}

impl Catalogue {
    fn new(id: &str, messages: &str) -> Self {
        let mut bundle = FluentBundle::new(vec![id.parse().unwrap_or_default()]);
        // The marks that isolate right-to-left text would end up in names made from messages.
        bundle.set_use_isolating(false);
        for text in [ENGLISH, messages] {
            bundle.add_resource_overriding(
                FluentResource::try_new(text.to_owned()).unwrap_or_else(|(usable, _)| usable),
            );
        }
        Self { bundle, language: (id.to_owned(), messages.to_owned()) }
    }
}

thread_local! {
    static CATALOGUE: RefCell<Catalogue> = RefCell::new(Catalogue::new("en", ""));
}

pub fn set_language(id: &str, messages: &str) {
    CATALOGUE.set(Catalogue::new(id, messages));
}

/// What [`set_language`] was given.
pub fn language() -> (String, String) {
    CATALOGUE.with_borrow(|catalogue| catalogue.language.clone())
}

/// The message with this id. A missing one shows as its id; a test keeps that from happening.
#[inline(never)]
pub fn message(id: &str, arguments: &mut [(&str, FluentValue)]) -> String {
    let arguments = FluentArgs::from_iter(
        arguments
            .iter_mut()
            .map(|(name, value)| (*name, std::mem::replace(value, FluentValue::None))),
    );
    CATALOGUE.with_borrow(|Catalogue { bundle, .. }| {
        match bundle.get_message(id).and_then(|message| message.value()) {
            Some(pattern) => {
                bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned()
            }
            None => id.to_owned(),
        }
    })
}

/// A message from the catalogue, with named arguments.
#[macro_export]
macro_rules! t {
    ($id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::message($id, &mut [$((stringify!($name), $crate::text::FluentValue::from($value))),*])
    };
}

/// The text of every file under a folder of the repository.
#[cfg(test)]
fn text_under(folder: impl AsRef<std::path::Path>) -> String {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let read = |path: std::path::PathBuf| {
        if path.is_dir() { text_under(path) } else { std::fs::read_to_string(path).unwrap() }
    };
    folder.read_dir().unwrap().map(|entry| read(entry.unwrap().path())).collect()
}

/// All the messages of a language, as the built site serves them.
#[cfg(test)]
pub fn messages_of(language: &str) -> String {
    text_under(format!("www/translations/{language}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_catalogue_parses_and_has_every_message_that_the_page_asks_for() {
        assert!(FluentResource::try_new(ENGLISH.to_owned()).is_ok());
        let source = text_under("src");
        let calls = source
            .match_indices("t!(")
            .filter(|(at, _)| !source[..*at].ends_with(char::is_alphabetic));
        let ids: Vec<&str> = calls
            .filter_map(|(at, _)| {
                source[at + 3..].trim_start().strip_prefix('"')?.split('"').next()
            })
            .filter(|id| id.starts_with(char::is_alphabetic))
            .collect();
        assert!(ids.len() > 50);
        for id in ids {
            assert!(CATALOGUE.with_borrow(|it| it.bundle.has_message(id)), "{id} is missing");
        }
    }

    #[test]
    fn no_two_subjects_have_a_message_with_the_same_id() {
        for (id, _) in LANGUAGES {
            let mut bundle = FluentBundle::new(Vec::new());
            let resource = FluentResource::try_new(messages_of(id)).unwrap();
            assert_eq!(bundle.add_resource(resource), Ok(()), "{id}");
        }
    }

    /// Each message's id, with the arguments that it uses.
    fn signatures(text: &str) -> std::collections::BTreeSet<(&str, &str)> {
        let (mut id, mut found) = ("", std::collections::BTreeSet::new());
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            id = line
                .split_once(" =")
                .filter(|_| line.starts_with(char::is_alphabetic))
                .map_or(id, |it| it.0);
            let arguments = line.split('$').skip(1).filter_map(|rest| rest.split(' ').next());
            found.extend(arguments.chain([""]).map(|argument| (id, argument)));
        }
        found
    }

    #[test]
    fn each_translation_has_every_message_with_the_same_arguments() {
        for (id, _) in &LANGUAGES[1..] {
            let text = messages_of(id);
            assert!(FluentResource::try_new(text.clone()).is_ok(), "{id}");
            assert_eq!(
                signatures(&text).symmetric_difference(&signatures(ENGLISH)).next(),
                None,
                "{id}"
            );
        }
    }
}
