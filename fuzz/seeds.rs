//! Writes a starting corpus for each target under `corpus/`.

use std::{error::Error, fs, path::Path};

use triadica_formats::{Example, Format};

const MANY_VALUED: &str = ";age;size;ripe\nAda;1.200,5;low;yes\nBo;n/a;high;no\n";

/// For the formats that the library reads but does not write.
const TYPED: [(&str, &str); 8] = [
    ("burmeister", "T\n\n1\n2\n1\n2\n\ng\nm\nn\nb\n1 1 1\n1 2 1\n"),
    ("galicia", "[Lattice]\n2\n2\n[Objects]\ng\nh\n[Attributes]\nm\nn\n[relation]\n1 0\n0 1\n"),
    ("data_peeler", "g,h m,n b\nh n b,c\n"),
    ("delimited", "\0sep=;\nTitle\n\nname;\"a;b\";c\ng;x;\nh;1,0;no\n"),
    (
        "json",
        r#"[{"ObjNames":["g"],"Params":{"AttrNames":["m"]}},{"Count":1,"Data":[{"Inds":[0]}]}]"#,
    ),
    ("json", r#"{"context":{"adjacency-list":[{"object":"g","attributes":[1,"m"]}]}}"#),
    ("json", r#"{"objects":[1],"attributes":["m"],"incidence":{"[1 m]":true}}"#),
    (
        "ods",
        r#"<d><body><spreadsheet><table name="s"><table-row><table-cell/>
<table-cell><p>a<s c="2"/>&amp;</p></table-cell></table-row><table-row number-rows-repeated="2">
<table-cell number-columns-repeated="2" value-type="float" value="1"/></table-row>
</table></spreadsheet></body></d>"#,
    ),
];

const RULES: [&str; 5] = [
    include_str!("../fixtures/saved/v1/implications.json"),
    include_str!("../fixtures/saved/v1/implications.jsonl"),
    include_str!("../fixtures/rules/weather.txt"),
    "{\"x, y\"} => {b}\r\n∅ → \"say \"\"a\"\"\"\nb, c --> (everything)\n",
    r#"{"conditions":["u"],"implications":[{"premise":["a"],"conclusion":null}]}"#,
];

fn main() -> Result<(), Box<dyn Error>> {
    let mut seeds: Vec<(&str, Vec<u8>)> = TYPED.map(|(target, text)| (target, text.into())).into();
    let careers = Example::find("careers")?.model();
    for model in [careers.k2().ok_or("careers is a meta-model")?, careers] {
        for &format in Format::ALL {
            let (target, mut text) = match format {
                Format::Burmeister => ("burmeister", vec![]),
                Format::ConExp => ("conexp", vec![]),
                Format::DataPeeler => ("data_peeler", vec![]),
                Format::Fimi => ("fimi", vec![]),
                Format::Json | Format::LatticeMiner => ("json", vec![]),
                _ => ("delimited", vec![0]),
            };
            if model.write(format, &mut text).is_ok() {
                seeds.push((target, text));
            }
        }
    }
    let without_options = |text: &[u8]| text.strip_prefix(b"\0").unwrap_or(text).to_vec();
    seeds.extend(seeds.clone().iter().map(|(_, text)| ("any_file", without_options(text))));
    let utf16 = "\u{feff},é\r\ng,x\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    seeds.push(("any_file", utf16.collect()));
    for rules in ["interordinal", "nominal,age=ordinal:1,2", "skip;size=interordinal:low<high"] {
        seeds.push(("scaling", format!("{rules}\n{MANY_VALUED}").into()));
    }
    for k2 in [",p,q\nAGE,x,\nsize=low,,x\nrip,x,x\n", "column,kind\nage,p\nage,q\nripe,p\n"] {
        seeds.push(("join", format!("{MANY_VALUED}\u{c}{k2}\u{c}ripe,size=low").into()));
    }
    seeds.extend(RULES.map(|text| ("rules", text.into())));

    for (number, (target, bytes)) in seeds.iter().enumerate() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target);
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("seed-{number}")), bytes)?;
    }
    Ok(())
}
