//! One concept on each line, as the textbook writes it.

use std::io::Write;

use triadica_triadic::{Dimension, TriadicStructure};

use super::order::{Listing, Order, upper_covers, upper_covers_in};
use crate::{
    error::Result,
    phrases::counted,
    print::{
        Out, Style,
        spelling::{TEXT, Vocabulary, push_number},
    },
};

const LEGEND: &str = "delta: how many objects must go before the intent grows; \
                      stability: the share of the extent's subsets with the same intent";

pub(super) fn write(out: &mut Out, list: Listing, style: Style) -> Result<()> {
    let words = Vocabulary::of_model(list.names, TEXT);
    let mut covers = list.order.covers().into_iter().flatten().peekable();
    let (mut line, mut count) = (Vec::new(), 0);
    for entry in list.entries {
        let entry = entry?;
        let (extent, intent, modus) = entry.parts();
        line.clear();
        if count == 0 && list.has_stability {
            writeln!(line, "{LEGEND}\n")?;
        }
        if !matches!(list.order, Order::NotAsked) {
            push_number(&mut line, count);
            line.extend_from_slice(b"  ");
        }
        // An extent can fill a screen, so the measures come before it.
        if let Some(stability) = entry.stability() {
            let is_bottom = intent.len() == list.names.attributes().len();
            let share = if is_bottom { "1".to_owned() } else { share(stability.bounds()) };
            write!(line, "delta {:<4} stability {share:<13}  ", stability.delta())?;
        }
        words.objects.write(&mut line, "({", extent.iter(), "}");
        words.attributes.write(&mut line, ", {", intent.iter(), "}");
        if let Some(modus) = modus {
            words.conditions.write(&mut line, ", {", modus.iter(), "}");
        }
        line.push(b')');
        push_numbers(&mut line, "  below ", upper_covers(&mut covers, count));
        line.push(b'\n');
        out.write_all(&line)?;
        count += 1;
    }
    if let Order::Triadic(structure) = list.order {
        orders(out, &words, structure, style)?;
    }
    write!(out, "\n{}", counted(count, if list.is_triadic { "triconcept" } else { "concept" }))?;
    if let Some(covers) = list.order.covers() {
        write!(out, ", {}", counted(covers.len(), "covering pair"))?;
    }
    Ok(writeln!(out)?)
}

/// A stability below 1, to four places. Bounds are rounded outward, so that they still hold.
fn share([low, high]: [f64; 2]) -> String {
    const STEPS: f64 = 10_000.0;
    let [low_steps, high_steps] = [low * STEPS, high * STEPS];
    if low_steps > STEPS - 1.0 {
        ">0.9999".to_owned()
    } else if low != high {
        format!("{}–{}", low_steps.floor() / STEPS, high_steps.ceil() / STEPS)
    } else if low_steps < 1.0 {
        "<0.0001".to_owned()
    } else {
        (low_steps.round() / STEPS).to_string()
    }
}

fn orders(
    out: &mut Out,
    words: &Vocabulary,
    structure: &TriadicStructure,
    style: Style,
) -> Result<()> {
    let bold = style.emphasis();
    let titles = ["Extents", "Intents", "Modi"];
    for ((dimension, names), title) in
        Dimension::ALL.into_iter().zip(words.by_dimension()).zip(titles)
    {
        writeln!(out, "\n{bold}{title}{bold:#}")?;
        let order = structure.order(dimension);
        for (class, triconcepts) in order.classes().enumerate() {
            let mut line = Vec::new();
            push_number(&mut line, class);
            let part = structure.triconcepts()[triconcepts[0]].part(dimension);
            names.write(&mut line, "  {", part.into_iter(), "}");
            let noun =
                if triconcepts.len() == 1 { "  of triconcept " } else { "  of triconcepts " };
            push_numbers(&mut line, noun, triconcepts.iter().copied());
            push_numbers(&mut line, "; below ", upper_covers_in(order.covers(), class));
            line.push(b'\n');
            out.write_all(&line)?;
        }
    }
    Ok(())
}

fn push_numbers(line: &mut Vec<u8>, before: &str, numbers: impl Iterator<Item = usize>) {
    for (position, number) in numbers.enumerate() {
        line.extend_from_slice(if position == 0 { before.as_bytes() } else { b", " });
        push_number(line, number);
    }
}

#[cfg(test)]
mod tests {
    use super::share;

    #[test]
    fn rounding_claims_no_more_than_is_known() {
        let bounds = [[0.75; 2], [0.12349, 0.56781], [0.0, 0.5], [1.0; 2], [1e-9; 2]];
        assert_eq!(bounds.map(share), ["0.75", "0.1234–0.5679", "0–0.5", ">0.9999", "<0.0001"]);
    }
}
