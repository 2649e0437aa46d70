using System.Text.RegularExpressions;
using static Microsoft.CodeAnalysis.SymbolDisplayMemberOptions;
using Parts = System.Collections.Generic.List<Microsoft.CodeAnalysis.SymbolDisplayPart>;

namespace Ten.Api.Reader.Symbols;

/// <summary>Writes declarations as one would in C#, as XML in which each type is a link.</summary>
internal sealed class Signatures(SymbolLinks links)
{
    /// <summary>A longer declaration gets a line for each parameter.</summary>
    private const int LineWidth = 76;

    private const string NewLine = "\n    ";

    private static readonly SymbolDisplayFormat Whole = SymbolNames.Short
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints)
        .AddMemberOptions(IncludeAccessibility | IncludeModifiers | IncludeType | IncludeConstantValue | IncludeRef)
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeDefaultValue
            | SymbolDisplayParameterOptions.IncludeExtensionThis)
        .AddKindOptions(SymbolDisplayKindOptions.IncludeMemberKeyword)
        .AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers | SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral);

    private static readonly SymbolDisplayFormat OfMember = new(
        typeQualificationStyle: Whole.TypeQualificationStyle, genericsOptions: Whole.GenericsOptions, memberOptions: Whole.MemberOptions,
        extensionMethodStyle: Whole.ExtensionMethodStyle, parameterOptions: Whole.ParameterOptions, kindOptions: Whole.KindOptions,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor, miscellaneousOptions: Whole.MiscellaneousOptions);

    private static readonly SymbolDisplayFormat OfTypeName = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeVariance);

    public string Of(ISymbol symbol)
    {
        var parts = new Parts();
        if (symbol.ContainingType is { IsExtension: true, ExtensionParameter: { } receiver } block)
        {
            parts.AddRange([Keyword("extension"), .. OwnTypeParameters(block), Text("("), .. receiver.ToDisplayParts(OfMember), Text(")")]);
            parts.AddRange([.. ConstraintsOf(block), Text("\n")]);
        }
        foreach (var attribute in ShownAttributes.Among(symbol.GetAttributes(), links))
            parts.AddRange([.. Attribute(attribute), Text("\n")]);
        foreach (var attribute in ShownAttributes.Among((symbol as IMethodSymbol)?.GetReturnTypeAttributes() ?? [], links))
            parts.AddRange([.. Attribute(attribute, target: "return: "), Text("\n")]);

        parts.AddRange(symbol is INamedTypeSymbol type ? OfType(type) : OfOther(symbol));
        return string.Concat(parts.Select(part => ToXml(part, symbol)));
    }

    private static SymbolDisplayPart Keyword(string word) => new(SymbolDisplayPartKind.Keyword, null, word);

    private static SymbolDisplayPart Text(string text) => new(SymbolDisplayPartKind.Text, null, text);

    private static bool IsWhere(SymbolDisplayPart part) => part.Kind == SymbolDisplayPartKind.Keyword && part.ToString() == "where";

    private static int WidthOf(IEnumerable<SymbolDisplayPart> parts) => parts.Sum(part => part.ToString().Length);

    private static Parts Attribute(AttributeData attribute, string target = "")
    {
        var name = Regex.Replace(attribute.AttributeClass?.Name ?? "", "Attribute$", "");
        return
        [
            Text("[" + target),
            new(SymbolDisplayPartKind.ClassName, attribute.AttributeClass, name),
            Text(ShownAttributes.ArgumentsOf(attribute) + "]"),
        ];
    }

    private static Parts OwnTypeParameters(INamedTypeSymbol type) =>
        type.TypeParameters.IsEmpty
            ? []
            : [Text($"<{string.Join(", ", type.TypeParameters.Select(each => each.ToDisplayString(OfTypeName)))}>")];

    private static Parts ConstraintsOf(ISymbol symbol) =>
        [
            .. symbol.ToDisplayParts(OfMember)
            .SkipWhile(part => !IsWhere(part))
            .SelectMany(part => IsWhere(part) ? [Text(NewLine), part] : new[] { part }),
        ];

    private Parts OfOther(ISymbol symbol)
    {
        var all = symbol.ToDisplayParts(OfMember).TakeWhile(part => !IsWhere(part)).ToList();
        var parameters = (symbol as IMethodSymbol)?.Parameters ?? [];
        if (parameters.IsEmpty) return [.. all, .. ConstraintsOf(symbol)];

        // The list of parameters is the last thing in round brackets.
        var (open, depth) = (all.FindLastIndex(part => part.ToString() == ")"), 0);
        while ((depth += all[open].ToString() switch { ")" => 1, "(" => -1, _ => 0 }) > 0) open--;
        var head = all.GetRange(0, open);
        return
        [
            .. head,
            .. ParameterList(parameters, WidthOf(head), isExtension: symbol is IMethodSymbol { IsExtensionMethod: true }),
            .. ConstraintsOf(symbol),
        ];
    }

    private Parts ParameterList(IEnumerable<IParameterSymbol> parameters, int widthBefore, bool isExtension = false)
    {
        Parts Of(IParameterSymbol parameter) =>
        [
            .. ShownAttributes.Among(parameter.GetAttributes(), links).SelectMany(attribute => Attribute(attribute).Append(Text(" "))),
            .. isExtension && parameter.Ordinal == 0 ? new[] { Keyword("this"), Text(" ") } : [],
            .. parameter.ToDisplayParts(OfMember.RemoveParameterOptions(SymbolDisplayParameterOptions.IncludeExtensionThis)),
        ];
        var all = parameters.Select(Of).ToList();
        var isLong = widthBefore + all.Sum(each => WidthOf(each) + 2) > LineWidth;
        return
        [
            Text("("),
            .. all.SelectMany((each, i) => each.Prepend(Text((i > 0 ? "," : "") + (isLong ? NewLine : i > 0 ? " " : "")))),
            Text(")"),
        ];
    }

    // The compiler's own display of a type has no accessibility, modifiers or bases.
    private Parts OfType(INamedTypeSymbol type)
    {
        Parts parts = [.. KeywordsOf(type).SelectMany(word => new[] { Keyword(word), Text(" ") })];
        if (type.DelegateInvokeMethod is { } invoke)
            parts.AddRange([.. invoke.ReturnsByRef ? new[] { Keyword("ref"), Text(" ") } : [],
                .. invoke.ReturnType.ToDisplayParts(SymbolNames.Short), Text(" ")]);
        parts.AddRange([new SymbolDisplayPart(SymbolDisplayPartKind.ClassName, null, type.Name), .. OwnTypeParameters(type)]);
        if ((type.DelegateInvokeMethod ?? PrimaryConstructorOf(type)) is { } own)
            parts.AddRange(ParameterList(own.Parameters, WidthOf(parts)));

        var bases = BasesOf(type).Select(each => each.ToDisplayParts(SymbolNames.Short)).ToList();
        var gap = WidthOf(parts) + bases.Sum(each => WidthOf(each) + 2) > LineWidth ? NewLine : " ";
        parts.AddRange(bases.SelectMany((each, i) => each.Prepend(Text((i == 0 ? " :" : ",") + gap))));
        return [.. parts, .. ConstraintsOf(type)];
    }

    private static IEnumerable<string> KeywordsOf(INamedTypeSymbol type)
    {
        yield return type.DeclaredAccessibility == Accessibility.Public ? "public" : "protected";
        var isClass = type.TypeKind == TypeKind.Class;
        if (isClass && (type.IsStatic || type.IsAbstract || type.IsSealed))
            yield return type.IsStatic ? "static" : type.IsAbstract ? "abstract" : "sealed";
        if (type.IsReadOnly) yield return "readonly";
        if (type.IsRefLikeType) yield return "ref";
        if (SymbolNames.IsRecord(type)) yield return "record";
        if (!type.IsRecord || !isClass) yield return type.TypeKind.ToString().ToLowerInvariant().Replace("structure", "struct");
    }

    /// <summary>A positional record is known by the <c>Deconstruct</c> that the compiler gives it.</summary>
    public static IMethodSymbol? PrimaryConstructorOf(INamedTypeSymbol type)
    {
        var made = type.GetMembers("Deconstruct")
            .OfType<IMethodSymbol>()
            .FirstOrDefault(each => each.Attribute("CompilerGeneratedAttribute") is not null);
        return made is null ? null : type.InstanceConstructors.FirstOrDefault(constructor =>
            constructor.Parameters.Select(each => each.Name).SequenceEqual(made.Parameters.Select(each => each.Name)));
    }

    // Metadata lists every interface, also those that come with another.
    private static IEnumerable<INamedTypeSymbol> BasesOf(INamedTypeSymbol type)
    {
        if (type.EnumUnderlyingType is { } number) return number.SpecialType == SpecialType.System_Int32 ? [] : [number];
        var interfaces = type.Interfaces.Where(Publicity.IsReachable).ToList();
        var implied = interfaces.SelectMany(each => each.AllInterfaces).ToHashSet(SymbolEqualityComparer.Default);
        bool IsOfRecord(INamedTypeSymbol each) =>
            SymbolNames.IsRecord(type) && each is { Name: "IEquatable", TypeArguments: [var self] } && self.Name == type.Name;

        var own = interfaces.Where(each => !implied.Contains(each) && !IsOfRecord(each));
        return type is { TypeKind: TypeKind.Class, BaseType: { SpecialType: not SpecialType.System_Object } above }
            ? own.Prepend(above)
            : own;
    }

    private string ToXml(SymbolDisplayPart part, ISymbol declared)
    {
        var text = part.ToString();
        var cssClass = part.Kind switch
        {
            SymbolDisplayPartKind.Keyword => "keyword",
            SymbolDisplayPartKind.StringLiteral => "string",
            SymbolDisplayPartKind.NumericLiteral => "number",
            SymbolDisplayPartKind.MethodName or SymbolDisplayPartKind.ExtensionMethodName => "function",
            SymbolDisplayPartKind.PropertyName or SymbolDisplayPartKind.FieldName or SymbolDisplayPartKind.EventName => "property",
            SymbolDisplayPartKind.TypeParameterName or SymbolDisplayPartKind.ClassName => "type",
            _ => null,
        };
        var isLinked = part.Symbol is INamedTypeSymbol { SpecialType: not SpecialType.System_Void }
            or IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum };
        if (!isLinked || part.Symbol is not { } target || SymbolEqualityComparer.Default.Equals(target, declared))
            return cssClass is null ? Markup.Escape(text) : $"<{cssClass}>{Markup.Escape(text)}</{cssClass}>";

        var link = links.To(target, text);
        if (cssClass == "keyword") link.SetAttributeValue("as", cssClass);

        // The compiler writes a default value without its enum.
        var owner = target is IFieldSymbol ? target.ContainingType.ToDisplayParts(SymbolNames.Short).Append(Text(".")) : [];
        return string.Concat(owner.Select(each => ToXml(each, declared))) + link.ToString(SaveOptions.DisableFormatting);
    }
}
