using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Ten.Api.Reader.Libraries;

/// <summary>
/// Lists the names in .NET's own assemblies. It reads their tables directly, since it needs no symbols.
/// </summary>
internal static class DotNetList
{
    public static string Of(IEnumerable<string> assemblies)
    {
        var types = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var path in assemblies)
        {
            using var image = new PEReader(File.OpenRead(path));
            var metadata = image.GetMetadataReader();
            foreach (var type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition))
                if (UidOf(type, metadata) is { } uid) types[uid] = string.Join(' ', MembersOf(type, metadata).Distinct());
        }

        var list = new StringBuilder();
        foreach (var (uid, members) in types) list.AppendRow(uid, members);
        return list.ToString();
    }

    private static string? UidOf(TypeDefinition type, MetadataReader metadata) => (type.Attributes & TypeAttributes.VisibilityMask) switch
    {
        TypeAttributes.Public => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}".TrimStart('.'),
        TypeAttributes.NestedPublic when UidOf(metadata.GetTypeDefinition(type.GetDeclaringType()), metadata) is { } outer =>
            $"{outer}.{metadata.GetString(type.Name)}",
        _ => null,
    };

    private static IEnumerable<string> MembersOf(TypeDefinition type, MetadataReader metadata)
    {
        var methods = type.GetMethods().Select(metadata.GetMethodDefinition)
            .Where(method => (method.Attributes & MethodAttributes.MemberAccessMask) >= MethodAttributes.Family)
            .Select(method => metadata.GetString(method.Name))
            .Select(name => name.Split('_', 2) is ["get" or "set" or "add" or "remove", var member] ? member : name.Replace('.', '#'));
        var fields = type.GetFields().Select(metadata.GetFieldDefinition)
            .Where(field => (field.Attributes & FieldAttributes.FieldAccessMask) >= FieldAttributes.Family)
            .Select(field => metadata.GetString(field.Name));
        return methods.Concat(fields);
    }
}
