//! Every dependency can be used under permissive licences alone.

use anyhow::{Context, Result, ensure};
use spdx::{Expression, ParseMode};
use xshell::Shell;

const PERMISSIVE: [&str; 11] = [
    "0BSD",
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "BSL-1.0",
    "CC0-1.0",
    "ISC",
    "MIT",
    "MIT-0",
    "Unicode-3.0",
    "Zlib",
];

pub(crate) fn check(shell: &Shell) -> Result<()> {
    let metadata = crate::metadata(shell)?;
    let packages = metadata["packages"].as_array().context("no packages")?;
    let refused: Vec<_> = packages
        .iter()
        .filter(|package| !package["license"].as_str().is_some_and(is_permissive))
        .map(|package| format!("{}: {}", package["name"], package["license"]))
        .collect();
    ensure!(refused.is_empty(), "not under a permissive licence:\n{}", refused.join("\n"));
    println!("{} packages have permissive licences", packages.len());
    Ok(())
}

fn is_permissive(licence: &str) -> bool {
    Expression::parse_mode(licence, ParseMode::LAX).is_ok_and(|expression| {
        expression
            .evaluate(|term| term.license.id().is_some_and(|id| PERMISSIVE.contains(&id.name)))
    })
}

#[test]
fn one_permissive_choice_is_enough() {
    assert!(is_permissive("MIT OR LGPL-2.1-or-later") && is_permissive("MIT/Apache-2.0"));
    assert!(!is_permissive("MIT AND GPL-3.0-only") && !is_permissive("AGPL-3.0-only"));
}
