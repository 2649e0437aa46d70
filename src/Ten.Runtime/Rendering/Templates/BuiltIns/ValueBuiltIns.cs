using System.Collections;
using Scriban.Functions;
using Scriban.Runtime;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Templates;

/// <summary><c>object</c> and <c>math</c>. Scriban's would take rendered HTML, a term or a date for an object with members.</summary>
internal static class ValueBuiltIns
{
    private static readonly string[] Arithmetic = ["abs", "ceil", "floor", "minus", "modulo", "plus", "round", "times"];

    public static void Replace(ScriptObject functions)
    {
        var values = new FunctionGroup(functions, "object");
        values.Replace("to_json", ["value"], (engine, given) => JsonWriter.Write(engine, given[0], isStrict: true));
        values.Replace("default", ["value", "default"], (_, given) => given[0] is null or "" or SafeHtml { Size: 0 } ? given[1] : given[0]);
        values.Replace("has_key", ["value", "key"], (engine, given) => Has(engine, given[0], engine.TextOf(given[1])));
        values.Replace("has_value", ["value", "key"], (engine, given) =>
            Has(engine, given[0], engine.TextOf(given[1])) && engine.MemberAt(given[0], engine.TextOf(given[1])) is not null);
        values.Replace("format", ["value", "format", "culture?"], Format);
        values.Before("size", (_, given) => given[0] = given[0] is SafeHtml or TermView or DatedText ? given[0]?.ToString() : given[0]);
        values.Before("typeof", (_, given) => given[0] = given[0] is SafeHtml ? "" : given[0]);
        values.Replace("kind", ["value"], (engine, given) => given[0] switch
        {
            SafeHtml => "string",
            DateView => "date",
            ViewList => "array",
            View => "object",
            var other => ObjectFunctions.Kind(engine, other),
        });

        // A shortcode's arguments are text, which Scriban would join or repeat.
        var math = new FunctionGroup(functions, "math");
        foreach (var name in Arithmetic)
        {
            math.Before(name, (_, given) =>
            {
                for (var i = 0; i < given.Count; i++) given[i] = AsNumber(given[i]);
            });
        }
        math.Replace("divided_by", ["value", "divisor"], Divide);
        math.Replace("format", ["value", "format", "culture?"], Format);
        math.Varies("random");
        math.Varies("uuid");
    }

    private static object? AsNumber(object? value)
    {
        if (value is not (string or SafeHtml or TermView)) return value;
        if (int.TryParse(value.ToString(), NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole)) return whole;
        return decimal.TryParse(value.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : value;
    }

    /// <summary>A whole divisor rounds down. Scriban would also stop at 2,147,483,647.</summary>
    private static object? Divide(TemplateEngine engine, ScriptArray given)
    {
        var (value, divisor) = (engine.ToObject<double>(engine.CurrentSpan, AsNumber(given[0])), AsNumber(given[1]));
        if (divisor is int whole and not 0 && Math.Abs(value / whole) >= int.MaxValue) return Math.Floor(value / whole);
        return MathFunctions.DividedBy(engine, engine.CurrentSpan, value, divisor);
    }

    private static bool Has(TemplateEngine engine, object? value, string key) => value switch
    {
        IDictionary<string, object?> members => members.ContainsKey(key),
        null or IEnumerable => false,
        _ => engine.GetMemberAccessor(value).HasMember(engine, engine.CurrentSpan, value, key),
    };

    private static string Format(TemplateEngine engine, ScriptArray given)
    {
        var value = given[0] is DateView date ? date.Value : AsNumber(given[0]);
        if (value is null) return "";
        if (value is not IFormattable) throw new FormatException($"'{engine.TextOf(value)}' is no number or date, so it has no format.");

        engine.PushCulture(engine.CultureOf(given[2]).Formats);
        try
        {
            return ObjectFunctions.Format(engine, engine.CurrentSpan, value, engine.TextOf(given[1]));
        }
        finally
        {
            engine.PopCulture();
        }
    }
}
