use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, read, read_as, read_with, scale};

const SMALL: &str = "a b | g:x. h:xx";

#[test]
fn burmeister_is_read_by_position() {
    for text in [
        "B\n\n2\n2\n\ng\nh\na\nb\nX.\nXX\n",
        "B\r\nmy context\r\n2\r\n2\r\ng\r\nh \r\na\r\nb\r\nx.\r\nxx",
        "B\n2024\n2\n2\n\ng\nh\na\nb\nX.\nXX\n",
        "B\n2\n2\n\ng\nh\n\na\nb\n\nX.\nXX\n\n\u{1a}",
        "B\n\n2\n2\n\ng\nh\na\nb\nX \nXX\n",
    ] {
        assert_reads(read(text), SMALL, &[]);
    }
    assert_reads(read("B\n\n2\n2\n\ng\nh\na\nb\n  \n X\n"), "a b | g:.. h:.x", &[]);
    assert_reads(read("B\n\n0\n0\n"), " |", &[]);
    assert_reads(read("B\n2\n1\n1\nX\n.\nX\n"), ". | X:x", &[]);
    assert_reads(read("B\n1\n1\n7\n8\nX\n"), "8 | 7:x", &[]);
    assert_reads(read("B\n\n2\n1\n\ng\n\na\nX\n.\n"), "a | g:x object 2:.", &[ChangedName]);
}

#[test]
fn broken_burmeister_is_refused() {
    assert_refused(read("B\n\n2\n2\n\ng\nh\na\nX.\nXX\n"), Malformed, &["1 of its 2 rows"]);
    assert_refused(read("B\n\n1\n2\n\ng\na\nb\nX?\n"), Malformed, &["line 9", "'?' at position 2"]);
    assert_refused(read("B\n\n1\n2\n\ng\na\nb\nX..\n"), Malformed, &["line 9", "found 3 marks"]);
    assert_refused(read("B\n\n1\n1\n\ng\na\nX\nX\n"), Malformed, &["line 9", "expected the end"]);
}

#[test]
fn the_t_form_counts_from_one() {
    let text = |last| format!("T\n\n1\n2\n1\n2\n\ng\nm\nn\nb\n1 1 1\n{last}\n");
    assert_reads(read(text("1 2 1")), "g/m/b g/n/b", &[]);
    assert_refused(read(text("1 0 1")), Malformed, &["line 13"]);
    assert_refused(read(text("1 2 1 1")), Malformed, &["line 13"]);
}

#[test]
fn conexp_resolves_identifiers_and_ignores_diagrams() {
    let text = r#"<?xml version="1.0"?><ConceptualSystem><Contexts><Context Type="Binary">
        <Attributes><Attribute Identifier="7"><Name>R&amp;D &#60;1&gt;</Name></Attribute>
        <Attribute Identifier="0"><Name><![CDATA[b]]></Name></Attribute></Attributes>
        <Objects><Object><Name>g</Name><Intent><HasAttribute AttributeIdentifier="0"/></Intent></Object>
        </Objects></Context></Contexts><Lattices><Objects><Object><Name>no</Name>
        <Intent><HasAttribute AttributeIdentifier="7"/></Intent></Object></Objects></Lattices></ConceptualSystem>"#;
    assert_reads(read_as("misnamed.cxt", text, ReadOptions::new()), "R&D <1> b | g:.x", &[]);
    assert_refused(
        read(text.replace("AttributeIdentifier=\"0", "AttributeIdentifier=\"1")),
        Malformed,
        &["line 4", "\"1\""],
    );
    assert_refused(read(text.split("</Objects>").next().unwrap()), Malformed, &["ends inside"]);
    assert_refused(read("<?xml version='1.0'?><svg/>"), Unsupported, &["svg"]);
}

#[test]
fn fimi_attributes_are_the_ids_that_occur() {
    assert_reads(read(" 10  2 \n\n99999999999\n\n"), "2 10 99999999999 | 1:xx. 2:... 3:..x", &[]);
    assert_refused(
        read_as("a.dat", "1 2\n3 x\n", ReadOptions::new()),
        Malformed,
        &["line 2", "\"x\""],
    );
    assert_refused(read("1 0 0 1\n0 1 1 1\n"), Ambiguous, &["--no-header"]);
}

