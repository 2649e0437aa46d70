namespace Ten.Content.Files;

/// <summary>A source file's characters with LF line ends, or the reason why it cannot be read.</summary>
internal sealed class FileText
{
    public const int MaxBytes = 16 * 1024 * 1024;

    public const int MaxDataBytes = 64 * 1024 * 1024;

    private static readonly UTF8Encoding StrictUtf8 = new(false, true);
    private readonly (Rule Rule, Place Place, string Message)? _fault;

    private FileText(string text, (Rule, Place, string)? fault = null)
    {
        Text = text;
        _fault = fault;
        Hash = TextHash.Of(fault?.Item3 ?? text);
    }

    public static FileText TooLarge { get; } =
        new("", (Rules.PastLimit, Place.Start, "This file is over the limit of 16 MB. Split it, or list it under 'raw' in site.toml to copy it untouched."));

    public static FileText TooMuchData { get; } =
        new("", (Rules.PastLimit, Place.Start, "This data file is over the limit of 64 MB. Split it, or read it from C# as a stream."));

    /// <summary>Empty when the file is unreadable.</summary>
    public string Text { get; }

    public ulong Hash { get; }

    public Problem? ProblemIn(SiteFile file) => _fault is { } fault ? new(fault.Rule, file, fault.Place, fault.Message) : null;

    public static FileText Unreadable(string reason) =>
        new("", (Rules.Encoding, Place.Start, $"This file cannot be read: {reason}"));

    /// <summary>For text that an editor or the compiler has already decoded.</summary>
    public static FileText From(string text)
    {
        if (text.Length > MaxBytes || (text.Length > MaxBytes / 3 && Encoding.UTF8.GetByteCount(text) > MaxBytes)) return TooLarge;
        return FromAnyLength(text);
    }

    private static FileText FromAnyLength(string text)
    {
        text = Normalize(text);
        var zero = text.IndexOf('\0');
        return zero < 0
            ? new(text)
            : new("", (Rules.Encoding, new LineMap(text).At(zero),
                "This file holds a zero byte, so it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8."));
    }

    /// <summary>For bytes whose number the caller has held to its limit.</summary>
    public static FileText Decode(byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, false, true),
            [0xFF, 0xFE, ..] => new UnicodeEncoding(false, false, true),
            [0xFE, 0xFF, ..] => new UnicodeEncoding(true, false, true),
            _ => StrictUtf8,
        };
        try
        {
            return FromAnyLength(encoding.GetString(bytes));
        }
        catch (DecoderFallbackException fault)
        {
            var goodLength = Math.Max(0, Math.Min(fault.Index, bytes.Length));
            var good = Normalize(Encoding.GetEncoding(encoding.CodePage).GetString(bytes, 0, goodLength));
            return new("", (Rules.Encoding, new LineMap(good).At(good.Length),
                $"The byte 0x{fault.BytesUnknown?.FirstOrDefault():X2} here is not valid {encoding.WebName.ToUpperInvariant()}; "
                + "the file probably uses a legacy code page such as Windows-1252. Save it as UTF-8."));
        }
    }

    private static string Normalize(string text)
    {
        if (text.StartsWith('\uFEFF')) text = text.Substring(1);
        return text.Contains('\r') ? text.Replace("\r\n", "\n").Replace('\r', '\n') : text;
    }
}
