namespace Ten.Content.Text;

/// <summary>Inside Ten a URL is decoded, starts with <c>/</c> and has no base path. It is encoded only when written.</summary>
internal static class Urls
{
    private const string IndexFile = "index.html";

    /// <summary>True for anything with a scheme or a host.</summary>
    public static bool IsExternal(string url)
    {
        if (url.StartsWith("//", Ordinal)) return true;
        for (var i = 0; i < url.Length; i++)
        {
            var c = url[i];
            if (c == ':') return i > 0;
            if (!(c is >= 'a' and <= 'z' or >= 'A' and <= 'Z' || (i > 0 && c is >= '0' and <= '9' or '+' or '-' or '.'))) return false;
        }
        return false;
    }

    public static bool IsWeb(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" && !url.Any(char.IsControl);

    /// <summary>The query keeps its <c>?</c>; the fragment loses its <c>#</c> and is null when absent.</summary>
    public static (string Path, string Query, string? Fragment) Split(string url)
    {
        var hash = url.IndexOf('#');
        var fragment = hash < 0 ? null : url.Substring(hash + 1);
        if (hash >= 0) url = url.Substring(0, hash);
        var mark = url.IndexOf('?');
        return mark < 0 ? (url, "", fragment) : (url.Substring(0, mark), url.Substring(mark), fragment);
    }

    /// <summary>The id that a fragment names, without the text to scroll to that may follow <c>:~:</c>.</summary>
    public static string AnchorOf(string fragment) => Decode(fragment).Split([":~:"], 2, StringSplitOptions.None)[0];

    public static string Decode(string part) => Names.Nfc(part.Contains('%') ? Uri.UnescapeDataString(part) : part);

    public static string Encode(string path)
    {
        var plain = 0;
        while (plain < path.Length && IsPlain(path[plain])) plain++;
        if (plain == path.Length) return path;
        var encoded = new StringBuilder();
        foreach (var b in Encoding.UTF8.GetBytes(path))
        {
            if (IsPlain((char)b)) encoded.Append((char)b);
            else encoded.Append('%').Append(b.ToString("X2", CultureInfo.InvariantCulture));
        }
        return encoded.ToString();
    }

    /// <summary>A folder's <c>index.html</c> is known by the folder's URL.</summary>
    public static string Canonical(string url) =>
        url.EndsWith("/" + IndexFile, Ordinal) ? url.Substring(0, url.Length - IndexFile.Length) : url;

    /// <summary>The file that holds a URL, relative to the output folder.</summary>
    public static string OutputPath(string url) => url.EndsWith('/') ? url.Substring(1) + IndexFile : url.Substring(1);

    /// <summary>The folder URL for what lies beneath a page: <c>/a/</c> for both <c>/a/</c> and <c>/a.html</c>.</summary>
    public static string Beneath(string url) => url.EndsWith('/') ? url : SitePath.WithoutExtension(url) + "/";

    /// <summary>Follows a decoded relative path from a page, as a browser would.</summary>
    public static string Resolve(string pageUrl, string relative)
    {
        var path = SitePath.Resolve(relative.StartsWith('/') ? "" : SitePath.Folder(pageUrl), relative, stopAtRoot: true);
        var isFolder = SitePath.Name(relative) is "" or "." or "..";
        return path is null or "" ? "/" : isFolder ? $"/{path}/" : $"/{path}";
    }

    /// <summary>White space in a page's name becomes <c>-</c>.</summary>
    public static string Dashed(string name) =>
        name.Any(char.IsWhiteSpace) ? string.Join("-", name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) : name;

    /// <summary>Why a path cannot be an output path, or null if it can.</summary>
    public static string? Escapes(string path)
    {
        if (IsExternal(path) && !IsNameWithColon(path)) return "it names a scheme, host or drive";
        if (path.Contains('\\')) return "it holds a backslash";
        if (path.Any(char.IsControl)) return "it holds a control character";
        foreach (var name in path.Split('/'))
        {
            if (name.Length > 0 && name.Trim('.', ' ').Length == 0) return $"it holds '{name}'";
            if (name.Equals(".git", OrdinalIgnoreCase) || name.StartsWith(".ten-", OrdinalIgnoreCase)) return $"'{name}' is reserved";
            if (name.Length > 80 && Encoding.UTF8.GetByteCount(name) > 250) return "one of its names is over 250 bytes long";
        }
        return null;
    }

    /// <summary>True for "part-1:-intro", though it starts like a scheme; false for a drive or a real address.</summary>
    private static bool IsNameWithColon(string path) =>
        path.Split(':') is [{ Length: > 1 } start, var rest, ..] && !start.StartsWith('/') && !rest.StartsWith('/')
        && start.ToLowerInvariant() is not ("mailto" or "tel" or "javascript" or "data" or "file" or "http" or "https");

    private static bool IsPlain(char c) =>
        c is >= 'a' and <= 'z' or >= '0' and <= '9' or '/' or '-' or '.' or >= 'A' and <= 'Z' or '_' or '~' or '@' or ',' or '+' or '=' or '!';
}
