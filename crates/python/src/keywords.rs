//! The keywords of a call, and the values that they take.

use pyo3::{
    prelude::*,
    types::{PyBool, PyDict, PyString},
};
use triadica_analysis::{
    Algorithm, BaseKind, Confidence, Error, Format, Labelling, Lift, Padding, PictureFormat,
    Ranking, ResultFormat, RuleKind, Scaling, Separator, Shard, Side, Support,
};

use crate::{
    data::{text_of, texts_of},
    error::bad_input,
    wording::AsKeywords,
};

/// One that is `None` is not given.
#[derive(FromPyObject)]
pub(crate) struct Keywords<'py>(Bound<'py, PyDict>);

/// What a keyword takes. An error says what was expected.
pub(crate) trait Value: Sized {
    fn of(value: &Bound<'_, PyAny>) -> Result<Self, String>;
}

/// One name, or any number.
pub(crate) type Names = Vec<String>;

impl Keywords<'_> {
    pub(crate) fn get<T: Value>(&self, keyword: &str) -> PyResult<Option<T>> {
        let Some(value) = self.0.get_item(keyword)?.filter(|value| !value.is_none()) else {
            return Ok(None);
        };
        T::of(&value).map(Some).map_err(|expected| {
            let shown = value.repr().map(|it| it.to_string()).unwrap_or_default();
            let shown = if shown.len() <= 60 { &shown } else { "..." };
            bad_input(format!("{keyword}={shown}: {expected}"))
        })
    }

    pub(crate) fn or_default<T: Value + Default>(&self, keyword: &str) -> PyResult<T> {
        Ok(self.get(keyword)?.unwrap_or_default())
    }

    /// Gives a builder the keyword's value, if it has one.
    pub(crate) fn set<B, T: Value>(
        &self,
        builder: &mut B,
        keyword: &str,
        set: impl FnOnce(B, T) -> B,
    ) -> PyResult<()>
    where
        B: Clone,
    {
        if let Some(value) = self.get(keyword)? {
            *builder = set(builder.clone(), value);
        }
        Ok(())
    }

    /// Refuses a call that gives two of these.
    pub(crate) fn at_most_one(&self, keywords: &[&str]) -> PyResult<()> {
        let is_given = |keyword: &&&str| {
            let value = self.0.get_item(keyword).ok().flatten();
            value.is_some_and(|it| !it.is_none() && !it.is(&*PyBool::new(it.py(), false)))
        };
        match keywords.iter().filter(is_given).collect::<Vec<_>>()[..] {
            [first, second, ..] => Err(bad_input(format!("give {first}= or {second}=, not both"))),
            _ => Ok(()),
        }
    }
}

impl Value for bool {
    fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
        value.extract().map_err(|_| "expected True or False".into())
    }
}

impl Value for usize {
    fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
        let count = value.extract().ok().filter(|_| !value.is_instance_of::<PyBool>());
        count.ok_or_else(|| "expected a whole number from 0 up".into())
    }
}

impl Value for String {
    fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
        text_of(value).map(Into::into)
    }
}

impl<T: Value> Value for Vec<T> {
    fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
        let mut values = Vec::new();
        texts_of(value, |item| T::of(item).map(|it| values.push(it)))?;
        Ok(values)
    }
}

impl Value for Support {
    fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
        let support = match usize::of(value) {
            Ok(count) => Some(count.into()),
            Err(_) if value.is_instance_of::<PyString>() => parsed(value).ok(),
            Err(_) => number(value).and_then(|share| Self::percent(100.0 * share).ok()),
        };
        let expected =
            "expected a number of objects such as 5, or a share such as 0.025 or \"2.5%\"";
        support.ok_or_else(|| expected.into())
    }
}

impl Value for Confidence {
    fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
        let share = number(value).map_or_else(|| parsed(value).ok(), |it| Self::new(it).ok());
        share.ok_or_else(|| "expected a share from 0 to 1, such as 0.8 or \"80%\"".into())
    }
}

impl Value for Shard {
    fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
        let shard = || {
            let (number, count) = value.extract::<&str>().ok()?.split_once('/')?;
            Self::new(number.parse().ok()?, count.parse().ok()?)
        };
        shard().ok_or_else(|| "expected \"K/N\" with K from 1 to N, such as \"3/8\"".into())
    }
}

fn number(value: &Bound<'_, PyAny>) -> Option<f64> {
    value.extract().ok().filter(|_| !value.is_instance_of::<PyBool>())
}

fn parsed<T: std::str::FromStr<Err: Into<Error>>>(value: &Bound<'_, PyAny>) -> Result<T, String> {
    text_of(value)?.parse().map_err(|error: T::Err| error.into().worded(&AsKeywords))
}

/// For the values that are written as on the command line.
macro_rules! parsed_values {
    ($($target:ty),*) => {$(
        impl Value for $target {
            fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
                parsed(value)
            }
        }
    )*};
}

parsed_values!(Format, Lift, Scaling, Separator);

/// One cross table of a model with conditions.
pub(crate) enum TableName {
    K1,
    K2,
    RolledUp,
}

macro_rules! choices {
    ($($target:ty { $($word:literal => $variant:ident),* })*) => {$(
        impl Value for $target {
            fn of(value: &Bound<'_, PyAny>) -> Result<Self, String> {
                match text_of(value)?.to_lowercase().replace('_', "-").as_str() {
                    $($word => Ok(Self::$variant),)*
                    _ => Err(format!("expected one of {:?}", [$($word),*])),
                }
            }
        }
    )*};
}

choices! {
    Algorithm {
        "auto" => Auto, "next-closure" => NextClosure,
        "modified-next-closure" => ModifiedNextClosure, "eliminate" => Eliminate
    }
    BaseKind { "stem" => Stem, "direct" => Direct }
    Labelling { "reduced" => Reduced, "full" => Full, "counts" => Counts }
    Padding { "robust" => Robust, "k1" => K1, "k2" => K2 }
    PictureFormat {
        "svg" => Svg, "pdf" => Pdf, "png" => Png, "tikz" => Tikz, "dot" => Dot, "json" => Json
    }
    Ranking {
        "leverage" => Leverage, "lift" => Lift, "confidence" => Confidence, "support" => Support
    }
    ResultFormat { "text" => Text, "json" => Json, "jsonl" => JsonLines, "csv" => Csv }
    RuleKind { "productive" => Productive, "all" => All, "luxenburger" => Luxenburger }
    Side { "k1" => K1, "k2" => K2 }
    TableName { "k1" => K1, "k2" => K2, "rolled-up" => RolledUp }
}
