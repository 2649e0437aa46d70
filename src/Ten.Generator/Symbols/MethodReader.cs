using Microsoft.CodeAnalysis;
using Ten.Content.Declarations;
using Ten.Content.Schema;

namespace Ten.Generator.Symbols;

/// <summary>Describes a <c>[TemplateHelper]</c> or <c>[Shortcode]</c> method.</summary>
internal static class MethodReader
{
    public static Found<CodeMethod> Read(IMethodSymbol method, bool isShortcode)
    {
        var reader = new TypeReader(Rules.UnusableMethod);
        var noun = isShortcode ? "A shortcode" : "A template helper";
        FieldType Refuse(ISymbol at, string message)
        {
            reader.Faults.Add(new(Rules.UnusableMethod, CodePlace.Of(at), message));
            return FieldType.Any;
        }

        if (!method.IsStatic || method.MethodKind != MethodKind.Ordinary) Refuse(method, $"{noun} must be a static method of a class. Make '{method.Name}' one.");
        else if (method.IsGenericMethod || method.ContainingType.IsGenericType) Refuse(method, $"{noun} cannot be generic. Give '{method.Name}' concrete types.");
        else if (method.ReturnsVoid || method.ReturnType.Name is "Task" or "ValueTask")
            Refuse(method, $"{noun} returns its result at once. Make '{method.Name}' return string, Html or another value, and do slow work in a page's Variables.");
        foreach (var parameter in method.Parameters.Where(parameter => parameter.RefKind != RefKind.None || parameter.Type.IsRefLikeType))
            Refuse(parameter, $"{noun} cannot take '{parameter.Name}' by reference or as a span. Use a plain value or an array.");

        // Ten itself passes a shortcode its body and its page.
        static bool Is(IParameterSymbol parameter, string type) =>
            parameter.Type is { ContainingAssembly.Name: "Ten.Runtime" } own && own.Name == type;
        var parameters = method.Parameters.Where(parameter => !isShortcode || !(Is(parameter, "Html") || Is(parameter, "Page"))).Select(parameter =>
        {
            if (!isShortcode) return new Field(Names.Snake(parameter.Name), FieldType.Any) { Required = !parameter.IsOptional && !parameter.IsParams };
            var type = reader.Read(parameter.Type, parameter);
            if (type.Kind is FieldKind.Record or FieldKind.Map) type = Refuse(parameter, $"A shortcode's argument is one value, so '{parameter.Name}' cannot be a record. Take its parts one by one.");
            return Annotations.Describe(parameter, parameter, type, Refuse);
        }).ToArray();

        var body = method.Parameters.FirstOrDefault(parameter => Is(parameter, "Html"));
        var described = new CodeMethod(Names.Snake(method.Name), TypeReader.RuntimeName(method.ContainingType), method.Name, new(parameters),
            method.Parameters.Any(parameter => parameter.IsParams), body is not null, body is not null && Annotations.IsRequired(body), Annotations.DocOf(method, "summary"))
        {
            Result = isShortcode ? null : ResultReader.Read(method.ReturnType),
        };
        return new([described], CodePlace.Of(method), [.. reader.Faults]);
    }
}
