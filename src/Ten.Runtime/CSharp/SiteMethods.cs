using System.Collections.Concurrent;
using System.Reflection;
using Ten.Content.Declarations;

namespace Ten.CSharp;

/// <summary>The site's helpers and shortcodes, which the generator has already found, so that no assembly is searched.</summary>
internal sealed class SiteMethods(Assembly assembly)
{
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly ConcurrentDictionary<(string Type, string Method, Type Attribute), MethodInfo> _methods = new();

    public static object? Invoke(MethodInfo method, object?[] arguments) =>
        method.Invoke(obj: null, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);

    public MethodInfo Find<TAttribute>(CodeMethod method) where TAttribute : Attribute =>
        Find<TAttribute>(method.RuntimeTypeName, method.MethodName);

    public MethodInfo Find<TAttribute>(string type, string method) where TAttribute : Attribute =>
        _methods.GetOrAdd((type, method, typeof(TAttribute)), _ =>
            assembly.GetType(type)?.GetMethods(AnyStatic).FirstOrDefault(each => each.Name == method && each.IsDefined(typeof(TAttribute)))
                ?? throw new MissingMethodException(type, method));
}
