// Reads the files of one language's index, as SearchIndex.cs writes them.
import { fold } from "./words.js";

/**
 * @typedef {[firstKey: string, file: string][]} Shards In the order of their keys.
 *
 * @typedef {object} Manifest
 * @property {number} version
 * @property {number} pages
 * @property {string | null} stemmer
 * @property {string[]} [stopWords] Keys that a page need not have, such as "how" and "the".
 * @property {Shards} words Each of these files lists shards.
 * @property {Shards} spellings So does each of these.
 * @property {string[]} catalogs
 *
 * @typedef {{ key: string, text: string, postings: string }} Entry A word of the site. Its key has no accents.
 *
 * @typedef {object} Posting What one page has of one word.
 * @property {number} page
 * @property {number} strength BM25's term frequency, above 0 and at most 1.
 * @property {boolean} inHeading
 * @property {number} titleLength The number of words in the title, or 0 if this is none of them.
 * @property {number} parts A bit for each part of the page's text that has it. The introduction counts for none.
 *
 * @typedef {[id: string, heading: string, text: string]} Block
 * @typedef {{ url: string, title: string, section: string, date?: string, blocks: Block[] }} Part
 */

const version = 1;
const pagesInCatalog = 128;
const strengths = 16;
const patience = 20_000;

/** @param {URL} url @param {RequestCache} cache @returns {Promise<unknown>} */
async function fetchJson(url, cache) {
  const response = await fetch(url, { cache, signal: AbortSignal.timeout(patience) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}

/** @param {Shards} shards @param {string} key */
function shardOf(shards, key) {
  const next = shards.findIndex(([first]) => first > key);
  return Math.max(0, (next < 0 ? shards.length : next) - 1);
}

/** The files with the keys that start with `root`: the `most` that are nearest to `key`, in the order of their keys.
 * @param {Shards} shards @param {string} key @param {string} root @param {number} most */
function filesNear(shards, key, root, most) {
  const [own, first, last] = [key, root, `${root}\uffff`].map(each => shardOf(shards, each));
  const distance = (/** @type {number} */ at) => at === first && at !== own ? 0.5 : Math.abs(at - own);
  const range = shards.slice(first, last + 1).map(([, file], at) => ({ file, distance: distance(first + at) }));
  const nearest = new Set([...range].sort((a, b) => a.distance - b.distance).slice(0, most));
  return range.filter(each => nearest.has(each)).map(({ file }) => file);
}

/** Numbers have five bits to a character, the lowest first. A last digit counts from "(" and any other from "]".
 * @param {Entry} entry @returns {Posting[]} */
export function postingsOf({ postings }) {
  let at = 0;
  /** @returns {number} */
  function next() {
    const code = postings.charCodeAt(at++);
    return code >= 93 ? code - 93 + 32 * next() : code - 40;
  }

  const found = [];
  for (let page = 0; at < postings.length;) {
    page += next();
    const [code, parts] = [next(), next()];
    const [strength, place] = [(code % strengths + 1) / strengths, Math.floor(code / strengths)];
    found.push({ page, strength, inHeading: place % 2 === 1, titleLength: place >> 1, parts });
  }
  return found;
}

export class Index {
  /** @type {Map<string, Promise<unknown>>} */
  #files = new Map();

  /** @param {URL} url The manifest's, which alone has no fingerprint. */
  static async open(url) {
    const manifest = /** @type {Manifest} */ (await fetchJson(url, "no-cache"));
    if (manifest.version !== version) throw new Error(`${url} has version ${manifest.version}, and this script reads ${version}.`);

    // A browser never tries a failed module again, so search goes on without word forms.
    const stemmer = manifest.stemmer && await import(new URL(manifest.stemmer, url).href).catch(() => null);
    return new Index(url, manifest, stemmer ? stemmer.stem : word => word);
  }

  /** @param {URL} url @param {Manifest} manifest @param {(word: string) => string} stem */
  constructor(url, manifest, stem) {
    this.url = url;
    this.manifest = manifest;
    this.stemOf = (/** @type {string} */ word) => fold(stem(word));
  }

  /** The words whose keys start with `root`, from at most `most` shards, and those in the same shards that start with `kin`.
   * @param {string} key @param {string} root @param {number} most @returns {Promise<Entry[]>} */
  async words(key, root, most, kin = root) {
    const rows = /** @type {[string, string, string?][]} */ (await this.#rowsNear(this.manifest.words, key, root, most));
    const starting = rows.filter(([each]) => each.startsWith(kin));
    return starting.map(([each, postings, text]) => ({ key: each, text: text ?? each, postings }));
  }

  /** The keys that start with `root`, where each is listed as ">key" and as "<yek". @param {string} key @param {string} root */
  async spellings(key, root) {
    const rows = /** @type {[string][]} */ (await this.#rowsNear(this.manifest.spellings, key, root, 2));
    return rows.flat().filter(each => each.startsWith(root));
  }

  /** @param {number} page @param {number} part */
  async part(page, part) {
    const catalog = /** @type {string[][]} */ (await this.#read(this.manifest.catalogs[Math.floor(page / pagesInCatalog)]));
    return /** @type {Part} */ (await this.#read(catalog[page % pagesInCatalog][part]));
  }

  /** @param {Shards} lists @param {string} key @param {string} root @param {number} most */
  async #rowsNear(lists, key, root, most) {
    const shards = /** @type {Shards} */ (await this.#rowsOf(filesNear(lists, key, root, most)));
    return this.#rowsOf(filesNear(shards, key, root, most));
  }

  /** @param {string[]} files @returns {Promise<unknown[]>} */
  async #rowsOf(files) {
    return (await Promise.all(files.map(file => this.#read(file)))).flat();
  }

  /** @param {string} file */
  #read(file) {
    const reading = this.#files.get(file) ?? fetchJson(new URL(`${file}.json`, this.url), "default");
    this.#files.set(file, reading);
    return reading;
  }
}