#[test]
fn galicia() {
    let text = "[Lattice]\n2\n2\n[Objects]\ng\nh\n[Attributes]\na\nb\n[relation]\n1 0 \n1 1\n";
    assert_reads(read(text), SMALL, &[]);
    assert_refused(read(text.replace("1 1", "1")), Malformed, &["line 12"]);
    assert_refused(read(text.replace("h\n", "")), Malformed, &["[Attributes]"]);
}

#[test]
fn data_peeler_lines_are_products() {
    assert_reads(read("g,h m b,c\nh n b\n"), "g/m/b g/m/c h/m/b h/m/c h/n/b", &[]);
    assert_reads(read_as("a.data", "1 2 3\n", ReadOptions::new()), "1/2/3", &[]);
    assert_reads(read_as("a.data", "g ø b\n", ReadOptions::new()), "g/ø/b", &[GuessedLayout]);
    assert_refused(read("g m b,c\nh m b,d\n"), Ambiguous, &["--input-format"]);
    let baskets = "rye bread,green tea\ngreen tea,jam,rye bread\n";
    assert_refused(read(baskets), Ambiguous, &["--input-format baskets"]);
    assert_reads(read("my g,my a\nmy g,my b\n"), "my a my b | my g:xx", &[]);
}

#[test]
fn json_of_each_tool() {
    for (format, text) in [
        (
            Format::Json,
            r#"{"objects":["g","h"],"attributes":["a","b"],"incidence":[["h","b"],["g","a"],["h","a"]]}"#,
        ),
        (
            Format::ConexpClj,
            r#"{"context":{"formal_context":[{"object":"g","attributes":["a"]},{"object":"h","attributes":["b","a"]}]},"lattice":{}}"#,
        ),
        (
            Format::Fcapy,
            r#"[{"ObjNames":["g","h"],"Params":{"AttrNames":["a","b"]}},{"Count":2,"Data":[{"Inds":[0]},{"Inds":[0,1]}]}]"#,
        ),
    ] {
        assert_eq!(read(text).unwrap().descriptions()[0].format(), format);
        assert_reads(read(text), SMALL, &[]);
    }
    assert_reads(
        read(r#"{"attributes":[1,2.5],"adjacency-list":[{"object":-3,"attributes":[2.5]}]}"#),
        "1 2.5 | -3:.x",
        &[],
    );
    assert_reads(
        read(r#"[{"ObjNames":{},"Params":{"AttrNames":["a"]}},{"Data":[{"Inds":[0]}]}]"#),
        "a | 0:x",
        &[],
    );
    let miner = r#"{"objects":["g"],"attributes":["m","n"],"conditions":["c","b"],"relations":[[[],["b","c"]]]}"#;
    assert_reads(read(miner), "g/n/c g/n/b", &[]);
    assert_refused(read(miner.replace("[],", "")), Malformed, &["relations[0]"]);
}

#[test]
fn a_many_valued_json_context_can_be_scaled() {
    let text = r#"{"objects":[1,"a b"],"attributes":["eye colour"],"incidence":{"[a b eye colour]":"blue","[1 eye colour]":"grey"}}"#;
    assert_refused(read(text), ManyValued, &["--scale"]);
    assert_reads(
        read_with(text, scale("nominal")),
        "eye colour=grey eye colour=blue | 1:x. a b:.x",
        &[],
    );
}

#[test]
fn broken_json_is_refused() {
    let with = |incidence: &str| {
        read(format!(r#"{{"objects":["frog"],"attributes":["a"],"incidence":[{incidence}]}}"#))
    };
    assert_refused(with(r#"["frogs","a"]"#), Malformed, &["incidence[0]", "did you mean \"frog\""]);
    assert_refused(with(r#"["frog","a","b"]"#), Malformed, &["line 1", "2 names"]);
    assert_refused(read(r#"{"schema":"triadica/context/2","objects":7}"#), Unsupported, &["later"]);
    assert_refused(
        read(r#"{"schema":"triadica/implications/1","bases":[]}"#),
        Unsupported,
        &["expected a context"],
    );
    assert_refused(read(r#"[{"Top":[0]},{"Nodes":[]}]"#), Unsupported, &["lattice"]);
    assert_refused(
        read(r#"[{"Params":{"AttrNames":["a"]}},{"Data":[{"Inds":[1]}]}]"#),
        Malformed,
        &["Data[0]"],
    );
}

#[test]
fn every_format_parses_from_its_name() {
    for &format in Format::ALL {
        assert_eq!(format.name().parse::<Format>().unwrap(), format);
    }
    assert_refused("docx".parse::<Format>(), InvalidOption, &["cxt, csv"]);
}
