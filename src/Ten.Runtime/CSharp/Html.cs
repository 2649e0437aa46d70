namespace Ten;

/// <summary>Markup that is written as it is. Any other value is escaped on its way into a page.</summary>
public sealed class Html
{
    private readonly string _markup;

    private Html(string markup) => _markup = markup;

    /// <summary>Trusts a string to be markup.</summary>
    /// <param name="markup">HTML in which all text is already escaped.</param>
    public static Html Raw(string markup) => new(markup ?? throw new ArgumentNullException(nameof(markup)));

    /// <summary>
    /// Makes markup from an interpolated string, escaping every value in it that is not itself <see cref="Html"/> or a sequence of it.
    /// </summary>
    /// <param name="markup">Such as <c>$"&lt;b&gt;{title}&lt;/b&gt;"</c>.</param>
    public static Html Format(FormattableString markup)
    {
        ArgumentNullException.ThrowIfNull(markup);
        return new(markup.ToString(Escaper.Instance));
    }

    /// <summary>The markup.</summary>
    public override string ToString() => _markup;

    private sealed class Escaper : IFormatProvider, ICustomFormatter
    {
        public static readonly Escaper Instance = new();

        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) => arg switch
        {
            Html html => html._markup,
            IEnumerable<Html> parts => string.Concat(parts),
            IFormattable value => Markup.Escape(value.ToString(format, CultureInfo.InvariantCulture)),
            _ => Markup.Escape(arg?.ToString() ?? ""),
        };
    }
}
