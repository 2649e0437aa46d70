using System.IO.Enumeration;

namespace Ten.Disk.Scanning;

internal static class Symlinks
{
    /// <summary>OneDrive's files and folders are reparse points too, but only a symlink or a junction has a target.</summary>
    public static bool Is(ref FileSystemEntry entry) =>
        entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.ToFileSystemInfo().LinkTarget is not null;
}
