//! A build without the feature `files`: `cargo test -p triadica-formats --no-default-features`.
#![cfg(not(feature = "files"))]

use triadica_formats::{Error, ErrorKind, Format, ReadOptions, Source, read};

#[track_caller]
fn assert_names_the_feature(error: Error) {
    assert_eq!(error.kind(), ErrorKind::Unsupported);
    assert!(error.to_string().contains("feature `files`"), "{error}");
}

#[test]
fn what_is_left_out_is_refused_by_name() {
    let cyrillic = b",\xef\xeb\xe0\xe2\xe0\xe5\xf2\nduck,x\n";
    for bytes in [&b"PK\x03\x04"[..], b"\x1f\x8b\x08", b"<ConceptualSystem/>", cyrillic] {
        assert_names_the_feature(read(Source::bytes("input", bytes)).unwrap_err());
    }
    let options = ReadOptions::new().encoding("windows-1251");
    let model = options.read(Source::bytes("input", cyrillic)).unwrap().into_model();
    assert_eq!(model.names().attributes(), ["плавает"]);
    assert_names_the_feature(model.write(Format::ConExp, Vec::new()).unwrap_err());
}
