// Cuts snowball-stemmers into one module a language, so that a reader downloads only the stemmer of the site's.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const languages = {
  ar: "arabic", ca: "catalan", cs: "czech", da: "danish", de: "german", en: "english", es: "spanish", eu: "basque", fi: "finnish",
  fr: "french", ga: "irish", hu: "hungarian", hy: "armenian", it: "italian", nb: "norwegian", nl: "dutch", nn: "norwegian",
  no: "norwegian", pt: "portuguese", ro: "romanian", ru: "russian", sl: "slovene", sv: "swedish", ta: "tamil", tr: "turkish",
};

const folder = "node_modules/snowball-stemmers";
const { name, version, author, license, homepage } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
const notice = `${name} ${version} by ${author}, ${license} licence, ${homepage}
It ports the Snowball stemmers by Martin Porter and Richard Boulton, BSD-3-Clause licence, https://snowballstem.org/license.html`;

// The bundle declares its helpers and then a class for each language, all at one depth.
const declarations = readFileSync(`${folder}/snowball-stemmers.js`, "utf8").split(/^(?=(?: {4})?(?:var|function) \w)/m);
const [typeOf, ...rest] = declarations;
const helpers = rest.slice(0, rest.findIndex(text => text.includes("var arabicStemmer =")));

mkdirSync("assets/stemmers", { recursive: true });
for (const [code, language] of Object.entries(languages)) {
  const stemmer = rest.find(text => text.includes(`var ${language}Stemmer =`));
  if (!stemmer) throw new Error(`${name} ${version} has no stemmer for ${language}.`);

  const source = `${typeOf.split("\n")[0]}\n${helpers.join("")}${stemmer}
    const stemmer = new ${language}Stemmer();
    export function stem(word) { stemmer.setCurrent(word); stemmer.stem(); return stemmer.getCurrent(); }\n`;
  writeFileSync(`assets/stemmers/${code}.js`, `/*! ${notice} */\n${source.replace(/^\s+/gm, "")}`);
}
writeFileSync("licenses/stemmers.txt", `${notice}\n`);
