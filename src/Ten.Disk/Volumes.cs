using System.Text.RegularExpressions;

namespace Ten.Disk;

/// <summary>
/// On Windows no relative path leads from one drive to another, or to a network share. Ten's paths all start from the project, so they
/// climb above the drive, as in <c>../../D:/vault</c> and <c>../../UNC:/server/share/vault</c>. No name there can hold a colon.
/// </summary>
internal static class Volumes
{
    private const string Share = "UNC:/";

    private const string Climb = @"^(?:\.\./)+(?=(?:[A-Za-z]|UNC):(?:/|$))";
    private const string Top = @"^(?:\.\./)+(?:[A-Za-z]:|UNC:(?:/[^/]+){0,2})$";

    private static bool Exist => Path.DirectorySeparatorChar == '\\';

    /// <summary>A full path with <c>/</c> between its names, of which a drive or share is the first.</summary>
    public static string Slashed(string fullPath)
    {
        var path = fullPath.Replace(Path.DirectorySeparatorChar, '/');
        return Exist && path.StartsWith("//", Ordinal) ? Share + path.Remove(0, 2) : path;
    }

    /// <summary>A path from the project as the system takes it: the same, unless it leads to another volume.</summary>
    public static string ForSystem(string path) => Exist ? Rooted(path) : path;

    /// <summary>The same without asking which system this is, for a path that was written on another.</summary>
    public static string Rooted(string path)
    {
        if (!path.Contains(':') || Regex.Match(path, Climb) is not { Success: true } climb) return path;
        var rest = path.Substring(climb.Length);
        if (rest.IndexOf('/') < 0) rest += "/";
        return rest.StartsWith(Share, Ordinal) ? "//" + rest.Remove(0, Share.Length) : rest;
    }

    /// <summary>Whether a path from the project is that of another volume itself, which has no folder above it.</summary>
    public static bool IsTop(string path) => Exist && path.Contains(':') && Regex.IsMatch(path, Top);
}
