using System.Globalization;

namespace Ten.Generated;

/// <summary>One file makes the overview, and a page beneath it for each rating that some book has.</summary>
internal sealed partial class RatingsPage
{
    private static IEnumerable<int> Given => Pages.Books.All.Select(book => book.Meta.Rating).Distinct().OrderDescending();

    protected override Task<IEnumerable<string>> Slugs() => Task.FromResult(Given.Select(SlugOf));

    protected override Task<string?> Layout(string? slug) => Task.FromResult<string?>(slug is null ? "ratings" : "rating");

    protected override Task<object?> Variables(string? slug) => Task.FromResult<object?>(new
    {
        Shelves = Given.Where(rating => slug is null || slug == SlugOf(rating))
            .Select(rating => new { Rating = rating, Slug = SlugOf(rating), Books = Pages.Books.All.Where(book => book.Meta.Rating == rating) }),
    });

    // These pages only sort the reviews, so search engines should show the reviews themselves.
    protected override Task<Html?> Head(string? slug) => Task.FromResult(slug is null ? null : Html.Raw("<meta name=\"robots\" content=\"noindex\">"));

    private static string SlugOf(int rating) => rating.ToString(CultureInfo.InvariantCulture);
}
