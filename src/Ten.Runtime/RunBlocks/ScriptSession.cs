using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Ten.Running;

/// <summary>Runs one block as a process, in the page's folder: by a command of <c>site.toml</c>, or in a built-in language.</summary>
/// <param name="script">The full path of the file that the fence names, which runs where it lies so that its imports work.</param>
internal sealed partial class ScriptSession(string language, string pageFolder, string? script, RunContext context) : IRunSession
{
    private const string Placeholder = "{file}";

    /// <summary>Compiled with a C# block on Windows, where its streams would have the console's code page, or the system's.</summary>
    private const string Utf8Streams = """
        file static class Utf8Streams
        {
            [System.Runtime.CompilerServices.ModuleInitializer]
            internal static void Use()
            {
                System.Console.SetOut(new System.IO.StreamWriter(System.Console.OpenStandardOutput()) { AutoFlush = true });
                System.Console.SetError(new System.IO.StreamWriter(System.Console.OpenStandardError()) { AutoFlush = true });
            }
        }
        """;

    private readonly string _scratch = Disk.RealPath.Of(Directory.CreateTempSubdirectory("ten-run-").FullName);

    public static bool IsBuiltIn(string language) => language is "python" or "javascript" or "shell" or "bash" or "csharp";

    public async Task<RunResult> RunAsync(string code, CancellationToken cancellationToken)
    {
        var result = context.Config.CommandFor(language) is [var program, ..] given
            ? await RunAsync([program.Contains('/') ? Path.GetFullPath(program, context.Folder) : program, .. given.Skip(1)], code, cancellationToken)
            : language == "csharp" ? await CompileAndRunAsync(code, cancellationToken)
            : await RunAsync(BuiltInCommand(code), code, cancellationToken);
        return new() { Output = WithoutFolders(result.Output), Errors = WithoutFolders(result.Errors), ExitCode = result.ExitCode };
    }

    public ValueTask DisposeAsync()
    {
        try
        {
            Directory.Delete(_scratch, recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The block removed or locked it. That is no reason to lose the result.
        }
        return default;
    }

    private string[] BuiltInCommand(string code) => language switch
    {
        "python" => [OperatingSystem.IsWindows() || (ChildProcess.Find("python3", "") is null && ChildProcess.Find("python", "") is not null) ? "python" : "python3", Placeholder + ".py"],
        // From standard input, imports start from the page's folder.
        "javascript" when script is null => ["node", ModuleSyntax().IsMatch(code) ? "--input-type=module" : "--input-type=commonjs", "-"],
        "javascript" => ["node", Placeholder],
        _ => [language == "bash" ? "bash" : "sh", Placeholder + ".sh"],
    };

    private async Task<RunResult> CompileAndRunAsync(string code, CancellationToken cancel)
    {
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        await File.WriteAllTextAsync(Path.Combine(_scratch, "block.cs"), code, cancel);
        if (OperatingSystem.IsWindows()) await File.WriteAllTextAsync(Path.Combine(_scratch, "streams.cs"), Utf8Streams, cancel);
        await File.WriteAllTextAsync(Path.Combine(_scratch, "block.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net{Environment.Version.ToString(2)}</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <InvariantGlobalization>true</InvariantGlobalization>
                <UseAppHost>false</UseAppHost>
                <NuGetAudit>false</NuGetAudit>
                <EnableNETAnalyzers>false</EnableNETAnalyzers>
              </PropertyGroup>
              <ItemGroup>{LibraryReferences.Of(context.Layout)}</ItemGroup>
            </Project>
            """, cancel);
        var build = StartInfo([dotnet, "build", "-o", "out", "--disable-build-servers", "-nologo", "-tl:off", "-v:q", "-p:ImportDirectoryBuildProps=false", "-p:ImportDirectoryBuildTargets=false"]);
        build.WorkingDirectory = _scratch;
        // What `dotnet run` or `dotnet watch` set for the site's own build would steer this one.
        foreach (var name in build.Environment.Keys.Where(name => name.StartsWith("MSBuild", OrdinalIgnoreCase)).ToList())
            build.Environment.Remove(name);
        build.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        var built = await ChildProcess.RunAsync(build, "", ChildProcess.EnoughForMessages, keepsChildren: false, _scratch, cancel);
        if (built.ExitCode == 0) return await RunAsync([dotnet, Path.Combine(_scratch, "out", "block.dll")], "", cancel);

        var errors = CompilerError().Matches(built.Output).Select(match => match.Value).Distinct().ToList();
        return errors.Count > 0
            ? new() { Errors = string.Join('\n', errors), ExitCode = built.ExitCode }
            : throw new RunException($"C# blocks need the .NET SDK, which could not build this one: {built.Output} {built.Errors}");
    }

    private async Task<RunResult> RunAsync(string[] command, string code, CancellationToken cancel)
    {
        // "{file}.rb" gives the script an extension.
        var named = command.Select(word => FileArgument().Match(word)).FirstOrDefault(match => match.Success);
        var path = script ?? Path.Combine(_scratch, "block" + named?.Groups[1].Value);
        if (named is not null && script is null) await File.WriteAllTextAsync(path, code + "\n", cancel);
        var start = StartInfo([.. command.Select(word => FileArgument().Replace(word, _ => path))]);
        var input = named is null ? code + "\n" : "";
        return await ChildProcess.RunAsync(start, input, context.MaxOutput, keepsChildren: false, _scratch, cancel);
    }

    private ProcessStartInfo StartInfo(string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = pageFolder };
        var environment = start.Environment;
        environment["NO_COLOR"] = environment["PYTHONUTF8"] = environment["PYTHONDONTWRITEBYTECODE"] = "1";
        (environment["TZ"], environment["PYTHONHASHSEED"]) = ("UTC", "0");
        environment["PYTHONPATH"] = Environment.GetEnvironmentVariable("PYTHONPATH") is { Length: > 0 } others ? pageFolder + Path.PathSeparator + others : pageFolder;
        // `dotnet watch` would otherwise attach to a C# block.
        environment.Remove("DOTNET_STARTUP_HOOKS");
        return start;
    }

    // A traceback would otherwise commit and publish this machine's paths.
    private string WithoutFolders(string text) => new[] { _scratch, pageFolder, context.Folder }.SelectMany(folder => new[] { folder, Disk.RealPath.Of(folder) })
        .Select(Path.TrimEndingDirectorySeparator).Where(folder => folder != Path.GetPathRoot(folder))
        .Aggregate(text, (rest, folder) => Regex.Replace(rest, $@"(?<![\w.])(?:file://)?{Regex.Escape(folder + Path.DirectorySeparatorChar)}", ""));

    [GeneratedRegex(@"^(?:\s*(?:import|export)[\s{*""']|(?:(?:const|let|var)\s.*=\s*|for\s+)?await\s)", RegexOptions.Multiline)]
    private static partial Regex ModuleSyntax();

    [GeneratedRegex(@"\{file\}(\.\w+)?")]
    private static partial Regex FileArgument();

    [GeneratedRegex(@"^.*error CS\d+: .*(?= \[)", RegexOptions.Multiline)]
    private static partial Regex CompilerError();
}
