//! Whoever pastes the flags of a message into the command gets the table that the message speaks of.

use crate::scratch::{Scratch, list, strings};

const VIEWS: &str = include_str!("../../../../fixtures/formats/views.csv");
const FILMS: &str = include_str!("../../../../fixtures/formats/films.csv");

/// The flag with its value, as the message spells it.
#[track_caller]
fn advised(scratch: &Scratch, model: &str, flag: &str) -> String {
    let message = scratch.run(&format!("info {model}")).stderr;
    let after =
        message.split_once(&format!("give {flag} ")).unwrap_or_else(|| panic!("{message}")).1;
    let value = match after.chars().next().unwrap() {
        quote @ ('"' | '\'') => &after[..after[1..].find(quote).unwrap() + 2],
        _ => after.split([';', ' ', '\n']).next().unwrap().trim_end_matches(','),
    };
    format!("{flag} {value}")
}

/// Each cross, as `object/attribute` or `object/attribute/condition`.
fn crosses(scratch: &Scratch, model: &str) -> String {
    let read = scratch.json(&format!("convert {model}"));
    let crosses = list(read.get("incidence").unwrap_or(&read["triples"]));
    crosses.iter().map(|cross| strings(cross).join("/")).collect::<Vec<_>>().join(" ")
}

#[test]
fn one_step_of_advice_gives_the_intended_table() {
    for (content, flag, expected) in [
        (VIEWS, "--columns", "11/f1 11/f2 12/f1 12/f3 13/f2"),
        ("Bon Nr;Artikel;Menge\n1;Tee;2\n1;Brot;1\n2;Tee;3\n", "--columns", "1/Tee 1/Brot 2/Tee"),
        (
            "who,tools (all $)\nAda,saw|awl\nBo,saw\nCy,awl|file\n",
            "--scale",
            "Ada/saw Ada/awl Bo/saw Cy/awl Cy/file",
        ),
        ("dish,rye,egg\npie,yes,x\nbun,x,yes\n", "--cross", "pie/rye bun/egg"),
    ] {
        let scratch = Scratch::new().with("file.csv", content);
        let flags = advised(&scratch, "file.csv", flag);
        assert_eq!(crosses(&scratch, &format!("file.csv {flags}")), expected, "{flags}");
    }
}

#[test]
fn the_messages_alone_lead_from_two_exports_to_their_model() {
    let scratch = Scratch::new().with("views.csv", VIEWS).with("films.csv", FILMS);
    let mut model = "views.csv films.csv".to_owned();
    for flag in ["--columns", "--label-by", "--scale"] {
        model = format!("{model} {}", advised(&scratch, &model, flag));
    }
    assert!(
        crosses(&scratch, &model)
            .starts_with("11/The Long Thaw/Drama 11/The Long Thaw/Romance 11/Owls")
    );
    assert_eq!(scratch.run(&format!("info {model}")).stderr, "");
}
