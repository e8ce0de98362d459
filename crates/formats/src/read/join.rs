//! Joining K1 and K2 by name.

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};
use triadica_dyadic::Object;

use super::{labels::labelled, part::Part, reading::Reading};
use crate::{
    diagnostics::{
        Error, ErrorKind, Message, Result, Setting, Warning, WarningKind, counted, folded, listed,
        nearest, quoted,
    },
    message,
    model::{NamedModel, Names, context_from_pairs},
    options::Format,
    text::{id_spelling, without_decimal_zero},
};

/// Near matches are sought for so many unmatched names.
const NAMES_WITH_NEAR_MATCHES: usize = 5;

pub(super) fn join(k1: Part, mut k2: Part) -> Result<Reading> {
    let labels = std::mem::take(&mut k2.notes.description.labels);
    let (k1_context, k2_context) = (k1.context()?, k2.context()?);
    let attributes = k1.model.names().attributes();
    let rows = k2.model.names().objects();
    let keys = k1.keys();
    let (row_of_key, loose) = match_names(&keys, rows, &k2)?;
    let rows_of = |attribute: usize| {
        let column = k1.notes.column_of_attribute.get(attribute);
        let inherited = column.and_then(|column| row_of_key[attributes.len() + column]);
        row_of_key[attribute].into_iter().chain(inherited)
    };

    let used: FxHashSet<usize> = (0..attributes.len()).flat_map(rows_of).collect();
    let k2_origin = k2.notes.description.origin();
    let hint = if used.len() * 2 <= rows.len() { hint(&k1, &k2, used.len()) } else { None };
    if used.is_empty() && !attributes.is_empty() && !rows.is_empty() {
        return Err(nothing_matches(&k1, &k2, hint).in_file(&k2_origin));
    }

    let mut warnings = Vec::from_iter(hint.map(|hint| {
        let message = message!["only ", counted(used.len(), "row"), " of K2 found in K1; ", hint];
        Warning::new(WarningKind::GuessedLayout, message)
    }));
    if let Some(&(key, row)) = loose.first() {
        let has_zero = |&(key, row): &(usize, usize)| {
            without_decimal_zero(keys[key]).or(without_decimal_zero(&rows[row])).is_some()
        };
        let cause = match loose.iter().filter(|pair| has_zero(pair)).count() {
            0 => "case or Unicode form",
            count if count == loose.len() => "a decimal zero",
            _ => "case, Unicode form or a decimal zero",
        };
        let (key, row, all) = (quoted(keys[key]), quoted(&rows[row]), counted(loose.len(), "name"));
        let message = format!("{all} matched in spite of {cause}: K1's {key} is {row}");
        warnings.push(Warning::new(WarningKind::LooseMatch, message));
    }
    let without_row = names_without_row(&k1, |attribute| rows_of(attribute).next().is_some());
    let matched: FxHashSet<usize> = row_of_key.iter().flatten().copied().collect();
    let left_out: Vec<&str> =
        (0..rows.len()).filter(|row| !matched.contains(row)).map(|row| &*rows[row]).collect();
    warnings.extend(unmatched(WarningKind::AttributeWithoutRow, &without_row, &left_out));
    warnings.extend(unmatched(WarningKind::RowWithoutAttribute, &left_out, &without_row));

    let pairs = (0..attributes.len()).flat_map(|attribute| {
        let conditions = rows_of(attribute).flat_map(|row| k2_context.row(Object::new(row)));
        conditions.map(move |condition| (attribute, condition.index()))
    });
    let aligned = context_from_pairs(attributes.len(), k2_context.attribute_count(), pairs)?;

    let label_of_key = |key: usize| labels.get(row_of_key[key]?).filter(|text| !text.is_empty());
    let (attributes, equal_labels) = labelled(attributes, |attribute| {
        label_of_key(attribute).cloned().or_else(|| {
            // A scaled attribute such as `q7>=3` takes the label of its column.
            let key = attributes.len() + k1.notes.column_of_attribute.get(attribute)?;
            let rest = attributes[attribute].strip_prefix(keys[key])?;
            rest.starts_with(['=', '<', '>']).then_some(format!("{}{rest}", label_of_key(key)?))
        })
    });
    let names = Names::new(k1.model.names().objects(), attributes)
        .with_conditions(k2.model.names().attributes());
    let model = NamedModel::meta(k1_context.clone(), aligned, names)?;

    let is_news = |it: &&Warning| it.kind() != WarningKind::Unused || !k1.has_warning(it);
    let earlier = k1.warnings_beside(&k2).chain(k2.warnings_beside(&k1).filter(is_news));
    let own = warnings.into_iter().chain(equal_labels).map(|warning| warning.in_file(&k2_origin));
    let warnings = earlier.cloned().chain(own).collect();
    Ok(Reading { model, warnings, descriptions: vec![k1.notes.description, k2.notes.description] })
}

/// The attributes that `has_row` denies. A scaled column none of whose attributes has one is named once.
fn names_without_row(k1: &Part, has_row: impl Fn(usize) -> bool) -> Vec<&str> {
    let (attributes, origins) = (k1.model.names().attributes(), &k1.notes.column_of_attribute);
    let described: FxHashSet<usize> =
        (0..origins.len()).filter(|&attribute| has_row(attribute)).map(|m| origins[m]).collect();
    let name = |attribute: usize| match origins.get(attribute) {
        Some(column) if !described.contains(column) => k1.notes.columns[*column].as_str(),
        _ => attributes[attribute].as_str(),
    };
    let mut names: Vec<_> = (0..attributes.len()).filter(|&m| !has_row(m)).map(name).collect();
    names.dedup();
    names
}

