//! Each base under its conditions, with its strongest rules first.

mod footer;
mod page;

use std::{cmp::Reverse, io::Write};

use rayon::prelude::*;

use self::{footer::Footer, page::Page};
use super::{base::Base, heading::Heading, novelty::Novelty, rules::IndexedRule};
use crate::{
    error::{OrStopped, Result},
    print::{Out, Style},
};

/// How many bases, and how many rules of each, are listed where the style cuts long lists.
const MOST_BASES: usize = 12;
const MOST_RULES_OF_MANY: usize = 10;
const MOST_RULES_OF_ONE: usize = 40;

/// A list that is only this much too long stays whole, as the line that counts the rest takes room too.
const SLACK: usize = 2;

pub(super) fn write(
    out: &mut Out,
    heading: &Heading,
    bases: &mut dyn Iterator<Item = Result<Base>>,
    style: Style,
) -> Result<()> {
    let style = style.all(style.all || style.expand);
    let (page, mut footer) = (Page::new(heading, style), Footer::new(heading, style));
    out.write_all(page.introduction().as_bytes())?;
    let (mut told_by_first, mut is_mark_explained, mut listed) = (None, false, 0);
    for (place, base) in bases.enumerate() {
        let base = base?;
        if place == 0 {
            told_by_first = Novelty::after_first_base(heading, &base);
        }
        footer.count(&base);
        let is_one_of_many = heading.has_many_bases() && !base.conditions.is_empty();
        if is_one_of_many && base.counts().supported() == 0 && !style.all {
            footer.fold(&base);
        } else if style.cuts() && listed == MOST_BASES {
            footer.cut(&base);
        } else {
            let rules = strongest(&base, heading, style);
            let novelty = told_by_first.as_ref().unwrap_or(&base.novelty);
            let mark = |rule| base.meter.go_on().map(|()| (novelty.is_new(&rule), rule));
            let rules: Vec<_> =
                rules.into_par_iter().map(mark).collect::<Option<_>>().or_stopped()?;
            if !is_mark_explained && rules.iter().any(|&(is_new, _)| is_new) {
                writeln!(out, "\n{}", page.meaning_of_mark())?;
                is_mark_explained = true;
            }
            page.base(out, &base, &rules)?;
            listed += 1;
            if style.is_live {
                out.flush()?;
            }
        }
    }
    Ok(footer.write(out)?)
}

/// The supported rules that are to be listed.
fn strongest(base: &Base, heading: &Heading, style: Style) -> Vec<IndexedRule> {
    let mut rules: Vec<_> = base.rules.supported().collect();
    rules.sort_by_cached_key(|rule| (Reverse(rule.support), rule.implication.premise().len()));
    let most = if heading.has_many_bases() { MOST_RULES_OF_MANY } else { MOST_RULES_OF_ONE };
    if style.cuts() && rules.len() > most + SLACK {
        rules.truncate(most);
    }
    rules
}
