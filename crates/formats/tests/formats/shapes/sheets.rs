use triadica_formats::{ErrorKind::*, Setting::*, WarningKind::*};

use super::*;

const GROUPED: &str = "owl/flies/moves owl/fur/has eel/swims/moves";
const BODY: &str = "owl,x,,x,/eel,,x,,";
const COUNTED: &str = "ink pen | Ann:.x Bo:xx";

#[test]
fn group_headings_are_conditions() {
    for header in [
        ",moves,moves,has,has/name,flies,swims,fur,legs",
        ",moves,,has,/,flies,swims,fur,legs",
        "name,moves,,has,/,flies,swims,fur,legs",
    ] {
        assert_all_read(&format!("{header}/{BODY}"), plain(), GROUPED, &[GuessedLayout]);
    }
    let levels = ",life,,,kit/,moves,,has,/name,flies,swims,fur,hat/owl,,x,,x";
    let expected = "owl/swims/life owl/swims/moves owl/hat/kit";
    assert_all_read(levels, plain(), expected, &[GuessedLayout]);
}

#[test]
fn scaled_attributes_have_the_group_of_their_column() {
    let rows = ",body,body,life/name,size,coat,home/owl,small,brown,tree";
    let expected = "owl/size=small/body owl/coat=brown/body owl/home=tree/life";
    assert_all_read(rows, scale("nominal"), expected, &[GuessedLayout]);
}

#[test]
fn groups_give_way_to_a_k2_and_to_transposing() {
    let rows = ",moves,,has/name,flies,swims,fur/owl,x,,";
    let k2 = ",air/flies,x/swims,/fur,";
    assert_reads(joined(rows, k2, plain()), "owl/flies/air", &[Skipped]);
    assert_all_read(rows, plain().transpose(true), "owl | flies:x swims:. fur:.", &[Skipped]);
}

#[test]
fn a_pivot_table_is_the_cross_table_inside_it() {
    let pandas = ",n,n/item,ink,pen/buyer,,/Ann,,1/Bo,1,1";
    assert_all_read(pandas, plain(), COUNTED, &[Skipped, Skipped]);
    for total in ["Grand Total", "Gesamtergebnis", "Yekun"] {
        let rows = format!("who,ink,pen,{total}/Ann,,3,3/Bo,2,1,3/{total},2,4,6");
        assert_all_read(&rows, plain(), COUNTED, &[Skipped, GuessedLayout]);
        let amounts = "ink>=2 pen>=1 pen>=3 | Ann:.xx Bo:xx.";
        assert_advice_gives(&rows, plain(), &[Scale], amounts);
    }
    let of_marks = "who,ink,pen,All/Ann,,1,1/Bo,1,1,1/All,1,1,1";
    let emptied = "ink pen All | Ann:.x. Bo:xx. All:...";
    assert_advice_gives(of_marks, plain(), &[Drop, DropObjects], emptied);
    let one_total = "Count,Column Labels/who,ink,pen,Total/Ann,,3,3/Bo,2,1,3";
    assert_all_read(one_total, plain(), COUNTED, &[Skipped, Skipped, GuessedLayout]);
    assert_advice_gives(
        ",ink,pen/Ann,0,3/Bo,2,1",
        plain(),
        &[Scale],
        "ink>=1 pen>=1 | Ann:.x Bo:xx",
    );
}

#[test]
fn subtotals_are_known_by_their_sums() {
    for body in [
        "North,2,4,6/Ann,,3,3/Bo,2,1,3/South,5,,5/Cy,5,,5",
        "Ann,,3,3/Bo,2,1,3/Nord Ergebnis,2,4,6/Cy,5,,5/Süd Ergebnis,5,,5",
    ] {
        let rows = format!("who,ink,pen,Total/{body}/Total,7,4,11");
        let expected = format!("{COUNTED} Cy:x.");
        assert_all_read(&rows, plain(), &expected, &[Skipped, Skipped, GuessedLayout]);
    }
    let by_chance = "who,ink,Total/Ann,2,2/Bo,1,1/Cy,1,1/Di,3,3/Ed,3,3/Total,10,10";
    let expected = "ink | Ann:x Bo:x Cy:x Di:x Ed:x";
    assert_all_read(by_chance, plain(), expected, &[Skipped, GuessedLayout]);
}

#[test]
fn totals_of_crosses_are_known_by_their_sums() {
    for rows in [
        "who,ink,pen/Ann,,x/Bo,x,x/how many,1,2",
        "who,ink,pen/Ann,×,✓/Bo,✓,✓/,1,2",
        "who,ink,pen/Anzahl,1,2/Ann,0,1/Bo,1,1",
        "who,ink,pen,count/Ann,,x,1/Bo,x,x,2",
    ] {
        assert_all_read(rows, plain(), COUNTED, &[Skipped]);
    }
    assert_refused(read("who,ink,pen\nAnn,,x\nBo,x,x\nCy,1,3"), ManyValued, &["\"3\""]);
}

