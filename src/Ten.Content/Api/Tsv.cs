using Ten.Content.Schema;

namespace Ten.Content.Api;

/// <summary>The format of the files that the API reader leaves: one row a line, with tabs between its fields.</summary>
internal static class Tsv
{
    public static StringBuilder AppendRow(this StringBuilder text, params ReadOnlySpan<string> fields)
    {
        for (var i = 0; i < fields.Length; i++) text.Append(i == 0 ? "" : "\t").Append(Escape(fields[i]));
        return text.Append('\n');
    }

    public static IEnumerable<string[]> Rows(string text) =>
        text.Split(['\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => Array.ConvertAll(line.Split('\t'), Unescape));

    public static string Escape(string field) =>
        field.Replace("\\", @"\\").Replace("\t", @"\t").Replace("\n", @"\n").Replace("\r", @"\r").Replace("\0", @"\0");

    public static string Unescape(string field)
    {
        if (!field.Contains('\\')) return field;
        var text = new StringBuilder(field.Length);
        for (var i = 0; i < field.Length; i++)
        {
            var isEscape = field[i] == '\\' && i + 1 < field.Length;
            text.Append(!isEscape ? field[i] : field[++i] switch { 't' => '\t', 'n' => '\n', 'r' => '\r', '0' => '\0', var same => same });
        }
        return text.ToString();
    }

    public static string Field(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static int Number(string field) => int.Parse(field, CultureInfo.InvariantCulture);
}
