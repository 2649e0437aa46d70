// Packs Lucide's icons into one file. Each line has a name, a tab, and what stands inside that icon's <svg>.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const folder = "node_modules/lucide-static";

const lines = readdirSync(`${folder}/icons`).filter(file => file.endsWith(".svg")).sort().map(file => {
  const shapes = /<svg[^>]*>(.*)<\/svg>/s.exec(readFileSync(`${folder}/icons/${file}`, "utf8"))?.[1];
  if (!shapes) throw new Error(`${file} is no SVG.`);
  return `${file.slice(0, -".svg".length)}\t${shapes.replace(/\s+/g, " ").replace(/ \/>/g, "/>").replace(/> </g, "><").trim()}`;
});

for (const each of ["assets", "licenses"]) mkdirSync(each, { recursive: true });
writeFileSync("assets/icons.tsv.gz", gzipSync(lines.join("\n")));
writeFileSync("licenses/lucide.txt", `lucide-static\n\n${readFileSync(`${folder}/LICENSE`)}`);
