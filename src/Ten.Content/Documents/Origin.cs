namespace Ten.Content.Documents;

/// <summary>The sources that pages come from. The table stores these by number.</summary>
internal enum SourceKind { Files, Rows, Api }

/// <summary>How a page's body becomes HTML.</summary>
internal enum BodyKind { Markdown, Html, Xml, Reference }

/// <summary>Where a page that has no file of its own comes from. Its mistakes are reported there.</summary>
/// <param name="Place">Where the page starts in <paramref name="File"/>.</param>
/// <param name="BodyPlace">Where its text does.</param>
internal sealed record Origin(SourceKind Source, SiteFile File, Place Place, Place BodyPlace);

/// <summary>A page's text without its front matter.</summary>
/// <param name="PlaceOf">Leads from the text to the file that it is written in.</param>
internal sealed record BodyText(string Text, PlaceFinder PlaceOf)
{
    public static BodyText OfFile(string text)
    {
        var start = FrontMatterBlock.BodyStartIn(text);
        var lines = new Lazy<LineMap>(() => new LineMap(text));
        return new BodyText(text.Substring(start), (offset, length) => lines.Value.At(start + offset, length));
    }
}
