//! The links by which one part of an Excel workbook finds the others.

use crate::{
    diagnostics::Result,
    files::{
        workbook::archive::Archive,
        xml::{self, Node, attribute},
    },
    input::Watch,
};

pub(super) struct Link {
    pub(super) id: String,
    /// The last word of the link's type, such as `worksheet`.
    pub(super) kind: String,
    pub(super) path: String,
}

/// The links of the part at `path`, or of the whole archive if that is empty.
pub(super) fn links(archive: &mut Archive<'_>, path: &str, watch: &Watch) -> Result<Vec<Link>> {
    let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
    let (list, mut links) = (format!("{folder}/_rels/{name}.rels"), Vec::new());
    if archive.find(&list).is_none() {
        return Ok(links);
    }
    xml::walk(&archive.text(&list, watch)?, watch, |path, node, _| {
        if let ([_, "Relationship"], Node::Start(link)) = (path, node) {
            let value = |name| attribute(link, name).map(Option::unwrap_or_default);
            links.push(Link {
                id: value("Id")?,
                kind: value("Type")?.rsplit('/').next().unwrap_or_default().to_owned(),
                path: value("Target")?,
            });
        }
        Ok(())
    })?;
    Ok(links)
}

impl Link {
    /// The path in the archive, given that of the part which has the link.
    pub(super) fn target(&self, source: &str) -> String {
        let folder = source.rsplit_once('/').filter(|_| !self.path.starts_with(['/', '\\']));
        let folder = folder.map_or("", |(folder, _)| folder);
        let mut steps = Vec::new();
        for step in folder.split('/').chain(self.path.split(['/', '\\'])) {
            match step {
                "" | "." => {}
                ".." => drop(steps.pop()),
                _ => steps.push(step),
            }
        }
        steps.join("/")
    }
}
