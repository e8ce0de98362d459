// The models that the tests look at.

import { context } from "./harness.js";

const places = ["Classroom", "Library", "Office"];
const professions = ["Student", "Librarian", "Professor"];
export const careers = [
  context(["Jack", "Jason", "James"], professions, ["x..", ".x.", "..x"]),
  context(professions, places, ["xx.", ".xx", "x.x"]),
];

// K1's base has "barks → fur, tame" and "fur → tame"; no animal barks and swims.
const traits = ["barks", "fur", "tame", "swims"];
export const animals = [
  context(["dog", "cat", "goldfish", "crème shark"], traits, ["xxx.", ".xx.", "..xx", "...x"]),
  context(traits, ["behaviour", "observable", "audible"], ["xxx", ".x.", "xx.", "xx."]),
];

export const shifts = {
  objects: ["Ann", "Bob"],
  attributes: ["desk", "phone"],
  conditions: ["day", "night"],
  triples: [
    ["Ann", "desk", "day"],
    ["Ann", "phone", "day"],
    ["Ann", "phone", "night"],
    ["Bob", "desk", "day"],
    ["Bob", "desk", "night"],
  ],
};

/**
 * All crosses but the diagonal, which gives 2 to the `size` concepts.
 * @param {number} size
 * @param {string} row
 * @param {string} column
 */
export function allButDiagonal(size, row, column) {
  const numbers = [...Array(size).keys()];
  const rows = numbers.map((g) => numbers.map((m) => (g === m ? "." : "x")).join(""));
  return context(numbers.map((g) => row + g), numbers.map((m) => column + m), rows);
}

/**
 * Baskets from a fixed stream of random numbers. An item often brings the next one with it, and a few
 * baskets hold everything but one item, so that no exact rule has much support.
 * @param {number} count
 * @param {number} width
 */
export function baskets(count, width) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const items = [...Array(width).keys()];
  const rows = [...Array(count).keys()].map((basket) => {
    let has = false;
    return items.map((item) => ((basket < width ? item !== basket : (has = random() < (has && item % 3 ? 0.6 : 0.12))) ? "x" : ".")).join("");
  });
  return context(rows.map((_, basket) => `basket ${basket}`), items.map((item) => `item ${item}`), rows);
}

const goods = baskets(300, 10);
export const shop = [goods, context(goods.attributes, ["front", "cold"], ["xx", "xx", "xx", "x.", "x.", "x.", ".x", ".x", "..", ".."])];
