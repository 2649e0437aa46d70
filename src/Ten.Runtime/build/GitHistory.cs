// Ten compiles this file, and so does GitDates.targets when an app is published. So it uses .NET Standard 2.0 and nothing else.
#nullable enable
#if !NET
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
#endif
using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Ten.History;

/// <summary>When each file of a repository was last changed, as one run of <c>git log</c> tells it.</summary>
internal sealed class GitHistory
{
    // Only exact renames are looked for, which is cheap. One that also edits the file is a change anyway.
    private const string Log = "-c diff.relative=false log --date-order --root --raw --no-abbrev -M100% -z --no-show-signature "
        + "--no-color --format=%x01%aI%x20%P";

    private readonly Dictionary<string, string> _dates = [];

    /// <summary>Today's path of what had another in the commit being read. Null for a file that has not lasted.</summary>
    private readonly Dictionary<string, string?> _today = [];

    private GitHistory(string state) => State = state;

    /// <summary>Why some dates are unknown, with the remedy. Null if all are known.</summary>
    public string? Fault { get; private set; }

    /// <summary>It differs whenever the dates may.</summary>
    private string State { get; }

    /// <summary>The way from the top of the repository to the folder that was read.</summary>
    private string Prefix { get; set; } = "";

    /// <param name="earlier">It is returned if no commit has been made since.</param>
    public static GitHistory Read(string folder, GitHistory? earlier = null)
    {
        var state = "";
        var failure = Run(folder, "rev-parse --is-shallow-repository --show-prefix HEAD", output => state = output.ReadToEnd());
        if (failure is not null) return new GitHistory("") { Fault = failure };
        if (earlier?.State == state) return earlier;

        var lines = state.Split('\n');
        var (isShallow, history) = (lines[0] == "true", new GitHistory(state) { Prefix = lines[1] });
        history.Fault = Run(folder, Log, output => history.ReadLog(Words(output), isShallow));
        if (isShallow) history.Fault ??= "this clone is shallow. Run 'git fetch --unshallow', or give actions/checkout 'fetch-depth: 0'";
        return history;
    }

    /// <summary>The author's date in ISO 8601. Null for a file that no known commit has changed.</summary>
    /// <param name="path">From the folder that was read, with forward slashes.</param>
    public string? DateOf(string path)
    {
        var names = new List<string>();
        foreach (var name in (Prefix + path).Split('/'))
        {
            if (name != "..") names.Add(name);
            else if (names.Count == 0) return null;
            else names.RemoveAt(names.Count - 1);
        }

        // On macOS a name may have separate accents on disk, and composed ones in git.
        var whole = string.Join("/", names);
        return _dates.TryGetValue(whole, out var date) || _dates.TryGetValue(whole.Normalize(), out date) ? date : null;
    }

    private void ReadLog(IEnumerator<string> words, bool isShallow)
    {
        string Next() => words.MoveNext() ? words.Current : "";

        string? date = null;
        var moves = new List<KeyValuePair<string, string?>>();
        while (words.MoveNext())
        {
            var fields = words.Current.TrimStart('\n').Split(' ');
            if (fields[0].Length > 0 && fields[0][0] == '\u0001')
            {
                // The renames of one commit happen at once, and two files may have swapped names.
                foreach (var move in moves.OrderBy(move => move.Value is not null)) _today[move.Key] = move.Value;
                moves.Clear();

                // Where a shallow clone ends, every file seems to have been added.
                date = isShallow && fields[1].Length == 0 ? null : fields[0].TrimStart('\u0001');
            }
            else if (fields.Length == 5)
            {
                var (status, path) = (fields[4][0], Next());
                var newPath = status == 'R' ? Next() : path;
                var today = _today.TryGetValue(newPath, out var known) ? known : newPath;

                if (status is 'A' or 'D' or 'R') moves.Add(new(newPath, null));
                if (status == 'R') moves.Add(new(path, today));
                if (status != 'D' && fields[2] != fields[3] && today is not null && date is not null) Note(today, date);
            }
        }
    }

    private void Note(string path, string date)
    {
        if (!_dates.TryGetValue(path, out _)) _dates[path] = date;
    }

    private static IEnumerator<string> Words(TextReader output)
    {
        var word = new StringBuilder();
        for (var next = output.Read(); next >= 0; next = output.Read())
        {
            if (next != 0)
            {
                word.Append((char)next);
                continue;
            }
            yield return word.ToString();
            word.Clear();
        }
    }

    /// <returns>What went wrong, if anything.</returns>
    private static string? Run(string folder, string arguments, Action<TextReader> read)
    {
        var start = new ProcessStartInfo("git", arguments)
        {
            WorkingDirectory = folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // Into a pipe, git would write after every commit.
        start.Environment["GIT_FLUSH"] = "0";
        try
        {
            using var git = Process.Start(start) ?? throw new Win32Exception();
            var errors = git.StandardError.ReadToEndAsync();
            read(git.StandardOutput);
            git.WaitForExit();
            var complaint = errors.Result.Split('\n')[0].Trim();
            return git.ExitCode == 0 ? null : $"git says \"{complaint}\". Commit the site's files to a repository";
        }
        catch (Win32Exception)
        {
            return "git cannot be run. Install it, and put it on the PATH";
        }
    }
}

#if !NET
/// <summary>Writes the dates that a published app carries: a line for each page, with its date, a space and its path.</summary>
public sealed class TenWriteDates : Microsoft.Build.Utilities.Task
{
    public string Folder { get; set; } = "";

    /// <summary>The file that lists the pages' paths from <see cref="Folder"/>.</summary>
    public string Pages { get; set; } = "";

    public string Output { get; set; } = "";

    public override bool Execute()
    {
        var history = GitHistory.Read(Folder);
        if (history.Fault is { } fault) Log.LogWarning(null, "TEN017", null, null, 0, 0, 0, 0, "Pages lack the dates of their commits, since {0}.", fault);

        var dated = File.ReadAllLines(Pages).Where(path => history.DateOf(path) is not null);
        File.WriteAllLines(Output, dated.Select(path => $"{history.DateOf(path)} {path}"));
        return true;
    }
}
#endif
