// Picks what Ten embeds out of node_modules, into assets/, and the matching licence texts into licenses/.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { grammars, injections } from "tm-grammars";
import { aliases, isRedistributable, licenceNotes } from "./grammars.mjs";

const read = path => readFileSync(`node_modules/${path}`);
const licenceOf = name => `${name}\n\n${read(`${name}/LICENSE`)}\n`;

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function collectKatex() {
  write("assets/katex.js", read("katex/dist/katex.min.js"));
  write("assets/mhchem.js", read("katex/dist/contrib/mhchem.min.js"));
  // Every current browser reads WOFF2; the two older formats would only add weight.
  const css = read("katex/dist/katex.min.css").toString().replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "");
  write("assets/katex/katex.min.css", css);
  for (const font of readdirSync("node_modules/katex/dist/fonts").filter(name => name.endsWith(".woff2")))
    write(`assets/katex/fonts/${font}`, read(`katex/dist/fonts/${font}`));
  write("licenses/katex.txt", licenceOf("katex"));
}

function collectRough() {
  write("assets/rough.js", read("roughjs/bundled/rough.js"));
  const bundled = ["roughjs", "hachure-fill", "path-data-parser", "points-on-curve", "points-on-path"];
  write("licenses/roughjs.txt", bundled.map(licenceOf).join("\n"));
}

function collectGrammars() {
  const kept = [...grammars, ...injections].filter(isRedistributable);
  const rows = kept.map(grammar => {
    const json = JSON.parse(read(`tm-grammars/grammars/${grammar.name}.json`));
    write(`assets/grammars/${grammar.name}.gz`, gzipSync(JSON.stringify(json)));
    const names = [...(grammars.includes(grammar) ? [grammar.name, ...(grammar.aliases ?? [])] : []), ...(aliases[grammar.name] ?? [])];
    // Only the injections that a language asks for, as Vue does: the rest are opt-in editor extensions.
    const injected = injections.filter(other => other.injectTo && grammar.embedded?.includes(other.name));
    return [grammar.name, grammar.scopeName, names.join(" ").toLowerCase(), injected.map(other => other.scopeName).join(" ")].join("\t");
  });
  write("assets/languages.tsv", rows.join("\n"));

  const files = new Set(kept.map(grammar => `${grammar.name}.json`));
  const [preamble, ...notices] = read("tm-grammars/NOTICE").toString().split(/^(?==+\r?\nFiles:)/m);
  const applies = notice => notice.match(/^Files:(.*)/m)[1].split(/[\s,]+/).some(file => files.has(file));
  write("licenses/grammars.txt", [licenceOf("tm-grammars"), licenceNotes, preamble, ...notices.filter(applies)].join("\n"));
}

for (const folder of ["assets", "licenses"])
  rmSync(folder, { recursive: true, force: true });
collectKatex();
collectRough();
collectGrammars();
