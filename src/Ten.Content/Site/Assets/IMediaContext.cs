using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Assets;

/// <summary>What stylesheets, scripts and images need of the rendering that asks for them.</summary>
internal interface IMediaContext
{
    SiteModel Site { get; }

    /// <summary>Records that the result depends on a file, given its path from the project.</summary>
    void NoteRead(string path);

    /// <summary>Adds a file to the site, such as one with a fingerprint in its URL.</summary>
    void Publish(Route file);

    /// <summary>Tells of a mistake that does not stop the rendering.</summary>
    void Report(Problem problem);
}
