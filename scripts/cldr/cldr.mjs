import { readFileSync, writeFileSync } from "node:fs";

/** @param {string} path A JSON file in one of CLDR's packages. */
export const read = path => JSON.parse(readFileSync(new URL(`node_modules/${path}`, import.meta.url), "utf8"));

export const version = read("cldr-core/package.json").cldrVersion;

/**
 * @param {string} path From src/Ten.Content.
 * @param {string} text
 */
export const write = (path, text) => writeFileSync(new URL(`../../src/Ten.Content/${path}`, import.meta.url), text);
