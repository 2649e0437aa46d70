namespace Ten.Content.Markdown;

/// <summary>What a run fence asks for.</summary>
internal sealed class RunOptions
{
    public const int LongestTimeout = 86_400;

    private readonly FenceOptions _fence;

    public RunOptions(string info)
    {
        _fence = FenceOptions.Parse(info);
        var named = _fence.Language is not ("" or "run");
        ShownLanguage = named ? _fence.Language : SitePath.Extension(File ?? "").TrimStart('.');
        Language = RunLanguages.NameOf(ShownLanguage);
        Inputs = [.. ReadInputs(info).Select(input => input.Trim()).Where(input => input.Length > 0).Distinct()];
    }

    public string Language { get; }

    /// <summary>As the fence spells it, or else the extension of <see cref="File"/>.</summary>
    public string ShownLanguage { get; }

    public string? File => _fence.Get("file");

    public IReadOnlyList<string> Inputs { get; }

    public bool ShowsCode => !Is("hide", "code") && !Is("hide", "both");

    public bool ShowsOutput => !Is("hide", "output") && !Is("hide", "both");

    public bool IsHtml => Is("output", "html");

    public bool ExpectsFailure => _fence.Has("fails");

    public int? Timeout =>
        int.TryParse(_fence.Get("timeout"), NumberStyles.None, CultureInfo.InvariantCulture, out var seconds)
            && seconds is >= 1 and <= LongestTimeout ? seconds : null;

    /// <summary>What is wrong with the options, if anything.</summary>
    public string? Mistake =>
        Language.Length == 0 ? "This run block names no language. Put one first, as in ```python run."
        : WrongChoice("hide", "code", "output", "both") ?? WrongChoice("output", "text", "html")
        ?? (_fence.Get("timeout") is { } typed && Timeout is null
        ? $"'timeout' must be a number of seconds from 1 to {LongestTimeout}, not '{typed}'."
        : null);

    private bool Is(string key, string value) => value.Equals(_fence.Get(key), OrdinalIgnoreCase);

    private string? WrongChoice(string key, params string[] choices) =>
        (_fence.Get(key) ?? (_fence.Has(key) ? "" : null)) is { } typed && !choices.Any(choice => Is(key, choice))
            ? $"'{key}' must be one of {Spelling.List(choices)}, not '{typed}'. "
            + $"{Spelling.Remedy(Spelling.Closest(typed, choices), $"Write {key}={choices[0]}, for example.")}"
            : null;

    private static IEnumerable<string> ReadInputs(string info)
    {
        var inList = false;
        foreach (var (key, value) in FenceWords.Split(info))
        {
            // Without quotes, a comma ends the value, and the other names arrive as words of their own.
            inList = value is null ? inList && key.IndexOfAny(['.', '/']) >= 0 : Names.Key(key) is "input" or "inputs";
            if (!inList) continue;
            foreach (var input in (value ?? key).Split(',')) yield return input.Trim().Trim('"', '\'');
        }
    }
}
