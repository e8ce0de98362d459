//! Which scale each column gets, and the notation for it.

use std::str::FromStr;

use crate::{
    diagnostics::{
        Advice, Error, ErrorKind, Result, Setting, folded, listed, nearest, quoted, suggestion,
    },
    message,
    text::{Amount, DateOrder, Moment, WrittenDate, without_unit},
};

/// How the columns of a many-valued table become attributes.
///
/// It parses from rules separated by commas or semicolons. A rule is a scale, for all columns that
/// are not yes/no, or `COLUMN=SCALE` for one column.
///
/// | scale | attributes |
/// |---|---|
/// | `nominal` | `column=value` for each value |
/// | `ordinal` | `column>=t` for each threshold |
/// | `interordinal` | `column<=t` and `column>=t` for each threshold |
/// | `ordinal:18,65` | with these thresholds; also for `interordinal` |
/// | `ordinal:2024-01-01` | for dates |
/// | `ordinal:all` | with every value as a threshold |
/// | `ordinal:low<mid<high` | for words in this order |
/// | `list` | each value that a cell lists |
/// | `list:/` | with this separator; also `comma`, `semicolon`, `space`, `tab` and `newline` |
/// | `skip` | none |
///
/// The rules `day-first` and `month-first` stand beside a scale, and say how to read `01/03/2024`.
///
/// ```
/// use triadica_formats::{ReadOptions, Source};
///
/// let table = Source::bytes("people.csv", ",age,town\nAda,36,London\nBo,7,Lund\n");
/// let options = ReadOptions::new().scale("nominal, age=ordinal:18".parse()?);
/// let people = options.read(table)?.into_model();
/// assert_eq!(people.names().attributes(), ["age>=18", "town=London", "town=Lund"]);
/// # Ok::<(), triadica_formats::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scaling {
    general: Option<Scale>,
    columns: Vec<(String, Scale)>,
    /// Each for one column, or for all.
    date_orders: Vec<(Option<String>, DateOrder)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Scale {
    Nominal,
    Ordinal(Thresholds),
    Interordinal(Thresholds),
    /// With its separator, if that is given.
    List(Option<char>),
    Skip,
}

/// Separators that cannot stand in a rule as they are.
const SEPARATOR_NAMES: [(&str, char); 5] =
    [("comma", ','), ("semicolon", ';'), ("space", ' '), ("tab", '\t'), ("newline", '\n')];

