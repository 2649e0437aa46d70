using System.Security.Cryptography;

namespace Ten.Content.Files;

/// <summary>SHA-256 in hex. Stored results are named by it, so what goes into it must never change.</summary>
internal static class Digest
{
    /// <summary>Git takes a file for text, and may change its line ends, when this many bytes hold no zero.</summary>
    private const int TextProbe = 8000;

    public static string Of(string text)
    {
        using var sha = SHA256.Create();
        return Hex(sha.ComputeHash(Encoding.UTF8.GetBytes(text)));
    }

    /// <summary>A text file has the same digest with LF and with CRLF.</summary>
    public static string Of(Stream file)
    {
        using var sha = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[1 << 16];
        var (isText, owesReturn) = ((bool?)null, false);
        for (int count; (count = file.Read(buffer, 0, buffer.Length)) > 0;)
        {
            isText ??= Array.IndexOf(buffer, (byte)0, 0, Math.Min(count, TextProbe)) < 0;
            if (owesReturn && buffer[0] != '\n') sha.AppendData([(byte)'\r']);
            owesReturn = isText.Value && buffer[count - 1] == '\r';
            sha.AppendData(buffer, 0, isText.Value ? DropReturns(buffer, count) : count);
        }
        if (owesReturn) sha.AppendData([(byte)'\r']);
        return Hex(sha.GetHashAndReset());
    }

    private static int DropReturns(byte[] buffer, int count)
    {
        var kept = 0;
        for (var i = 0; i < count; i++)
            if (buffer[i] != '\r' || (i + 1 < count && buffer[i + 1] != '\n')) buffer[kept++] = buffer[i];
        return kept;
    }

    private static string Hex(byte[] bytes) => string.Concat(bytes.Select(each => each.ToString("x2", CultureInfo.InvariantCulture)));
}
