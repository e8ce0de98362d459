//! The wording of the introduction, and of one base.

use std::io::Write;

use triadica_dyadic::AttributeSet;
use triadica_formats::{ModelKind, Scope, Setting};

use crate::{
    bases::{Base, BaseKind, Heading, rules::IndexedRule},
    error::Result,
    phrases::{counted, grouped, listed, listed_up_to},
    print::{
        Out, Style,
        spelling::{TEXT, Vocabulary},
    },
};

/// How many of a class's attributes are named, unless the style asks for all.
const NAMED_ATTRIBUTES: usize = 12;

pub(super) struct Page<'a> {
    heading: &'a Heading,
    words: Vocabulary,
    style: Style<'a>,
    support_width: usize,
}

impl<'a> Page<'a> {
    pub(super) fn new(heading: &'a Heading, style: Style<'a>) -> Self {
        let support_width = heading.object_count.map_or(1, |objects| objects.to_string().len());
        Self { heading, words: heading.vocabulary(TEXT), style, support_width }
    }

    pub(super) fn introduction(&self) -> String {
        let Heading { object_count: Some(objects), min_support, .. } = *self.heading else {
            return String::new();
        };
        let mut sizes = counted(objects, "object");
        sizes += &format!(", {}", counted(self.heading.attributes.len(), "attribute"));
        if self.heading.kind != Some(ModelKind::Dyadic) {
            sizes += &format!(", {}", counted(self.heading.conditions.len(), "condition"));
        }
        if self.heading.base_kind == BaseKind::Direct {
            sizes += "; the direct base";
        }
        if self.heading.complete == Some(false) {
            sizes += "; only the rules that are confirmed so far";
        }
        if min_support > 0 {
            sizes += &format!("; only rules with a support of at least {min_support}");
        }
        format!(
            "{sizes}.\n\"3  a, b → c\" reads: 3 objects have a and b, and all of them have c.\n"
        )
    }

    pub(super) fn meaning_of_mark(&self) -> &'static str {
        match self.heading.kind {
            Some(ModelKind::MetaModel) => {
                "* marks a new rule: without conditions, its premise has no rule of its own."
            }
            _ => "* marks a rule that does not hold under every condition.",
        }
    }

    /// The title, the supported `rules` that are to be listed, each with whether it is new, and the rest.
    pub(super) fn base(
        &self,
        out: &mut Out,
        base: &Base,
        rules: &[(bool, IndexedRule)],
    ) -> Result<()> {
        let bold = self.style.emphasis();
        if let Some(title) = self.title(base) {
            writeln!(out, "\n{bold}{title}{bold:#}{}", self.kept(base))?;
        } else if self.heading.object_count.is_some() {
            writeln!(out)?;
        }
        let mut line = Vec::new();
        for (is_new, rule) in rules {
            out.write_all(self.rule(&mut line, rule, *is_new))?;
        }
        if self.style.all {
            for rule in base.rules.all().filter(IndexedRule::is_impossible) {
                out.write_all(self.rule(&mut line, &rule, false))?;
            }
        } else if let Some(rest) = unlisted(base, rules.len()) {
            let all = self.style.worded(&Setting::All.advised().into());
            writeln!(out, "  … {rest} ({all} lists them)")?;
        }
        if base.counts().implications() == 0 {
            let why = if self.heading.min_support > 0 { " with that support" } else { "" };
            writeln!(out, "  no implications{why}")?;
        }
        Ok(())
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

    fn rule<'l>(&self, line: &'l mut Vec<u8>, rule: &IndexedRule, is_new: bool) -> &'l [u8] {
        line.clear();
        if let Some(support) = rule.support {
            let mut digits = itoa::Buffer::new();
            let digits = digits.format(support);
            line.push(if is_new { b'*' } else { b' ' });
            line.resize(2 + self.support_width.saturating_sub(digits.len()), b' ');
            line.extend_from_slice(digits.as_bytes());
            line.extend_from_slice(b"  ");
        } else if self.heading.complete.is_some() {
            line.resize(4 + self.support_width, b' ');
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

/// What a base has beyond the supported rules that were `listed`.
fn unlisted(base: &Base, listed: usize) -> Option<String> {
    let counts = base.counts();
    let (more, impossible) =
        (counts.supported() - listed as u64, counts.implications() - counts.supported());
    let (rules, premises) = (counted(more, "more rule"), counted(impossible, "impossible premise"));
    match (more, impossible) {
        (0, 0) => None,
        (_, 0) => Some(rules),
        (0, _) => Some(format!("{premises}, which no object has")),
        _ => Some(format!("{rules}, and {premises} that no object has")),
    }
}
