//! The first rows of a model's tables, in which a person sees a misreading at once.

use triadica_dyadic::{AttributeSet, Context};
use triadica_triadic::{Model as Indexed, Triadic};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::{model::Model, phrases::harmless};

const MOST_ROWS: usize = 5;
const MOST_COLUMNS: usize = 8;
/// In the columns of a terminal.
const LONGEST_NAME: usize = 20;
const LONGEST_LINE: usize = 80;
const GAP: &str = "  ";

/// Each table under its title, with an empty line before it. One without cells is left out.
pub(super) fn corners(model: &Model) -> Vec<String> {
    let (objects, attributes) = (model.objects(), model.attributes());
    let tables = match model.indexed() {
        Indexed::Dyadic(context) => {
            vec![("The table begins", crosses(context, objects, attributes))]
        }
        Indexed::Meta(meta) => vec![
            ("K1 begins", crosses(meta.k1(), objects, attributes)),
            ("K2 begins", crosses(meta.k2(), attributes, model.conditions())),
        ],
        other => {
            Vec::from_iter(other.as_triadic().map(|y| ("The triples begin", triples(y, model))))
        }
    };
    let shown = tables.into_iter().filter(|(_, rows)| rows.len() > 1 && rows[0].len() > 1);
    shown
        .flat_map(|(title, rows)| {
            [String::new(), title.to_owned()].into_iter().chain(aligned(&rows))
        })
        .collect()
}

fn crosses(context: &Context, rows: &[String], columns: &[String]) -> Vec<Vec<String>> {
    let rows: Vec<_> = rows.iter().take(MOST_ROWS).map(|name| shortened(name)).collect();
    let indent = GAP.len() + rows.iter().map(|name| name.width()).max().unwrap_or(0);
    let shown = telling_columns(context, columns, LONGEST_LINE - indent - GAP.len() - 1);
    let headings = shown.iter().map(|m| shortened(&columns[m.index()]));
    let further = (shown.len() < columns.len()).then(|| "…".to_owned());
    let header = [String::new()].into_iter().chain(headings).chain(further).collect();
    let body = context.objects().zip(rows).map(|(g, name)| {
        let marks = shown.iter().map(|m| if context.has(g, m) { "x" } else { "." });
        [name].into_iter().chain(marks.map(str::to_owned)).collect()
    });
    let more = (context.object_count() > MOST_ROWS).then(|| vec!["…".to_owned()]);
    [header].into_iter().chain(body).chain(more).collect()
}

/// As many columns as fit. Those with the first cross of each row are chosen before the leftmost,
/// since the very corner of a sparse table is blank.
fn telling_columns(context: &Context, names: &[String], room: usize) -> AttributeSet {
    let first_crosses = context.objects().take(MOST_ROWS).filter_map(|g| context.row(g).first());
    let (mut shown, mut width) = (AttributeSet::new(), 0);
    for column in first_crosses.copied().chain(context.attributes()) {
        if !shown.contains(column) {
            width += GAP.len() + shortened(&names[column.index()]).width();
            if width > room || shown.len() == MOST_COLUMNS {
                break;
            }
            shown.insert(column);
        }
    }
    shown
}

fn triples(relation: &dyn Triadic, model: &Model) -> Vec<Vec<String>> {
    let body = relation.triples().take(MOST_ROWS).map(|(g, m, b)| {
        let (g, m, b) = (g.index(), m.index(), b.index());
        [&model.objects()[g], &model.attributes()[m], &model.conditions()[b]]
            .map(|name| shortened(name))
            .into()
    });
    let header = ["(object)", "(attribute)", "(condition)"].map(str::to_owned).into();
    let more = (relation.triple_count() > MOST_ROWS).then(|| vec!["…".to_owned()]);
    [header].into_iter().chain(body).chain(more).collect()
}

fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell: &String| cell.width()).max()
    };
    let widths: Vec<_> = (0..).map_while(width).collect();
    let line = |row: &Vec<String>| {
        let padded = |(cell, width): (&String, _)| {
            format!("{GAP}{cell}{}", " ".repeat(width - cell.width()))
        };
        row.iter().zip(&widths).map(padded).collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}

fn shortened(name: &str) -> String {
    let name = harmless(name);
    if name.width() <= LONGEST_NAME {
        return name.into_owned();
    }
    let mut width = 0;
    let fits = |character: &char| {
        width += character.width().unwrap_or(0);
        width < LONGEST_NAME
    };
    name.chars().take_while(fits).chain(['…']).collect()
}
