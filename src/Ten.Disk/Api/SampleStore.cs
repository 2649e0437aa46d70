using Ten.Content.Files;

namespace Ten.Disk.Api;

/// <summary>Keeps the answers to requests for compiling samples, so that one which has not changed costs nothing.</summary>
internal static class SampleStore
{
    /// <returns>The answer.</returns>
    public static string Keep(SiteLayout layout, string path, string answer)
    {
        var target = layout.FullPath(path);
        var draft = $"{target}.{Path.GetRandomFileName()}";
        try
        {
            Directory.CreateDirectory(layout.FullPath(ApiFiles.Samples));
            File.WriteAllText(draft, answer);
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Another process has written the same answer, or the next one will ask again.
        }
        return answer;
    }
}
