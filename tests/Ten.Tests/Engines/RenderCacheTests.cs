using Ten.Engines;
using Ten.Engines.Caching;

namespace Ten.Tests.Engines;

public sealed class RenderCacheTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("ten-cache-").FullName;

    private string Pack => Directory.GetFiles(_folder).Single();

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void Results_outlive_the_process_once_flushed()
    {
        Save("a", "é😀", "");

        var cache = new RenderCache(_folder);
        Assert.All(new[] { "a", "é😀", "" }, text => Assert.Equal(text, cache.Find(CacheKey.Of(text))));
    }

    [Fact]
    public void Damage_to_any_byte_loses_entries_and_never_changes_one()
    {
        Save("kettle", "cup");
        var whole = File.ReadAllBytes(Pack);

        for (var at = 0; at < whole.Length; at++)
        {
            byte[] flipped = [.. whole];
            flipped[at] ^= 0x80;
            foreach (var damaged in new[] { flipped, whole[..at] })
            {
                File.WriteAllBytes(Pack, damaged);
                var cache = new RenderCache(_folder);
                var found = (cache.Find(CacheKey.Of("kettle")), cache.Find(CacheKey.Of("cup")));
                Assert.True(found is (null, null) or ("kettle", null) or (null, "cup"), $"byte {at}: {found}");
            }
        }

        Save("cup");
        Assert.Equal("cup", new RenderCache(_folder).Find(CacheKey.Of("cup")));
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_no_error()
    {
        var file = Path.Combine(_folder, "file");
        File.WriteAllText(file, "");
        var cache = new RenderCache(Path.Combine(file, "cache"));

        cache.Add(CacheKey.Of("a"), "a");
        cache.Flush();

        Assert.Equal("a", cache.Find(CacheKey.Of("a")));
    }

    [Fact]
    public void Writers_at_once_leave_one_whole_file()
    {
        Parallel.For(0, 20, writer => Save("shared", new string('x', 100_000 + writer)));

        Assert.Equal("shared", new RenderCache(_folder).Find(CacheKey.Of("shared")));
        Assert.All(new CacheFile(_folder).Read(), entry => Assert.True(entry.IsIntact));
        Assert.Single(Directory.GetFiles(_folder));
    }

    [Fact]
    public void Past_its_capacity_it_drops_what_is_not_used()
    {
        var cache = new RenderCache(_folder) { Capacity = 10_000 };
        cache.Add(CacheKey.Of("used"), "used");
        cache.Add(CacheKey.Of("idle"), "idle");

        for (var number = 0; number < 200; number++)
        {
            cache.Add(CacheKey.Of($"{number}"), new string('x', 500));
            Assert.Equal("used", cache.Find(CacheKey.Of("used")));
        }

        cache.Flush();
        Assert.Null(cache.Find(CacheKey.Of("idle")));
        Assert.InRange(new FileInfo(Pack).Length, 1_000, 10_000);
    }

    [Fact]
    public void A_flush_with_nothing_new_writes_nothing()
    {
        Save("a");
        var cache = new RenderCache(_folder);
        cache.Find(CacheKey.Of("a"));
        File.Delete(Pack);

        cache.Flush();

        Assert.Empty(Directory.GetFiles(_folder));
    }

    private void Save(params string[] texts)
    {
        var cache = new RenderCache(_folder);
        foreach (var text in texts)
            cache.Add(CacheKey.Of(text), text);
        cache.Flush();
    }
}
