using System.Text.RegularExpressions;
using Ten.Content.Values;

namespace Ten.Content.Schema;

/// <summary>Checks values against their fields.</summary>
/// <param name="onLink">Told of each value whose type is a link, which only the site as a whole can judge.</param>
internal sealed class ValueChecker(SiteFile file, ICollection<Problem> problems, Action<Scalar>? onLink = null)
{
    public void Check(Field field, Value value)
    {
        var before = problems.Count;
        Check(field.Key, field.Type, value);
        if (problems.Count == before && field.Limits is { } limits && !value.IsNull) CheckLimits(field, limits, value);
    }

    public void CheckRecord(FieldType type, MapValue map)
    {
        foreach (var entry in map.Entries)
        {
            if (type.Find(entry.Key) is { } field) Check(field, entry.Value);
            else ReportUnknown(entry, type.Fields);
        }
        foreach (var field in type.Fields.Where(field => field.Required && map[field.Key] is null))
            ReportMissing(field, PlaceOfEmpty(map.Find(field.Key), map));
    }

    // The key of a CSV cell stands in the header, above its row.
    private static Place PlaceOfEmpty(Entry? entry, MapValue map) => entry switch
    {
        null => map.Place,
        _ when entry.KeyPlace.Line < map.Place.Line => entry.Value.Place,
        _ => entry.KeyPlace,
    };

    public void ReportUnknown(Entry entry, IReadOnlyList<Field> known)
    {
        var close = Spelling.Closest(entry.Key, known.Select(field => field.Key));
        problems.Add(new(Rules.UnknownKey, file, entry.KeyPlace,
            $"'{entry.Key}' is not a known key. {Spelling.Remedy(close, $"Remove it, or use one of: {Spelling.List(known.Select(field => field.Key))}.")}")
        { Fix = close is null ? null : new(entry.KeyPlace, close) });
    }

    public void ReportMissing(Field field, Place place) =>
        problems.Add(new(Rules.MissingKey, file, place, $"The required key '{field.Key}' is missing. Add it, as {field.Type.Describe()}."));

    private void Check(string key, FieldType type, Value value)
    {
        if (value.IsNull || type.Kind == FieldKind.Any) return;
        switch (type.Kind, value)
        {
            case (FieldKind.List, _) when type.Item is { } item:
                foreach (var each in value.AsList()) Check(key, item, each);
                break;
            case (FieldKind.Record, MapValue map):
                CheckRecord(type, map);
                break;
            case (FieldKind.Record, Scalar) when type.HasShortForm:
                Check(type.Fields[0], value);
                break;
            case (FieldKind.Map, MapValue map) when type.Item is { } item:
                foreach (var entry in map.Entries) Check(entry.Key, item, entry.Value);
                break;
            case (not (FieldKind.Record or FieldKind.Map), Scalar scalar):
                CheckScalar(key, type, scalar);
                break;
            default:
                var found = value switch { ListValue => "a list", Scalar scalar => $"'{scalar.Text}'", _ => "a table" };
                var advice = type.Kind == FieldKind.Text ? " If it is meant as text, put quotes around it." : "";
                Report(value, $"'{key}' must be {type.Describe()}, not {found}.{advice}");
                break;
        }
    }

