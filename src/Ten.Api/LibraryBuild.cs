using System.Diagnostics;
using System.Text.RegularExpressions;
using Ten.Content.Files;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.Api;

/// <summary>Has MSBuild build and read a site's libraries, and leaves its errors where the site's checks find them.</summary>
internal sealed partial class LibraryBuild(SiteLayout layout, BuildInputs inputs)
{
    public async Task RunAsync(bool mustRestore, CancellationToken cancel)
    {
        string[] arguments =
        [
            "msbuild", inputs.SiteProject, "-t:_TenApiRead", $"-p:Configuration={inputs.Configuration}", $"-p:TenApiRestore={mustRestore}",
            "-nologo", "-tl:off", "-v:q", "-nodeReuse:false",
        ];
        var start = new ProcessStartInfo(inputs.Dotnet, arguments)
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
            CreateNoWindow = true,
        };

        // What `dotnet run` or `dotnet watch` set for the site's own build would steer this one.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", OrdinalIgnoreCase)).ToList())
            start.Environment.Remove(name);

        using var process = Process.Start(start) ?? throw new InvalidOperationException($"{inputs.Dotnet} did not start.");
        await using var stopping = cancel.Register(() => process.Kill(entireProcessTree: true));
        var lines = new List<string>();
        process.OutputDataReceived += (_, line) => lines.Add(line.Data ?? "");
        process.BeginOutputReadLine();
        await process.WaitForExitAsync(cancel);
        if (process.ExitCode != 0) await File.WriteAllTextAsync(layout.FullPath(ApiFiles.Failure), FailureOf(lines), cancel);
    }

    // The compiler's errors say more than the one that follows them, which only tells that the build failed.
    private string FailureOf(List<string> lines)
    {
        var errors = lines.Distinct().Select(line => Error().Match(line))
            .Where(match => match.Success).Select(match => match.Groups).ToList();
        var failure = new StringBuilder();
        foreach (var error in errors.Count > 1 ? errors.FindAll(each => each["id"].Value != "TEN071") : errors)
        {
            var (line, column) = error["line"].Success ? (error["line"].Value, error["column"].Value) : ("1", "1");
            var message = $"The library does not build, so its reference is as it was. {error["id"].Value}: {error["text"].Value}";
            failure.AppendRow(layout.RelativePath(error["file"].Value), line, column, message);
        }
        if (failure.Length == 0)
            failure.AppendRow(
                layout.RelativePath(inputs.SiteProject), "1", "1", "The library cannot be read. Run 'dotnet build' to see why.");
        return failure.ToString();
    }

    [GeneratedRegex(@"\A\s*(?<file>.+?)(?:\((?<line>\d+),(?<column>\d+)[\d,]*\))?\s*: error (?<id>\w+): (?<text>.*?)(?: \[[^\]]*\])?\z")]
    private static partial Regex Error();
}
