// Orders the pages that have the terms: titles, then headings, then text, and within each by BM25.
import { postingsOf } from "./files.js";

/**
 * @import { Posting } from "./files.js"
 * @import { Term } from "./terms.js"
 *
 * @typedef {object} Hit
 * @property {number} page
 * @property {number} part The part of its text to show.
 * @property {boolean} isByTitle True if the title has every term.
 * @property {boolean} isPartial True if it lacks a term.
 *
 * @typedef {Posting & { quality: number, score: number }} Finding
 */

/** Where pages may lack terms: the share of the fullest page's rarity that a page needs, and what merely having a term is worth. */
const leastShare = 0.4;
const worthOfHaving = 1;

/** @param {Posting} posting */
function worth({ titleLength, inHeading, strength }) {
  if (titleLength > 0) return 5 + strength / 4;
  return inHeading ? 1.5 + strength / 2 : 0.2 + 0.8 * strength;
}

/** Each page's best match of a term, and how rare the term is. @param {Term} term @param {number} pageCount */
function findingsOf({ matches }, pageCount) {
  /** @type {Map<number, Finding>} */
  const best = new Map();
  const withWholeWord = new Set();
  for (const match of matches) {
    for (const posting of postingsOf(match)) {
      const score = match.quality * worth(posting);
      if (score > (best.get(posting.page)?.score ?? 0)) best.set(posting.page, { ...posting, quality: match.quality, score });
      if (!match.isPrefix) withWholeWord.add(posting.page);
    }
  }
  const count = withWholeWord.size || best.size;
  return { best, rarity: Math.log(1 + (pageCount - count + 0.5) / (count + 0.5)) };
}

/** The first of the parts whose terms are worth most. @param {(Finding & { rarity: number })[]} findings */
function bestPart(findings) {
  const any = findings.reduce((parts, each) => parts | each.parts, 1);
  const worths = Array.from({ length: 32 - Math.clz32(any) }, (_, part) =>
    findings.reduce((sum, each) => sum + ((each.parts || 1) >> part & 1) * each.rarity, 0));
  return worths.indexOf(Math.max(...worths));
}

/** The terms that a page needs: all but the stop words, unless there are no others. @param {Term[]} terms */
export const telling = terms => terms.every(term => term.isStopWord) ? terms : terms.filter(term => !term.isStopWord);

/** @param {{ rarity: number }[]} list */
const rarityOf = list => list.reduce((sum, each) => sum + each.rarity, 0);

/** @param {Term[]} terms @param {Term[]} joints @param {number} pageCount
 * @param {boolean} allowsPartial True to list the pages that lack some terms too, if they have the rarer ones. @returns {Hit[]} */
export function rank(terms, joints, pageCount, allowsPartial = false) {
  const distinct = [...new Map(terms.map(term => [term.word.text, term])).values()];
  const stopWords = distinct.filter(term => !telling(distinct).includes(term));
  const [needed, optional, wanted] = [telling(distinct), stopWords, joints].map(list => list.map(term => findingsOf(term, pageCount)));

  /** @param {typeof needed} list @param {number} page */
  const on = (list, page) => list.flatMap(({ best, rarity }) => {
    const finding = best.get(page);
    return finding ? [{ ...finding, rarity }] : [];
  });

  const candidates = new Set((allowsPartial ? needed : needed.slice(0, 1)).flatMap(each => [...each.best.keys()]));
  const pages = [...candidates].map(page => ({ page, found: on(needed, page) }));
  const fullest = pages.reduce((most, { found }) => Math.max(most, rarityOf(found)), 0);
  const isNear = (/** @type {ReturnType<typeof on>} */ found) =>
    rarityOf(found) >= fullest * leastShare || found.some(each => each.titleLength > 0);
  const kept = pages.filter(({ found }) => allowsPartial ? isNear(found) : found.length === needed.length);

  const hits = kept.map(({ page, found }) => {
    const joined = on(wanted, page);
    const isPartial = found.length < needed.length;
    const isByTitle = !isPartial && found.every(each => each.titleLength > 0);

    // Of two titles that have every term, the one that has less else is meant. Here stop words count.
    const inTitle = [...found, ...on(optional, page).filter(each => each.titleLength > 0)];
    const covered = Math.min(1, inTitle.length / found[0].titleLength) * inTitle.length / distinct.length;
    const share = isByTitle ? Math.min(...inTitle.map(each => each.quality)) * covered : 0;

    const sum = found.reduce((total, each) => total + (each.score + (allowsPartial ? worthOfHaving : 0)) * each.rarity, 0);
    const score = sum / rarityOf(needed) + 3 * share;
    const tier = share === 1 ? joints.length + 1 : joined.length;
    return { page, isByTitle, isPartial, tier, score, part: isByTitle ? 0 : bestPart([...found, ...joined]) };
  });
  return hits.sort((a, b) => b.tier - a.tier || b.score - a.score || a.page - b.page);
}
