// Takes Mermaid's bundle as it is published. It is packed, since every precompiled copy of Ten holds it.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const read = (/** @type {string} */ path) => readFileSync(`node_modules/mermaid/${path}`);

writeFileSync("assets/mermaid.js.gz", gzipSync(read("dist/mermaid.min.js")));
writeFileSync("licenses/mermaid.txt", `mermaid\n\n${read("LICENSE")}\n${read("THIRD_PARTY_NOTICES")}`);
