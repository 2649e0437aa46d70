// Finds the words of the site that each word of a query stands for.
import { fold, jointsOf, partsOf, wordsOf } from "./words.js";

/**
 * @import { Entry, Index } from "./files.js"
 * @import { Word } from "./words.js"
 *
 * @typedef {Entry & { quality: number, isPrefix: boolean }} Match
 * @typedef {{ word: Word, matches: Match[] }} Term
 */

/** How much a match counts beside the word as it was typed. */
const quality = { exact: 1, otherAccents: 0.95, otherForm: 0.8, prefix: 0.45, prefixOfName: 0.02 };

/** These bound what one query downloads. */
const most = { words: 32, shardsOfWord: 3, corrections: 3 };

/** @param {string} a @param {string} b */
function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The spellings that a key has in the site. @param {Index} index @param {string} key @returns {Promise<Match[]>} */
async function entriesOf(index, key) {
  const entries = (await index.words(key, key, 1)).filter(entry => entry.key === key);
  return entries.map(entry => ({ ...entry, quality: quality.exact, isPrefix: false }));
}

/** @param {Index} index @param {Word} word @param {{ isPrefix: boolean, isName: boolean }} kind @returns {Promise<Term>} */
async function termOf(index, word, { isPrefix, isName }) {
  const key = fold(word.text);
  const same = await entriesOf(index, key);

  // A stemmer needs the accents, which the site's own spelling has even if the query lacks them.
  const hasForms = !word.isPaired && key.length > 2 && !(isName && same.length > 0);
  const stems = hasForms ? [word, ...same].map(each => index.stemOf(each.text)) : [];

  // "happy" and "happiness" both become "happi".
  const rootLength = Math.min(key.length, ...stems.map(stem => Math.max(2, sharedLength(key, stem.replace(/i$/, "")))));
  const near = hasForms || isPrefix ? await index.words(key, key.slice(0, rootLength), most.shardsOfWord) : same;

  /** @param {Entry} entry */
  function qualityOf(entry) {
    if (entry.key === key) return entry.text === word.text ? quality.exact : quality.otherAccents;
    if (entry.key.endsWith("-")) return 0;
    if (hasForms && stems.includes(index.stemOf(entry.text))) return quality.otherForm;
    if (/^[0-9.]+$/.test(key) && entry.key.startsWith(`${key}.`)) return quality.otherForm;
    if (!isPrefix || !entry.key.startsWith(key)) return 0;
    return isName && same.length > 0 ? quality.prefixOfName : quality.prefix;
  }

  const rated = near.map(entry => ({ ...entry, quality: qualityOf(entry) })).filter(match => match.quality > 0);
  return { word, matches: rated.map(match => ({ ...match, isPrefix: match.quality <= quality.prefix })) };
}

/** The terms that a page must have, and the joints, such as `Vec::new`, that put a page first.
 * @param {Index} index @param {string} query */
export async function termsOf(index, query) {
  const all = wordsOf(query);

  // The last character of a run is already in the pair before it.
  const words = all.filter((word, at) => word.end !== all[at - 1]?.end).slice(0, most.words);
  const end = words.at(-1)?.end;
  const [terms, joints] = await Promise.all([
    Promise.all(words.map(word => termOf(index, word, {
      isPrefix: word.end === end || word.isPaired === true,
      isName: /\d/.test(word.text) || partsOf(word, query).length > 0,
    }))),
    Promise.all(jointsOf(words, query).map(async word => ({ word, matches: await entriesOf(index, fold(word.text)) }))),
  ]);
  return { terms, joints };
}

/** Reads a query less strictly: a name by its parts, and unspaced words as if the site had spaces between them.
 * @param {Index} index @param {Term[]} terms @param {string} query @returns {Promise<Term[]>} */
export async function loosened(index, terms, query) {
  const choices = terms.map(async (term, at) => {
    if (term.matches.length > 0) return [term];
    const [before, after] = [terms[at - 1], terms[at + 1]];
    const isCovered = before?.matches.length && after?.matches.length && before.word.end === after.word.start;
    if (term.word.isPaired && isCovered) return [];

    const parts = await Promise.all(partsOf(term.word, query).map(part => termOf(index, part, { isPrefix: false, isName: false })));
    return parts.length > 0 && parts.every(part => part.matches.length > 0) ? parts : [term];
  });
  return (await Promise.all(choices)).flat();
}

/** True for one letter too many, too few or wrong, or two that changed places. @param {string} a @param {string} b */
function differByOneMistake(a, b) {
  const shared = sharedLength(a, b);
  const [x, y] = [a.slice(shared), b.slice(shared)];
  const isSwap = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return x !== y && (isSwap || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1));
}

/** A term that matches nothing, read as a typing mistake. The word that most pages have comes first.
 * @param {Index} index @param {Term} term @returns {Promise<Term>} */
export async function corrected(index, term) {
  const key = fold(term.word.text);
  if (term.matches.length > 0 || term.word.isPaired || key.length < 4 || key.includes(".")) return term;

  // One mistake leaves one end of the word as it should be.
  const reverse = (/** @type {string} */ text) => text.split("").reverse().join("");
  const half = (key.length - 1) >> 1;
  const [forwards, backwards] = await Promise.all([
    index.spellings(`>${key}`, `>${key.slice(0, half)}`),
    index.spellings(`<${reverse(key)}`, `<${reverse(key.slice(half + 1))}`),
  ]);
  const known = new Set([...forwards.map(each => each.slice(1)), ...backwards.map(each => reverse(each.slice(1)))]);
  const close = [...known].filter(each => differByOneMistake(key, each)).slice(0, most.corrections);
  const entries = await Promise.all(close.map(each => entriesOf(index, each)));
  const byUse = entries.flat().sort((a, b) => b.postings.length - a.postings.length);
  return { word: term.word, matches: byUse.map((entry, at) => ({ ...entry, quality: at === 0 ? quality.exact : quality.prefix })) };
}
