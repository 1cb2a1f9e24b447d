//! The ways to load that the page offers, each as the engine's `method`.

use crate::t;

/// Those that have a purpose in plain words, each with the id of its messages.
pub const PURPOSES: [(&str, &str); 5] = [
    ("auto", "densest"),
    ("walls", "walls"),
    ("layers", "layers"),
    ("contour", "centre"),
    ("contour:order=given", "given"),
];

pub const PATTERNS: [&str; 5] = ["auto", "one-block", "four-block", "tabu", "recursive"];

/// The rest, which go by their own names.
const OTHERS: [&str; 15] = [
    "beam",
    "exact",
    "walls:style=simple",
    "walls:m=1",
    "walls:m=10",
    "walls:m=100",
    "contour:start=corner",
    "contour:start=mid-wall",
    "contour:order=largest",
    "contour:order=smallest",
    "contour:order=random",
    "contour:points=first",
    "contour:points=all",
    "contour:rotation=fixed",
    "contour:order=given,start=mid-wall",
];

pub fn all() -> impl Iterator<Item = &'static str> {
    PURPOSES.into_iter().map(|purpose| purpose.0).chain(OTHERS).chain(PATTERNS.into_iter().skip(1))
}

fn purpose(method: &str) -> &'static str {
    PURPOSES.into_iter().find(|purpose| purpose.0 == method).map_or("other", |purpose| purpose.1)
}

pub fn name(method: &str) -> String {
    t!(&format!("way-{}", purpose(method)))
}

pub fn help(method: &str) -> String {
    t!(&format!("help-way-{}", purpose(method)), method = method)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_engine_knows_every_way_and_the_catalogue_words_it() {
        for method in super::all() {
            assert!(method.parse::<loadwright_solve::Options>().is_ok(), "{method}");
            assert!(
                !super::name(method).starts_with("way-")
                    && !super::help(method).starts_with("help-")
            );
        }
    }
}
