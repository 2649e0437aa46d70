using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc;
using Ten.LanguageServer;

if (args is ["--version"])
{
    Console.WriteLine(Server.Version);
    return 0;
}
// Clients add --stdio and --clientProcessId on their own.
if (args.Any(argument => argument != "--stdio" && !argument.StartsWith("--clientProcessId", Ordinal)))
{
    Console.WriteLine("Usage: ten-lsp [--stdio | --version]\nThe language server for Ten sites. An editor starts it and speaks LSP over standard input and output.");
    return args is ["--help" or "-h"] ? 0 : 2;
}

using var formatter = new SystemTextJsonFormatter();
formatter.JsonSerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
formatter.JsonSerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
await using var messages = new HeaderDelimitedMessageHandler(Console.OpenStandardOutput(), Console.OpenStandardInput(), formatter);

// Handlers and their continuations run one at a time, in the order of the messages, so the server's state needs no locks.
using var rpc = new JsonRpc(messages) { SynchronizationContext = new NonConcurrentSynchronizationContext(sticky: true) };
var server = new Server(new(rpc));
rpc.AddLocalRpcTarget(server);
rpc.StartListening();
await Task.WhenAny(rpc.Completion, server.Exited);
if (rpc.Completion.Exception is { } fault) await Console.Error.WriteLineAsync($"The connection to the editor failed: {fault.GetBaseException().Message}");
return server.IsShutDown ? 0 : 1;
