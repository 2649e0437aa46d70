using System.CommandLine;
using System.CommandLine.Invocation;
using System.Reflection;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Prints the version of Ten's package. The library's own action would print the site's.</summary>
internal sealed class VersionAction(Terminal terminal) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        terminal.Say(typeof(VersionAction).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "");
        return ExitCode.Done;
    }
}
