//! Which columns of a table are yes/no, and what their marks mean, judged over the whole table.

use super::{
    two_faced::{self, Verdict},
    value_table::{Cell, ValueTable},
};
use crate::{
    diagnostics::{Advice, Error, Result, Setting, WarningKind, quoted},
    input::Notes,
    message,
    options::ReadOptions,
    text::{ColumnMarks, Mark, Signs},
};

pub(super) struct Marks<'o> {
    options: &'o ReadOptions,
    /// The signs of each yes/no column.
    columns: Vec<Option<Signs>>,
    crosses: Signs,
}

impl<'o> Marks<'o> {
    /// Columns that `has_own_scale` picks hold values, whatever those look like.
    pub(super) fn judge(
        table: &ValueTable<'_>,
        has_own_scale: impl Fn(usize) -> bool,
        options: &'o ReadOptions,
        notes: &mut Notes,
    ) -> Result<Self> {
        let mut seen = vec![ColumnMarks::default(); table.columns.len()];
        let mut filled = vec![0; table.columns.len()];
        let mut confirmed = vec![false; table.columns.len()];
        (table.cells)().for_each(|cell| {
            filled[cell.column] += 1;
            if !seen[cell.column].signs().meets(Signs::VALUE) {
                let sign = options.sign(cell.text);
                seen[cell.column].add_sign(sign);
                confirmed[cell.column] |=
                    sign == Signs::GIVEN_CROSS && Signs::of(cell.text).meets(affirming());
            }
        });
        let signs = |column: usize| {
            // That a single row has no empty cell tells nothing.
            let has_empty_cells = filled[column] < table.objects.len().max(2);
            let signs = seen[column].signs();
            (seen[column].is_yes_no() && !has_own_scale(column))
                .then(|| if has_empty_cells { signs | Signs::DASH } else { signs })
        };
        let mut columns: Vec<_> = (0..seen.len()).map(signs).collect();
        leave_out_codes(&mut columns, options);

        let yes_no: Vec<Signs> = columns.iter().flatten().copied().collect();
        let is_confirmed = columns.iter().zip(confirmed).any(|(signs, is)| is && signs.is_some());
        let crosses = Signs::GIVEN_CROSS | Signs::TICK | Signs::DISC | Signs::Y | Signs::T;
        let mut marks = Self { options, columns, crosses: crosses | Signs::PLUS };
        for sign in two_faced::SIGNS {
            let Some(verdict) = two_faced::verdict(sign, &yes_no, is_confirmed, options) else {
                continue;
            };
            if marks.settle(table, sign, verdict, notes)? == Mark::Cross {
                marks.crosses = marks.crosses | sign;
            }
        }
        Ok(marks)
    }

    pub(super) fn is_yes_no(&self, column: usize) -> bool {
        self.columns[column].is_some()
    }

    pub(super) fn is_cross(&self, text: &str) -> bool {
        self.options.sign(text).meets(self.crosses)
    }

    /// The cells of yes/no columns that say that their value is missing.
    pub(super) fn missing<'a>(&self, table: &ValueTable<'a>) -> impl Iterator<Item = Cell<'a>> {
        let has_any = self.columns.iter().flatten().any(|signs| signs.meets(Signs::MISSING));
        has_any.then(|| self.cells_with(table, Signs::MISSING)).into_iter().flatten()
    }

    fn cells_with<'a>(
        &self,
        table: &ValueTable<'a>,
        signs: Signs,
    ) -> impl Iterator<Item = Cell<'a>> {
        (table.cells)().filter(move |cell| {
            self.is_yes_no(cell.column) && self.options.sign(cell.text).meets(signs)
        })
    }

    /// Tells the user of a verdict that is less than sure.
    fn settle(
        &self,
        table: &ValueTable<'_>,
        sign: Signs,
        verdict: Verdict,
        notes: &mut Notes,
    ) -> Result<Mark> {
        let likely = match verdict {
            Verdict::Sure(mark) => return Ok(mark),
            Verdict::Likely(mark) => Some(mark),
            Verdict::Open => None,
        };
        let Some(cell) = self.cells_with(table, sign).next() else { return Ok(Mark::Blank) };
        let rivals = (affirming() | Signs::GIVEN_CROSS).without(sign);
        let rival = self.cells_with(table, rivals).next().map(|rival| rival.text);
        let beside = rival.map(|rival| format!(" beside {}", quoted(rival))).unwrap_or_default();
        let (place, text) = ((table.place)(cell), quoted(cell.text));
        let [as_cross, as_blank] = [Setting::Cross, Setting::Blank].map(|to| given(to, cell.text));
        let Some(mark) = likely else {
            let error = Error::ambiguous(format!("{text}{beside} may mean yes or no")).at(place);
            return Err(match rival.filter(|_| self.options.crosses.is_empty()) {
                Some(rival) => {
                    let only = given(Setting::Cross, rival);
                    let both = message![only.clone(), " ", as_cross];
                    error.with_advice(message!["if no, give ", only, "; if yes, give ", both])
                }
                None => error.with_advice(message![
                    "if no, give ",
                    as_blank,
                    "; if yes, give ",
                    as_cross
                ]),
            });
        };
        let reading = match mark {
            Mark::Cross => message!["a cross; if it means no, give ", as_blank],
            Mark::Blank => message!["no cross; if it means yes, give ", as_cross],
        };
        let finding = format!("{place}: {text}{beside} was read as ");
        notes.warn(WarningKind::GuessedLayout, message![finding, reading]);
        Ok(mark)
    }
}

fn affirming() -> Signs {
    Signs::YES | Signs::TICK | Signs::DISC | Signs::RING | Signs::PLUS
}

fn given(setting: Setting, text: &str) -> Advice {
    setting.set(text).quoted()
}

/// `F` is also a sex and a grade, and `NA` a continent, so it takes more to see marks in them.
fn leave_out_codes(columns: &mut [Option<Signs>], options: &ReadOptions) {
    let has_general_scale = options.scaling.as_ref().is_some_and(|all| all.scales_values());
    let has_true = columns.iter().flatten().any(|signs| signs.meets(Signs::T | Signs::GIVEN_CROSS));
    let is_code = |signs: &mut Signs| match has_general_scale {
        true => {
            signs.meets(Signs::T | Signs::F | Signs::PLUS) && options.crosses.is_empty()
                || signs.without(Signs::DASH) == Signs::MISSING
        }
        false => signs.meets(Signs::F) && !has_true,
    };
    columns.iter_mut().for_each(|column| _ = column.take_if(is_code));
}
