//! Each base under its conditions, with its strongest rules first.

use std::{cmp::Reverse, io::Write};

use triadica_dyadic::AttributeSet;
use triadica_formats::{ModelKind, Scope, Setting};

use super::{base::Base, counts::BaseCounts, heading::Heading, rules::IndexedRule};
use crate::{
    error::Result,
    phrases::{counted, grouped, listed, listed_up_to},
    print::{
        Out, Style,
        spelling::{TEXT, Vocabulary},
    },
};

/// How many of a class's attributes are named, unless the style asks for all.
const NAMED_ATTRIBUTES: usize = 12;

pub(super) fn write(
    out: &mut Out,
    heading: &Heading,
    bases: &mut dyn Iterator<Item = Result<Base>>,
    style: Style,
) -> Result<()> {
    let page = Page {
        heading,
        words: heading.vocabulary(TEXT),
        style: style.all(style.all || style.expand),
        support_width: heading.object_count.map_or(1, |objects| objects.to_string().len()),
    };
    let bold = style.emphasis();
    out.write_all(page.introduction().as_bytes())?;
    let mut counts = BaseCounts::default();
    for base in bases {
        let base = base?;
        if let Some(title) = page.title(&base) {
            writeln!(out, "\n{bold}{title}{bold:#}{}", page.kept(&base))?;
        } else if heading.object_count.is_some() {
            writeln!(out)?;
        }
        page.rules(out, &base)?;
        counts.add(base.rules.counts());
        if style.is_live {
            out.flush()?;
        }
    }
    if heading.object_count.is_some() {
        writeln!(out, "\n{counts}")?;
    }
    Ok(())
}

struct Page<'a> {
    heading: &'a Heading,
    words: Vocabulary,
    style: Style<'a>,
    support_width: usize,
}

impl Page<'_> {
    fn introduction(&self) -> String {
        let Heading { object_count: Some(objects), min_support, .. } = *self.heading else {
            return String::new();
        };
        let mut sizes = counted(objects, "object");
        sizes += &format!(", {}", counted(self.heading.attributes.len(), "attribute"));
        if self.heading.kind != Some(ModelKind::Dyadic) {
            sizes += &format!(", {}", counted(self.heading.conditions.len(), "condition"));
        }
        if min_support > 0 {
            sizes += &format!("; only rules with a support of at least {min_support}");
        }
        format!(
            "{sizes}.\n\"3  a, b → c\" reads: 3 objects have a and b, and all of them have c.\n"
        )
    }

    fn title(&self, base: &Base) -> Option<String> {
        let conditions = listed(&self.heading.conditions, base.conditions.iter());
        Some(match (self.heading.scope, base.conditions.len()) {
            (_, 0) if self.heading.conditions.is_empty() => return None,
            (Some(Scope::EachCondition | Scope::UnderEach), 0 | 2..) => {
                format!("Under each of {conditions}")
            }
            (_, 0) => "Without conditions".to_owned(),
            _ => format!("Given {conditions}"),
        })
    }

    fn kept(&self, base: &Base) -> String {
        let Some(kept) = base.kept() else { return String::new() };
        let (all, names) = (self.heading.attributes.len(), &self.heading.attributes);
        let most = if self.style.all { usize::MAX } else { NAMED_ATTRIBUTES };
        match kept.len() {
            0 => " (no attribute remains)".to_owned(),
            count if count == all => " (all attributes)".to_owned(),
            count => format!(
                " ({} of {}: {})",
                grouped(count as u64),
                counted(all, "attribute"),
                listed_up_to(names, kept.iter(), most)
            ),
        }
    }

    fn rules(&self, out: &mut Out, base: &Base) -> Result<()> {
        let mut supported: Vec<_> = base.rules.supported().collect();
        supported
            .sort_by_cached_key(|rule| (Reverse(rule.support), rule.implication.premise().len()));
        let mut line = Vec::new();
        for rule in &supported {
            out.write_all(self.rule(&mut line, rule))?;
        }
        let impossible = base.rules.counts().implications - supported.len() as u64;
        if self.style.all {
            for rule in base.rules.all().filter(IndexedRule::is_impossible) {
                out.write_all(self.rule(&mut line, &rule))?;
            }
        } else if impossible > 0 {
            let premises = counted(impossible, "impossible premise");
            let all = self.style.worded(&Setting::All.advised().into());
            writeln!(out, "  … {premises}, which no object has ({all} lists them)")?;
        }
        if impossible == 0 && supported.is_empty() {
            let why = if self.heading.min_support > 0 { " with that support" } else { "" };
            writeln!(out, "  no implications{why}")?;
        }
        Ok(())
    }

    fn rule<'l>(&self, line: &'l mut Vec<u8>, rule: &IndexedRule) -> &'l [u8] {
        line.clear();
        if let Some(support) = rule.support {
            let mut digits = itoa::Buffer::new();
            let digits = digits.format(support);
            line.resize(2 + self.support_width.saturating_sub(digits.len()), b' ');
            line.extend_from_slice(digits.as_bytes());
            line.extend_from_slice(b"  ");
        }
        self.side(line, rule.implication.premise(), " → ");
        if rule.is_impossible() && !self.style.expand {
            line.extend_from_slice(b"(everything)\n");
        } else {
            self.side(line, rule.implication.conclusion(), "\n");
        }
        line
    }

    fn side(&self, line: &mut Vec<u8>, set: &AttributeSet, after: &str) {
        self.words.attributes.write(
            line,
            if set.is_empty() { "{}" } else { "" },
            set.iter(),
            after,
        );
    }
}
