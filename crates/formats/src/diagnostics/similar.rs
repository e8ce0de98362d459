//! Names that are nearly the same.

use unicode_normalization::UnicodeNormalization;

use super::quoting::quoted;

/// Edit distance is quadratic, so longer names are compared by their beginnings.
const LONGEST_COMPARED: usize = 100;

/// The spelling shared by all names that differ only in case, Unicode form or kind of space.
pub(crate) fn folded(name: &str) -> String {
    if name.is_ascii() && !name.contains(char::is_whitespace) {
        return name.to_ascii_lowercase();
    }
    // Going through upper case makes ß meet SS, and the two sigmas each other.
    let name = name.nfkc().collect::<String>().to_uppercase().to_lowercase();
    name.split_whitespace().collect::<Vec<_>>().join(" ").nfkc().collect()
}

/// `; did you mean "…"?` for the candidate nearest to `name`, or nothing if none is near.
pub(crate) fn suggestion<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    nearest(name, candidates)
        .map_or_else(String::new, |near| format!("; did you mean {}?", quoted(near)))
}

pub(crate) fn nearest<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let comparable = |name| folded(name).chars().take(LONGEST_COMPARED).collect::<String>();
    let name = comparable(name);
    let mut best = (0.5, None);
    for candidate in candidates {
        let other = folded(candidate).chars().take(LONGEST_COMPARED).collect::<String>();
        let mut likeness = strsim::normalized_damerau_levenshtein(&name, &other);
        if name.len().min(other.len()) >= 3 && (other.contains(&name) || name.contains(&other)) {
            likeness = likeness.max(0.6 + likeness / 10.0);
        }
        // The value of a scaled column is what a person is likeliest to type alone.
        if other.match_indices('=').any(|(at, _)| other[at + 1..] == name) {
            likeness = likeness.max(0.99);
        }
        if likeness > best.0 {
            best = (likeness, Some(candidate));
        }
    }
    best.1
}
