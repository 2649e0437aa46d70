// Bundles the extension into obj/, with the licence of every package that ends up inside it.
import { build } from "esbuild";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const { metafile } = await build({
  entryPoints: ["extension.js"],
  outfile: "obj/extension.js",
  bundle: true,
  platform: "node",
  external: ["vscode"],
  minify: true,
  metafile: true,
});

const packages = new Set(Object.keys(metafile.inputs).flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
const notices = [...packages].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!licence) throw new Error(`${folder} has no licence file.`);
  return `${folder.split("node_modules/").pop()}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
});
writeFileSync("obj/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
copyFileSync("../../LICENSE", "obj/LICENSE.txt");
