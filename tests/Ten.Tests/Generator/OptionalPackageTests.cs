using Ten.Assets;
using Ten.Images;

namespace Ten.Tests.Generator;

public class OptionalPackageTests
{
    [Fact]
    public void A_site_gets_the_referenced_assemblies_that_say_that_they_are_packages()
    {
        using var site = new TestSite { ["content/a.md"] = "A" }.With("Ten.Images", "Ten.Postgres", "Ten.Assets");
        Assert.Equal([typeof(AssetsPackage), typeof(ImagesPackage)], site.App.Packages.Select(package => package.GetType()));
        Assert.Equal(["Ten.Assets", "Ten.Images"], site.App.Table.Sources.Code.Packages.ToArray());
    }

    [Fact]
    public void A_package_that_only_lies_beside_the_app_is_not_used()
    {
        using var site = new TestSite { ["content/a.md"] = "A" };
        Assert.Empty(site.App.Packages);
    }
}
