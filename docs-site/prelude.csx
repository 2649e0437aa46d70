// What Ten would generate for the sites that the manual's samples are about.
record RatedMeta(int Rating);

static class Pages
{
    public static class Blog { public static IReadOnlyList<Page<RatedMeta>> All => []; }
    public static class Books { public static IReadOnlyList<Page<RatedMeta>> All => []; }
}

static class SiteData
{
    public static IReadOnlyList<(string Name, string Role)> Team => [];
}
