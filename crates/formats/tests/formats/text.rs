use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, read, read_as, read_with, sketch};

const TEXT: &str = "\tgroß\tsüß\r\nKäse\tx\t\r\nCrème brûlée\t\tx\r\n";
const EXPECTED: &str = "groß süß | Käse:x. Crème brûlée:.x";

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap()).collect()
}

#[test]
fn unicode_reads_with_or_without_a_byte_order_mark() {
    for text in [TEXT.to_owned(), format!("\u{feff}{TEXT}")] {
        assert_reads(read(&text), EXPECTED, &[]);
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_reads(
                read(text.encode_utf16().flat_map(order).collect::<Vec<_>>()),
                EXPECTED,
                &[],
            );
        }
    }
    let utf32 = format!("\u{feff}{TEXT}")
        .chars()
        .flat_map(|c| u32::from(c).to_le_bytes())
        .collect::<Vec<_>>();
    assert_reads(read(utf32), EXPECTED, &[]);
}

#[test]
fn a_code_page_is_guessed_aloud_or_given() {
    assert_reads(read(latin1(TEXT)), EXPECTED, &[GuessedEncoding]);
    assert_reads(read(latin1(",a\ncafé,x\n")), "a | café:x", &[GuessedEncoding]);
    assert_reads(
        read_with(b",a\n\xea\xee\xf2,x\n", ReadOptions::new().encoding("cp1251")),
        "a | кот:x",
        &[],
    );
    assert_refused(
        read_with(TEXT, ReadOptions::new().encoding("klingon")),
        InvalidOption,
        &["klingon"],
    );
}

#[test]
fn xml_may_declare_its_encoding() {
    let text = "<?xml version='1.0' encoding='ISO-8859-15'?><ConceptualSystem><Contexts><Context>\
        <Objects><Object><Name>\u{a4}</Name></Object></Objects></Context></Contexts></ConceptualSystem>";
    assert_reads(read(latin1(text)), " | €:", &[]);
}

#[test]
fn damage_is_refused_with_its_line() {
    assert_refused(
        read([TEXT.as_bytes(), b"g\xff\tx\t\n"].concat()),
        Malformed,
        &["line 4", "--encoding"],
    );
    assert_refused(read(",a\ng\0,x\n,,,,,,,,,,,,,,,,\n"), Malformed, &["line 2", "binary"]);
    assert_refused(read(" \n"), Malformed, &["empty"]);
    assert_refused(read(b"\x1f\x8b\x08"), Malformed, &["gzip"]);
}

#[test]
fn messages_pass_no_control_characters_to_the_terminal() {
    assert_refused(read(",a\ng,\u{1b}[2J\n"), ManyValued, &["\\u{1b}[2J"]);
}

#[test]
fn files_are_read_from_paths_and_streams() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("table.csv");
    let missing = Io(std::io::ErrorKind::NotFound);
    assert_refused(triadica_formats::read(&path), missing, &["table.csv"]);
    std::fs::write(&path, TEXT).unwrap();
    assert_reads(triadica_formats::read(&path), EXPECTED, &[]);
    assert_reads(
        triadica_formats::read(Source::reader("stdin", TEXT.as_bytes()).unwrap()),
        EXPECTED,
        &[],
    );
}

#[test]
fn spaces_separate_where_nothing_else_does() {
    let small = "a b | g:x. h:xx";
    for text in [
        "\"a\" \"b\"\n\"g\" 1 0\n\"h\" 1 1\n",
        "\"name\" \"a\" \"b\"\n\"g\" TRUE FALSE\n\"h\" TRUE TRUE\n",
        "a b\ng 1 0\nh 1 1\n",
        "   a  b\ng  x  .\nh  x  x\n",
        "# a b\ng 1 0\nh 1 1\n",
    ] {
        for name in ["input", "input.dat", "input.csv"] {
            assert_reads(read_as(name, text, ReadOptions::new()), small, &[]);
        }
    }
    assert_reads(read("\"a, b\" \"c\"\n\"g; h\" 1 0\n"), "a, b c | g; h:x.", &[]);
    assert_reads(read("# made in May, by hand\na b\ng 1 0\nh 1 1\n"), small, &[Skipped]);
    assert_reads(read("objects\nmy g\nmy h\n"), " | my g: my h:", &[]);
}

#[test]
fn a_matrix_of_numbers_is_a_table() {
    let attributes = |text: &str, options| {
        let model = read_as("m.dat", text, options).unwrap().into_model();
        assert_eq!((model.model().object_count(), model.model().cross_count()), (2, 3));
        model.names().attributes().join(" ")
    };
    for text in ["1 1 0\n0 0 1\n", "1.0e+00 1.0e+00 0.0e+00\n0.0e+00 0.0e+00 1.0e+00\n"] {
        assert_eq!(attributes(text, ReadOptions::new().header(false)), "1 2 3");
    }
    assert_eq!(attributes("# a b c\n1.0 1.0 0.0\n0.0 0.0 1.0\n", ReadOptions::new()), "a b c");
}

#[test]
fn empty_cells_among_spaces_are_refused() {
    let text = "name a b\ng    x\nh    x x\n";
    assert_refused(read(text), Ambiguous, &["line 2", "--separator space"]);
    let spaces = ReadOptions::new().separator("space".parse().unwrap());
    assert_eq!(sketch(read_with(text, spaces).unwrap().model()), "a b | g:x. h:xx");
}

#[test]
fn a_backslash_escapes_a_quote_only_where_csv_makes_no_sense() {
    let names = |separator: &str, fields: &[&str]| {
        let rows = fields.iter().map(|field| format!("\"{field}\"{separator}1\n"));
        let text = format!("\"\"{separator}\"a\"\n{}", rows.collect::<String>());
        read(text).unwrap().model().names().objects().to_vec()
    };
    for separator in [",", "\t", " "] {
        for name in [r#"12"pie"#, r#"12""#, r#"12" thin pie"#, r#""a", b"#, r#"12", b"#] {
            let escaped = name.replace('"', "\\\"");
            assert_eq!(names(separator, &[&escaped, r"C:\", "z"]), [name, r"C:\", "z"]);
        }
        assert_eq!(names(separator, &[r"C:\", r#"a\""b"#]), [r"C:\", r#"a\"b"#]);
    }
}
