using System.Text.RegularExpressions;
using Markdig.Renderers.Html;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>The <c>300</c> or <c>300x200</c> that a picture's text is, or ends in after a bar.</summary>
internal static class PictureSize
{
    private static readonly Regex Size = new(@"(?:\A|\\?\|) *(?<width>[0-9]+)(?:x(?<height>[0-9]+))? *\z");

    /// <summary>Gives the picture the size, if there is one.</summary>
    /// <returns>The rest of the text.</returns>
    public static string Take(string text, LinkInline picture)
    {
        if (Size.Match(text) is not { Success: true } size) return text;

        var attributes = picture.GetAttributes();
        attributes.AddPropertyIfNotExist("width", size.Groups["width"].Value);
        if (size.Groups["height"] is { Success: true } height) attributes.AddPropertyIfNotExist("height", height.Value);
        return text.Substring(0, size.Index).TrimEnd();
    }
}
