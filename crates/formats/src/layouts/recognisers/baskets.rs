//! The signs of baskets, of which the chief is that the same names roam across the columns.

use super::{
    clues::Clues,
    evidence::{Evidence, Signs, Strength::*},
};
use crate::layouts::{baskets::Survey, header, read_as::ReadAs, titles};

pub(crate) fn baskets(clues: &Clues<'_>) -> Option<Evidence> {
    let ((grid, options), read_as) = (clues.sheet.raw, clues.sheet.read_as);
    let frame = titles::below_plain_ones(grid).ok()?;
    let survey = Survey::of(&frame, options, read_as);
    if !survey.sample.could_be_lists(options) || header::names_the_roles(frame.first_row(), read_as)
    {
        return None;
    }
    let (sample, has_scale) = (&survey.sample, options.scaling.is_some());
    let names_roam = sample.names_roam();
    // K2 is never triples, and a table would start with a header.
    let signs = Signs::default().sign(Certain, "each row starts with an attribute of K1", || {
        survey.starts_with_keys()
            && (sample.is_ragged() || sample.width() > 2 && (!has_scale || names_roam))
    });
    let signs = signs
        .sign(Certain, "single items recur below the one long row", || {
            !has_scale
                && sample.has_one_long_row()
                && sample.has_recurring_item()
                && !survey.has_header()
        })
        .sign(Conceivable, "only the first row is long", || sample.has_one_long_row());
    let evidence = match names_roam {
        true => with_roaming_names(signs, &survey, has_scale, read_as),
        false => with_short_rows(signs, &survey),
    }
    .strongest()?;

    // A scale asks for a table, unless it may be meant for the other file.
    let is_alone = matches!(read_as, ReadAs::Alone);
    let asks_for_table =
        has_scale && (options.header == Some(false) || is_alone && sample.has_top());
    // A merged cell stands for several, so its rows only seem short.
    let has_tall_ranges = || grid.merges().iter().any(|merge| merge.rows.len() > 1);
    let strength = match evidence.strength {
        strength if asks_for_table => strength.min(Suspected),
        Certain if has_tall_ranges() => Conceivable,
        strength => strength,
    };
    Some(Evidence { strength, settings: survey.settings(), ..evidence })
}

fn with_short_rows(signs: Signs, survey: &Survey<'_, '_>) -> Signs {
    let sample = &survey.sample;
    let are_unexplained = sample.is_mostly_short()
        || sample.has_short_row() && (!sample.has_full_header() || sample.has_numbered_header());
    signs
        .sign(Suspected, "a table would be mostly titles", || {
            are_unexplained && titles::outnumber_the_rest(sample.frame)
        })
        .sign(Conceivable, "rows are short", || are_unexplained)
}

fn with_roaming_names(
    signs: Signs,
    survey: &Survey<'_, '_>,
    has_scale: bool,
    read_as: ReadAs<'_>,
) -> Signs {
    let (sample, width) = (&survey.sample, survey.sample.width());
    let are_numbers = sample.is_mostly_numbers();
    let signs = signs.sign(Conceivable, "names roam across the columns", || true);
    if sample.has_full_header() && (are_numbers || !sample.has_numbered_header()) {
        return signs;
    }
    // K1 is never triples, so there these have no rival.
    let of_three = if matches!(read_as, ReadAs::K1) { Certain } else { Strong };
    let signs = signs.sign(of_three, "the same words fill all three columns", || {
        width == 3 && !has_scale && sample.has_one_vocabulary()
    });
    if sample.has_full_header() {
        return signs
            .sign(Certain, "rows of different lengths have numbered headings", || {
                sample.is_ragged() && !has_scale && sample.has_one_top_row()
            })
            .sign(Suspected, "the headings are numbered", || true);
    }
    let may_be_pairs_in_k2 = width == 2 && matches!(read_as, ReadAs::K2(_));
    signs
        .sign(Certain, "the rows differ in length", || width > 2 && sample.is_ragged())
        .sign(Certain, "words roam across many columns", || width > 3 && !has_scale && !are_numbers)
        .sign(Suspected, "words roam across the columns", || !are_numbers && !may_be_pairs_in_k2)
        // Numbers roam in any list of pairs or triples.
        .sign(Suspected, "each row has ascending numbers", || width > 2 && sample.numbers_ascend())
}
