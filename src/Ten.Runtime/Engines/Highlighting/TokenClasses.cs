namespace Ten.Engines.Highlighting;

/// <summary>Reduces a token's TextMate scopes to one CSS class.</summary>
internal static class TokenClasses
{
    /// <summary>Ends the search with no class: code embedded in a string is not string.</summary>
    private const string Plain = "";

    /// <summary>The innermost scope that has a class decides.</summary>
    /// <param name="around">The class of the scopes around these.</param>
    public static string? Of(string[] scopes, string? around)
    {
        for (var index = scopes.Length - 1; index >= 0; index--)
        {
            if (OfLongestPrefix(scopes[index]) is { } cssClass)
                return cssClass == Plain ? null : cssClass;
        }

        return around;
    }

    private static string? OfLongestPrefix(string scope)
    {
        for (var length = scope.Length; length > 0; length = scope.LastIndexOf('.', length - 1))
        {
            if (OfPrefix(scope[..length]) is { } cssClass)
                return cssClass;
        }

        return null;
    }

    private static string? OfPrefix(string prefix) => prefix switch
    {
        "comment" or "punctuation.definition.comment" or "markup.quote" or "string.quoted.docstring" => "comment",
        "string" or "punctuation.definition.string" or "markup.inline.raw" or "markup.raw.inline" or "markup.underline.link" => "string",
        "constant.numeric" or "keyword.other.unit" => "number",
        "constant.character" => "escape",
        "constant" or "support.constant" or "variable.other.enummember" => "constant",
        "keyword" or "storage" or "variable.language" or "keyword.operator.new" or "keyword.operator.expression" or "keyword.operator.word"
            or "keyword.operator.logical.python" or "punctuation.definition.template-expression" or "punctuation.section.embedded"
            or "punctuation.definition.interpolation" or "punctuation.definition.list.begin.markdown" => "keyword",
        "keyword.operator" or "storage.type.function.arrow" => "operator",
        "entity.name.function" or "support.function" or "entity.name.command" or "meta.function-call.generic" or "variable.function" => "function",
        "entity.name" or "support.type" or "support.class" or "entity.other.inherited-class" => "type",
        "entity.name.tag" => "tag",
        "entity.other.attribute-name" or "meta.attribute.rust" => "attribute",
        "support.type.property-name" or "entity.name.tag.yaml" or "variable.other.key" or "meta.object-literal.key"
            or "keyword.other.definition.ini" => "property",
        "variable" or "entity.name.variable" or "punctuation.definition.variable" => "variable",
        "markup.heading" or "entity.name.section" or "meta.diff.header" or "meta.diff.range" => "heading",
        "markup.bold" => "bold",
        "markup.italic" => "italic",
        "markup.inserted" => "inserted",
        "markup.deleted" => "deleted",
        "markup.changed" => "changed",
        "source" or "meta.embedded" or "meta.template.expression" or "meta.interpolation" or "string.unquoted.argument"
            or "storage.modifier.import" or "storage.modifier.package" => Plain,
        _ => null,
    };
}
