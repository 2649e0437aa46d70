// Draws formulas for NodeKatex.cs until its input closes. A message is its length in four bytes, then UTF-8.
// An empty answer leaves the formula to Jint, so that only Jint's limits ever refuse one.
import { readSync, writeSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";

// What stays within these stays well within the statements that Jint allows.
const maxMilliseconds = 250;
const maxLength = 300_000;

/** @param {number} length */
function read(length) {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length;) {
    const count = readSync(0, bytes, filled, length - filled, null);
    if (count === 0) process.exit();
    filled += count;
  }
  return bytes;
}

const receive = () => read(read(4).readInt32LE()).toString();

/** @param {string} text */
function send(text) {
  const bytes = Buffer.from("    " + text);
  bytes.writeInt32LE(bytes.length - 4);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(1, bytes, sent);
}

// A build is over before inlining would repay the time that it takes to compile.
setFlagsFromString("--no-turbo-inlining");
// TeX's \message and \show print.
console.log = console.warn = console.error = () => {};

const library = { exports: {} };
new Function("module", "exports", receive())(library, library.exports);
const draw = runInThisContext(receive())(library.exports, (/** @type {{ toMarkup(): string }} */ tree) => tree.toMarkup());

/** @param {string} request */
function answer(request) {
  try {
    const start = Date.now();
    const text = draw(request);
    return text.length <= maxLength && Date.now() - start <= maxMilliseconds ? text : "";
  } catch {
    return "";
  }
}

for (;;) send(answer(receive()));
