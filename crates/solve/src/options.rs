//! The caller's choices, and how they are read from text.

use crate::error::SolveError;
use crate::methods::{Method, Settings};
#[cfg(feature = "tuning")]
use crate::methods::{beam::Weights, layers::Qualities};
use std::str::FromStr;

/// How to search.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The method.
    pub method: Method,
    /// Breaks ties. Another seed gives another, about equally good plan.
    pub seed: u64,
    /// Replaces the built-in weights of `beam`.
    #[cfg(feature = "tuning")]
    pub weights: Option<Weights>,
    /// Replaces the built-in weights of `layers`.
    #[cfg(feature = "tuning")]
    pub qualities: Option<Qualities>,
    pub(crate) settings: Settings,
}

/// Reads a method's name with any settings, such as `walls:m=100` or `contour:order=given`.
impl FromStr for Options {
    type Err = SolveError;

    fn from_str(text: &str) -> Result<Self, SolveError> {
        let (name, listed_settings) = text.split_once(':').unwrap_or((text, ""));
        let mut options = Self { method: name.parse()?, ..Self::default() };
        for setting in listed_settings.split(',').filter(|setting| !setting.is_empty()) {
            let (name, value) = setting.split_once('=').unwrap_or((setting, ""));
            if let Err(expected) = options.settings.set(options.method, name, value) {
                return Err(SolveError::Setting { setting: setting.to_owned(), expected });
            }
        }
        Ok(options)
    }
}

impl FromStr for Method {
    type Err = SolveError;

    fn from_str(name: &str) -> Result<Self, SolveError> {
        match Self::NAMED.iter().find(|(known, _)| *known == name) {
            Some(&(_, method)) => Ok(method),
            None => Err(SolveError::UnknownMethod(name.to_owned())),
        }
    }
}
