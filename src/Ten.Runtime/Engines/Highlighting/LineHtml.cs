namespace Ten.Engines.Highlighting;

/// <summary>Writes one line from left to right as its scopes become known. Neighbours of one class share a span.</summary>
internal sealed class LineHtml(string line)
{
    private readonly StringBuilder _html = new();
    private string? _class;
    private int _start;
    private int _end;

    /// <summary>Gives these scopes to the text up to a position, as far as it has none yet.</summary>
    public void Cover(Scopes scopes, int end)
    {
        end = Math.Min(end, line.Length);
        if (end <= _end)
            return;

        if (scopes.CssClass != _class)
            WriteRun();
        (_class, _end) = (scopes.CssClass, end);
    }

    public string Finish()
    {
        _end = line.Length;
        WriteRun();
        return _html.ToString();
    }

    private void WriteRun()
    {
        var text = line[_start.._end];
        if (_class is null || string.IsNullOrWhiteSpace(text))
            _html.Append(Markup.Escape(text));
        else
            _html.Append("<span class=\"").Append(_class).Append("\">").Append(Markup.Escape(text)).Append("</span>");
        _start = _end;
    }
}
