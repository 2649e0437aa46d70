using Ten.Import.Writing;

namespace Ten.Import;

/// <summary>The command line of <c>ten-import</c>.</summary>
internal static class ImportCommand
{
    private const string Usage = """
        Usage: ten-import SOURCE TARGET

        Makes a Ten site in the folder TARGET from the Hugo, Jekyll, Zola, MkDocs or Docusaurus site in SOURCE.
        SOURCE is only read, and none of its code is run. TARGET/IMPORT.md lists what is left to do.
        """;

    /// <returns>0 for a finished import, 1 for a refused or failed one, and 2 for wrong arguments.</returns>
    public static int Run(string[] args, TextWriter output, TextWriter errors, CancellationToken interrupted)
    {
        if (args is ["--version"] || args.Any(arg => arg is "--help" or "-h" or "-?"))
        {
            output.WriteLine(args is ["--version"] ? Starter.Version : Usage);
            return 0;
        }
        if (args is not [var source, var target] || args.Any(arg => arg.Length == 0 || arg.StartsWith('-')))
        {
            errors.WriteLine(Usage);
            return 2;
        }
        try
        {
            new Importer(output, DateTimeOffset.UtcNow, interrupted).Import(source, target);
            return 0;
        }
        catch (Exception fault)
        {
            errors.WriteLine("error: " + fault switch
            {
                Refusal or IOException or UnauthorizedAccessException => fault.Message,
                OperationCanceledException => "The import was interrupted.",
                _ => $"This is a fault in ten-import; please report it with the site's settings.\n{fault}",
            });
            errors.WriteLine($"Nothing was written to '{target}'.");
            return 1;
        }
    }
}
