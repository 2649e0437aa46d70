using System.Collections.Concurrent;
using System.Reflection;

namespace Ten.Content.Templates.Views;

/// <summary>The members that templates see on a C# type. The checks and the renderer both ask here.</summary>
internal sealed class ViewMembers
{
    private const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;

    private static readonly ConcurrentDictionary<Type, ViewMembers> Known = new();
    private readonly Dictionary<string, MemberInfo> _byName = [];
    private readonly Dictionary<string, MemberInfo> _byKey = [];

    private ViewMembers(Type type)
    {
        foreach (var member in type.GetProperties(Visible)
            .Where(property => property.CanRead && property.GetIndexParameters().Length == 0).Concat<MemberInfo>(type.GetFields(Visible)))
        {
            _byName[Text.Names.Snake(member.Name)] = member;
            _byKey[Text.Names.Key(member.Name)] = _byKey[Text.Names.Key(KeyOf(member))] = member;
        }
    }

    /// <summary>The functions that every template has, by name.</summary>
    public static IReadOnlyDictionary<string, ViewFunction> Functions { get; } = typeof(TemplateGlobals)
        .GetMethods(Visible | BindingFlags.DeclaredOnly)
        .Where(method => !method.IsSpecialName)
        .Select(method => new ViewFunction(method))
        .ToDictionary(function => function.Name);

    public IReadOnlyCollection<string> Names => _byName.Keys;

    public static ViewMembers Of(Type type) => Known.GetOrAdd(type, key => new(key));

    /// <summary>The front matter key that fills a property.</summary>
    public static string KeyOf(MemberInfo member) =>
        member.CustomAttributes.FirstOrDefault(attribute => attribute.AttributeType.Name == "JsonPropertyNameAttribute")
            ?.ConstructorArguments[0].Value as string ?? Text.Names.Snake(member.Name);

    /// <summary>The member of exactly this name.</summary>
    public MemberInfo? Exact(string name) => _byName.GetValueOrDefault(name);

    /// <summary>Members match as front matter keys do, so <c>showHeader</c> and <c>show_header</c> are one.</summary>
    public MemberInfo? Find(string name) => Exact(name) ?? _byKey.GetValueOrDefault(Text.Names.Key(name));
}
