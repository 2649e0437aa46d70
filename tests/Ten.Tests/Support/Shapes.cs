using System.Collections;
using System.Reflection;
using System.Text;

namespace Ten.Tests;

/// <summary>Describes an object by reflection, so that two can be compared without trusting any code that copies them.</summary>
internal static class Shapes
{
    /// <summary>One line for each value that the object was given. What it works out from those is left out.</summary>
    public static string Of(object? value)
    {
        var lines = new StringBuilder();
        Describe(value, "", lines);
        return lines.ToString();
    }

    private static void Describe(object? value, string path, StringBuilder lines)
    {
        switch (value)
        {
            case DateTimeOffset date:
                lines.Append(path).Append(" = ").AppendLine(date.ToString("O"));
                break;
            case null or IConvertible or Content.Problems.Rule or Content.Text.Place:
                lines.Append(path).Append(" = ").Append(value).AppendLine();
                break;
            case Content.Settings.Language language:
                Describe(language.Tag, path, lines);
                break;
            case IEnumerable items:
                foreach (var (index, item) in items.Cast<object>().Index()) Describe(item, $"{path}[{index}]", lines);
                break;
            default:
                foreach (var property in Given(value.GetType())) Describe(property.GetValue(value), $"{path}.{property.Name}", lines);
                break;
        }
    }

    private static IEnumerable<PropertyInfo> Given(Type type)
    {
        var parameters = type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).Select(parameter => parameter.Name);
        var names = parameters.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.CanWrite || names.Contains(property.Name));
    }
}
