// A cross table. A large one is shown a page of rows and a page of columns at a time.

import { button, byId, element, fill } from "./dom.js";
import { data } from "./model.js";
import { NOUNS, withCommas } from "./words.js";

const PAGE_SIZES = [100, 60];

/**
 * @param {Table} table
 * @param {number[]} rows
 * @param {number[]} columns
 */
export function showTable(table, rows, columns) {
  const axes = [rows, columns];
  const starts = [0, 0];
  const draw = () => {
    const [shownRows, shownColumns] = axes.map((all, axis) => all.slice(starts[axis], starts[axis] + PAGE_SIZES[axis]));
    fill(byId("table"), crossTable(table, shownRows, shownColumns));
  };
  const pagers = [table.rowDimension, table.columnDimension].map((dimension, axis) =>
    pager(`${NOUNS[dimension]}s`, axes[axis].length, PAGE_SIZES[axis], (start) => {
      starts[axis] = start;
      draw();
    }),
  );
  fill(byId("table-pages"), ...pagers);
  draw();
}

/**
 * @param {Table} table
 * @param {number[]} rows
 * @param {number[]} columns
 */
function crossTable({ rows: crosses, rowDimension, columnDimension }, rows, columns) {
  /** @type {(scope: string, dimension: Dimension, member: number) => HTMLElement} */
  const heading = (scope, dimension, member) => {
    const name = data.names[dimension][member];
    return element("th", { scope, class: `${NOUNS[dimension]}s`, title: name }, element("bdi", {}, name));
  };
  const body = rows.map((row) => {
    const has = new Set(crosses[row]);
    const cells = columns.map((column) => (has.has(column) ? element("td", { class: "cross" }, "×") : element("td", {})));
    return element("tr", {}, heading("row", rowDimension, row), ...cells);
  });
  const head = element("tr", {}, element("td", {}), ...columns.map((column) => heading("col", columnDimension, column)));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

/**
 * Buttons that turn pages, if there is more than one.
 * @param {string} plural
 * @param {number} count
 * @param {number} size
 * @param {(start: number) => void} onTurn
 */
function pager(plural, count, size, onTurn) {
  if (count <= size) return undefined;
  const pages = Math.ceil(count / size);
  const label = element("span", {});
  let page = 0;
  const relabel = () => {
    const last = Math.min((page + 1) * size, count);
    fill(label, `${plural} ${withCommas(page * size + 1)}–${withCommas(last)} of ${withCommas(count)}`);
  };
  /** @param {number} step */
  const turn = (step) => {
    page = (page + step + pages) % pages;
    relabel();
    onTurn(page * size);
  };
  relabel();
  const back = button({ "aria-label": `Previous ${plural}` }, () => turn(-1), "‹");
  return element("span", { class: "tools" }, back, label, button({ "aria-label": `Next ${plural}` }, () => turn(1), "›"));
}
