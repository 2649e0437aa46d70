namespace Ten.Disk;

/// <summary>
/// On Windows a virus scanner, the indexer or OneDrive opens each new file for a moment, and meanwhile it cannot be moved or deleted.
/// </summary>
internal static class HeldFiles
{
    private const int AccessDenied = 5, SharingViolation = 32, LockViolation = 33, FolderNotEmpty = 145, Mapped = 1224;
    private const int Win32Fault = unchecked((int)0x80070000);
    private const int LongestPause = 250;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    /// <summary>Moves or deletes something, and tries again for some seconds while another program holds it.</summary>
    public static void Retry(Action change)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        for (var pause = 5; ; pause = Math.Min(pause * 2, LongestPause))
        {
            try
            {
                change();
                return;
            }
            catch (Exception fault) when (IsHeld(fault) && clock.Elapsed < Patience)
            {
                Thread.Sleep(pause);
            }
        }
    }

    /// <summary>Deletes a temporary folder, or leaves it to the system.</summary>
    public static void TryDelete(string folder)
    {
        try
        {
            Retry(() => Directory.Delete(folder, recursive: true));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The work that it was for is done.
        }
    }

    // Windows says "access denied" of a folder with an open file in it, and of an open file that is to be replaced.
    private static bool IsHeld(Exception fault) =>
        Path.DirectorySeparatorChar == '\\'
        && fault is IOException or UnauthorizedAccessException
        && fault.HResult - Win32Fault is AccessDenied or SharingViolation or LockViolation or FolderNotEmpty or Mapped;
}
