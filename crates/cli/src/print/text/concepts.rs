//! One concept on each line, as the textbook writes it.

use std::io::Write;

use anyhow::Result;
use triadica_formats::Names;
use triadica_triadic::{Dimension, TriadicStructure};

use super::{STYLE, emphasis};
use crate::{
    output::Output,
    print::{
        spelling::{Vocabulary, push_number},
        upper_covers, upper_covers_in,
    },
    result::{ConceptList, Order},
    wording::counted,
};

pub(crate) fn concepts(out: &mut Output, names: &Names, list: ConceptList) -> Result<()> {
    let words = Vocabulary::of_model(names, STYLE);
    let lattice = if let Order::Lattice(lattice) = list.order { Some(lattice) } else { None };
    let mut covers = lattice.into_iter().flat_map(|lattice| lattice.covers()).peekable();
    let (mut line, mut count) = (Vec::new(), 0);
    for entry in list.entries {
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
        orders(out, &words, structure)?;
    }
    write!(out, "\n{}", counted(count, if list.is_triadic { "triconcept" } else { "concept" }))?;
    if let Some(lattice) = lattice {
        write!(out, ", {}", counted(lattice.covers().len(), "covering pair"))?;
    }
    Ok(writeln!(out)?)
}

fn orders(out: &mut Output, words: &Vocabulary, structure: &TriadicStructure) -> Result<()> {
    let bold = emphasis(out);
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
