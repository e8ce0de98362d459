//! The words that a flag chooses among, and what each is in the library.

use clap::ValueEnum;
use triadica_analysis::{
    Algorithm, BaseKind, Labelling, Padding, PictureFormat, Ranking, ResultFormat, RuleKind, Side,
};

/// Declares the words for `clap`, with the conversion to the library's variants of the same names.
macro_rules! choices {
    ($($name:ident => $target:ident { $($(#[$word:meta])* $variant:ident,)* })*) => {$(
        #[derive(Clone, Copy, ValueEnum)]
        pub(crate) enum $name {
            $($(#[$word])* $variant,)*
        }

        impl From<$name> for $target {
            fn from(name: $name) -> Self {
                match name {
                    $($name::$variant => Self::$variant,)*
                }
            }
        }
    )*};
}

choices! {
    AlgorithmName => Algorithm { Auto, NextClosure, ModifiedNextClosure, Eliminate, }
    BaseKindName => BaseKind { Stem, Direct, }
    LabellingName => Labelling { Reduced, Full, Counts, }
    PaddingName => Padding { Robust, K1, K2, }
    RankingName => Ranking { Leverage, Lift, Confidence, Support, }
    RuleKindName => RuleKind { Productive, All, Luxenburger, }
    SideName => Side { K1, K2, }
    PictureFormatName => PictureFormat {
        Svg,
        Pdf,
        Png,
        #[value(aliases = ["tex", "latex"])]
        Tikz,
        #[value(alias = "gv")]
        Dot,
        Json,
    }
    ResultFormatName => ResultFormat {
        #[value(alias = "txt")]
        Text,
        Json,
        #[value(name = "jsonl", alias = "ndjson")]
        JsonLines,
        Csv,
    }
}
