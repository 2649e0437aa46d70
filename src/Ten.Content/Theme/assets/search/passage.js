// Picks the piece of a page's text that shows why it matched.
import { closedUp, jointsOf, partsOf, wordsOf } from "./words.js";

/**
 * @import { Block } from "./files.js"
 * @import { Word } from "./words.js"
 *
 * @typedef {{ start: number, end: number, term: number }} Mark
 * @typedef {(word: Word) => Mark | undefined} Marker
 * @typedef {string[]} Marked A text in pieces, of which every second one is marked.
 */

const passageLength = 170;
const lead = 40;

/** @param {string} text @param {Marker} marker @returns {Mark[]} */
export function marksIn(text, marker) {
  const words = wordsOf(text);
  const marksInParts = (/** @type {Word} */ word) => partsOf(word, text).flatMap(part => marker(part) ?? []);
  const joints = jointsOf(words, text);
  const marks = [...words, ...joints].flatMap(word => marker(word) ?? marksInParts(word));
  marks.push(...closedUp(joints).flatMap(word => marker(word) ?? []));
  return marks.sort((a, b) => a.start - b.start);
}

/** @param {string} text @param {Mark[]} marks @returns {Marked} */
export function marked(text, marks, from = 0, to = text.length) {
  const edges = [from];
  for (const { start, end } of marks.filter(mark => mark.start >= from && mark.end <= to)) {
    // Pairs of characters overlap, and so do joints.
    if (edges.length > 1 && start <= edges[edges.length - 1]) edges[edges.length - 1] = Math.max(end, edges[edges.length - 1]);
    else edges.push(start, end);
  }
  return edges.map((edge, at) => text.slice(edge, edges[at + 1] ?? to));
}

/** @param {Mark[]} marks */
const variety = marks => new Set(marks.map(mark => mark.term)).size;

/** The first of some items that has the highest score. @template T @param {T[]} items @param {(item: T) => number} score
 * @returns {T | undefined} */
function best(items, score) {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

/** A place to cut: the next space if one is near, and never inside a character. @param {string} text @param {number} at */
function cutNear(text, at) {
  if (at <= 0 || at >= text.length) return Math.max(0, Math.min(at, text.length));
  const space = text.slice(at, at + lead / 2).indexOf(" ");
  return at + (space >= 0 ? space : /^[\p{M}\p{Cs}]*/u.exec(text.slice(at))?.[0].length ?? 0);
}

/** @param {string} text @param {Mark[]} marks @returns {Marked} */
function excerpt(text, marks) {
  const within = (/** @type {Mark} */ first) =>
    marks.filter(mark => mark.start >= first.start && mark.end <= first.start + passageLength - lead);
  const first = best(marks.slice(0, 200), mark => variety(within(mark)));
  const from = first && first.end > passageLength - lead ? cutNear(text, first.start - lead) : 0;
  const to = cutNear(text, from + passageLength);

  const pieces = marked(text, marks, from, to);
  if (from > 0) pieces[0] = `…${pieces[0]}`;
  if (to < text.length) pieces[pieces.length - 1] += " …";
  return pieces;
}

/** The block that has most of the terms, where its heading counts for more than its text, and then the one that uses them most.
 * @param {Block[]} blocks @param {Marker} marker */
export function passageOf(blocks, marker) {
  const read = blocks.map(([id, heading, text]) => ({ id, heading, text, above: marksIn(heading, marker), marks: marksIn(text, marker) }));
  const block = best(read, ({ above, marks, text }) =>
    4 * variety([...above, ...marks]) + 2 * variety(above) + Math.sign(text.length) + Math.min(marks.length, 5) / 10);
  if (!block) return { id: "", heading: [""], passage: [""] };
  return { id: block.id, heading: marked(block.heading, block.above), passage: excerpt(block.text, block.marks) };
}
