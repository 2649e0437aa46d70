namespace Ten.Content.Files;

/// <summary>What the API reader leaves for a site, by the paths from the project. <c>Ten.Api.targets</c> names some of them too.</summary>
internal static class ApiFiles
{
    public const string Package = "Ten.Api";
    public const string Folder = "obj/ten/api";

    /// <summary>What MSBuild found: assemblies, references and sources. It has this machine's paths, and is never published.</summary>
    public const string Inputs = Folder + "/inputs.txt";

    /// <summary>Holds an <see cref="ApiShelf"/> for each version that has a reference of its own.</summary>
    public const string Versions = Folder + "/versions";

    /// <summary>A digest of all the libraries' code, which run blocks depend on. It is empty for a site that documents none.</summary>
    public const string Code = Folder + "/code.txt";

    /// <summary>The files that comments take code from.</summary>
    public const string Fetched = Folder + "/fetched.txt";

    /// <summary>The answers that the samples of a published app need.</summary>
    public const string PublishedSamples = Folder + "/published-samples.txt";

    /// <summary>Why <c>serve</c> could not build the library again. It is there only while that is so.</summary>
    public const string Failure = Folder + "/failure.txt";

    public const string Samples = Folder + "/samples";

    /// <summary>Changes when the site's samples have to be checked again.</summary>
    public const string SampleState = Folder + "/sample-state.txt";

    public static bool Holds(string path) => path.StartsWith(Folder + "/", Ordinal);
}