impl Scale {
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Nominal => "nominal",
            Self::Ordinal(_) => "ordinal",
            Self::Interordinal(_) => "interordinal",
            Self::List(_) => "list",
            Self::Skip => "skip",
        }
    }

    /// How to write the scale of lists with this separator.
    pub(crate) fn list_with(separator: char) -> String {
        match SEPARATOR_NAMES.iter().find(|(_, named)| *named == separator) {
            Some((name, _)) => format!("list:{name}"),
            None => format!("list:{separator}"),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Thresholds {
    Automatic,
    EveryValue,
    Numbers(Vec<Amount>),
    Dates(Vec<Moment>),
    /// The column's values, from the lowest.
    Words(Vec<String>),
}

impl Scaling {
    /// Both sets of rules. Where they disagree, `later` wins.
    #[must_use]
    pub fn and(mut self, later: Scaling) -> Self {
        self.columns.extend(later.columns);
        self.date_orders.extend(later.date_orders);
        Self { general: later.general.or(self.general), ..self }
    }

    pub(crate) fn general(&self) -> Option<&Scale> {
        self.general.as_ref()
    }

    /// Whether there is a general scale that makes an attribute of a single value.
    pub(crate) fn scales_values(&self) -> bool {
        matches!(self.general, Some(Scale::Nominal | Scale::Ordinal(_) | Scale::Interordinal(_)))
    }

    /// For each column, the scale of the last rule that names it.
    pub(crate) fn named_scales(&self, columns: &[String]) -> Vec<Option<&Scale>> {
        let columns: Vec<&str> = columns.iter().map(String::as_str).collect();
        let mut scales = vec![None; columns.len()];
        for (name, scale) in &self.columns {
            column_position(name, &columns)
                .into_iter()
                .for_each(|column| scales[column] = Some(scale));
        }
        scales
    }

    /// For each column, the order of the last rule that names it, or else of the last general one.
    pub(crate) fn date_orders(&self, columns: &[String]) -> Vec<Option<DateOrder>> {
        let general = self.date_orders.iter().rfind(|(name, _)| name.is_none());
        let mut orders = vec![general.map(|&(_, order)| order); columns.len()];
        let columns: Vec<&str> = columns.iter().map(String::as_str).collect();
        for (name, order) in &self.date_orders {
            let column = name.as_ref().and_then(|name| column_position(name, &columns));
            column.into_iter().for_each(|column| orders[column] = Some(*order));
        }
        orders
    }

    /// Those rules as the user gave them.
    pub(crate) fn date_order_rules(&self) -> Vec<Advice> {
        let rule = |(column, order): &(Option<String>, DateOrder)| match column {
            Some(column) => Setting::Scale.set(order.name()).for_column(column),
            None => Setting::Scale.set(order.name()),
        };
        self.date_orders.iter().map(rule).collect()
    }

    pub(crate) fn names(&self, column: &str) -> bool {
        self.columns.iter().any(|(name, _)| folded(name) == folded(column))
    }

    pub(crate) fn check_columns(&self, columns: &[&str]) -> Result<()> {
        self.unknown_names(columns).next().map_or(Ok(()), |name| Err(no_column(name, columns)))
    }

    /// An unknown name near one of these columns. Any other may belong to the other table.
    pub(crate) fn misspelling(&self, columns: &[&str]) -> Option<Error> {
        let is_near = |name: &&str| nearest(name, columns.iter().copied()).is_some();
        self.unknown_names(columns).find(is_near).map(|name| no_column(name, columns))
    }

    fn unknown_names(&self, columns: &[&str]) -> impl Iterator<Item = &str> {
        let names = self.columns.iter().map(|(name, _)| name.as_str());
        let names = names.chain(self.date_orders.iter().filter_map(|(name, _)| name.as_deref()));
        names.filter(move |name| column_position(name, columns).is_none())
    }
}

fn no_column(name: &str, columns: &[&str]) -> Error {
    let advice = match suggestion(name, columns.iter().copied()) {
        _ if columns.is_empty() => "; this is no many-valued table".to_owned(),
        near if near.is_empty() => format!("; the columns are {}", listed(columns)),
        near => near,
    };
    let message = message![Setting::Scale, " names ", quoted(name), ", which is no column", advice];
    Error::new(ErrorKind::UnknownName, message)
}

pub(crate) fn column_position(name: &str, columns: &[&str]) -> Option<usize> {
    columns.iter().position(|column| *column == name).or_else(|| {
        let name = folded(name);
        let mut alike = (0..columns.len()).filter(|&column| folded(columns[column]) == name);
        alike.next().filter(|_| alike.next().is_none())
    })
}

impl FromStr for Scaling {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut scaling = Self::default();
        let mut pieces = text.split_inclusive([',', ';']).peekable();
        let bare = |piece: &str| piece.trim_end_matches([',', ';']).trim().to_owned();
        let mut rule = String::new();
        while let Some(piece) = pieces.next() {
            // A column's name may hold commas, so pieces gather until they end in a scale.
            rule.push_str(piece);
            if split_rule(&bare(&rule)).is_none() {
                continue;
            }
            while let Some(number) = pieces.next_if(|next| is_threshold(&bare(next))) {
                rule.push_str(number);
            }
            let whole = bare(&std::mem::take(&mut rule));
            match split_rule(&whole) {
                Some((column, scale)) if let Some(order) = date_order(scale) => {
                    scaling.date_orders.push((column.map(str::to_owned), order));
                }
                Some((Some(column), scale)) => {
                    scaling.columns.push((column.into(), scale.parse()?))
                }
                Some((None, scale)) => scaling.general = Some(scale.parse()?),
                None => return Err(no_scale(&whole)),
            }
        }
        if !rule.trim().is_empty() || scaling == Self::default() {
            return Err(no_scale(&rule));
        }
        Ok(scaling)
    }
}

const KINDS: [&str; 7] = [
    "nominal",
    "ordinal",
    "interordinal",
    "list",
    "skip",
    DateOrder::DayFirst.name(),
    DateOrder::MonthFirst.name(),
];

fn date_order(text: &str) -> Option<DateOrder> {
    DateOrder::ALL.into_iter().find(|order| order.name().eq_ignore_ascii_case(text.trim()))
}

/// The column, if there is one, and the scale.
fn split_rule(rule: &str) -> Option<(Option<&str>, &str)> {
    let is_scale = |text: &str| {
        let kind = text.split(':').next().unwrap_or(text).trim();
        KINDS.iter().any(|known| known.eq_ignore_ascii_case(kind))
    };
    match rule.rmatch_indices('=').find(|&(at, _)| is_scale(&rule[at + 1..])) {
        Some((at, _)) => Some((Some(rule[..at].trim()), &rule[at + 1..])),
        None => is_scale(rule).then_some((None, rule)),
    }
}

fn is_threshold(text: &str) -> bool {
    amount(text).is_some() || WrittenDate::parse(text).is_some()
}

fn amount(text: &str) -> Option<Amount> {
    Amount::parse(&without_unit(text))
}

fn no_scale(rule: &str) -> Error {
    let kind = rule.rsplit('=').next().unwrap_or(rule);
    Error::invalid_option(format!(
        "{} is no scale: expected nominal, ordinal, interordinal, list or skip, \
         alone or as in age=ordinal:18,65{}",
        quoted(rule),
        suggestion(kind, KINDS),
    ))
}

impl FromStr for Scale {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (kind, thresholds) = text.split_once(':').unwrap_or((text, "auto"));
        if kind.trim().eq_ignore_ascii_case("list") {
            return list_separator(thresholds.trim()).map(Self::List);
        }
        match (kind.trim().to_ascii_lowercase().as_str(), thresholds.parse()?) {
            ("ordinal", thresholds) => Ok(Self::Ordinal(thresholds)),
            ("interordinal", thresholds) => Ok(Self::Interordinal(thresholds)),
            ("nominal", Thresholds::Automatic) => Ok(Self::Nominal),
            ("skip", Thresholds::Automatic) => Ok(Self::Skip),
            _ => Err(Error::invalid_option(format!(
                "{}: only ordinal and interordinal scales take thresholds",
                quoted(text)
            ))),
        }
    }
}

