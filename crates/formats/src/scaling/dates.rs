//! A column of dates, in which one order of day and month must serve for all.

use super::{
    doubts::{Doubt, Doubts},
    value_table::Column,
};
use crate::{
    diagnostics::{Error, Result, Setting, quoted},
    message,
    text::{DateOrder, Moment, WrittenDate},
};

/// The moment in each cell.
pub(super) fn moments(column: &Column<'_, '_>, doubts: &mut Doubts) -> Result<Vec<Moment>> {
    let (name, cells) = (quoted(column.name), &column.cells);
    let fault = |index: usize, wanted: &str| {
        let found = quoted(cells[index].text);
        Error::malformed(format!("expected {wanted} under {name}, found {found}"))
            .at(column.place(cells[index]))
    };
    let parse = |index: usize| {
        WrittenDate::parse(cells[index].text)
            .ok_or_else(|| fault(index, "a date such as 2024-03-01"))
    };
    let written: Vec<WrittenDate> = (0..cells.len()).map(parse).collect::<Result<_>>()?;
    if let Some(index) = written.iter().position(|date| date.has_short_year) {
        let text = quoted(cells[index].text);
        let message = format!("under {name}, years as short as in {text} count as 1969 to 2068");
        doubts.note(Doubt::ShortYears, column.name, message);
    }
    let in_order = |order| -> Result<Vec<Moment>, usize> {
        written.iter().enumerate().map(|(index, date)| date.moment(order).ok_or(index)).collect()
    };
    let unreadable = |index: usize, order: DateOrder| match written[index].plain_moment() {
        Some(_) => fault(index, &format!("a {} date", order.name())),
        None => fault(index, "a date").with_advice("the calendar has no such day"),
    };
    if let Some(order) = column.date_order {
        return in_order(order).map_err(|index| unreadable(index, order));
    }
    match DateOrder::ALL.map(in_order) {
        [Ok(day_first), Ok(month_first)] => {
            let is_open = |&at: &usize| day_first[at] != month_first[at] && !written[at].has_dots;
            let Some(index) = (0..cells.len()).find(is_open) else { return Ok(day_first) };
            let [day, month] = DateOrder::ALL
                .map(|order| Setting::Scale.set(order.name()).for_column(column.name));
            let (text, one, other) =
                (quoted(cells[index].text), day_first[index], month_first[index]);
            Err(Error::ambiguous(format!("day and month cannot be told apart under {name}"))
                .with_advice(message![format!("if {text} is {one}, add "), day])
                .with_advice(message![format!("if it is {other}, add "), month])
                .at(column.place(cells[index])))
        }
        [Ok(moments), Err(_)] | [Err(_), Ok(moments)] => Ok(moments),
        [Err(day), Err(month)] if day >= month => Err(unreadable(day, DateOrder::DayFirst)),
        [Err(_), Err(month)] => Err(unreadable(month, DateOrder::MonthFirst)),
    }
}

/// The zone in which to compare, in seconds ahead of UTC: the column's own if it has just one.
pub(super) fn common_zone(
    name: &str,
    moments: &[Moment],
    thresholds: &[Moment],
    doubts: &mut Doubts,
) -> i32 {
    let first = moments.first().and_then(|moment| moment.zone());
    if moments.iter().all(|moment| moment.zone() == first) {
        return first.or_else(|| thresholds.iter().find_map(|moment| moment.zone())).unwrap_or(0);
    }
    if thresholds.is_empty() || moments.iter().chain(thresholds).any(|it| it.zone().is_none()) {
        let message = format!(
            "the times under {} differ in their zones, so they are compared and named in UTC",
            quoted(name)
        );
        doubts.note(Doubt::Zones, name, message);
    }
    0
}
