using System.ComponentModel.DataAnnotations;

namespace SampleSite;

#region review
[FrontMatter("books/**")]
internal sealed record Review
{
    /// <summary>Who wrote the book.</summary>
    public required string Writer { get; init; }

    /// <summary>From one star to five.</summary>
    [Range(1, 5)]
    public required int Rating { get; init; }

    /// <summary>A page of this site to read next.</summary>
    public PageLink? SeeAlso { get; init; }
}
#endregion
