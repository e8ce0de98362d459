// The ticked conditions, which the views of rules and of tables share.

import { Signal } from "./dom.js";
import { CONDITIONS, data, everything, resolve } from "./model.js";

/** A triadic context has no table without a condition, so it starts with its first. */
const firstTicks = data.kind === "triadic" ? everything(CONDITIONS).slice(0, 1) : [];

export const selection = {
  ticked: firstTicks,
  resolved: resolveTicks(firstTicks),
  changed: new Signal(),
};

/** @param {number[]} conditions */
export function tick(conditions) {
  selection.ticked = conditions.toSorted((a, b) => a - b);
  selection.resolved = resolveTicks(selection.ticked);
  selection.changed.send();
}

/** @param {number[]} conditions */
function resolveTicks(conditions) {
  return data.kind === "triadic" && conditions.length === 0 ? undefined : resolve(conditions);
}
