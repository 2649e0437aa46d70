// Answers a query from an index. It knows nothing of the page that shows the answer.
import { Index } from "./files.js";
import { marked, marksIn, passageOf } from "./passage.js";
import { rank, telling } from "./rank.js";
import { corrected, loosened, termsOf } from "./terms.js";
import { fold } from "./words.js";

/**
 * @import { Marked, Marker } from "./passage.js"
 * @import { Hit } from "./rank.js"
 * @import { Term } from "./terms.js"
 *
 * @typedef {{ url: string, section: string, date?: string, title: Marked, heading: Marked, passage: Marked }} Found
 * @typedef {Found & { isByTitle: boolean }} Result
 *
 * @typedef {object} Answer
 * @property {number} total
 * @property {Result[]} results
 * @property {boolean} [isPartial] True if no page has every word.
 * @property {string} [correction] The query that was answered, if the one that was typed had a mistake.
 */

/** @type {Map<string, Promise<Index>>} */
const indexes = new Map();

/** @param {Term[]} terms @returns {Marker} */
function markerOf(terms) {
  const termOfKey = new Map(terms.flatMap(({ matches }, term) => matches.map(match => [match.key, term])));
  return ({ text, start, end, isPaired }) => {
    const term = termOfKey.get(fold(text));
    if (term === undefined) return undefined;

    // One character is found through the pairs that it starts.
    const typed = terms[term].word;
    return { start, end: isPaired ? Math.min(end, start + typed.end - typed.start) : end, term };
  };
}

/** @param {Index} index @param {Hit} hit @param {Marker} marker @returns {Promise<Result>} */
async function resultOf(index, hit, marker) {
  const { url, title, section, date, blocks } = await index.part(hit.page, hit.part);
  const { id, heading, passage } = passageOf(blocks, marker);
  const leadsToHeading = id !== "" && !hit.isByTitle;

  // The index lies in /ten/search/, and names pages from the site's root so that it holds under any base path.
  const target = new URL(`../..${url}${leadsToHeading ? `#${encodeURIComponent(id)}` : ""}`, index.url);
  return {
    url: target.pathname + target.hash,
    section,
    date,
    title: marked(title, marksIn(title, marker)),
    heading: leadsToHeading ? heading : [""],
    passage,
    isByTitle: hit.isByTitle,
  };
}

/** @param {string} query @param {Term} term */
const withCorrection = (query, { word, correction }) => correction ? query.slice(0, word.start) + correction + query.slice(word.end) : query;

/** @param {Index} index @param {string} query @param {number} count @returns {Promise<Answer>} */
async function answer(index, query, count) {
  const { terms: typed, joints } = await termsOf(index, query);
  const { pages } = index.manifest;
  const isComplete = (/** @type {Hit[]} */ hits) => hits.some(hit => !hit.isPartial);

  // The answer to a question seldom has all its words, so a page that is about some of them competes with those that have all.
  const isQuestion = typed[0]?.isStopWord === true;
  let terms = await loosened(index, typed, query);
  let hits = rank(terms, joints, pages, isQuestion);
  let correction;
  if (!isComplete(hits)) {
    terms = await Promise.all(typed.map(term => corrected(index, term)));
    hits = rank(terms, joints, pages, isQuestion);
    if (!isComplete(hits)) hits = rank(terms, joints, pages, true);
    else correction = terms.reduceRight((text, term) => withCorrection(text, term), query);
  }

  const marker = markerOf([...telling(terms), ...joints]);
  const results = await Promise.all(hits.slice(0, count).map(hit => resultOf(index, hit, marker)));
  return { total: hits.length, results, correction, isPartial: hits.length > 0 && !isComplete(hits) };
}

/** @param {string} manifest The URL of the index. @param {string} query @param {number} count How many results to describe. */
export async function search(manifest, query, count) {
  async function attempt() {
    const index = indexes.get(manifest) ?? Index.open(new URL(manifest));
    indexes.set(manifest, index);
    try {
      return await answer(await index, query, count);
    } catch (fault) {
      if (indexes.get(manifest) === index) indexes.delete(manifest);
      throw fault;
    }
  }

  // A file is gone if the site was published again since the manifest was read.
  return attempt().catch(attempt);
}
