using Ten.Content.Schema;

namespace Ten.Content.Shortcodes;

/// <summary><c>{{&lt; api "Pot.Pour" &gt;}}</c>, which shows a symbol's documentation in a page.</summary>
internal static class ApiShortcode
{
    public const string Name = "api";
    public const string Doc = "Shows the signature and the comment of a type or a member of the library.";

    public static readonly EquatableArray<Field> Parameters = [new("name", FieldType.Text, "As after 'xref:'.") { Required = true }];
}