    private void CheckScalar(string key, FieldType type, Scalar scalar)
    {
        var text = scalar.Text;
        var fits = type.Kind switch
        {
            FieldKind.Whole => scalar.AsWhole() is not null,
            FieldKind.Number => scalar.AsNumber() is not null,
            FieldKind.Flag => scalar.AsFlag() is not null,
            FieldKind.Day or FieldKind.Moment => Dates.Parse(text) is not null || text.Length == 0,
            FieldKind.Url => !text.Any(char.IsWhiteSpace) && (text.StartsWith('/') || Urls.IsExternal(text)) && Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _),
            FieldKind.Choice => type.Choose(text) is not null,
            _ => true,
        };
        if (type.Kind == FieldKind.Link) onLink?.Invoke(scalar);
        if (type.NamesIcon && Icons.Refusal(text) is { } refusal) Report(scalar, refusal);
        if (fits)
        {
            if (type.Min is not null && scalar.AsNumber() is { } number && (number < type.Min || number > type.Max))
                Report(scalar, FormattableString.Invariant($"'{key}' must be from {type.Min} to {type.Max}, not {text}."));
        }
        else if (type.Kind is FieldKind.Day or FieldKind.Moment)
        {
            Report(scalar, Dates.Explain(text));
        }
        else
        {
            var example = type.Kind == FieldKind.Url ? " such as https://example.org/" : type.Kind == FieldKind.Number ? " such as 1234.5" : "";
            Report(scalar, $"'{key}' must be {type.Describe()}{example}, not '{text}'.", type.Choices);
        }
    }

    private void CheckLimits(Field field, Limits limits, Value value)
    {
        var isList = field.Type.Kind == FieldKind.List;
        var length = isList ? value.AsList().Count : (value as Scalar)?.Text.Length;
        var unit = isList ? "items" : "characters";
        if (length < limits.MinLength) Report(value, $"'{field.Key}' needs at least {limits.MinLength} {unit}, and has {length}.");
        if (length > limits.MaxLength) Report(value, $"'{field.Key}' may have at most {limits.MaxLength} {unit}, and has {length}.");

        var type = field.Type.Item ?? field.Type;
        foreach (var scalar in value.AsList().OfType<Scalar>())
        {
            if (Compare(type, scalar.Text, limits.Min) < (limits.MinExclusive ? 1 : 0) || Compare(type, scalar.Text, limits.Max) > (limits.MaxExclusive ? -1 : 0))
                Report(scalar, $"'{field.Key}' must be from {(limits.MinExclusive ? "above " : "")}{limits.Min} to {(limits.MaxExclusive ? "below " : "")}{limits.Max}, not {scalar.Text}.");
            if (limits.Allowed.Count > 0 && !limits.Allowed.Any(allowed => allowed == scalar.Text || Compare(type, scalar.Text, allowed) == 0))
                Report(scalar, $"'{field.Key}' must be one of {Spelling.List(limits.Allowed)}, not '{scalar.Text}'.", limits.Allowed);
            if (limits.Pattern is { } pattern && !MatchesWhole(pattern, scalar.Text))
                Report(scalar, $"'{field.Key}' must match the pattern {pattern}, and '{scalar.Text}' does not.");
        }
    }

    /// <summary>Null when there is no bound, or the type has no order.</summary>
    private static int? Compare(FieldType type, string text, string? bound)
    {
        static Scalar Plain(string text) => new(text, ScalarStyle.Plain, default);
        if (bound is null) return null;
        return type.Kind switch
        {
            FieldKind.Whole or FieldKind.Number when Plain(text).AsNumber() is { } a && Plain(bound).AsNumber() is { } b => a.CompareTo(b),
            FieldKind.Day or FieldKind.Moment when Dates.Parse(text) is { } a && Dates.Parse(bound) is { } b => a.CompareTo(b),
            FieldKind.Flag => Plain(text).AsFlag() == Plain(bound).AsFlag() ? 0 : null,
            FieldKind.Choice => type.Choose(text) == type.Choose(bound) ? 0 : null,
            _ => null,
        };
    }

    private static bool MatchesWhole(string pattern, string text)
    {
        try
        {
            return Regex.IsMatch(text, $@"\A(?:{pattern})\z", RegexOptions.CultureInvariant, TimeSpan.FromSeconds(1));
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }

    private void Report(Value value, string message, EquatableArray<string> choices = default)
    {
        var close = value is Scalar scalar ? Spelling.Closest(scalar.Text, choices) : null;
        problems.Add(new(Rules.WrongValue, file, value.Place, $"{message} {Spelling.Remedy(close, "")}".TrimEnd())
        {
            Fix = close is null ? null : new(value.Place, value is Scalar { Style: ScalarStyle.Quoted } ? $"\"{close}\"" : close),
        });
    }
}
