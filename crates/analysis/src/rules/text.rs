//! Rules for someone who has never heard of lift.

use std::io::Write;

use triadica_formats::{Message, ModelKind, Setting, message};
use triadica_rules::{Counts, Kind, Ranking, Rule};

use super::{
    counts::RuleCounts,
    heading::{Heading, ranking_name},
};
use crate::{
    error::Result,
    phrases::{counted, grouped, listed, percentage},
    print::{
        Out, Style,
        spelling::{TEXT, Vocabulary},
    },
};

/// How many of the rules with a minimum support are listed where the style cuts long lists.
const MOST_SHOWN: usize = 100;

const COLUMNS: [&str; 4] = ["support", "confidence", "lift", "extra"];

const LEGEND: &str = "\"30  75%  2.5×  +18  a → b\" reads: 30 objects have a and b, or 75% of those \
    with a. That is 2.5 times as many as chance would give, or 18 extra.";

pub(super) fn write(
    out: &mut Out,
    heading: &Heading,
    mut rules: Vec<Rule>,
    advise: impl FnOnce() -> Result<Message>,
    style: Style,
) -> Result<()> {
    writeln!(out, "{}.", sizes(heading))?;
    if rules.is_empty() {
        writeln!(out, "There are no {}{}.", kind(heading, 0), thresholds(heading))?;
        return Ok(writeln!(out, "{}", style.worded(&advise()?))?);
    }
    if heading.settings.sort.is_none() {
        Ranking::default().sort(&mut rules);
    }
    let is_cut = heading.settings.top == Some(rules.len());
    writeln!(out, "{}\n{LEGEND}", title(heading, rules.len(), is_cut))?;
    let is_long = style.cuts() && heading.settings.top.is_none() && rules.len() > MOST_SHOWN;
    write_table(out, heading, &rules[..if is_long { MOST_SHOWN } else { rules.len() }], style)?;
    if is_long {
        let rest = counted(rules.len() - MOST_SHOWN, "more rule");
        let all = style.worded(&Setting::Top.set(rules.len()).into());
        writeln!(out, "  … {rest} ({all} lists them)")?;
    }

    let mut counts = RuleCounts::NONE;
    rules.iter().for_each(|rule| counts.add(RuleCounts::of_one(rule)));
    counts.is_cut = is_cut;
    write!(out, "\n{counts}")?;
    if is_cut {
        let more = Setting::Top.set(rules.len().saturating_mul(4));
        let hint = message![
            ". There may be more: try ",
            more,
            "; to narrow them, ",
            Setting::If.advised(),
            " or ",
            Setting::Then.advised(),
            "."
        ];
        write!(out, "{}", style.worded(&hint))?;
    }
    Ok(writeln!(out)?)
}

fn sizes(heading: &Heading) -> String {
    let lists = [
        (heading.object_count, "object"),
        (heading.attributes.len(), "attribute"),
        (heading.conditions.len(), "condition"),
    ];
    let shown = &lists[..if heading.kind == ModelKind::Dyadic { 2 } else { 3 }];
    shown.iter().map(|&(count, noun)| counted(count, noun)).collect::<Vec<_>>().join(", ")
}

fn title(heading: &Heading, count: usize, is_cut: bool) -> String {
    let measure = match heading.settings.sort.unwrap_or_default() {
        Ranking::Leverage => "extra objects (leverage)",
        other => ranking_name(other),
    };
    let (rules, thresholds) = (kind(heading, count), thresholds(heading));
    match (is_cut, count) {
        (true, 1) => format!("The best {rules} by {measure},{thresholds}."),
        (true, _) => {
            format!("The best {} {rules} by {measure},{thresholds}.", grouped(count as u64))
        }
        (false, 1) => format!("The only {rules}{thresholds}."),
        (false, _) => format!("All {} {rules}{thresholds}, by {measure}.", grouped(count as u64)),
    }
}

fn kind(heading: &Heading, count: usize) -> String {
    let adjective = if heading.settings.kind == Kind::Luxenburger { "Luxenburger " } else { "" };
    format!("{adjective}rule{}", if count == 1 { "" } else { "s" })
}

/// Such as ` with support ≥ 10 and confidence ≥ 50%, given vegan`.
fn thresholds(heading: &Heading) -> String {
    let settings = &heading.settings;
    let attributes = |set: &[usize]| listed(&heading.attributes, set.iter().copied());
    let limits = [
        (settings.min_support > 1)
            .then(|| format!("support ≥ {}", grouped(settings.min_support as u64))),
        Some(format!("confidence ≥ {}", settings.min_confidence)),
        settings.min_lift.map(|lift| format!("lift ≥ {lift}")),
        settings
            .max_premise
            .map(|most| format!("at most {} on the left", counted(most, "attribute"))),
        (!settings.premise.is_empty())
            .then(|| format!("{} on the left", attributes(&settings.premise))),
        settings.conclusion.as_ref().map(|set| format!("only {} on the right", attributes(set))),
        (settings.kind == Kind::Productive).then(|| "no idle attribute (productive)".to_owned()),
    ];
    let limits: Vec<_> = limits.into_iter().flatten().collect();
    let given = settings.given.as_ref().map(|set| listed(&heading.conditions, set.iter().copied()));
    format!(
        " with {}{}",
        limits.join("; "),
        given.map_or(String::new(), |it| format!("; given {it}"))
    )
}

fn write_table(out: &mut Out, heading: &Heading, rules: &[Rule], style: Style) -> Result<()> {
    let objects = heading.object_count;
    let mut widths = COLUMNS.map(str::len);
    for cells in rules.iter().map(|rule| cells(rule.counts(), objects)) {
        widths = [0, 1, 2, 3].map(|column| widths[column].max(cells[column].chars().count()));
    }
    let aligned = |cells: [&str; 4]| -> String {
        cells.iter().zip(widths).map(|(cell, width)| format!("{cell:>width$}  ")).collect()
    };
    let conditions = match heading.kind {
        ModelKind::Dyadic => "",
        ModelKind::MetaModel => "  [conditions that all its attributes meet]",
        _ => "  [conditions under which it was counted]",
    };
    let bold = style.emphasis();
    writeln!(out, "\n{bold}{}rule{conditions}{bold:#}", aligned(COLUMNS))?;

    let words = Vocabulary::new([&[], &heading.attributes, &heading.conditions], TEXT);
    for rule in rules {
        let mut line =
            aligned(cells(rule.counts(), objects).each_ref().map(String::as_str)).into_bytes();
        let none = if rule.premise().is_empty() { "(any object)" } else { "" };
        words.attributes.write(&mut line, none, rule.premise().iter().copied(), " → ");
        words.attributes.write(&mut line, "", rule.conclusion().iter().copied(), "");
        let mut conditions = heading.conditions_of(rule).peekable();
        if conditions.peek().is_some() {
            words.conditions.write(&mut line, "  [", conditions, "]");
        }
        line.push(b'\n');
        out.write_all(&line)?;
    }
    Ok(())
}

fn cells(counts: Counts, objects: usize) -> [String; 4] {
    let extra = counts.leverage() * objects as f64;
    // In a small table, whole objects would not tell the rules apart.
    let (decimals, scale) = if objects < 100 { (1, 10.0) } else { (0, 1.0) };
    [
        grouped(counts.support() as u64),
        percentage(counts.support(), counts.premise_support()),
        format!("{:.1}×", counts.lift()),
        // Adding 0 turns −0 into 0.
        format!("{:+.decimals$}", (extra * scale).round() / scale + 0.0),
    ]
}
