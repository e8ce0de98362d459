//! Writes a starting corpus for each target under `corpus/`.

use std::{error::Error, fs, path::Path};

use triadica_formats::{Example, Format};
use triadica_fuzz::gzip;

const MANY_VALUED: &str = ";age;size;ripe\nAda;1.200,5;low;yes\nBo;n/a;high;no\n";

/// For the formats that the library reads but does not write. Control characters at the start
/// choose the options.
const TYPED: &[(&str, &str)] = &[
    ("burmeister", "T\n\n1\n2\n1\n2\n\ng\nm\nn\nb\n1 1 1\n1 2 1\n"),
    ("galicia", "[Lattice]\n2\n2\n[Objects]\ng\nh\n[Attributes]\nm\nn\n[relation]\n1 0\n0 1\n"),
    ("data_peeler", "g,h m,n b\nh n b,c\n"),
    ("burmeister", "A\n2\n2\nX.\n.X\n"),
    (
        "arff",
        "\0% c\n@relation r\n@attribute a {t}\n@attribute 'b c' {f,t}\n@data\nt,?\n{1 t},{2}\n",
    ),
    (
        "arff",
        "\x02@relation r\n@attribute n string\n@attribute a real\n@attribute b {u,v}\n@data\n'g\\'',1.5,v\n{0 h}\n",
    ),
    ("markdown", "\0Text\n\n| | **a** | b\\|c |\n|---|:-:|--|\n| [g](u) | :x: | &check; |\n"),
    ("markdown", "\x03||a|\n|--|--|\n|g|x|\n# Kinds\n> ||p|\n> |--+--|\n> |a|[x]|\n```\n```\n"),
    ("lines", "\0@CONVERTED_FROM_TEXT\n@ITEM=1=a\n1 2\n# c\n2\n"),
    ("lines", "\x001 -1 -2\n1 2:3:1 2\n"),
    ("lines", "\x01g 0110\nh X..X\n"),
    ("lines", "\x01binary CSV\n1,0\n0,1\n"),
    ("lines", "\x02g:a;b\nh:b\n"),
    ("lines", "\x03a: g, h\n"),
    ("lines", "\x04% c\ng: a b; # d\nh: a\n b;\n"),
    ("lines", "\x05conexp-clj simple\n{:context [#{1 \"g\\\"\"} #{:a \\b} #{[1 :a]}]}\n"),
    ("lines", "\x05conexp-clj simple\n{:many-valued-context [#{g} #{a} {[g a] 2}]}\n"),
    ("json", r#"{"objects":["g"],"properties":["m"],"context":[[0]]}"#),
    ("delimited", "\0\0\"a\" \"b\\\"\"\n\"g\" 1 0\n\"h\" NA 1\n"),
    ("delimited", "\0\0# a b\n1.0e+00 0.0e+00\n0.0e+00 1.0e+00\n"),
    ("delimited", "\0\0tea,jam\nrye,tea,jam,egg\negg\n"),
    ("delimited", "\0\x03n,a,b,c\n1,g,m,2\n2,g,n,1\n"),
    ("delimited", "\0\x30,a,b\ng,o,x\nh,✓,×\n"),
    ("delimited", "\0\0,p,,q\n,a,b,c\ng,x,,x\nh,,x,\nTotal,1,1,1\n"),
    ("delimited", "\0\0sep=;\nTitle\n\nname;\"a;b\";c\ng;x;\nh;1,0;no\n"),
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

/// The parts that the target `xlsx` expects.
const XLSX: [&str; 4] = [
    r#"<worksheet><sheetData><row r="1"><c r="B1" t="s"><v>0</v></c><c t="inlineStr"><is><t>b</t></is></c></row>
<row><c s="1"><v>45000.5</v></c><c t="b"><v>1</v></c><c><f>1+1</f><v>0</v></c></row>
<row><c><v>1.2345678901234567e16</v></c><c t="e"><v>#N/A</v></c><c t="d"><v>2024-03-01</v></c></row></sheetData>
<mergeCells><mergeCell ref="B2:B3"/></mergeCells></worksheet>"#,
    "<sst><si><r><t>a_x000D_</t></r><rPh><t>r</t></rPh></si></sst>",
    r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts>
<cellXfs><xf numFmtId="164"/><xf numFmtId="22"/></cellXfs></styleSheet>"#,
    r#"<workbook xmlns:r="r"><workbookPr date1904="1"/><sheets><sheet name="s" state="visible" r:id="r"/></sheets>
<calcPr fullCalcOnLoad="1"/></workbook>"#,
];

const RULES: [&str; 5] = [
    include_str!("../fixtures/saved/v1/implications.json"),
    include_str!("../fixtures/saved/v1/implications.jsonl"),
    include_str!("../fixtures/rules/weather.txt"),
    "{\"x, y\"} => {b}\r\n∅ → \"say \"\"a\"\"\"\nb, c --> (everything)\n",
    r#"{"conditions":["u"],"implications":[{"premise":["a"],"conclusion":null}]}"#,
];

fn main() -> Result<(), Box<dyn Error>> {
    let mut seeds: Vec<(&str, Vec<u8>)> =
        TYPED.iter().map(|&(target, text)| (target, text.into())).collect();
    let careers = Example::find("careers")?.model();
    for model in [careers.k2().ok_or("careers is a meta-model")?, careers] {
        for &format in Format::ALL {
            let (target, mut text) = match format {
                Format::Burmeister => ("burmeister", vec![]),
                Format::ConExp => ("conexp", vec![]),
                Format::DataPeeler => ("data_peeler", vec![]),
                Format::Latex => continue,
                Format::Markdown => ("markdown", vec![]),
                Format::Fimi => ("fimi", vec![]),
                Format::Json | Format::LatticeMiner | Format::ConexpClj => ("json", vec![]),
                _ => ("delimited", vec![0, 0]),
            };
            if model.write(format, &mut text).is_ok() {
                seeds.push((target, text));
            }
        }
    }
    let is_option = |byte: &&u8| **byte < b'\t';
    let without_options = |text: &[u8]| text.iter().skip_while(is_option).copied().collect();
    seeds.extend(seeds.clone().iter().map(|(_, text)| ("any_file", without_options(text))));
    seeds.extend([MANY_VALUED.into(), gzip(b",a\ng,x\n")].map(|bytes| ("gzip", bytes)));
    let utf16 = "\u{feff},é\r\ng,x\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    seeds.push(("any_file", utf16.collect()));
    for rules in ["interordinal", "nominal,age=ordinal:1,2", "skip;size=interordinal:low<high"] {
        seeds.push(("scaling", format!("{rules}\n{MANY_VALUED}").into()));
    }
    for k2 in [",p,q\nAGE,x,\nsize=low,,x\nrip,x,x\n", "column,kind\nage,p\nage,q\nripe,p\n"] {
        seeds.push(("join", format!("{MANY_VALUED}\u{c}{k2}\u{c}ripe,size=low").into()));
    }
    seeds.push(("scaling", "list\to\tx\nid,tags,ok\n1,\"a, b\",o\n2,b|c,x\n".into()));
    let (long, titles) = ("u,m,r\n1,7,4\n1,8,2\n2,7,5\n", "m,title,tags\n7,A,p|q\n8,A,q\n");
    seeds.push(("join", [long, titles, "A", "title", "tags=list", "u,m"].join("\u{c}").into()));
    seeds.push(("xlsx", XLSX.join("\u{c}").into()));
    seeds.extend(RULES.map(|text| ("rules", text.into())));

    for (number, (target, bytes)) in seeds.iter().enumerate() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target);
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("seed-{number}")), bytes)?;
    }
    Ok(())
}
