// The view of the data itself: K1, K2 or the conditional context, each beside its lattice.

import { byId, fill, whileShown } from "./dom.js";
import { LatticePanel } from "./lattice.js";
import { ATTRIBUTES, CONDITIONS, OBJECTS, data, everything, k2Table, resolve } from "./model.js";
import { found, narrowed, searchChanged } from "./search.js";
import { selection } from "./selection.js";
import { showTable } from "./table.js";
import { nameList, withCommas } from "./words.js";

export function startTables() {
  const lattice = new LatticePanel(byId("table-lattice"));
  const refresh = whileShown(byId("tables-view"), () => showChosenTable(lattice));
  document.querySelector("#table-choice")?.addEventListener("change", refresh);
  lattice.editor.onTick = () => {
    /** @type {HTMLElement | null} */ (document.querySelector("#table-choice [value=given]"))?.click();
  };
  selection.changed.listen(refresh);
  searchChanged.listen(refresh);
  refresh();
}

/** @param {LatticePanel} lattice */
function showChosenTable(lattice) {
  const choice = document.querySelector("#table-choice :checked")?.getAttribute("value");
  const k1Lattice = data.classes.at(0)?.lattice;
  if (choice === "k1" && k1Lattice) {
    const { table } = resolve([]);
    present(table, everything(ATTRIBUTES), "K1 says which objects have which attributes.");
    lattice.show("Lattice of K1", k1Lattice, table);
  } else if (choice === "k2" && data.k2Lattice) {
    present(k2Table(), everything(CONDITIONS), "K2 says which attributes meet which conditions.");
    lattice.show("Lattice of K2", data.k2Lattice, k2Table());
  } else {
    presentSelection();
    lattice.showSelection();
  }
}

function presentSelection() {
  const { resolved, ticked } = selection;
  const where = " Conditions are ticked in the views of rules.";
  if (!resolved) {
    fill(byId("table-summary"), "Nothing is ticked.", where);
    fill(byId("table-pages"));
    return fill(byId("table"));
  }
  const under = ticked.length > 0 ? [" under ", nameList(CONDITIONS, ticked, 6)] : [];
  const summary = ["Which objects have which attributes", ...under, ".", data.kind !== "dyadic" && where];
  present(resolved.table, resolved.remaining, ...summary);
}

/**
 * Shows the rows and columns that were searched for. If only one kind was found, the other is
 * narrowed to what has a cross with it.
 * @param {Table} table
 * @param {number[]} allColumns
 * @param {...Content} summary
 */
function present(table, allColumns, ...summary) {
  const [foundRows, foundColumns] = [found[table.rowDimension], found[table.columnDimension]];
  let rows = narrowed(table.rowDimension, [...table.rows.keys()]);
  let columns = narrowed(table.columnDimension, allColumns);
  if (foundRows.size > 0 && foundColumns.size === 0) {
    const crossed = new Set(rows.flatMap((row) => table.rows[row]));
    columns = columns.filter((column) => crossed.has(column));
  } else if (foundColumns.size > 0 && foundRows.size === 0) {
    rows = rows.filter((row) => table.rows[row].some((column) => foundColumns.has(column)));
  }
  const isPartial = table.rowDimension === OBJECTS && table.rows.length < data.objectCount;
  fill(
    byId("table-summary"),
    ...summary,
    isPartial && ` Only the first ${withCommas(table.rows.length)} objects are listed.`,
    foundRows.size + foundColumns.size > 0 && " Narrowed to your search.",
  );
  showTable(table, rows, columns);
}
