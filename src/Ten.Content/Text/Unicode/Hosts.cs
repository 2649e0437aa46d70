namespace Ten.Content.Text;

/// <summary>Writes web addresses with their hosts in ASCII, as feeds, sitemaps and headers need them.</summary>
internal static class Hosts
{
    /// <returns>Null if no host can have that name.</returns>
    public static Uri? InAscii(Uri address)
    {
        if (Names.IsAscii(address.Host)) return address;

        // ICU folds a name before it encodes it. Without ICU, .NET encodes it as it is.
        var folded = Names.Nfc(string.Concat(address.Host.Select(Narrow)).Replace("İ", "i\u0307").ToLowerInvariant());
        try
        {
            return new UriBuilder(address) { Host = new IdnMapping().GetAscii(folded) }.Uri;
        }
        catch (Exception fault) when (fault is ArgumentException or UriFormatException)
        {
            return null;
        }
    }

    private static char Narrow(char c) => c switch
    {
        '。' or '｡' => '.',
        >= '！' and <= '～' => (char)(c - '！' + '!'),
        _ => c,
    };
}
