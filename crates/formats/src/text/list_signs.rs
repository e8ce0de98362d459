//! Whether the cells of a column are lists, and what separates their values.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    list::{bracketed, split},
    mark::mark,
    number::{is_gap, without_unit},
};

/// So many cells of a column are enough to judge it by.
pub(crate) const LIST_SAMPLE: usize = 2000;

/// Marks that seldom occur within a name.
const PLAIN_SEPARATORS: [char; 5] = ['|', ';', '；', '、', '\t'];
/// Marks that also occur in names, addresses and titles.
const COMMON_SEPARATORS: [char; 3] = ['\n', '，', ','];
/// Marks that separate only where the values on both sides recur.
const RARE_SEPARATORS: [char; 4] = ['/', '+', '·', '•'];

/// Whether these cells of one column list values. Titles and `Smith, John` do not.
pub(crate) fn looks_like_lists<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let cells = sample(cells);
    let in_brackets = || cells.iter().filter_map(|cell| bracketed(cell, None));
    if in_brackets().count() * 2 > cells.len() {
        // `[1, 5]` and `[5, 9]` may be intervals.
        let is_interval = |items: &[_]| items.len() == 2 && items.iter().all(is_figure);
        let has_quotes = cells.iter().any(|cell| cell.contains(['\'', '"']));
        return has_quotes || in_brackets().any(|items| items.len() > 1 && !is_interval(&items));
    }
    usual_separators(&cells).first().is_some_and(|&(mark, _)| are_lists_by(&cells, mark))
}

/// What separates the values of cells that are known to be lists, and a mark that may do so instead.
pub(crate) fn list_separator<'a>(
    cells: impl Iterator<Item = &'a str> + Clone,
) -> (Option<char>, Option<char>) {
    let bare: Vec<&str> = cells.filter(|cell| bracketed(cell, None).is_none()).collect();
    if let [(best, count), ref others @ ..] = usual_separators(&bare)[..] {
        return (Some(best), others.iter().find(|other| other.1 >= count).map(|other| other.0));
    }
    let bare = sample(bare.into_iter());
    let occurs = |mark: &char| bare.iter().any(|cell| cell.contains(*mark));
    match RARE_SEPARATORS.into_iter().find(|&mark| are_lists_by(&bare, mark)) {
        Some(mark) => (Some(mark), None),
        None => (None, RARE_SEPARATORS.into_iter().chain([' ']).find(occurs)),
    }
}

/// The distinct cells among the first.
fn sample<'a>(cells: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut seen = FxHashSet::default();
    let filled = cells.filter(|cell| !cell.is_empty() && !is_gap(cell));
    filled.take(LIST_SAMPLE).filter(|cell| seen.insert(*cell)).collect()
}

/// The marks with the number of cells that hold them, the likeliest first, and without strays.
fn usual_separators(cells: &[&str]) -> Vec<(char, usize)> {
    let count = |mark: char| (mark, cells.iter().filter(|cell| cell.contains(mark)).count());
    let mut counts: Vec<_> =
        PLAIN_SEPARATORS.into_iter().chain(COMMON_SEPARATORS).map(count).collect();
    let most = counts.iter().map(|&(_, count)| count).max().unwrap_or(0);
    counts.retain(|&(_, count)| count * 10 > most);
    counts
}

/// Where a value stands in the distinct cells.
#[derive(Default)]
struct Places {
    count: usize,
    alone: bool,
    last: bool,
    before_another: bool,
}

fn are_lists_by(cells: &[&str], separator: char) -> bool {
    let items = |cell| split(cell, separator).filter(|item| !item.is_empty()).collect();
    let lists: Vec<Vec<&str>> = cells.iter().map(|&cell| items(cell)).collect();
    let several = || lists.iter().filter(|list| list.len() > 1);
    let mut places: FxHashMap<&str, Places> = FxHashMap::default();
    for list in &lists {
        for (position, item) in (1..).zip(list) {
            let places = places.entry(item).or_default();
            places.count += 1;
            places.alone |= list.len() == 1;
            places.last |= position == list.len();
            places.before_another |= position < list.len();
        }
    }
    let listed = several().flatten().count();
    let share = |holds: fn(&Places) -> bool| {
        several().flatten().filter(|item| holds(&places[*item])).count() as f64 / listed as f64
    };
    if listed == 0 || cells.iter().all(|cell| !cell.contains(separator) || is_figure(cell)) {
        return false;
    }
    let recur = share(|places| places.count > 1) >= 0.5;
    if PLAIN_SEPARATORS.contains(&separator) {
        let words: usize = several().flatten().map(|item| item.split(' ').count()).sum();
        return recur || several().count() * 2 >= cells.len() && words <= 3 * listed;
    }
    // Surnames and towns recur too, but keep their place in the cell.
    let are_two_each = several().filter(|list| list.len() == 2).count() * 10 >= cells.len() * 9;
    let roaming = share(|places| places.last && places.before_another);
    // Sorted tags keep their places too, but have no capitals. `yes, often` is one answer.
    let is_tag = |item: &&&str| item.starts_with(char::is_lowercase) && mark(item).is_none();
    let are_tags = several().flatten().filter(is_tag).count() * 10 >= listed * 9;
    recur
        && (roaming >= if are_two_each { 0.5 } else { 0.2 }
            || share(|places| places.alone) >= 0.5
            || are_tags)
}

/// Whether it can be one number, such as `1,5` or `1,200,000`, or a date with slashes.
fn is_figure(text: &impl AsRef<str>) -> bool {
    let text = without_unit(text.as_ref());
    let mut groups = text.split(',').skip(1);
    text.chars().all(|c| c.is_ascii_digit() || "-−.,/".contains(c))
        && (groups.clone().count() < 2
            || groups.all(|group| group.split('.').next().is_some_and(|digits| digits.len() == 3)))
}
