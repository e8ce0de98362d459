// The list of everything that was cut to keep the page small.

import { byId, element, fill } from "./dom.js";
import { OBJECTS, data } from "./model.js";
import { isCut } from "./rules.js";
import { scopeOf } from "./triconcepts.js";
import { command, counted, withCommas } from "./words.js";

export function listOmissions() {
  const omissions = [...omittedObjects(), ...omittedOfClasses(), ...omittedTriconcepts()];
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
  const icebergs = where(({ lattice }) => lattice?.minSupport);
  const undrawn = where(({ lattice }) => !lattice);
  if (!hasAllClasses) yield [`There are more classes of conditions than the ${withCommas(classes.length)} that have their rules here.`];
  if (cut) yield [`${cut} the strongest part of the stem base is listed. All of it: `, command("implications --all")];
  if (icebergs) yield [`${icebergs} the top of the lattice is drawn. All concepts: `, command("concepts")];
  if (undrawn) yield [`${undrawn} the rules are here, and no lattice.`];
  if (k2Lattice?.minSupport) yield ["Only the top of K2’s lattice is drawn."];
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
