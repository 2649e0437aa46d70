using Ten.Content.Site;
using Ten.Disk;

namespace Ten.Packages;

/// <summary>Reads a site's files that are not text.</summary>
internal static class SourceBytes
{
    /// <summary>The file itself, past any symlink.</summary>
    /// <exception cref="StaleSource">It is gone, or has become a symlink that leaves the site.</exception>
    public static FileInfo Locate(SiteLayout layout, SiteModel site, SiteFile source)
    {
        var file = new FileInfo(layout.FullPath(source));
        if (file.LinkTarget is not null)
        {
            var boundary = new SiteBoundary(layout, site.Config.Paths.AllowOutsideSymlinks);
            if (boundary.StandingOf(layout.Folders.PathOf(source)) != Standing.Inside) throw new StaleSource(source);
            file = new FileInfo(RealPath.Of(file.FullName));
        }
        return file.Exists ? file : throw new StaleSource(source);
    }

    /// <inheritdoc cref="Locate"/>
    public static byte[] Read(SiteLayout layout, SiteModel site, SiteFile source) => Read(Locate(layout, site, source), source);

    /// <exception cref="StaleSource">It is gone.</exception>
    /// <exception cref="RenderStopped">It cannot be read.</exception>
    public static byte[] Read(FileInfo file, SiteFile source) => Read(file, source, stream =>
    {
        var bytes = stream.Length <= Array.MaxLength ? new byte[stream.Length] : throw new IOException("It is larger than 2 GB.");
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return count == bytes.Length ? bytes : throw new StaleSource(source);
    });

    /// <inheritdoc cref="Read(FileInfo, SiteFile)"/>
    public static T Read<T>(FileInfo file, SiteFile source, Func<Stream, T> read)
    {
        try
        {
            // On Windows, a reader that shared less would make an editor's save fail.
            var sharing = FileShare.ReadWrite | FileShare.Delete;
            using var stream = new FileStream(file.FullName, FileMode.Open, FileAccess.Read, sharing, bufferSize: 0);
            return read(stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (fault is EndOfStreamException || !File.Exists(file.FullName)) throw new StaleSource(source);
            throw new RenderStopped(new Problem(Rules.Encoding, source, Place.Start, $"This file cannot be read: {fault.Message}"));
        }
    }
}
