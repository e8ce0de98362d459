//! Finding the tables among the text: a header, a rule such as `|---|:-:|`, and rows with pipes.

use super::inline::{shown, ticked};
use crate::{
    diagnostics::{Error, ErrorKind, Result, Setting, folded, listed, quoted},
    files::cross_table::CORNER,
    input::{Grid, Medium, Notes, Watch},
    message,
    options::Format,
    text::{numbered_lines, trim},
};

struct Table<'a> {
    /// The nearest heading above it.
    heading: &'a str,
    /// The header and the body, each row with its line.
    rows: Vec<(usize, &'a str)>,
}

/// Whether the text has a table that cannot be delimited text with dashes for blanks.
pub(crate) fn shows_a_table(text: &str) -> bool {
    let lines = || numbered_lines(text).map(|(_, line)| unquoted(line));
    let is_clear = |rule: &str| rule.contains("--") || rule.contains(":-") || rule.contains("-:");
    // A quoted cell of CSV may hold a whole document.
    let mut in_quotes = false;
    text.contains('|')
        && lines().zip(lines().skip(1)).any(|(header, rule)| {
            let is_table = !in_quotes && opens_table(header, rule) && is_clear(rule);
            in_quotes ^= header.matches('"').count() % 2 == 1;
            is_table
        })
}

/// The only table, or the one that is `wanted` by its heading or its position from 1.
pub(crate) fn chosen_grid(text: &str, wanted: Option<&str>, notes: &mut Notes) -> Result<Grid> {
    let tables = tables(text, &notes.watch);
    let all = || {
        let label = |(table, position): (&Table<'_>, usize)| match table.heading {
            "" => position.to_string(),
            heading => heading.to_owned(),
        };
        listed(tables.iter().zip(1..).map(label))
    };
    let table = match (&tables[..], wanted) {
        ([], _) => {
            return Err(Error::malformed("expected a Markdown table, found none")
                .with_advice("a line such as |---|---| must follow its header"));
        }
        ([only], None) => only,
        (_, None) => {
            let message = format!("there are {} tables: {}", tables.len(), all());
            return Err(Error::ambiguous(message).with_advice(message![
                "choose one by its heading or position, as in ",
                Setting::Sheet.set(1),
                ", or choose twice for K1 and K2"
            ]));
        }
        (_, Some(wanted)) => {
            let spelling = folded(wanted);
            let mut named = tables.iter().filter(|table| folded(table.heading) == spelling);
            let by_position = || tables.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
            named.next().filter(|_| named.next().is_none()).or_else(by_position).ok_or_else(
                || {
                    let message =
                        format!("no single table is {}; the tables are {}", quoted(wanted), all());
                    Error::new(ErrorKind::UnknownName, message)
                        .with_advice("give its position, from 1")
                },
            )?
        }
    };
    notes.description.holder = Some(Format::Markdown);
    let is_heading = |wanted: &str| folded(wanted) == folded(table.heading);
    notes.description.sheet =
        wanted.map(|it| if is_heading(it) { table.heading } else { it }.to_owned());
    let (mut grid, mut width) = (Grid::new(Medium::Text), None);
    let has_our_corner = table.rows.iter().take(2).any(|(_, row)| row.contains(CORNER));
    for &(line, row) in &table.rows {
        notes.watch.go_on()?;
        let cells = cells(row);
        let is_header = width.is_none()
            || grid.row_count() == 1 && cells.first().is_some_and(|it| trim(it) == CORNER);
        for (at, cell) in cells.iter().enumerate() {
            // In a heading or a row's name, a break only wraps the text.
            let is_name = is_header || at == 0 && (width > Some(1) || has_our_corner);
            let text = shown(cell);
            match is_name {
                true => grid.push_cell(at, &text.replace('\n', " "))?,
                false => grid.push_cell(at, ticked(&text))?,
            }
        }
        // Markdown itself fills a short row with empty cells.
        grid.end_row(line, *width.get_or_insert(cells.len()));
    }
    Ok(grid)
}

fn tables<'a>(text: &'a str, watch: &Watch) -> Vec<Table<'a>> {
    let lines = numbered_lines(text).map(|(number, line)| (number, unquoted(line)));
    let mut lines = watch.until_stopped(lines).peekable();
    let (mut tables, mut in_code) = (Vec::new(), Vec::new());
    let (mut heading, mut fence) = ("", None);
    while let Some((number, line)) = lines.next() {
        if let Some(mark) = ["```", "~~~"].into_iter().find(|mark| line.starts_with(mark)) {
            fence = fence.map_or(Some(mark), |open| (open != mark).then_some(open));
        } else if lines.next_if(|&(_, rule)| opens_table(line, rule)).is_some() {
            let mut rows = vec![(number, line)];
            while let Some(row) = lines.next_if(|(_, row)| row.contains('|') || is_border(row)) {
                rows.extend(Some(row).filter(|(_, row)| !is_border(row)));
            }
            if fence.is_some() { &mut in_code } else { &mut tables }.push(Table { heading, rows });
        } else if line.starts_with('#') && fence.is_none() {
            heading = trim(line.trim_matches('#'));
        }
    }
    // A table in a block of code is an example, unless there is no other.
    if tables.is_empty() { in_code } else { tables }
}

fn unquoted(line: &str) -> &str {
    line.strip_prefix("> ").map_or(line, trim)
}

/// Org mode and SQL shells draw the same table with `+` where the lines meet.
fn opens_table(header: &str, rule: &str) -> bool {
    rule.bytes().all(|byte| b"|+-=: \t".contains(&byte))
        && rule.contains(['|', '+'])
        && header.contains('|')
        && rule.trim_matches(['|', '+']).split(['|', '+']).all(|cell| cell.contains(['-', '=']))
}

fn is_border(line: &str) -> bool {
    line.contains("-+") && line.contains("--") && line.bytes().all(|byte| b"|+-".contains(&byte))
}

fn cells(row: &str) -> Vec<&str> {
    let row = row.strip_prefix('|').unwrap_or(row);
    let (mut cells, mut start) = (Vec::new(), 0);
    for (at, _) in row.match_indices('|').filter(|&(at, _)| !row[..at].ends_with('\\')) {
        cells.push(&row[start..at]);
        start = at + 1;
    }
    cells.extend(Some(&row[start..]).filter(|last| !last.is_empty()));
    cells
}