#[test]
fn totals_stay_where_they_are_asked_for() {
    let rows = "who,ink/Ann,1/Bo,1/Total,2";
    assert_all_read(rows, plain().ignore_objects("Total"), "ink | Ann:x Bo:x Total:.", &[]);
    assert_advice_gives(rows, scale("ink=ordinal:2"), &[Names], "ink>=2 | Ann:. Bo:. Total:x");
    let marks = "who,a,b,sum/Ann,2,3,5/Bo,4,4,8";
    assert_all_read(marks, scale("skip,sum=ordinal:6"), "sum>=6 | Ann:. Bo:x", &[]);
}

#[test]
fn footnotes_are_named() {
    for (rows, note) in [
        ("who,ink/Ann,0/Bo,1/Stand 2024,", "Stand 2024"),
        ("who,ink/Ann,/Bo,x/Quelle: Kasse,", "Quelle: Kasse"),
        ("who,ink/Ann,/Bo,x//draft,/* as sold,", "draft,* as sold"),
    ] {
        for file in files(rows) {
            let reading = read_csv(&file, plain()).unwrap();
            let advice = reading.warnings()[0].advice().next().unwrap();
            let dropped = reading.model().names().object_set(advice.value()).unwrap();
            assert_eq!(advice.value(), Some(note));
            assert_eq!(sketch(&reading.model().drop_objects(&dropped)), "ink | Ann:. Bo:x");
            assert!(read_csv(&file, follow(plain(), advice)).unwrap().warnings().is_empty());
        }
    }
    assert_all_read("who,ink/Ann,x/Bo,", plain(), "ink | Ann:x Bo:.", &[]);
}

#[test]
fn the_one_column_of_names_may_be_anywhere() {
    for rows in ["ink,pen,who/0,1,Ann/1,1,Bo", "ink,who,pen/,Ann,x/x,Bo,x"] {
        assert_all_read(rows, plain(), COUNTED, &[GuessedLayout]);
    }
}

#[test]
fn a_body_of_marks_is_a_table() {
    let expected = "0 1 2 | 1:x.x 2:xx. 3:..x";
    assert_all_read("0,1,2/1,0,1/1,1,0/0,0,1", plain(), expected, &[GuessedLayout]);
    let given = plain().cross("ok").blank("ko");
    assert_all_read("who,ink,pen/Ann,ko,ok/Bo,ok,ok", given, COUNTED, &[]);
}

#[test]
fn a_header_that_looks_like_data_is_doubted() {
    let expected = "1=p 1=e 2=k 2=w 3=s 3=u | 1:x.x.x. 2:.x.xx. 3:x.x..x";
    assert_advice_gives("p,k,s/e,w,s/p,k,u", scale("nominal"), &[NoHeader], expected);
}

#[test]
fn a_row_with_missing_values_is_no_header() {
    for body in
        ["Ada,NA,2.5,36/Bob,3.5,4.5,41", "Ada,x,2.5,36/Bob,,4.5,41", "Ada,NA,NA,1/Bob,1,0,1"]
    {
        for file in files(&format!("name,score,score,age/{body}")) {
            let reading = read_csv(&file, scale("nominal")).unwrap();
            assert_eq!(reading.model().names().objects(), ["Ada", "Bob"]);
        }
    }
}

#[test]
fn a_first_object_may_have_no_crosses() {
    for upper in [",Properties,,", "kind,moves,,has", "kind,moves,moves,has"] {
        let rows = format!("{upper}/animal,swims,flies,legs/sponge,,,/duck,1,1,1/dog,1,,1");
        for file in files(&rows) {
            let reading = read_csv(&file, plain()).unwrap();
            assert_eq!(reading.model().names().objects(), ["sponge", "duck", "dog"]);
            let mut advice = reading.warnings().iter().flat_map(|warning| warning.advice());
            assert!(advice.any(|advice| advice.setting() == DropObjects));
        }
    }
    let like_pandas = ",n,n/who,ink,pen/Ann,,/Bo,1,1";
    assert_advice_gives(like_pandas, plain(), &[Names], "ink pen | Ann:.. Bo:xx");
}

#[test]
fn a_long_heading_may_span_many_columns() {
    let (heading, gaps) = ("h".repeat(50_000), ",".repeat(4000));
    let names: String = (0..=4000).map(|at| format!(",m{at}")).collect();
    let reading = read(format!(",{heading}{gaps}last\nname{names}\ng,x{gaps}x")).unwrap();
    assert_eq!(reading.model().names().conditions(), [&heading, "last"]);
}

#[test]
fn objects_may_be_the_attributes_too() {
    let rows = "knows,ann,bob,cy/ann,x,,/bob,x,x,/cy,x,,";
    assert_all_read(rows, plain(), "ann bob cy | ann:x.. bob:xx. cy:x..", &[]);
    assert_all_read(&rows.replace('x', ""), plain(), "ann bob cy | ann:... bob:... cy:...", &[]);
}
