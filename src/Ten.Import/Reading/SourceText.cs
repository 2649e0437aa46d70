using Ten.Content.Files;

namespace Ten.Import.Reading;

/// <summary>A text file with LF line ends, and what it takes to save it again as it was saved.</summary>
internal sealed class SourceText
{
    private const int Windows1252 = 1252;

    private readonly byte[] _bytes;

    private SourceText(byte[] bytes, FileText text, bool wasLegacy = false)
    {
        (_bytes, Text, WasLegacy) = (bytes, text.Text, wasLegacy);
        Fault = text.ProblemIn(SiteFile.Config)?.Message;
    }

    public string Text { get; }

    /// <summary>Why the file has no text.</summary>
    public string? Fault { get; }

    /// <summary>True when the file was not Unicode, and was read as Windows-1252.</summary>
    public bool WasLegacy { get; }

    public static SourceText Read(string fullPath)
    {
        byte[] bytes;
        try
        {
            bytes = File.ReadAllBytes(fullPath);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return new SourceText([], FileText.Unreadable(fault.Message));
        }
        var decoded = new SourceText(bytes, FileText.Decode(bytes));
        if (decoded.Fault is null || bytes.Length > FileText.MaxBytes || bytes.Contains((byte)0)) return decoded;
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252) ?? Encoding.Latin1;
        return new SourceText(bytes, FileText.From(legacy.GetString(bytes)), wasLegacy: true);
    }

    /// <summary>The bytes of an edited text, with this file's line ends and byte-order mark.</summary>
    public byte[] Encode(string edited)
    {
        if (edited == Text && !WasLegacy) return _bytes;
        var bytes = _bytes.AsSpan();
        var usesCrLf = bytes.Count("\r\n"u8) * 2 > bytes.Count((byte)'\n');
        var mark = bytes.StartsWith(Encoding.UTF8.Preamble) ? "\uFEFF" : "";
        return Encoding.UTF8.GetBytes(mark + (usesCrLf ? edited.Replace("\n", "\r\n") : edited));
    }
}
