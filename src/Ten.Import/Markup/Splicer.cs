namespace Ten.Import.Markup;

/// <summary>
/// Builds Markdown from stretches of a page and from new blocks, which it keeps inside their list or quote and apart from their neighbours.
/// </summary>
internal sealed class Splicer
{
    private readonly StringBuilder _done = new();
    private string _previous = "";
    private string _line = "";

    /// <summary>Set just after a block: what stood before its lines.</summary>
    private string? _afterBlock;
    private bool _dropsLine;
    private bool _keepsGap;

    public bool IsAtLineStart => _line.Matches($"^{Lines.Lead}$");

    public bool IsAtLinkTarget => Prose.IsLinkTarget(_line, _line.Length);

    public void Text(string text)
    {
        if (text.Length == 0) return;
        if (_dropsLine && text.Find(@"\A[ \t]*\n(?<blank>([ \t]*\n)+)?") is { Success: true } rest)
        {
            // A line that held nothing else goes too, and so does the second of two gaps.
            text = Lines.IsBlank(_previous) && !_keepsGap ? text[rest.Length..] : rest.Part("blank") + text[rest.Length..];
            _line = "";
        }
        if (_afterBlock is { } lead)
        {
            if (!text.Matches(@"\A[ \t]*(\n|\z)")) text = $"\n{lead.TrimEnd()}\n{lead}{text.TrimStart()}";
            else if (text.Matches(@"\A[ \t]*\n[ \t>]*[^\s>]") && !EndsBlock(_line)) text = $"\n{lead.TrimEnd()}{text.TrimStart(' ', '\t')}";
        }
        (_afterBlock, _dropsLine) = (null, false);
        Append(text);
    }

    public void Block(string block)
    {
        if (block.Length == 0)
        {
            Nothing();
            return;
        }
        var lead = _line.Find($"^{Lines.Lead}").Value;
        var continuation = Lines.Continuation(lead);
        if (lead != _line)
        {
            Append($"\n{continuation.TrimEnd()}\n{continuation}");
        }
        else if (lead == continuation && _previous.Matches(@"[^\s>]") && !EndsBlock(_previous))
        {
            _line = "";
            Append($"{lead.TrimEnd()}\n{lead}");
        }
        var lines = block.Split('\n', 2);
        Append(lines.Length == 1 ? block : $"{lines[0]}\n{Lines.Prefix(lines[1], continuation)}");
        (_afterBlock, _dropsLine) = (continuation, false);
    }

    /// <summary>Says that something was left out here.</summary>
    public void Nothing(bool onlyItsLine = false) => (_dropsLine, _keepsGap) = (Lines.IsBlank(_line), onlyItsLine);

    public override string ToString() => _done + _line;

    private static bool EndsBlock(string line) => line.Matches(@"^\s*(\{\{<.*>\}\}|```+)\s*$");

    private void Append(string text)
    {
        text = _line + text;
        var start = text.LastIndexOf('\n') + 1;
        if (start > 0) _previous = text[Lines.StartOf(text, start - 1)..(start - 1)];
        _done.Append(text, 0, start);
        _line = text[start..];
    }
}
