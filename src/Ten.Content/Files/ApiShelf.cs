namespace Ten.Content.Files;

/// <summary>The files of one reference, by their paths from the project.</summary>
/// <param name="For">The version that its <c>TenApi</c> items name; empty for those that name none.</param>
internal sealed record ApiShelf(string For)
{
    public static readonly ApiShelf Main = new("");

    public string Folder => For.Length == 0 ? ApiFiles.Folder : FormattableString.Invariant($"{ApiFiles.Versions}/{TextHash.Of(For):x16}");

    /// <summary>Every symbol's names. An edit to a comment leaves it alone, and so does not make the site compile again.</summary>
    public string Index => Folder + "/index.txt";

    /// <summary>The names of .NET's own types and members.</summary>
    public string DotNet => Folder + "/dotnet.txt";

    /// <summary>A digest that changes when something that a sample could use does, and not with a comment or a method's body.</summary>
    public string Surface => Folder + "/surface.txt";

    public string Models => Folder + "/models";

    /// <summary>The signatures and comments of a namespace or a type.</summary>
    public string ModelOf(string uid) => FormattableString.Invariant($"{Models}/{TextHash.Of(uid):x16}.txt");
}
