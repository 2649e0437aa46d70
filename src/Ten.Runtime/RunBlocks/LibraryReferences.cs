using System.Security;
using Ten.Content.Site.Api;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.Running;

/// <summary>Lets a C# run block use the libraries that the site documents, as the last build left them.</summary>
internal static class LibraryReferences
{
    /// <summary>The items for the block's project file.</summary>
    public static string Of(SiteLayout layout)
    {
        var inputs = new BuildInputs(layout);
        if (!layout.Folders.HasApi || inputs.Libraries.Count == 0) return "";

        var paths = inputs.Libraries.Select(library => library.Assembly).Concat(inputs.References).DistinctBy(Path.GetFileName).ToList();
        var isForWeb = paths.RemoveAll(path => path.Contains("Microsoft.AspNetCore.App.Ref", OrdinalIgnoreCase)) > 0;
        var items = paths.Select(path => $"<Reference Include=\"{Escaped(path)}\" />");
        return string.Concat(isForWeb ? items.Append("<FrameworkReference Include=\"Microsoft.AspNetCore.App\" />") : items);
    }

    private static string Escaped(string path) =>
        SecurityElement.Escape(
            string.Concat(path.Select(c => c is '%' or ';' or '$' or '@' or '*' or '?' ? $"%{(int)c:X2}" : c.ToString())));
}
