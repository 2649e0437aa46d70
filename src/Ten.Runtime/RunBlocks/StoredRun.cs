using System.Text.RegularExpressions;

namespace Ten.Running;

/// <summary>A result as it is kept and shown: plain text with LF line ends, within the limit.</summary>
/// <param name="Code">Only for people who read the file.</param>
/// <param name="IsCut">True when the limit took the end of either output.</param>
internal sealed partial record StoredRun(string Code, string Output, string Errors, int ExitCode, bool IsHtml, bool IsCut)
{
    public const string Signature = "ten-run ";
    private const int Version = 1;

    public static StoredRun From(string code, RunResult result, int limit)
    {
        var (output, errors) = (Plain(result.Output), Plain(result.Errors));
        string Cut(string text) => text.Length <= limit ? text : text[..(char.IsHighSurrogate(text[limit - 1]) ? limit - 1 : limit)].TrimEnd('\n');
        // Cleaning can shorten what a process's pipe had already cut.
        var isCut = Math.Max(output.Length, errors.Length) > limit || Math.Max(result.Output.Length, result.Errors.Length) > 2 * limit + ChildProcess.BufferLength;
        return new(code, Cut(output), Cut(errors), result.ExitCode, result.IsHtml, isCut);
    }

    /// <summary>Null if the text is damaged, as by a merge conflict.</summary>
    /// <exception cref="RunException">A later version of Ten wrote it.</exception>
    public static StoredRun? Parse(string text, string path)
    {
        if (VersionLine().Match(text) is { Success: true } version && version.Groups[1].Value != $"{Version}")
            throw new RunException($"'{path}' is in format {version.Groups[1].Value}, and this version of Ten reads format {Version}. Update Ten, or delete the file.");
        if (Header().Match(text) is not { Success: true } header) return null;
        var lines = text[header.Length..].Split('\n');
        var at = 0;
        string? Section(string name)
        {
            // Each part says how long it is, so no line of output can be taken for a heading.
            if (at >= lines.Length || Heading().Match(lines[at]) is not { Success: true } heading || heading.Groups[1].Value != name)
                return null;
            var (first, count) = (at + 1, int.Parse(heading.Groups[2].Value, CultureInfo.InvariantCulture));
            return (at = first + count) <= lines.Length ? string.Join('\n', lines, first, count) : null;
        }
        return (Section("code"), Section("output"), Section("errors")) is ({ } code, { } output, { } errors) && lines[at..] is [] or [""]
            ? new(code, output, errors, int.Parse(header.Groups[1].Value, CultureInfo.InvariantCulture), header.Groups[2].Value == "html", header.Groups[3].Value == "yes")
            : null;
    }

    public string Format()
    {
        static string Section(string name, string text) =>
            text.Length == 0 ? $"--- {name}, lines: 0\n" : $"--- {name}, lines: {text.AsSpan().Count('\n') + 1}\n{text}\n";
        return FormattableString.Invariant($"{Signature}{Version}\nexit: {ExitCode}\nformat: {(IsHtml ? "html" : "text")}\ncut: {(IsCut ? "yes" : "no")}\n")
            + Section("code", Code) + Section("output", Output) + Section("errors", Errors);
    }

    private static string Plain(string text) => string.Join('\n', TerminalCodes().Replace(text, "").Split('\n')
        // A progress bar redraws its line after a carriage return; the last drawing is what a person sees.
        .Select(line => line.TrimEnd('\r')).Select(line => line[(line.LastIndexOf('\r') + 1)..])).TrimEnd('\n');

    [GeneratedRegex(@"\e\[[0-?]*[ -/]*[@-~]|[\x00-\x08\x0B\x0C\x0E-\x1F]")]
    private static partial Regex TerminalCodes();

    [GeneratedRegex(@"\Aten-run ([0-9]+)\n")]
    private static partial Regex VersionLine();

    [GeneratedRegex(@"\Aten-run [0-9]+\nexit: (-?[01]?[0-9]{1,9})\nformat: (text|html)\ncut: (yes|no)\n")]
    private static partial Regex Header();

    [GeneratedRegex(@"\A--- (\w+), lines: ([0-9]{1,8})\z")]
    private static partial Regex Heading();
}
