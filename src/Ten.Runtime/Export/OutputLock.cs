namespace Ten.Export;

/// <summary>Lets one export at a time into an output folder.</summary>
internal static class OutputLock
{
    private const string LockName = ".ten-lock";

    /// <param name="onWait">Called if another export holds the folder.</param>
    public static FileStream Take(string root, Action onWait, CancellationToken cancel)
    {
        var path = Path.Combine(root, LockName);
        for (var (attempt, vanished) = (0, 0); ; attempt++)
        {
            Directory.CreateDirectory(root);
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose);
            }
            // EWOULDBLOCK on Linux and macOS, a sharing violation on Windows; or the holder has just removed it.
            // Anything else will not pass by waiting.
            catch (IOException fault) when (fault.HResult is 11 or 35 or unchecked((int)0x80070020) || (!File.Exists(path) && ++vanished < 3))
            {
                if (attempt == 1) onWait();
                cancel.WaitHandle.WaitOne(100);
                cancel.ThrowIfCancellationRequested();
            }
        }
    }
}
