using Ten.Content.Declarations;
using Ten.Content.Files;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Data;

/// <summary>The text that a published app has in place of a data file that holds drafts. It is JSON, whatever the file is called.</summary>
internal static class PublishedData
{
    /// <summary>To a reader of JSON, this line is a comment.</summary>
    private const string Signature = "// ten-published-rows\n";

    /// <summary>Reads a data file, or what stands in its place.</summary>
    public static DataFile Read(string path, FileText? text, DeclaredType? declared)
    {
        if (text is null || !text.Text.StartsWith(Signature, Ordinal)) return DataFile.Read(path, text, declared);
        return DataFile.Read(path + ".json", text, declared) with { File = new SiteFile(Area.Data, path) };
    }

    public static string Write(Value data)
    {
        var json = new StringBuilder(Signature);
        Write(data, json);
        return json.ToString();
    }

    private static void Write(Value value, StringBuilder json)
    {
        if (value is Scalar scalar) WriteScalar(scalar, json);
        if (value is ListValue list) WriteAll(list.Items, "[]", json, item => Write(item, json));
        if (value is not MapValue map) return;
        WriteAll(map.Entries, "{}", json, entry =>
        {
            WriteText(entry.Key, json);
            Write(entry.Value, json.Append(':'));
        });
    }

    private static void WriteAll<T>(IEnumerable<T> items, string brackets, StringBuilder json, Action<T> write)
    {
        json.Append(brackets[0]);
        foreach (var item in items)
        {
            write(item);
            json.Append(',');
        }
        json.Append(brackets[1]).Append('\n');
    }

    // What is unquoted stays so where it could be taken for a number or a boolean.
    private static void WriteScalar(Scalar scalar, StringBuilder json)
    {
        var kind = scalar.IsNull ? FieldKind.Any : MetaInference.Of(scalar).Kind;
        if (scalar.IsNull) json.Append("null");
        else if (kind is FieldKind.Flag or FieldKind.Whole or FieldKind.Number) json.Append(scalar.Text.Trim().ToLowerInvariant());
        else WriteText(scalar.Text, json);
    }

    private static void WriteText(string text, StringBuilder json)
    {
        json.Append('"');
        foreach (var c in text)
        {
            if (c is < ' ' or '"' or '\\') json.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture));
            else json.Append(c);
        }
        json.Append('"');
    }
}
