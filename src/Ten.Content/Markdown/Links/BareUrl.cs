using Markdig.Helpers;

namespace Ten.Content.Markdown;

/// <summary>A URL or a mail address in plain text.</summary>
/// <param name="End">The offset after it.</param>
internal sealed record BareUrl(int Start, int End, string Text, string Target)
{
    /// <summary>The one that the colon, dot or at sign at the start of a slice belongs to.</summary>
    /// <param name="earliest">Where the plain text before the slice starts.</param>
    public static BareUrl? Around(StringSlice slice, int earliest)
    {
        if (slice.PeekChar(1) <= ' ') return null;
        if (slice.CurrentChar == '@') return MailAddress(slice, earliest);

        var start = slice.Start;
        while (start > earliest && slice.Text[start - 1].IsAlpha()) start--;
        if (slice.Start - start is < 3 or > 6) return null;

        var word = slice.Text.Substring(start, slice.Start - start).ToLowerInvariant();
        return (word, slice.CurrentChar) switch
        {
            ("http" or "https" or "ftp", ':') when slice.Match("://") => Web(slice, start, host: slice.Start + 3, prefix: ""),
            ("www", '.') when StartsWord(slice.Text, start) => Web(slice, start, host: slice.Start + 1, prefix: "http://"),
            ("mailto" or "tel", ':') when StartsWord(slice.Text, start) => Contact(slice, start, isMail: word == "mailto"),
            _ => null,
        };
    }

    private static bool StartsWord(string text, int at) =>
        SourceText.CharAt(text, at - 1) is <= ' ' or '*' or '_' or '~' or '(' or '"' or '\'' or > '\u007F';

    private static BareUrl? Web(StringSlice slice, int start, int host, string prefix)
    {
        var text = slice.Text;
        var hostEnd = host;
        while (hostEnd <= slice.End && IsHostPart(text, hostEnd)) hostEnd++;
        if (hostEnd == host || !char.IsLetterOrDigit(text[host])) return null;

        var goesOn = hostEnd <= slice.End && text[hostEnd] is '/' or ':' or '?' or '#' or '@';
        var end = WithoutPunctuation(text, host, goesOn ? EndOfPath(text, hostEnd, slice.End + 1) : hostEnd);
        var names = text.Substring(host, Math.Min(hostEnd, end) - host).Split('.');
        if (names.Skip(names.Length - 2).Any(name => name.Contains('_'))) return null;

        var url = text.Substring(start, end - start);
        if (url.Contains('\\')) url = HtmlHelper.Unescape(url);
        return new BareUrl(start, end, url, prefix + url);
    }

    // Chinese and Japanese go on after a host's name without a space.
    private static bool IsHostPart(string text, int at) => Cjk.IsLetter(text[at])
        ? !text[at - 1].IsAlphaNumeric()
        : char.IsLetterOrDigit(text[at]) || text[at] is '.' or '-' or '_';

    private static BareUrl? Contact(StringSlice slice, int start, bool isMail)
    {
        var from = slice.Start + 1;
        var end = WithoutPunctuation(slice.Text, from, EndOfPath(slice.Text, from, slice.End + 1));
        var address = slice.Text.Substring(from, end - from);
        var isValid = isMail ? address.IndexOf('@') > 0 && address.Contains('.') : address.Any(char.IsDigit);
        var target = slice.Text.Substring(start, end - start);
        return isValid ? new BareUrl(start, end, address, target) : null;
    }

    private static BareUrl? MailAddress(StringSlice slice, int earliest)
    {
        var (text, start, end) = (slice.Text, slice.Start, slice.Start + 1);
        while (start > earliest && (text[start - 1].IsAlphaNumeric() || text[start - 1] is '.' or '+' or '-' or '_')) start--;
        while (end <= slice.End && (text[end].IsAlphaNumeric() || text[end] is '.' or '-' or '_')) end++;
        while (text[end - 1] is '.' or '_') end--;

        var host = text.Substring(slice.Start + 1, end - slice.Start - 1);
        if (start == slice.Start || host.IndexOf('.') <= 0 || host.Contains("..") || !host[^1].IsAlpha()) return null;

        // These only look like addresses: @ann@example.org, git@example.org:tea.git, ssh://ann@example.org and logo@2x.png.
        var isPart = SourceText.CharAt(text, start - 1) is '@' or '/' or '\\'
            || (SourceText.CharAt(text, end) is ':' or '@' or '/' && SourceText.CharAt(text, end + 1) is > ' ' and < '\u007F');
        if (isPart || host is [>= '1' and <= '4', 'x', '.', ..]) return null;

        var address = text.Substring(start, end - start);
        return new BareUrl(start, end, address, "mailto:" + address);
    }

    private static int EndOfPath(string text, int at, int limit)
    {
        for (var depth = 0; at < limit; at++)
        {
            var (c, next) = (text[at], SourceText.CharAt(text, at + 1));
            if (c is <= ' ' or '<' or '>' or '"' or '`' or '“' or '”' or '…' or '»' || char.IsWhiteSpace(c) || Cjk.IsPunctuation(c)) break;
            if ((c, next) is ('[', '^') or ('{', '{') || ((c, next) is ('*', '*') && SourceText.CharAt(text, at + 2) > '\u007F')) break;
            if (c is '(' or '[') depth++;
            if (c is ')' or ']' && --depth < 0) break;
        }
        return at;
    }

    private static int WithoutPunctuation(string text, int start, int end)
    {
        while (end > start && text[end - 1] is '?' or '!' or '.' or ',' or ':' or ';' or '*' or '_' or '~' or '\'' or '’' or '\\' or '(')
            end = text[end - 1] == ';' ? StartOfEntity(text, start, end - 1) : end - 1;
        return end;
    }

    /// <summary>Where the entity starts that a semicolon ends; the semicolon itself if it ends none.</summary>
    private static int StartOfEntity(string text, int start, int semicolon)
    {
        var at = semicolon;
        while (at > start && text[at - 1].IsAlphaNumeric()) at--;
        return at > start && at < semicolon && text[at - 1] == '&' ? at - 1 : semicolon;
    }
}
