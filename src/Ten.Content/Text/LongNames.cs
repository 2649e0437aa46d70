namespace Ten.Content.Text;

/// <summary>Lets a browser break a name from code where a reader would.</summary>
internal static class LongNames
{
    private const int FitsAnywhere = 16;

    /// <summary>
    /// The name as HTML, with a <c>wbr</c> after each dot or parenthesis, and before type arguments and each new word.
    /// </summary>
    public static string Breakable(string name)
    {
        if (name.Length <= FitsAnywhere) return Markup.Escape(name);
        var (html, start) = (new StringBuilder(), 0);
        for (var i = 1; i < name.Length; i++)
        {
            var startsWord = char.IsUpper(name[i]) && char.IsLower(name[i - 1]);
            if (!startsWord && name[i - 1] is not ('.' or '(') && name[i] != '<') continue;
            html.Append(Markup.Escape(name.Substring(start, i - start))).Append("<wbr>");
            start = i;
        }
        return html.Append(Markup.Escape(name.Substring(start))).ToString();
    }
}