fn list_separator(text: &str) -> Result<Option<char>> {
    let named = SEPARATOR_NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    match named.map(|&(_, separator)| separator).or_else(|| text.parse().ok()) {
        None if text != "auto" => Err(Error::invalid_option(format!(
            "expected one character, comma, semicolon, space, tab or newline after list:, found {}",
            quoted(text)
        ))),
        separator => Ok(separator),
    }
}

impl FromStr for Thresholds {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let pieces = || text.split([',', ';', '<']).map(str::trim);
        let numbers = pieces().map(amount).collect::<Option<Vec<_>>>().map(|mut numbers| {
            numbers.sort();
            Self::Numbers(numbers)
        });
        let dates = pieces().map(|piece| WrittenDate::parse(piece)?.plain_moment());
        let chosen = numbers.or_else(|| dates.collect::<Option<_>>().map(Self::Dates));
        // No threshold starts as `000` or `05` does, so that comma stands within a number.
        let splits_number = (text.split(',').skip(1))
            .any(|piece| matches!(piece.as_bytes(), [b'0', b'0'..=b'9', ..]));
        let words: Vec<String> = text.split('<').map(|word| word.trim().to_owned()).collect();
        match (text.trim(), chosen) {
            ("auto", _) => Ok(Self::Automatic),
            ("all", _) => Ok(Self::EveryValue),
            (_, Some(Self::Numbers(_))) if splits_number => Err(Error::invalid_option(format!(
                "{}: commas separate thresholds, so write numbers as 1000 and 1.05",
                quoted(text)
            ))),
            (_, Some(chosen)) => Ok(chosen),
            _ if words.len() > 1 && !words.contains(&String::new()) => Ok(Self::Words(words)),
            _ => Err(Error::invalid_option(format!(
                "expected thresholds such as 18,65 or 2024-03-01 or low<mid<high or all, found {}",
                quoted(text)
            ))),
        }
    }
}
