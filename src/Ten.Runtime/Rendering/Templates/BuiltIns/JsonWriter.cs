using System.Buffers;
using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Scriban.Runtime;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Templates;

/// <summary>Writes a template's value as JSON.</summary>
internal sealed partial class JsonWriter(TemplateEngine engine, Utf8JsonWriter json)
{
    private const int MaxDepth = 64;

    /// <summary>A page leads to its neighbours and they lead back, so only what describes it is written.</summary>
    private static readonly string[] PageMembers =
        ["title", "url", "permalink", "description", "date", "updated", "authors", "tags", "categories", "meta"];

    /// <param name="isStrict">True to escape all but ASCII's letters and plain signs, as Scriban does.</param>
    public static string Write(TemplateEngine engine, object? value, bool isStrict)
    {
        var bytes = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions { Encoder = isStrict ? null : JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(bytes, options)) new JsonWriter(engine, json).Write(value);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    /// <summary>These signs occur only inside strings, where an escape means the same and cannot end an element.</summary>
    public static string WithoutMarkup(string json) =>
        json.Replace("<", @"\u003c").Replace(">", @"\u003e").Replace("&", @"\u0026").Replace("'", @"\u0027");

    /// <summary>Whether some HTML ends inside an attribute's double quotes, which JSON's own would close.</summary>
    public static bool EndsInAttribute(string html) => OpenAttribute().IsMatch(html);

    private void Write(object? value)
    {
        engine.Step();
        if (json.CurrentDepth > MaxDepth)
            throw new InvalidOperationException("This value holds itself, so it has no JSON. Pick the members to write.");
        if (json.BytesPending > TemplateEngine.MaxOutput) throw new EndlessRendering("This JSON has grown past the limit of 128 MB.");
        switch (value)
        {
            case null or EmptyScriptObject:
                json.WriteNullValue();
                break;
            case string or SafeHtml or TermView or DatedText:
                json.WriteStringValue(value.ToString());
                break;
            case DateView date:
                json.WriteRawValue($"\"{date}\"");
                break;
            case double number when !double.IsFinite(number):
                throw new InvalidOperationException("Infinity and NaN have no JSON. Look for a division by zero.");
            case IScriptCustomFunction:
                throw new InvalidOperationException("A function has no JSON. Call it, or leave it out.");
            case PageView:
                WriteMembers(value, PageMembers);
                break;
            case ListBuiltIns.Group:
                WriteMembers(value, ["key", "items"]);
                break;
            case IEnumerable items and not ScriptObject:
                json.WriteStartArray();
                foreach (var item in items) Write(item);
                json.WriteEndArray();
                break;
            case bool or char or IFormattable and not IScriptObject:
                JsonSerializer.Serialize(json, value, value.GetType());
                break;
            default:
                WriteMembers(value, engine.GetMemberAccessor(value).GetMembers(engine, engine.CurrentSpan, value));
                break;
        }
    }

    private void WriteMembers(object value, IEnumerable<string> names)
    {
        json.WriteStartObject();
        foreach (var name in names)
        {
            var member = engine.MemberAt(value, name);
            if (member is IScriptCustomFunction) continue;
            json.WritePropertyName(name);
            Write(member);
        }
        json.WriteEndObject();
    }

    [GeneratedRegex("""<[a-zA-Z][^<>"]*("[^"]*"[^<>"]*)*=\s*"[^"]*\z""")]
    private static partial Regex OpenAttribute();
}
