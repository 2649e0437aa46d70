// Runs an exported site's own search scripts. The arguments are a verb and the path of a manifest; the input is a JSON list of texts.
import { readFile } from "node:fs/promises";
import { json } from "node:stream/consumers";
import { pathToFileURL } from "node:url";

const [verb, path] = process.argv.slice(2);
const manifest = pathToFileURL(path);
const root = new URL("../..", manifest).pathname;
const { search } = await import(new URL("engine.js", manifest));
const { closedUp, fold, jointsOf, partsOf, wordsOf } = await import(new URL("words.js", manifest));

globalThis.fetch = async url => new Response(await readFile(url));

const bracketed = pieces => pieces.map((piece, at) => at % 2 ? `[${piece}]` : piece).join("");

async function answer(query) {
  const { results, ...rest } = await search(manifest.href, query, 10);
  return {
    ...rest,
    results: results.map(({ url, section, title, heading, passage }) =>
      ({ url: url.slice(root.length - 1), section, title: bracketed(title), heading: bracketed(heading), passage: bracketed(passage) })),
  };
}

function keysOf(text) {
  const words = wordsOf(text);
  const joints = jointsOf(words, text);
  return [...words, ...words.flatMap(word => partsOf(word, text)), ...joints, ...closedUp(joints)].map(word => fold(word.text));
}

const texts = await json(process.stdin);
console.log(JSON.stringify(await Promise.all(texts.map(verb === "split" ? keysOf : answer))));