type LooseMatches = Vec<(usize, usize)>;

/// The row of each key, and the keys and rows that matched only after folding.
fn match_names(
    keys: &[&str],
    rows: &[String],
    k2: &Part,
) -> Result<(Vec<Option<usize>>, LooseMatches)> {
    let wanted: FxHashSet<&str> = keys.iter().copied().collect();
    let mut exact = FxHashMap::default();
    for (row, name) in rows.iter().enumerate().filter(|(_, name)| wanted.contains(name.as_str())) {
        if let Some(first) = exact.insert(name.as_str(), row) {
            let (first, second, name) = (first + 1, row + 1, quoted(name));
            let message = format!("K2's objects {first} and {second} are both named {name}");
            return Err(Error::new(ErrorKind::Join, message)
                .with_advice("an attribute of K1 needs one row, so merge them")
                .in_file(&k2.notes.description.origin()));
        }
    }
    let mut row_of_key: Vec<_> = keys.iter().map(|key| exact.get(key).copied()).collect();

    let mut groups: FxHashMap<String, (Vec<usize>, Vec<usize>)> = FxHashMap::default();
    for key in (0..keys.len()).filter(|&key| row_of_key[key].is_none()) {
        groups.entry(id_spelling(keys[key])).or_default().0.push(key);
    }
    for row in (0..rows.len()).filter(|&row| !wanted.contains(rows[row].as_str())) {
        groups.entry(id_spelling(&rows[row])).or_default().1.push(row);
    }
    let mut loose = Vec::new();
    for (alike, candidates) in groups.values() {
        // A yes/no column is two keys with one name: the attribute and the column.
        if let ([first, ..], &[row]) = (alike.as_slice(), candidates.as_slice())
            && alike.iter().all(|&key| keys[key] == keys[*first])
        {
            alike.iter().for_each(|&key| row_of_key[key] = Some(row));
            loose.push((*first, row));
        }
    }
    loose.sort_unstable();
    Ok((row_of_key, loose))
}

/// One warning for all the `names` of one side, with their near matches among the other's.
fn unmatched(kind: WarningKind, names: &[&str], candidates: &[&str]) -> Option<Warning> {
    let (count, all) = (names.len(), listed(names));
    let finding = match (kind, count) {
        (_, 0) => return None,
        (WarningKind::AttributeWithoutRow, 1) => {
            format!("K1's {all} has no row in K2, so it meets no condition")
        }
        (WarningKind::AttributeWithoutRow, _) => {
            format!("{count} attributes of K1 have no row in K2, so they meet no condition: {all}")
        }
        (_, 1) => format!("K2's {all} has no attribute in K1, so the row is left out"),
        _ => format!("{count} rows of K2 have no attribute in K1, and are left out: {all}"),
    };
    let other = if kind == WarningKind::AttributeWithoutRow { "K2" } else { "K1" };
    // An id that is one digit off is another id, and no slip.
    let words = names.iter().filter(|name| name.contains(char::is_alphabetic));
    let near: IndexSet<&str> = (words.take(NAMES_WITH_NEAR_MATCHES))
        .filter_map(|name| nearest(name, candidates.iter().copied()))
        .collect();
    Some(match near.is_empty() {
        true => Warning::new(kind, finding),
        false => Warning::new(kind, format!("{finding}; {other} has {}", listed(near))),
    })
}

/// Another way to put the files together, if it matches more than `matched` names.
fn hint(k1: &Part, k2: &Part, matched: usize) -> Option<Message> {
    fn objects(part: &Part) -> FxHashSet<String> {
        part.model.names().objects().iter().map(|name| folded(name)).collect()
    }
    let keys = |part: &Part| part.keys().into_iter().map(folded).collect::<FxHashSet<_>>();
    let (objects1, keys1, objects2, keys2) = (objects(k1), keys(k1), objects(k2), keys(k2));
    let transposed =
        |sign: &str, side: &str| message![sign, "; try ", Setting::Transpose.set(side)];
    let ways = [
        (&objects1, &objects2, transposed("K1 looks transposed: its rows are K2's rows", "k1")),
        (&objects1, &keys2, "the files look swapped: give K1 first, then K2".into()),
        (&keys1, &keys2, transposed("K2 looks transposed: its columns are K1's attributes", "k2")),
    ];
    let scored = ways.map(|(left, right, hint)| (left.intersection(right).count(), hint));
    let (count, hint) = scored.into_iter().max_by_key(|&(count, _)| count)?;
    (count > matched).then_some(hint)
}

fn nothing_matches(k1: &Part, k2: &Part, hint: Option<Message>) -> Error {
    let message = format!(
        "none of its rows ({}) is an attribute of {} ({})",
        listed(k2.model.names().objects()),
        k1.notes.description.origin(),
        listed(k1.model.names().attributes()),
    );
    let is_numbered = k2.model.names().objects().iter().all(|row| row.parse::<u64>().is_ok());
    let fallback = match is_numbered && k2.notes.description.format == Format::Table {
        true => message![
            "if another column of K2 holds the names, give ",
            Setting::Names.advised().with_placeholder("COLUMN").for_k2()
        ],
        false => "the files look neither swapped nor transposed, so check the names".into(),
    };
    Error::new(ErrorKind::Join, message).with_advice(hint.unwrap_or(fallback))
}
