using System.Reflection;
using Scriban;
using Ten.Content.Markdown;
using Ten.Content.Site;

namespace Ten.Content.Templates.Views;

/// <summary>A public method of <see cref="TemplateGlobals"/>, as templates call it.</summary>
internal sealed class ViewFunction
{
    private static readonly string[] Released = ["get_url", "get_page", "get_section", "slot"];

    private readonly MethodInfo? _check;

    public ViewFunction(MethodInfo method)
    {
        var all = method.GetParameters();
        (Method, Name) = (method, Names.Snake(method.Name));
        TakesContext = typeof(TemplateContext).IsAssignableFrom(all.FirstOrDefault()?.ParameterType);
        Parameters = [.. all.Skip(TakesContext ? 1 : 0).Select(parameter => new ViewParameter(parameter))];
        _check = method.GetCustomAttribute<CheckedByAttribute>() is { } attribute
            ? typeof(TemplateGlobals).GetMethod(attribute.Method, BindingFlags.NonPublic | BindingFlags.Static)
            : null;
    }

    public string Name { get; }

    public MethodInfo Method { get; }

    /// <summary>True when its first parameter is the running engine, which templates do not pass.</summary>
    public bool TakesContext { get; }

    public IReadOnlyList<ViewParameter> Parameters { get; }

    /// <summary>True if the first release lacked it. Sites may have taken such a name, and theirs wins.</summary>
    public bool IsAdded => !Released.Contains(Name);

    public void Check(CallCheck call) => _check?.Invoke(null, [call]);
}

internal sealed class ViewParameter(ParameterInfo parameter)
{
    public string Name { get; } = Names.Snake(parameter.Name ?? "");

    public Type Type { get; } = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;

    public bool IsOptional => parameter.IsOptional;

    public object? Default => parameter.IsOptional ? parameter.DefaultValue : null;

    /// <summary>The words that a parameter of an enum type takes.</summary>
    public IEnumerable<string> Choices => Enum.GetNames(Type).Select(Names.Snake);

    /// <summary>What it takes, for a message.</summary>
    public string Wanted => Type.IsEnum ? $"one of: {Spelling.List(Choices)}"
        : Type == typeof(int) ? "a whole number"
        : Type == typeof(bool) ? "true or false"
        : "text";

    /// <summary>Reads a number, a flag or a choice from its text, since a shortcode's arguments are all text.</summary>
    /// <returns>Null if the text is no such value.</returns>
    public object? Parse(string text)
    {
        if (Type.IsEnum)
            return Array.Find(Enum.GetNames(Type), name => Names.Key(name) == Names.Key(text)) is { } choice
                ? Enum.Parse(Type, choice)
                : null;
        var scalar = new Values.Scalar(text, Values.ScalarStyle.Plain, Place.Start);
        if (Type == typeof(int)) return scalar.AsWhole() is { } whole and >= int.MinValue and <= int.MaxValue ? (int)whole : null;
        return Type == typeof(bool) ? scalar.AsFlag() : text;
    }
}

/// <summary>Names the static method of <see cref="TemplateGlobals"/> that the compiler hands each call of a function.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class CheckedByAttribute(string method) : Attribute
{
    public string Method => method;
}

/// <summary>One call of a function, as far as it is known without rendering. Parameters go by their names in templates.</summary>
internal abstract class CallCheck
{
    /// <summary>With its drafts.</summary>
    public abstract SiteModel Site { get; }

    public abstract bool Has(string parameter);

    /// <summary>The argument in its parameter's type; null unless it is a literal.</summary>
    public abstract object? Literal(string parameter);

    /// <summary>Reports at the argument, or at the call if there is none.</summary>
    /// <param name="better">The text that should stand between the argument's quotes.</param>
    public abstract void Fail(string? parameter, Rule rule, string message, string? better = null);

    /// <summary>Checks the argument as a link. Where it is a shortcode's argument, each page's value is checked.</summary>
    public abstract void CheckLink(string parameter, LinkKind kind);
}
