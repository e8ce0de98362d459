//! Diagrams of some concepts, which form no lattice.

use std::collections::BTreeSet;

use proptest::prelude::*;
use triadica_diagram::{Labels, LineDiagram, Note, Options};
use triadica_dyadic::{AttributeSet, Progress};
use triadica_oracle::{
    Mask, covers,
    random::{seeded, table},
    set, subset,
};

use crate::picture::Picture;

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_choice_of_concepts_is_read_like_a_lattice(table in table(8, 6), choice: u64) {
        let all = table.concepts().into_iter().enumerate();
        let chosen = all.filter(|(place, _)| choice >> place & 1 == 1);
        let (extents, intents): (Vec<Mask>, Vec<Mask>) = chosen.map(|(_, concept)| concept).unzip();
        let sets: Vec<AttributeSet> = intents.iter().map(|&intent| set(intent)).collect();
        let names: Vec<String> = (0..8).map(|number| number.to_string()).collect();
        let (labels, options) = (Labels::new(&names, &names, &[]), Options::new().max_names(8));
        let (context, progress) = (table.context(), Progress::new());
        let diagram =
            LineDiagram::of_intents(&context, &sets, labels, options.draft(), &progress).unwrap();

        let points: Vec<_> = diagram.positions().collect();
        prop_assert_eq!(diagram.notes(), if sets.is_empty() { &[Note::Empty][..] } else { &[] });
        for (lower, upper) in covers(&extents) {
            prop_assert!(points[lower][1] < points[upper][1]);
        }
        let picture = Picture::new(&diagram.to_svg());
        let read = |class, is_reached: &dyn Fn(Mask) -> bool| {
            let reached = (0..extents.len()).filter(|&other| is_reached(extents[other]));
            let text: String = reached.map(|other| picture.label(class, other)).collect();
            text.chars().filter_map(|c| Some(c.to_digit(10)? as usize)).collect::<BTreeSet<_>>()
        };
        for (&extent, &intent) in extents.iter().zip(&intents) {
            prop_assert_eq!(read("attributes", &|other| subset(extent, other)), set(intent));
            prop_assert_eq!(read("objects", &|other| subset(other, extent)), set(extent));
        }
    }
}
