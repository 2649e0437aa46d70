using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Ten.Content.Schema;
using Ten.Generator.Inputs;

namespace Ten.Generator.Symbols;

/// <summary>Reads what a property's attributes, modifiers and XML comment say about its key.</summary>
internal static class Annotations
{
    public static bool IsRequired(IParameterSymbol parameter) =>
        parameter is { HasExplicitDefaultValue: false, IsParams: false, NullableAnnotation: not NullableAnnotation.Annotated };

    /// <param name="parameter">The constructor parameter that fills the property, or the symbol itself for a method's parameter.</param>
    public static Field Describe(ISymbol symbol, IParameterSymbol? parameter, FieldType type, Func<ISymbol, string, FieldType> refuse)
    {
        var (key, limits) = (Names.Snake(symbol.Name), new Limits());
        var required = symbol is IPropertySymbol { IsRequired: true } || (parameter is not null && IsRequired(parameter));
        foreach (var attribute in symbol.GetAttributes().Concat(parameter?.GetAttributes() ?? []))
        {
            var arguments = attribute.ConstructorArguments;
            TypedConstant Named(string name) => attribute.NamedArguments.FirstOrDefault(each => each.Key == name).Value;
            switch (attribute.AttributeClass?.Name, arguments)
            {
                case ("JsonPropertyNameAttribute", [{ Value: string name }]): key = name; break;
                case ("RequiredAttribute", _): required = true; break;
                case ("RangeAttribute", [.., var min, var max]):
                    limits = limits with { Min = TextOf(min), Max = TextOf(max), MinExclusive = Named("MinimumIsExclusive").Value is true, MaxExclusive = Named("MaximumIsExclusive").Value is true };
                    break;
                case ("StringLengthAttribute", [{ Value: int max }]): limits = limits with { MaxLength = max, MinLength = Named("MinimumLength").Value as int? }; break;
                case ("LengthAttribute", [{ Value: int min }, { Value: int max }]): limits = limits with { MinLength = min, MaxLength = max }; break;
                case ("MinLengthAttribute", [{ Value: int min }]): limits = limits with { MinLength = min }; break;
                case ("MaxLengthAttribute", [{ Value: int max and >= 0 }]): limits = limits with { MaxLength = max }; break;
                case ("AllowedValuesAttribute", [{ Kind: TypedConstantKind.Array, IsNull: false } values]):
                    limits = limits with { Allowed = [.. values.Values.Select(TextOf).OfType<string>()] };
                    break;
                case ("RegularExpressionAttribute", [{ Value: string pattern }]):
                    if (FaultOf(pattern) is { } fault) refuse(symbol, $"The pattern on '{symbol.Name}' is not a valid regular expression: {fault}");
                    else limits = limits with { Pattern = pattern };
                    break;
            }
        }
        var doc = symbol is IParameterSymbol ? null : DocOf(symbol, "summary");
        doc ??= parameter is null ? null : DocOf(symbol is IParameterSymbol ? symbol.ContainingSymbol : symbol.ContainingType, $"param name=\"{parameter.Name}\"");
        return new(key, type, doc) { Required = required, Limits = limits == new Limits() ? null : limits };
    }

    /// <summary>
    /// The text of one element of a symbol's XML comment. It is read from the source, since most projects do not have the compiler parse
    /// comments.
    /// </summary>
    public static string? DocOf(ISymbol symbol, string element)
    {
        var comment = string.Join(" ", symbol.DeclaringSyntaxReferences.SelectMany(reference => reference.GetSyntax().GetLeadingTrivia().ToFullString().Split('\n'))
            .Select(line => line.Trim()).Where(line => line.StartsWith("///", Ordinal)).Select(line => line.Substring(3).Trim()));
        var match = Regex.Match(comment, $"<{Regex.Escape(element)}>(.*?)</{element.Split(' ')[0]}>");
        var text = Regex.Replace(Regex.Replace(match.Groups[1].Value, """<\w+ (?:cref|name|langword)="([^"]*)"\s*/>""", "$1"), "<[^>]*>", "");
        return match.Success ? Markup.Unescape(text).Trim() : null;
    }

    private static string? TextOf(TypedConstant constant) => constant switch
    {
        { Kind: TypedConstantKind.Array } or { Value: null } => null,
        { Kind: TypedConstantKind.Enum, Type: { } type } => type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => Equals(member.ConstantValue, constant.Value))?.Name,
        _ => Convert.ToString(constant.Value, CultureInfo.InvariantCulture),
    };

    private static string? FaultOf(string pattern) => Outcome.Of(() => new Regex(pattern)).Fault?.Message;
}
