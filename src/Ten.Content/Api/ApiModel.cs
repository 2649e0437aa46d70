using Ten.Content.Files;

namespace Ten.Content.Api;

/// <summary>
/// What the reader found of one symbol beyond its names: rows that each start with what they are. Signatures, comments and links are
/// XML, in which a <c>see</c> has the <c>uid</c> that it leads to.
/// </summary>
internal sealed class SymbolModel(IEnumerable<string[]> rows)
{
    public static readonly SymbolModel Empty = new([]);

    private readonly ILookup<string, string[]> _rows = rows.ToLookup(row => row[0]);

    public string? this[string part] => _rows[part].FirstOrDefault() is [_, var value, ..] ? value : null;

    public IEnumerable<string[]> All(string part) => _rows[part];
}

/// <summary>The model of a type with its members, or of a namespace.</summary>
internal sealed class ApiModel
{
    private readonly Dictionary<string, SymbolModel> _symbols = [];

    public ApiModel(string text)
    {
        var rows = Tsv.Rows(text).ToList();
        for (int start = 0, end; start < rows.Count; start = end)
        {
            end = rows.FindIndex(start + 1, row => row[0] == "symbol") is >= 0 and var next ? next : rows.Count;
            if (rows[start] is ["symbol", var uid]) _symbols[uid] = new SymbolModel(rows.GetRange(start, end - start));
        }
    }

    public SymbolModel Of(ApiSymbol symbol) => _symbols.GetValueOrDefault(symbol.Uid) ?? SymbolModel.Empty;
}
