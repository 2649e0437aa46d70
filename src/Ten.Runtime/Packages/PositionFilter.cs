using Ten.Content.Site.Assets;

namespace Ten.Packages;

/// <summary>Takes the GPS position out of what is published of one source, and reports a position that has to stay.</summary>
/// <param name="images">Null for a site without <c>Ten.Images</c>, whose files stay as they are.</param>
internal sealed class PositionFilter(ImageHost? images, SiteFile source, Action<Problem> report)
{
    public string Clean(string text) => images?.WithoutPosition(text, Refuse) ?? text;

    public byte[] Clean(byte[] bytes) => images?.WithoutPosition(new MemoryStream(bytes, writable: false), Refuse) ?? bytes;

    /// <returns>Null if the file is to be copied as it is.</returns>
    /// <inheritdoc cref="SourceBytes.Read(FileInfo, SiteFile)"/>
    public byte[]? Clean(FileInfo file) => SourceBytes.Read(file, source, stream => images?.WithoutPosition(stream, Refuse));

    private void Refuse(string reason) => report(new Problem(Rules.ProcessingFailed, source, Place.Start, reason));
}
