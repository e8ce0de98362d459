// Reads the lists of numbers that `src/report/packed.rs` writes as text.

const PACKED_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const digitsByCode = Int8Array.from({ length: 128 }, (_, code) => PACKED_DIGITS.indexOf(String.fromCharCode(code)));

/** @param {Packed} text */
export function unpackLists(text) {
  /** @type {number[][]} */
  const lists = [[]];
  let [number, weight] = [0, 1];
  for (let place = 0; place < text.length; place += 1) {
    const digit = digitsByCode[text.charCodeAt(place)];
    if (digit < 0) {
      lists.push([]);
    } else if (digit < 32) {
      lists[lists.length - 1].push(number + digit * weight);
      [number, weight] = [0, 1];
    } else {
      number += (digit - 32) * weight;
      weight *= 32;
    }
  }
  // Nothing follows the last comma.
  return lists.slice(0, -1);
}

/** @param {Packed} text */
export function unpackSets(text) {
  const sets = unpackLists(text);
  for (const set of sets) {
    for (let place = 1; place < set.length; place += 1) set[place] += set[place - 1];
  }
  return sets;
}
