using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Markdown;

internal enum BodyUse { None, Optional, Required }

/// <summary>One use of a part, as it is written.</summary>
/// <param name="Arguments">Bound to the part's parameters.</param>
/// <param name="Body">The HTML between its tags.</param>
internal sealed record PartCall(ShortcodeTag Tag, MapValue Arguments, string Body, IShortcodeHost Host, ILinkHost Links, IWordHost Words)
{
    public string Escaped(string key) => Markup.Escape(Arguments.Text(key) ?? "");

    /// <summary>The attribute for an argument that is a link; empty if it is not given.</summary>
    public string LinkAttribute(string attribute, string key) =>
        Arguments.Text(key) is { Length: > 0 } target ? $" {attribute}=\"{Markup.Escape(Links.Href(target, isWiki: false))}\"" : "";
}

/// <summary>A shortcode that Ten writes itself, and that works without a script. A site's own of the same name wins.</summary>
internal abstract class Part(string name, string doc, BodyUse body, params Field[] parameters)
{
    public static IReadOnlyList<Part> All { get; } =
    [
        new TabsPart(), new TabPart(), new StepsPart(), new CardsPart(), new CardPart(), new HeroPart(), new ButtonPart(),
        new VideoPart(), new YouTubePart(),
    ];

    public string Name => name;
    public string Doc => doc;
    public BodyUse Body => body;
    public EquatableArray<Field> Parameters { get; } = new(parameters);

    /// <summary>The one part that its body consists of, if it is a group.</summary>
    public virtual string? Holds => null;

    /// <summary>The part that it has to stand in, if any.</summary>
    public virtual string? StandsIn => null;

    public static Part? Find(string name) => All.FirstOrDefault(part => part.Name == name);

    /// <summary>What is wrong with arguments whose types are right.</summary>
    public virtual (Value At, string Message)? Refusal(MapValue arguments) => null;

    public abstract string Write(PartCall call);
}
