namespace Ten.Import.Markup;

/// <summary>Replacements in one text, given by its offsets in any order. Of two that overlap, the one that starts first is made.</summary>
internal sealed class Edits(string text)
{
    private readonly List<(int Start, int End, string Text)> _edits = [];

    public void Replace(int start, int end, string replacement) => _edits.Add((start, end, replacement));

    public void Insert(int at, string addition) => Replace(at, at, addition);

    public string Apply()
    {
        var result = new StringBuilder();
        var copied = 0;
        foreach (var (start, end, replacement) in _edits.OrderBy(edit => edit.Start))
        {
            if (start < copied) continue;
            result.Append(text, copied, start - copied).Append(replacement);
            copied = end;
        }
        return result.Append(text, copied, text.Length - copied).ToString();
    }
}
