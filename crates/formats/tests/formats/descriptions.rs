//! What a reading says of the file that held its table.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};
use triadica_formats::{Description, Format};

use super::*;

fn described(bytes: impl AsRef<[u8]>, options: ReadOptions) -> Description {
    read_with(bytes, options).unwrap().descriptions()[0].clone()
}

#[test]
fn arff_is_named_and_has_no_first_row() {
    let arff = described("@relation r\n@attribute a {0,1}\n@data\n1\n", ReadOptions::new());
    assert_eq!((arff.format(), arff.header()), (Format::Table, None));
    assert_eq!(arff.to_string(), "table in ARFF, UTF-8");
}

#[test]
fn a_chosen_table_of_markdown_is_a_sheet() {
    let text = "# Birds\n\n| |a|\n|--|--|\n|g|x|\n";
    let only = described(text, ReadOptions::new());
    assert!(only.sheet().is_none() && only.to_string().starts_with("table in Markdown, "));
    for (wanted, name) in [("birds", "Birds"), ("1", "1")] {
        assert_eq!(described(text, ReadOptions::new().sheet(wanted)).sheet(), Some(name));
    }
}

#[test]
fn gzip_is_named() {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(b",a\ng,x\n").unwrap();
    let phrase = described(encoder.finish().unwrap(), ReadOptions::new()).to_string();
    assert!(phrase.starts_with("table, compressed with gzip, UTF-8"), "{phrase}");
}
