// Orders the pages that have every term: titles, then headings, then text, and within each by BM25.
import { postingsOf } from "./files.js";

/**
 * @import { Posting } from "./files.js"
 * @import { Term } from "./terms.js"
 *
 * @typedef {object} Hit
 * @property {number} page
 * @property {number} part The part of its text to show.
 * @property {boolean} isByTitle True if the title has every term.
 *
 * @typedef {Posting & { quality: number, score: number }} Finding
 */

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
    findings.reduce((sum, each) => sum + (each.parts >> part & 1) * each.rarity, 0));
  return worths.indexOf(Math.max(...worths));
}

/** @param {Term[]} terms @param {Term[]} joints @param {number} pageCount @returns {Hit[]} */
export function rank(terms, joints, pageCount) {
  const distinct = [...new Map(terms.map(term => [term.word.text, term])).values()];
  const [needed, wanted] = [distinct, joints].map(list => list.map(term => findingsOf(term, pageCount)));
  const totalRarity = needed.reduce((sum, each) => sum + each.rarity, 0);

  /** @param {typeof needed} list @param {number} page */
  const on = (list, page) => list.flatMap(({ best, rarity }) => {
    const finding = best.get(page);
    return finding ? [{ ...finding, rarity }] : [];
  });

  const pages = [...needed[0]?.best.keys() ?? []].filter(page => needed.every(each => each.best.has(page)));
  const hits = pages.map(page => {
    const [found, joined] = [on(needed, page), on(wanted, page)];
    const isByTitle = found.every(each => each.titleLength > 0);

    // Of two titles that have every term, the one that has less else is meant.
    const share = isByTitle ? Math.min(...found.map(each => each.quality)) * Math.min(1, found.length / found[0].titleLength) : 0;
    const score = found.reduce((sum, each) => sum + each.score * each.rarity, 0) / totalRarity + 3 * share;
    const tier = share === 1 ? joints.length + 1 : joined.length;
    return { page, isByTitle, tier, score, part: isByTitle ? 0 : bestPart([...found, ...joined]) };
  });
  return hits.sort((a, b) => b.tier - a.tier || b.score - a.score || a.page - b.page);
}
