//! `draw`, and the tables of `convert`.

use crate::scratch::{Scratch, TRIPLES};

const TABLE: &str = ",a,b\nowl,x,\nbat,x,x\neel,,x\n";

fn files() -> Scratch {
    Scratch::new().with("table.csv", TABLE).with("triples.csv", TRIPLES)
}

#[test]
fn objects_are_counted_where_concepts_are_left_out() {
    let scratch = files();
    for (arguments, name, is_named) in [
        ("table.csv", "bat", true),
        ("table.csv --min-support 1", "bat", true),
        ("table.csv --top 9", "bat", true),
        ("table.csv --min-support 2", "bat", false),
        ("table.csv --min-support 50%", "bat", false),
        ("table.csv --top 3", "bat", false),
        ("table.csv --min-support 2 --labels reduced", "bat", true),
        ("triples.csv", "g1", true),
        ("triples.csv --min-support 2", "g1", false),
    ] {
        let tikz = scratch.ok(&format!("draw {arguments} --format tikz"));
        assert_eq!(tikz.contains(name), is_named, "{arguments}");
        assert_eq!(tikz.contains(r"{\slshape 2}"), !is_named, "{arguments}");
    }
}

#[test]
fn the_extension_chooses_a_table_for_readers() {
    let scratch = files();
    for input in ["table.csv", "triples.csv"] {
        scratch.ok(&format!("convert {input} --arrows -o out.md"));
        assert!(scratch.read("out.md").contains('⤢'));
        assert_eq!(scratch.json("convert out.md"), scratch.json(&format!("convert {input}")));
        scratch.ok(&format!("convert {input} -o out.tex"));
        assert!(scratch.read("out.tex").contains(r"\begin{tabular}"));
    }
    scratch.refuses("convert table.csv --arrows", "--format markdown");
}
