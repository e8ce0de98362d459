//! A row for each concept.

use std::io::Write;

use triadica_triadic::Dimension;

use super::{
    concept::PARTS,
    order::{Listing, Order, upper_covers, upper_covers_in},
};
use crate::{
    error::Result,
    print::{
        Out, Style,
        csv::{NOTATION, push_set},
        spelling::{Vocabulary, push_number},
    },
};

pub(super) fn write(out: &mut Out, list: Listing, _: Style) -> Result<()> {
    let words = Vocabulary::of_model(list.names, NOTATION);
    let parts = PARTS[..2 + usize::from(list.is_triadic)].join(",");
    let order_columns = match list.order {
        Order::NotAsked => String::new(),
        Order::Lattice(_) | Order::Chosen(_) => ",number,upper_covers".to_owned(),
        Order::Triadic(_) => {
            PARTS.map(|part| format!(",{part}_class,{part}_upper_covers")).concat()
        }
    };
    let measures = if list.has_stability { ",delta,stability_low,stability_high" } else { "" };
    writeln!(out, "{parts},support{measures}{order_columns}")?;
    let mut covers = list.order.covers().into_iter().flatten().peekable();
    let mut line = Vec::new();
    for (number, entry) in list.entries.enumerate() {
        let entry = entry?;
        let (extent, intent, modus) = entry.parts();
        line.clear();
        push_set(&mut line, &words.objects, extent.iter());
        push_set(&mut line, &words.attributes, intent.iter());
        if let Some(modus) = modus {
            push_set(&mut line, &words.conditions, modus.iter());
        }
        push_number(&mut line, extent.len());
        if let Some(stability) = entry.stability() {
            let [low, high] = stability.bounds();
            write!(line, ",{},{low},{high}", stability.delta())?;
        }
        match list.order {
            Order::NotAsked => {}
            Order::Lattice(_) | Order::Chosen(_) => {
                push_node(&mut line, number, upper_covers(&mut covers, number))
            }
            Order::Triadic(structure) => {
                for order in Dimension::ALL.map(|dimension| structure.order(dimension)) {
                    let class = order.class_of()[number];
                    push_node(&mut line, class, upper_covers_in(order.covers(), class));
                }
            }
        }
        line.push(b'\n');
        out.write_all(&line)?;
    }
    Ok(())
}

fn push_node(line: &mut Vec<u8>, number: usize, upper_covers: impl Iterator<Item = usize>) {
    line.push(b',');
    push_number(line, number);
    line.extend_from_slice(b",\"");
    for (position, upper) in upper_covers.enumerate() {
        line.extend_from_slice(if position == 0 { b"" } else { NOTATION.separator.as_bytes() });
        push_number(line, upper);
    }
    line.push(b'"');
}
