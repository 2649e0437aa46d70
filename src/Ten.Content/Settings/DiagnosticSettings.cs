using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[diagnostics]</c>.</summary>
internal sealed record DiagnosticSettings(IReadOnlyDictionary<Rule, Severity> Severities)
{
    public static readonly Field Schema =
        new("diagnostics", FieldType.MapOf(FieldType.OneOf("error", "warning", "none")), "Severities by id, such as TEN001 = \"warning\".");

    public static DiagnosticSettings Read(MapValue table, List<Mistake> mistakes)
    {
        var severities = new Dictionary<Rule, Severity>();
        foreach (var entry in table.Entries)
        {
            var severity = SeverityOf(entry.Value);
            if (Rules.Find(entry.Key) is not { } rule)
            {
                var ids = Spelling.List(Rules.All.Select(known => known.Id));
                mistakes.Add(new Mistake(entry.KeyPlace, $"'{entry.Key}' is not a diagnostic of Ten. The ids are {ids}."));
            }
            else if (rule.IsAlwaysError && severity != Severity.Error)
            {
                mistakes.Add(new Mistake(entry.KeyPlace,
                    $"{rule.Id} ({rule.Title}) cannot be lowered, because there is nothing to publish in its place. Remove this line."));
            }
            else if (severity is { } asked)
            {
                severities[rule] = asked;
            }
        }
        return new DiagnosticSettings(severities);
    }

    private static Severity? SeverityOf(Value value) => (value as Scalar)?.Text.Trim().ToLowerInvariant() switch
    {
        "error" => Severity.Error,
        "warning" => Severity.Warning,
        "none" => Severity.None,
        _ => null,
    };
}
