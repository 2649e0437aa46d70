const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;
let restarting = Promise.resolve();

async function start() {
  const [command, ...args] = vscode.workspace.getConfiguration("ten").get("server.command");
  // By name, since VS Code has no TOML language of its own. The server ignores files that belong to no site.
  const documentSelector = ["**/*.{md,markdown,html,xml,scriban,yaml,yml,json,csv,tsv}", "**/*.toml"].map((pattern) => ({ scheme: "file", pattern }));
  client = new LanguageClient("ten", "Ten", { command, args }, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Ten could not start '${command}'. Install the .NET tool Ten.LanguageServer, or set ten.server.command.`);
  }
}

async function stop() {
  if (client?.isRunning()) await client.dispose();
}

// One after another, so that two quick changes of the setting leave one server.
function restart() {
  restarting = restarting.then(stop).then(start, start);
  return restarting;
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("ten.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("ten.server") && restart()),
  );
  return restart();
};

exports.deactivate = stop;
