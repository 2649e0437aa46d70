// Makes the copy of KaTeX that Jint runs. An interpreter pays for every call and store that Node's compiler would drop,
// so the hottest get a short cut. None may change a result: KatexEngineTests compares this copy with the published one.
import { readFileSync, writeFileSync } from "node:fs";

/** @type {[RegExp, string][]} */
const edits = [
  // Comments, which are a third of what there is to parse.
  [/^ *\/\*\*[^]*?\*\/\n|^ *\/\/.*\n/gm, ""],
  // Constructors clear each field before they set it.
  [/^ +this\.\w+ = void 0;\n/gm, ""],
  // No script that needs a fallback font lies within Latin-1.
  [/^function scriptFromCodepoint\(codepoint\) \{$/m, "$& if (codepoint < 0x100) return null;"],
  [/^ {2}popToken\(\) \{$/m, "$& return this.stack.pop() ?? this.lexer.lex();"],
  // Most tokens are no macro, and come back as they are.
  [/^ {2}expandNextToken\(\) \{$/m, `$&
    var next = this.stack.pop() ?? this.lexer.lex();
    if (!(next.treatAsRelax || next.text in this.macros.current || next.text in this.macros.builtins)) return next;
    this.stack.push(next);`],
  // Most tokens are one character of ASCII, with no accent after it. Category 14 starts a comment.
  [/^ {4}var pos = this\.tokenRegex\.lastIndex;$/m, `$&
    var plain = input[pos];
    if (plain > " " && plain <= "~" && plain !== "\\\\" && !(input[pos + 1] > "~") && this.catcodes[plain] !== 14)
      return new Token(plain, new SourceLocation(this, pos, this.tokenRegex.lastIndex = pos + 1));`],
  // The parser looks at each token several times.
  [/\bthis\.fetch\(\)/g, "(this.nextToken ?? this.fetch())"],
  [/\bthis\.consume\(\);/g, "this.nextToken = null;"],
  // Spans are most of the tree, and half of them are empty.
  [/^(var initNode = .*\n([^]*?)^\};$[^]*?^class Span \{\n.*\n) +initNode\.call\(.*\n/m, "$1$2"],
  [/^ {2}sizeElementFromChildren\(span\);$/m, "  if (children?.length) sizeElementFromChildren(span);"],
  [/i < elem\.children\.length; i\+\+\) \{\n +var child = elem\.children\[i\];/, "i < count; i++) { var child = all[i];"],
  [/^var sizeElementFromChildren = .*\{$/m, "$& var all = elem.children, count = all.length;"],
  [/if \((?=\/\[îïíì\]\/\.test\(this\.text\))/, `$&(text.length !== 1 || text > "~") && `],
  // KatexMarkup.cs writes these kinds of node.
  [/^export \{.*\};$/m, "return { ...katex, inner: { Span, SymbolNode, MathNode, TextNode, DocumentFragment, makeEm } };"],
];

let source = readFileSync("node_modules/katex/dist/katex.mjs", "utf8");
for (const [pattern, replacement] of edits) {
  const edited = source.replace(pattern, replacement);
  if (edited === source) throw new Error(`This version of KaTeX has nothing that matches ${pattern}. Mend or drop that edit.`);
  source = edited;
}
writeFileSync("assets/katex-for-jint.js", `var katex = (function () {\n"use strict";\n${source}})();\n`);
