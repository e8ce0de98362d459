//! Rules for someone who has never heard of lift.

use std::io::Write;

use triadica_dyadic::{Attribute, AttributeSet};
use triadica_formats::{Message, ModelKind, Setting, message};
use triadica_rules::{Counts, Kind, Ranking, Ratio, Rule, Total};

use super::{
    counts::RuleCounts,
    job::{Job, ranking_name},
};
use crate::{
    error::Result,
    model::Model,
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

pub(super) fn write(out: &mut Out, job: &Job, mut rules: Vec<Rule>, style: Style) -> Result<()> {
    writeln!(out, "{}.", sizes(&job.model))?;
    if rules.is_empty() {
        writeln!(out, "There are no {}{}.", kind(job, 0), thresholds(job))?;
        return Ok(writeln!(out, "{}", style.worded(&what_to_lower(job)?))?);
    }
    if job.sort.is_none() {
        Ranking::default().sort(&mut rules);
    }
    let is_cut = job.top == Some(rules.len());
    writeln!(out, "{}\n{LEGEND}", title(job, rules.len(), is_cut))?;
    let is_long = style.cuts() && job.top.is_none() && rules.len() > MOST_SHOWN;
    write_table(out, job, &rules[..if is_long { MOST_SHOWN } else { rules.len() }], style)?;
    if is_long {
        let rest = counted(rules.len() - MOST_SHOWN, "more rule");
        let all = style.worded(&Setting::Top.set(rules.len()).into());
        writeln!(out, "  … {rest} ({all} lists them)")?;
    }

    let mut total = Total::default();
    rules.iter().for_each(|rule| total.add(rule.counts()));
    write!(out, "\n{}", RuleCounts { total, is_cut })?;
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

fn sizes(model: &Model) -> String {
    let lists = [
        (model.objects(), "object"),
        (model.attributes(), "attribute"),
        (model.conditions(), "condition"),
    ];
    let shown = &lists[..if model.kind() == ModelKind::Dyadic { 2 } else { 3 }];
    shown.iter().map(|(names, noun)| counted(names.len(), noun)).collect::<Vec<_>>().join(", ")
}

fn title(job: &Job, count: usize, is_cut: bool) -> String {
    let measure = match job.sort.unwrap_or_default() {
        Ranking::Leverage => "extra objects (leverage)",
        other => ranking_name(other),
    };
    let (rules, thresholds) = (kind(job, count), thresholds(job));
    match (is_cut, count) {
        (true, 1) => format!("The best {rules} by {measure},{thresholds}."),
        (true, _) => {
            format!("The best {} {rules} by {measure},{thresholds}.", grouped(count as u64))
        }
        (false, 1) => format!("The only {rules}{thresholds}."),
        (false, _) => format!("All {} {rules}{thresholds}, by {measure}.", grouped(count as u64)),
    }
}

fn kind(job: &Job, count: usize) -> String {
    let adjective = if job.kind == Kind::Luxenburger { "Luxenburger " } else { "" };
    format!("{adjective}rule{}", if count == 1 { "" } else { "s" })
}

/// Such as ` with support ≥ 10 and confidence ≥ 50%, given vegan`.
fn thresholds(job: &Job) -> String {
    let attributes = |set: &AttributeSet| listed(job.model.attributes(), set.iter());
    let limits = [
        (job.min_support > 1).then(|| format!("support ≥ {}", grouped(job.min_support as u64))),
        Some(format!("confidence ≥ {}", job.min_confidence)),
        job.min_lift.map(|lift| format!("lift ≥ {lift}")),
        job.max_premise.map(|most| format!("at most {} on the left", counted(most, "attribute"))),
        (!job.premise.is_empty()).then(|| format!("{} on the left", attributes(&job.premise))),
        job.conclusion.as_ref().map(|set| format!("only {} on the right", attributes(set))),
        (job.kind == Kind::Productive).then(|| "no idle attribute (productive)".to_owned()),
    ];
    let limits: Vec<_> = limits.into_iter().flatten().collect();
    let given = job.tables.given.as_ref().map(|set| listed(job.model.conditions(), set.iter()));
    format!(
        " with {}{}",
        limits.join("; "),
        given.map_or(String::new(), |it| format!("; given {it}"))
    )
}

fn write_table(out: &mut Out, job: &Job, rules: &[Rule], style: Style) -> Result<()> {
    let objects = job.model.objects().len();
    let mut widths = COLUMNS.map(str::len);
    for cells in rules.iter().map(|rule| cells(rule.counts(), objects)) {
        widths = [0, 1, 2, 3].map(|column| widths[column].max(cells[column].chars().count()));
    }
    let aligned = |cells: [&str; 4]| -> String {
        cells.iter().zip(widths).map(|(cell, width)| format!("{cell:>width$}  ")).collect()
    };
    let conditions = match job.model.kind() {
        ModelKind::Dyadic => "",
        ModelKind::MetaModel => "  [conditions that all its attributes meet]",
        _ => "  [conditions under which it was counted]",
    };
    let bold = style.emphasis();
    writeln!(out, "\n{bold}{}rule{conditions}{bold:#}", aligned(COLUMNS))?;

    let words = Vocabulary::new([&[], job.model.attributes(), job.model.conditions()], TEXT);
    for rule in rules {
        let mut line =
            aligned(cells(rule.counts(), objects).each_ref().map(String::as_str)).into_bytes();
        let none = if rule.premise().is_empty() { "(any object)" } else { "" };
        words.attributes.write(&mut line, none, rule.premise().iter().copied(), " → ");
        words.attributes.write(&mut line, "", rule.conclusion().iter().copied(), "");
        let conditions = job.conditions(rule);
        if !conditions.is_empty() {
            words.conditions.write(&mut line, "  [", conditions.iter(), "]");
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

/// Each look here repeats the search that found nothing, or ranks by leverage, which bounds it.
fn what_to_lower(job: &Job) -> Result<Message> {
    let best = |miner: triadica_rules::Miner, ranking| -> Result<_> {
        Ok(miner.best(&job.tables.contexts, ranking, 1)?.first().map(Rule::counts))
    };
    if let Some(names) = asked_but_absent(job) {
        return Ok(message![format!("No threshold would help: no object has {names} here.")]);
    }
    let or_support = match job.min_support {
        1 => message!["."],
        _ => message![", or lower ", Setting::MinSupport.advised(), "."],
    };
    let any_confidence = job.miner().min_confidence(Ratio::ZERO);
    // A rule whose premise every object has says nothing, and a lower support would bring better ones.
    let is_telling = |counts: &Counts| {
        job.min_support == 1 || counts.premise_support() < job.model.objects().len()
    };
    if let Some(counts) = best(any_confidence.clone(), Ranking::Confidence)?.filter(is_telling) {
        let percent = 100 * counts.support() / counts.premise_support();
        let lower = Setting::MinConfidence.set(format!("{percent}%"));
        return Ok(message!["Lower the confidence: the first rule comes with ", lower, or_support]);
    }
    if job.min_lift.is_some() {
        if let Some(counts) = best(job.miner().min_lift(Ratio::ZERO), Ranking::Leverage)? {
            let objects = job.model.objects().len() as u128;
            let expected = counts.premise_support() as u128 * counts.conclusion_support() as u128;
            let hundredths = 100 * counts.support() as u128 * objects / expected;
            let lower = Setting::MinLift.set(hundredths as f64 / 100.0);
            return Ok(message!["Lower the lift: a rule comes with ", lower, or_support]);
        }
        if best(any_confidence.min_lift(Ratio::ZERO), Ranking::Leverage)?.is_some() {
            let (confidence, lift) = (Setting::MinConfidence.advised(), Setting::MinLift.advised());
            return Ok(message!["Lower both ", confidence, " and ", lift, or_support]);
        }
    }
    // The shortest such premise has the highest support, so this ends at once.
    let unproductive = job.miner().kind(Kind::All).max_premise(job.premise.len());
    if job.kind == Kind::Productive
        && !job.premise.is_empty()
        && best(unproductive, Ranking::Support)?.is_some()
    {
        let all = Setting::Kind.set("all");
        return Ok(message![
            "A smaller premise does as well as each; ",
            all,
            " lists them all the same."
        ]);
    }
    let has_filter =
        !job.premise.is_empty() || job.conclusion.is_some() || job.max_premise.is_some();
    Ok(match (job.min_support, has_filter) {
        (1, true) => message![
            "No threshold would help; loosen ",
            Setting::If.advised(),
            ", ",
            Setting::Then.advised(),
            " or ",
            Setting::MaxPremise.advised(),
            ".",
        ],
        (1, false) => message!["No threshold would help: the table has no rule of this kind."],
        _ => message![
            "Lower ",
            Setting::MinSupport.advised(),
            ", or leave it out to get the best rules."
        ],
    })
}

/// Attributes without a cross that make the filters fail, as those do which lack the given conditions.
fn asked_but_absent(job: &Job) -> Option<String> {
    let is_absent =
        |&m: &Attribute| job.tables.contexts.iter().all(|table| table.column(m).is_empty());
    let conclusions = job.conclusion.iter().filter(|allowed| allowed.iter().all(|m| is_absent(&m)));
    let absent: AttributeSet = job
        .premise
        .iter()
        .filter(is_absent)
        .chain(conclusions.flat_map(AttributeSet::iter))
        .collect();
    (!absent.is_empty()).then(|| listed(job.model.attributes(), absent.iter()))
}
