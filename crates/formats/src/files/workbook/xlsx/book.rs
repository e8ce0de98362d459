//! The list of sheets in an Excel workbook, and what all of them share.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    date_formats::date_formats,
    relationships::{Link, links},
    strings::shared_strings,
    worksheet::{self, Shared, flag},
};
use crate::{
    diagnostics::{Error, Result, limits},
    files::{
        workbook::{
            archive::Archive,
            cells::{SheetCells, damaged},
        },
        xml::{self, Node, attribute},
    },
    input::Watch,
};

/// Each sheet's path is made from the workbook's, so that one must be short.
const LONGEST_PATH: usize = 1024;

pub(crate) struct XlsxBook<'a> {
    archive: Archive<'a>,
    sheets: Vec<ListedSheet>,
    shared: Shared,
}

struct ListedSheet {
    name: String,
    visible: bool,
    path: String,
}

impl<'a> XlsxBook<'a> {
    pub(crate) fn open(mut archive: Archive<'a>, watch: &Watch) -> Result<Self> {
        let path = path_of("officeDocument", &links(&mut archive, "", watch)?, "")
            .unwrap_or_else(|| "xl/workbook.xml".to_owned());
        limits::check(path.len(), LONGEST_PATH, "bytes in the path of a part")?;
        if path.ends_with(".bin") {
            return Err(Error::unsupported("this is a binary .xlsb workbook; save it as .xlsx"));
        }
        let links = links(&mut archive, &path, watch)?;
        let mut shared = Shared::default();
        let sheets =
            listed_sheets(&archive.text(&path, watch)?, &path, &links, &mut shared, watch)?;
        // Otherwise a small file could have one large part read over and over.
        let mut parts = FxHashSet::default();
        if !sheets.iter().filter_map(|sheet| archive.find(&sheet.path)).all(|at| parts.insert(at)) {
            return Err(damaged("two sheets are the same part"));
        }
        let mut optional_part = |kind| {
            let path = path_of(kind, &links, &path).unwrap_or_else(|| format!("xl/{kind}.xml"));
            archive.find(&path).map_or(Ok(String::new()), |_| archive.text(&path, watch))
        };
        shared.strings = shared_strings(&optional_part("sharedStrings")?, watch)?;
        shared.date_formats = date_formats(&optional_part("styles")?, watch)?;
        Ok(Self { archive, sheets, shared })
    }

    pub(crate) fn names_and_visibility(&self) -> Vec<(String, bool)> {
        self.sheets.iter().map(|sheet| (sheet.name.clone(), sheet.visible)).collect()
    }

    pub(crate) fn cells(&mut self, index: usize, watch: &Watch) -> Result<SheetCells> {
        worksheet::cells(&self.archive.text(&self.sheets[index].path, watch)?, &self.shared, watch)
    }
}

fn path_of(kind: &str, links: &[Link], source: &str) -> Option<String> {
    links.iter().find(|link| link.kind == kind).map(|link| link.target(source))
}

/// The sheets that have cells, as charts do not. The workbook's settings go to `shared`.
fn listed_sheets(
    workbook: &str,
    source: &str,
    links: &[Link],
    shared: &mut Shared,
    watch: &Watch,
) -> Result<Vec<ListedSheet>> {
    let mut unused: FxHashMap<_, _> = links.iter().map(|link| (link.id.as_str(), link)).collect();
    let mut sheets = Vec::new();
    xml::walk(workbook, watch, |path, node, _| {
        let Node::Start(element) = node else { return Ok(()) };
        match path {
            [root] if *root != "workbook" => return Err(damaged("it is another kind of document")),
            [_, "workbookPr"] => shared.counts_from_1904 = flag(element, "date1904")? == Some(true),
            [_, "calcPr"] => {
                shared.awaits_calculation = flag(element, "fullCalcOnLoad")? == Some(true)
                    || flag(element, "calcOnSave")? == Some(false)
                    || flag(element, "calcCompleted")? == Some(false);
            }
            [_, "sheets", "sheet"] => {
                let id = attribute(element, "id")?.unwrap_or_default();
                // Excel lists old macro modules as sheets without a part.
                if id.is_empty() {
                    return Ok(());
                }
                let link = unused.remove(&*id).ok_or_else(|| damaged("a sheet has no part"))?;
                if link.kind == "worksheet" {
                    sheets.push(ListedSheet {
                        name: attribute(element, "name")?.unwrap_or_default(),
                        visible: attribute(element, "state")?.is_none_or(|is| is == "visible"),
                        path: link.target(source),
                    });
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(sheets)
}
