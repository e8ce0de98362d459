// The list of everything that was cut to keep the page small.

import { byId, element, fill } from "./dom.js";
import { OBJECTS, data } from "./model.js";
import { isCut } from "./rules.js";
import { scopeOf } from "./triconcepts.js";
import { command, counted, withCommas } from "./words.js";

export function listOmissions() {
  const omissions = [...omittedObjects(), ...omittedOfClasses(), ...omittedAssociations(), ...omittedTriconcepts()];
  const list = element("ul", {}, ...omissions.map((content) => element("li", {}, ...content)));
  fill(byId("omissions"), omissions.length > 0 ? list : element("p", {}, "Nothing. The whole model is here."));
}

/** @returns {Generator<Content[]>} */
function* omittedObjects() {
  const listed = data.names[OBJECTS].length;
  if (listed < data.objectCount) {
    const share = `${withCommas(listed)} of ${counted(data.objectCount, "object")}`;
    yield [`Only the first ${share} are listed by name. Rules, concepts and counts are of them all.`];
  }
}

/** @returns {Generator<Content[]>} */
function* omittedOfClasses() {
  const { classes, hasAllClasses, k2Lattice } = data;
  /** @param {(listed: ConditionClass) => unknown} applies */
  const where = (applies) => {
    const count = classes.filter(applies).length;
    const some = `For ${withCommas(count)} of ${counted(classes.length, "class", "classes")}, only`;
    return count > 0 && (data.kind === "dyadic" ? "Only" : some);
  };
  const cut = where(({ base }) => isCut(base));
  const icebergs = where(({ lattice }) => lattice?.choice === "all" && lattice.minSupport);
  const outlines = where(({ lattice }) => lattice && lattice.choice !== "all");
  const undrawn = where(({ lattice }) => !lattice);
  if (!hasAllClasses) yield [`There are more classes of conditions than the ${withCommas(classes.length)} that have their rules here.`];
  if (cut) yield [`${cut} the strongest part of the stem base is listed. All of it: `, command("implications --all")];
  if (icebergs) yield [`${icebergs} the top of the lattice is drawn. All concepts: `, command("concepts")];
  if (outlines) yield [`${outlines} an outline of the lattice is drawn. All concepts: `, command("concepts")];
  if (undrawn) yield [`${undrawn} the rules are here, and no lattice.`];
  if (k2Lattice && k2Lattice.choice !== "all") yield ["Only an outline of K2’s lattice is drawn."];
}

/** @returns {Generator<Content[]>} */
function* omittedAssociations() {
  const { classes, kind } = data;
  // In a meta-model, no class holds less than its share of K1's rules.
  const supports = (kind === "triadic" ? classes : classes.slice(0, 1)).map(({ associations }) => associations?.minSupport ?? Infinity);
  if (supports.every((support) => support === 1)) return;
  const [table, deeper] = kind === "meta-model" ? [" of K1", ", and rarer ones only under some conditions"] : ["", ""];
  const held = kind === "triadic" ? "Under some conditions, the rarer rules with exceptions are left out" : `Only the rules with exceptions${table} that have a support of at least ${withCommas(supports[0])} are here${deeper}`;
  yield [`${held}. For others: `, command("rules", [], "--min-support N")];
}

/** @returns {Generator<Content[]>} */
function* omittedTriconcepts() {
  if (!data.triconcepts) return;
  const { count, listed, drawn, minSupport } = data.triconcepts;
  if (listed.length < count || minSupport > 0 || data.minimum.some((size) => size > 0)) {
    yield [`Listed: ${scopeOf(data.triconcepts)} Neighbours are the nearest among these. All of them: `, command("concepts")];
  }
  if (drawn.length < listed.length) yield [`The triadic diagram shows only ${counted(drawn.length, "triconcept")}.`];
}
