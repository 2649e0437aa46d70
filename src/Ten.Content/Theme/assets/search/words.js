// Splits text into words as the indexer does. A test holds this file and SearchWords.cs to one another.

/**
 * @typedef {object} Word
 * @property {string} text In lower case, with its accents.
 * @property {number} start
 * @property {number} end
 * @property {boolean} [isPaired] Two characters of a script that has no spaces, or the last one of a run.
 */

// Thai and Lao, Myanmar, Khmer, kana, Chinese characters and Hangul.
const unspaced = String.raw`[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u30ff\u3130-\u318f\u31f0-\u31ff`
  + String.raw`\u3400-\u9fff\uac00-\ud7af\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{3ffff}]`;
const letter = String.raw`[\p{L}\p{Nd}\p{Nl}_]`;
const character = String.raw`(?=${unspaced})${letter}[\p{M}\uff9e\uff9f]*`;
const language = String.raw`[A-Za-z](?:#|\+\+)(?![A-Za-z])`;
const plain = String.raw`(?:[0-9]\.(?=[0-9])|(?!${unspaced})${letter}\p{M}*)+`;
const runs = new RegExp(`((?:${character})+)|${language}|${plain}`, "gu");
const characters = new RegExp(character, "gu");

const longestWord = 80;
const joiners = ["-", ".", "::"];

/** "The", also after "and", "with", "so", "like" and "for". */
const arabicArticle = /^(?:[وبفك]?ال|لل)(?=.{2})/;

/** @type {Record<string, string>} Letters that Unicode does not take apart. */
const plainLetters = { ß: "ss", æ: "ae", œ: "oe", ﬁ: "fi", ﬂ: "fl", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" };

/** A word without its accents, or the vowel signs of Hebrew and Arabic. @param {string} word */
export function fold(word) {
  const bare = word.normalize("NFD").replace(/[\u0300-\u036f]|[\u0591-\u05c7]|\u0640|[\u064b-\u065f]|\u0670/g, "");
  return bare.replace(/[ßæœﬁﬂøłđıς]/g, found => plainLetters[found]).normalize();
}

/** @param {string} text @param {number} start @returns {Word} */
function wordAt(text, start) {
  const usual = text.replace(/[\uff01-\uff9f]/g, odd => odd.normalize("NFKC")).replaceAll("İ", "i");
  return { text: usual.toLowerCase().normalize(), start, end: start + text.length };
}

/** @param {string} text @returns {Word[]} */
export function wordsOf(text) {
  return [...text.matchAll(runs)].flatMap(({ 0: run, 1: unspacedRun, index }) => {
    if (!unspacedRun) return run.length <= longestWord && /[^_]/.test(run) ? [wordAt(run, index)] : [];
    const units = [...run.matchAll(characters)];
    return units.map((unit, at) => ({ ...wordAt(unit[0] + (units[at + 1]?.[0] ?? ""), index + unit.index), isPaired: true }));
  });
}

/** The parts of `is_some_and`, `MapTen` or `v1.2`, and an Arabic word without its article. A plain word has none.
 * @param {Word} word @param {string} text */
export function partsOf(word, text) {
  if (word.isPaired || word.text.endsWith("-")) return [];
  const whole = text.slice(word.start, word.end);
  const article = arabicArticle.exec(whole)?.[0];
  if (article) return [wordAt(whole.slice(article.length), word.start + article.length)];

  const humps = whole.replace(/[\p{Ll}0-9](?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll}{2})/gu, "$& ");
  const pieces = (whole.includes(".") ? humps.replace(/\p{L}(?=[0-9])/gu, "$& ") : humps).split(/[_ ]/);
  let at = 0;
  return pieces.filter(piece => piece.length > 1 && piece !== whole).map(piece => {
    const start = whole.indexOf(piece, at);
    at = start + piece.length;
    return wordAt(piece, word.start + start);
  });
}

/** Joined words, as in `rust-analyzer`, `site.toml` or `std::mem::take`: each two neighbours, and the whole of a longer chain.
 * Each is written with a "-" after it, which no word has. @param {Word[]} words @param {string} text */
export function jointsOf(words, text) {
  /** @type {Word[][]} */
  const chains = [];
  words.forEach((word, at) => {
    const left = words[at - 1];
    const isJoined = left && !left.isPaired && !word.isPaired && joiners.includes(text.slice(left.end, word.start));
    if (isJoined) chains[chains.length - 1].push(word);
    else chains.push([word]);
  });
  return chains.flatMap(chain => {
    const spans = chain.slice(1).map((word, at) => [chain[at].start, word.end]);
    if (chain.length > 2) spans.push([chain[0].start, chain[chain.length - 1].end]);
    const short = spans.filter(([start, end]) => end - start <= longestWord);
    return short.map(([start, end]) => ({ ...wordAt(`${text.slice(start, end)}-`, start), end }));
  });
}

/** `Wi-Fi` as `wifi`: each joint of two words and a hyphen, written as one word. @param {Word[]} joints @returns {Word[]} */
export function closedUp(joints) {
  const pairs = joints.filter(({ text }) => /^[a-z]+-[a-z]+-$/.test(text));
  return pairs.map(joint => ({ ...joint, text: joint.text.replaceAll("-", "") }));
}

/** Arabic and Persian keyboards give other characters for yeh and kaf, which look alike. @param {string} text */
export function spellingsOf(text) {
  return [...new Set([text, text.replace(/[يى]/g, "ی").replaceAll("ك", "ک"), text.replaceAll("ی", "ي").replaceAll("ک", "ك")])];
}
