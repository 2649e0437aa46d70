using Ten.Composition;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>How commands add files to a project.</summary>
internal static class NewFiles
{
    public static int InProject(SiteApp app, Terminal terminal, Func<int> command)
    {
        if (app.Layout.IsPublished)
        {
            terminal.Fail("This command changes the site's sources, which a published app does not have. Run it from the project.");
            return ExitCode.WrongUsage;
        }
        try
        {
            return command();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            terminal.Fail(fault.Message);
            return ExitCode.SiteHasErrors;
        }
    }

    /// <returns>False if something is already there.</returns>
    public static bool TryCreate(string path, string text) => TryCreate(path, Encoding.UTF8.GetBytes(text));

    /// <inheritdoc cref="TryCreate(string, string)"/>
    public static bool TryCreate(string path, byte[] bytes)
    {
        if (Path.Exists(path)) return false;
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? ".");
        using var file = new FileStream(path, FileMode.CreateNew);
        file.Write(bytes);
        return true;
    }
}
