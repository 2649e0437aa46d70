using System.Text.RegularExpressions;
using System.Xml;
using Ten.Api.Reader.Libraries;
using Ten.Content.Markdown;

namespace Ten.Api.Reader.Comments;

/// <summary>
/// The documentation file beside an assembly. A member is parsed only when it is asked for, since .NET's files are large.
/// </summary>
internal sealed class XmlFile
{
    private const string Start = "<member name=\"";
    private const string End = "</member>";

    /// <summary>What the compiler writes for a comment that is not well formed, in any language.</summary>
    private static readonly Regex Refused = new("""<!--[^>]*?["“«「„]\s?(?<id>[TMPFE]:[^"”»」“\s]+)[^>]*?-->""");

    private readonly string _text;
    private readonly Dictionary<string, Range> _members = [];

    public XmlFile(string? assembly)
    {
        Path = System.IO.Path.ChangeExtension(assembly ?? "", ".xml");
        _text = File.Exists(Path) ? File.ReadAllText(Path) : "";
        for (var at = _text.IndexOf(Start, Ordinal); at >= 0; at = _text.IndexOf(Start, at + 1, Ordinal))
        {
            var (quote, end) = (_text.IndexOf('"', at + Start.Length), _text.IndexOf(End, at, Ordinal));
            if (quote > 0 && end > 0) _members.TryAdd(Markup.Unescape(_text[(at + Start.Length)..quote]), at..(end + End.Length));
        }
    }

    public string Path { get; }

    private HashSet<string> Malformed => field ??= [.. Refused.Matches(_text).Select(match => match.Groups["id"].Value)];

    /// <summary>A new element each time. Null if there is no such member.</summary>
    public XElement? Find(string id)
    {
        try
        {
            return _members.TryGetValue(id, out var range) ? XElement.Parse(_text[range], LoadOptions.PreserveWhitespace) : null;
        }
        catch (XmlException)
        {
            // The files of documented assemblies have been verified. Another's may lack a comment.
            return null;
        }
    }

    public bool IsMalformed(string id) => !_members.ContainsKey(id) && Malformed.Contains(id);

    /// <exception cref="UnreadableLibrary">The file is not XML.</exception>
    public void Verify()
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(_text));
            for (var exists = File.Exists(Path); exists && reader.Read();)
                if (reader.Depth > 200) throw new XmlException("It nests too deeply.");
        }
        catch (XmlException fault)
        {
            throw new UnreadableLibrary(Path, $"This documentation file is damaged: {fault.Message} Build or download the library again.");
        }
    }
}
