using Microsoft.CodeAnalysis;
using Ten.Content.Declarations;
using Ten.Content.Routing;

namespace Ten.Generator.Symbols;

/// <summary>Describes an <c>[Output]</c> method.</summary>
internal static class OutputReader
{
    public static Found<CodeOutput> Read(IMethodSymbol method, AttributeData attribute)
    {
        var at = CodePlace.Of(method);
        var typed = attribute.ConstructorArguments.FirstOrDefault().Value as string ?? "";
        var (url, fault) = AuthoredUrl.Read(typed);
        if (fault is not null) return new([], at, [new CodeFault(Rules.LeavesSite, at, AuthoredUrl.Refusal("Output", typed, fault))]);
        if (Refusal(method) is { } refusal) return new([], at, [new CodeFault(Rules.UnusableMethod, at, refusal)]);

        // Unlike a page's path, it names a file unless it ends in a slash.
        if (url.Length > 1 && !typed.EndsWith('/') && !typed.EndsWith("/index.html", Ordinal)) url = url.TrimEnd('/');
        return new([new CodeOutput(url, TypeReader.RuntimeName(method.ContainingType), method.Name, at.Path, at.Place)], at, []);
    }

    private static string? Refusal(IMethodSymbol method)
    {
        if (!method.IsStatic || method.MethodKind != MethodKind.Ordinary)
            return $"An output must be a static method of a class. Make '{method.Name}' one.";
        if (method.IsGenericMethod || method.ContainingType.IsGenericType)
            return $"An output cannot be generic. Give '{method.Name}' concrete types.";
        if (!method.Parameters.IsEmpty) return $"An output takes no parameters. Remove those of '{method.Name}'.";
        var isBareTask = method.ReturnType is INamedTypeSymbol { Name: "Task" or "ValueTask", IsGenericType: false };
        var returnsNothing = method.ReturnsVoid || isBareTask || method.ReturnType.IsRefLikeType;
        return returnsNothing
            ? $"An output returns what is published. Make '{method.Name}' return a string, Html, byte[] or an object, or a task of one."
            : null;
    }
}
