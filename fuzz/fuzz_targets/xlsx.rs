//! The input is a sheet, the shared strings, the styles and the workbook's own part, between form feeds.
#![no_main]

use triadica_formats::Format;

const PARTS: [&str; 4] =
    ["xl/sheet.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml"];

const ROOT: &str = r#"<Relationships><Relationship Id="r" Type="/officeDocument" Target="xl/workbook.xml"/></Relationships>"#;
const LINKS: &str = r#"<Relationships><Relationship Id="r" Type="/worksheet" Target="sheet.xml"/>
<Relationship Id="s" Type="/sharedStrings" Target="sharedStrings.xml"/>
<Relationship Id="t" Type="/styles" Target="styles.xml"/></Relationships>"#;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let fixed =
        [("_rels/.rels", ROOT.as_bytes()), ("xl/_rels/workbook.xml.rels", LINKS.as_bytes())];
    let parts = PARTS.into_iter().zip(input.split(|&byte| byte == 0x0c)).chain(fixed);
    triadica_fuzz::check_format(Format::Xlsx, &triadica_fuzz::zipped(parts));
});
