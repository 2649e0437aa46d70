namespace Ten.CompilerServices;

/// <summary>Marks an assembly as one of Ten's optional packages. The generator registers it with each site that references it.</summary>
/// <typeparam name="TPackage">It has to be public, since the site's generated code makes it.</typeparam>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class OptionalPackageAttribute<TPackage> : Attribute
    where TPackage : OptionalPackage, new();
