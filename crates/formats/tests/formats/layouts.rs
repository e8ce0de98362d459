//! Which layout a narrow grid is read in.

use proptest::prelude::*;

use super::*;

#[test]
fn values_with_no_scale_are_refused_with_both_readings() {
    let text = "name,swims,notes\nduck,x,loud\nowl,no,shy\n";
    let both = ["line 2, column 3", "--scale nominal", "--input-format triples"];
    assert_refused(read(text), ErrorKind::ManyValued, &both);
    let without = |column| read_with(text, ReadOptions::new().ignore_columns(column));
    assert_reads(without("notes"), "swims notes | duck:x. owl:..", &[]);
    assert_refused(without("swims"), ErrorKind::ManyValued, &["under \"notes\""]);
}

#[test]
fn a_close_second_is_warned_of_and_its_advice_can_be_followed() {
    let text = "g1,a\ng2,x\n";
    let reading = read(text).unwrap();
    assert_eq!(sketch(reading.model()), "a | g2:x");
    let advice = reading.warnings()[0].advice().next().unwrap();
    let options = ReadOptions::new().format(advice.value().unwrap().parse().unwrap());
    assert_reads(read_with(text, options), "a x | g1:x. g2:.x", &[]);
}

proptest! {
    #[test]
    fn any_grid_gives_a_model_or_an_error(
        rows in prop::collection::vec(prop::collection::vec("|||x|0|1|2|3|NA|aa|bb|cc|aa\\|bb|Total|object", 1..6), 1..7),
    ) {
        let text: String = rows.iter().map(|row| row.join(",") + "\n").collect();
        let plain = || ReadOptions::new().separator(",".parse().unwrap());
        for options in [
            plain(),
            plain().transpose(true),
            plain().columns("2,1"),
            plain().format("baskets".parse().unwrap()).names_column("2"),
            plain().scale("list".parse().unwrap()),
        ] {
            let source = || Source::bytes("input", text.as_str());
            for reading in [options.read(source()), options.read_meta_model(source(), source())] {
                reading.iter().for_each(|reading| drop(sketch(reading.model())));
            }
        }
    }

    #[test]
    fn what_is_dropped_does_not_change_the_layout(
        rows in (2..4_usize).prop_flat_map(|width| {
            prop::collection::vec(prop::collection::vec("|x|1|no|name|a|b|g|h", width), 1..5)
        }),
        dropped in "name|a|b|g|h",
    ) {
        let text: String = rows.iter().map(|row| row.join(",") + "\n").collect();
        // The marks are given, since what `x` means does depend on the cells that remain.
        let format = |options: ReadOptions| {
            read_with(&text, options.cross("x").cross("1")).ok().map(|r| r.descriptions()[0].format())
        };
        let Some(whole) = format(ReadOptions::new()) else { return Ok(()) };
        prop_assert_eq!(format(ReadOptions::new().ignore_columns(&dropped)), Some(whole));
        prop_assert_eq!(format(ReadOptions::new().ignore_objects(&dropped)), Some(whole));
    }
}
