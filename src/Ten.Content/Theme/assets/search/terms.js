// Finds the words of the site that each word of a query stands for.
import { closedUp, fold, jointsOf, partsOf, spellingsOf, wordsOf } from "./words.js";

/**
 * @import { Entry, Index } from "./files.js"
 * @import { Word } from "./words.js"
 *
 * @typedef {Entry & { quality: number, isPrefix: boolean }} Match
 * @typedef {{ isPrefix: boolean, isName: boolean }} Kind
 *
 * @typedef {object} Term
 * @property {Word} word
 * @property {Match[]} matches
 * @property {boolean} [isStopWord] A page need not have it.
 * @property {boolean} [isLast] It may be unfinished.
 * @property {string} [correction] What the word was taken for.
 */

/** How much a match counts beside the word as it was typed. */
const quality = { exact: 1, otherAccents: 0.95, otherForm: 0.8, prefix: 0.45, prefixOfName: 0.02 };

/** These bound what one query downloads. */
const most = { words: 32, shardsOfWord: 3, corrections: 3 };

/** The fewest letters that are corrected to a word, and to the start of one. */
const shortest = { word: 4, start: 5 };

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

/** @param {Index} index @param {Word} word @param {Kind} kind @returns {Promise<Match[]>} */
async function matchesOf(index, word, { isPrefix, isName }) {
  const key = fold(word.text);
  const same = await entriesOf(index, key);

  // A stemmer needs the accents, which the site's own spelling has even if the query lacks them.
  const hasForms = !word.isPaired && key.length > 2 && !(isName && same.length > 0);
  const stems = hasForms ? [word, ...same].map(each => index.stemOf(each.text)) : [];

  // "happy" and "happiness" both become "happi".
  const rootLength = Math.min(key.length, ...stems.map(stem => Math.max(2, sharedLength(key, stem.replace(/i$/, "")))));

  // A form may also end otherwise than its stem: "chevaux" becomes "cheval". A long root is narrow enough to widen.
  const root = key.slice(0, hasForms && rootLength > 4 ? rootLength - 1 : rootLength);
  const kin = hasForms ? key.slice(0, Math.max(2, rootLength - 2)) : root;
  const near = hasForms || isPrefix ? await index.words(key, root, most.shardsOfWord, kin) : same;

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
  return rated.map(match => ({ ...match, isPrefix: match.quality <= quality.prefix }));
}

/** @param {Match[]} matches @param {number} limit */
const atMost = (matches, limit) => matches.map(match => ({ ...match, quality: Math.min(match.quality, limit) }));

/** @param {Index} index @param {Word} word @param {Kind} kind @param {string[]} others More spellings of it. @returns {Promise<Term>} */
async function termOf(index, word, kind, others = []) {
  const spellings = [word.text, ...others].flatMap(spellingsOf);
  const [own, ...rest] = await Promise.all(spellings.map(text => matchesOf(index, { ...word, text }, kind)));
  return { word, matches: [...own, ...atMost(rest.flat(), quality.otherForm)] };
}

/** The terms that a page must have, and the joints, such as `Vec::new`, that put a page first.
 * @param {Index} index @param {string} query */
export async function termsOf(index, query) {
  const all = wordsOf(query);

  // The last character of a run is already in the pair before it.
  const words = all.filter((word, at) => word.end !== all[at - 1]?.end).slice(0, most.words);
  const end = words.at(-1)?.end;
  const joined = jointsOf(words, query);

  /** @param {Word} word */
  async function read(word) {
    const parts = partsOf(word, query);
    const hasArticle = parts.length === 1 && /^\p{Script=Arabic}/u.test(word.text);
    const within = (/** @type {Word} */ joint) => joint.start <= word.start && word.end <= joint.end;
    const others = hasArticle ? parts : closedUp(joined).filter(within);
    const isName = /\d/.test(word.text) || (parts.length > 0 && !hasArticle);
    const kind = { isPrefix: word.end === end || word.isPaired === true, isName };
    const term = await termOf(index, word, kind, others.map(other => other.text));
    const isStopWord = index.manifest.stopWords?.includes(fold(word.text)) && !joined.some(within);
    return { ...term, isStopWord, isLast: word.end === end };
  }

  const [terms, joints] = await Promise.all([
    Promise.all(words.map(read)),
    Promise.all(joined.map(async word => ({ word, matches: await entriesOf(index, fold(word.text)) }))),
  ]);
  return { terms, joints };
}

/** Reads a query less strictly: a name by its parts, and unspaced words as if the site had spaces between them.
 * @param {Index} index @param {Term[]} terms @param {string} query @returns {Promise<Term[]>} */
export async function loosened(index, terms, query) {
  const choices = terms.map(async (term, at) => {
    if (term.matches.length > 0 || term.isStopWord) return [term];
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

/** The words of the site that are one mistake away from a key. Failing that, the starts of words that are, as "deploy" is of "depoly".
 * @param {Index} index @param {string} key */
async function neighboursOf(index, key) {
  // One mistake leaves one end of the word as it should be.
  const reverse = (/** @type {string} */ text) => text.split("").reverse().join("");
  const half = (key.length - 1) >> 1;
  const [forwards, backwards] = await Promise.all([
    index.spellings(`>${key}`, `>${key.slice(0, half)}`),
    index.spellings(`<${reverse(key)}`, `<${reverse(key.slice(half + 1))}`),
  ]);
  const isClose = (/** @type {string} */ each) => differByOneMistake(key, each);
  const whole = [...forwards.map(each => each.slice(1)), ...backwards.map(each => reverse(each.slice(1)))].filter(isClose);
  if (whole.length > 0 || key.length < shortest.start) return [...new Set(whole)];

  // Only a start that has the word's stem counts, or any few letters would be one mistake from some longer word.
  const longer = (await index.spellings(`>${key}`, `>${key[0]}`)).map(each => each.slice(1));
  const startsOf = (/** @type {string} */ each) => [0, 1, -1].map(more => each.slice(0, key.length + more));
  const starts = longer.flatMap(each => startsOf(each).filter(start => isClose(start) && index.stemOf(start) === index.stemOf(each)));
  return [...new Set(starts)];
}

/** A term that matches nothing, read as a typing mistake. The word that most pages have comes first, and finds all its forms.
 * @param {Index} index @param {Term} term @returns {Promise<Term>} */
export async function corrected(index, term) {
  const { word } = term;
  const key = fold(word.text);
  if (term.matches.length > 0 || term.isStopWord || word.isPaired || key.length < shortest.word || key.includes(".")) return term;

  const close = (await neighboursOf(index, key)).slice(0, most.corrections);
  const readings = await Promise.all(close.map(async text => {
    const matches = await matchesOf(index, { ...word, text }, { isPrefix: term.isLast === true, isName: false });
    const own = matches.filter(match => match.key === text).sort((a, b) => b.postings.length - a.postings.length)[0];
    return { text: own?.text ?? text, use: own?.postings.length ?? 0, matches };
  }));
  const [first, ...rest] = readings.sort((a, b) => b.use - a.use);
  if (!first) return term;
  return { word, correction: first.text, matches: [...first.matches, ...atMost(rest.flatMap(each => each.matches), quality.prefix)] };
}
