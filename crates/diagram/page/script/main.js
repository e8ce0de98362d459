// Sets the page up. A view is built when it is first opened.

import { AssociationsView } from "./associations-view.js";
import { byId, element, fill } from "./dom.js";
import { moveByArrows } from "./list.js";
import { ATTRIBUTES, CONDITIONS, data } from "./model.js";
import { listOmissions } from "./omissions.js";
import { openingTab } from "./opening.js";
import { startRules } from "./rules.js";
import { startSearch } from "./search.js";
import { startTables } from "./tables.js";
import { TriconceptsView } from "./triconcepts.js";
import { NOUNS, counted } from "./words.js";

/** @type {Record<string, (() => unknown) | undefined>} */
const unbuiltViews = {
  "rules-view": startRules,
  "associations-view": () => new AssociationsView(),
  "triconcepts-view": () => data.triconcepts && new TriconceptsView(data.triconcepts),
  "tables-view": startTables,
  "guide-view": listOmissions,
};

function showHeading() {
  const counts = [data.objectCount, data.names[ATTRIBUTES].length, data.names[CONDITIONS].length];
  const sizes = counts.map((count, d) => element("span", { class: `${NOUNS[d]}s` }, counted(count, NOUNS[d])));
  fill(byId("title"), data.title);
  fill(byId("sizes"), ...(data.kind === "dyadic" ? sizes.slice(0, CONDITIONS) : sizes));
}

function startTabs() {
  const tabs = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[role=tab]"))];
  /** @param {HTMLElement} opened */
  const open = (opened) => {
    /** @param {HTMLElement} tab */
    const viewOf = (tab) => byId(tab.getAttribute("aria-controls") ?? "");
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", String(tab === opened));
      tab.tabIndex = tab === opened ? 0 : -1;
      viewOf(tab).hidden = tab !== opened;
    }
    const view = viewOf(opened);
    unbuiltViews[view.id]?.();
    unbuiltViews[view.id] = undefined;
    view.dispatchEvent(new Event("shown"));
  };
  for (const tab of tabs) {
    tab.addEventListener("click", () => open(tab));
    tab.addEventListener("focus", () => open(tab));
  }
  moveByArrows(tabs[0].parentElement ?? document.body, "ArrowLeft", "ArrowRight");
  open(byId(openingTab()));
}

for (const part of document.querySelectorAll(`[data-for]:not([data-for~="${data.kind}"])`)) part.remove();
showHeading();
startSearch();
startTabs();
document.body.classList.add("ready");
