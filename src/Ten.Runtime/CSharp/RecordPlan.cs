using System.Reflection;
using System.Runtime.CompilerServices;
using Ten.Content.Templates.Views;

namespace Ten.CSharp;

/// <summary>Which key fills each constructor parameter and each other property of a type.</summary>
internal sealed record RecordPlan(
    ConstructorInfo? Constructor,
    (string Key, ParameterInfo Parameter)[] Parameters,
    (string Key, PropertyInfo Property, bool IsRequired)[] Properties)
{
    public static RecordPlan Of(Type type)
    {
        var constructors = type.GetConstructors();
        var constructor = constructors.FirstOrDefault(each => each.GetParameters().Length == 0) ?? constructors.FirstOrDefault();
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(each => each.GetIndexParameters().Length == 0).ToList();

        var parameters = new List<(string, ParameterInfo)>();
        foreach (var parameter in constructor?.GetParameters() ?? [])
        {
            var property = properties.Find(each => each.Name.Equals(parameter.Name, OrdinalIgnoreCase));
            if (property is not null) properties.Remove(property);
            parameters.Add((property is null ? parameter.Name ?? "" : ViewMembers.KeyOf(property), parameter));
        }

        var settable = properties.Where(property => property.SetMethod is { IsPublic: true })
            .Select(property => (ViewMembers.KeyOf(property), property, property.IsDefined(typeof(RequiredMemberAttribute))));
        return new RecordPlan(constructor, [.. parameters], [.. settable]);
    }
}
