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

pub(super) fn write(out: &mut Out, list: Listing, style: Style) -> Result<()> {
    let words = Vocabulary::of_model(list.names, TEXT);
    let lattice = list.order.lattice();
    let mut covers = lattice.into_iter().flat_map(|lattice| lattice.covers()).peekable();
    let (mut line, mut count) = (Vec::new(), 0);
    for entry in list.entries {
        let entry = entry?;
        let (extent, intent, modus) = entry.parts();
        line.clear();
        if !matches!(list.order, Order::NotAsked) {
            push_number(&mut line, count);
            line.extend_from_slice(b"  ");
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
    if let Some(lattice) = lattice {
        write!(out, ", {}", counted(lattice.covers().len(), "covering pair"))?;
    }
    Ok(writeln!(out)?)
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
