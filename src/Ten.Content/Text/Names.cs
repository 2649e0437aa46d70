namespace Ten.Content.Text;

/// <summary>The spellings that one name takes as a key, an anchor, a term's URL or a C# identifier.</summary>
internal static class Names
{
    public static bool IsAscii(string text)
    {
        foreach (var c in text)
            if (c > 127) return false;
        return true;
    }

    /// <summary>Nothing below the combining marks changes, so most Latin text needs no table.</summary>
    public static string Nfc(string text)
    {
        foreach (var c in text)
            if (c >= '\u0300') return NormalForms.Composed(text);
        return text;
    }

    /// <summary>Keys match regardless of case, <c>_</c> and <c>-</c>.</summary>
    public static string Key(string key) => key.Replace("_", "").Replace("-", "").ToLowerInvariant();

    public static string Snake(string name)
    {
        var snake = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && char.IsUpper(name[i]) && name[i - 1] != '_'
                && (!char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));
            snake.Append(startsWord ? "_" : "").Append(char.ToLowerInvariant(name[i]));
        }
        return snake.ToString();
    }

    /// <summary>GitHub's id for a heading.</summary>
    public static string Anchor(string heading)
    {
        var text = Nfc(heading).Trim().ToLowerInvariant();
        var id = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is ' ' or '-' or '_') id.Append(text[i] == ' ' ? '-' : text[i]);
            else if (IsWordPart(text, i)) id.Append(text[i]);
        }
        return id.ToString();
    }

    /// <summary>The URL segment of a tag or category.</summary>
    public static string TermSlug(string name)
    {
        var text = Nfc(name).Trim().ToLowerInvariant().Replace("+", "-plus-");
        // A hash before a word is a hashtag, not part of the name.
        text = (text.Length > 1 ? text.TrimStart('#') : text).Replace("#", "-sharp-");
        var slug = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            if (IsWordPart(text, i)) slug.Append(text[i]);
            else if (slug.Length > 0 && slug[slug.Length - 1] != '-') slug.Append('-');
        }
        var result = slug.ToString().TrimEnd('-');
        if (result.Length is > 0 and <= 80) return result;
        return "term-" + ((uint)TextHash.Of(text)).ToString("x8", CultureInfo.InvariantCulture);
    }

    /// <summary>PascalCase, with <c>_</c> before a leading digit. Empty if the text has no letter or digit.</summary>
    public static string Identifier(string text)
    {
        var name = new StringBuilder();
        var startsWord = true;
        foreach (var c in Nfc(text))
        {
            var isMark = name.Length > 0 && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
            var keep = char.IsLetterOrDigit(c) || isMark;
            if (keep) name.Append(startsWord ? char.ToUpperInvariant(c) : c);
            startsWord = !keep;
        }
        return name.Length > 0 && char.IsDigit(name[0]) ? "_" + name : name.ToString();
    }

    private static bool IsWordPart(string text, int index)
    {
        if (char.IsLowSurrogate(text[index]) && index > 0 && char.IsHighSurrogate(text[index - 1])) index--;
        return CharUnicodeInfo.GetUnicodeCategory(text, index) <= UnicodeCategory.LetterNumber;
    }
}
