using Ten.Content.Files;
using Ten.Tests.Support;

namespace Ten.Tests.Api;

public class ReferenceTests
{
    private const string Kinds = """
        using System;
        using System.Collections.Generic;
        using System.ComponentModel;
        using System.Diagnostics.CodeAnalysis;
        namespace Tea;
        public interface IBrew { /** <summary>Lets it steep.</summary> */ void Brew(); }
        public abstract class Vessel { public int Size => 1; protected virtual void Warm() { } private protected void Secret() { } }
        /// <summary>Holds <typeparamref name="T"/>.</summary>
        public sealed class Pot<T> : Vessel, IBrew, IDisposable where T : class?, new()
        {
            public required string? Name { get; init; }
            public int this[int cup] => cup;
            public const double Litres = 1.5;
            public event Action<T>? Emptied { add { } remove { } }
            /// <inheritdoc/>
            public void Brew() { }
            /// <inheritdoc/>
            public void Dispose() { }
            public (int Cups, string? Left) Pour(Strength how = Strength.Weak, params int[] sizes) => default;
            public bool TryTake([NotNullWhen(true)] out T? leaf) => throw null!;
            [Obsolete("Use Pour.")] public void Tip() { }
            [EditorBrowsable(EditorBrowsableState.Never)] public void SecretToo() { }
            internal void SecretAsWell() { }
            public static Pot<T> operator +(Pot<T> a, Pot<T> b) => a;
            public class Lid<U>;
        }
        [Flags] public enum Strength : byte { Weak = 1, Strong = 2 }
        public readonly record struct Cup(int Size);
        public record Leaf(string Kind);
        public delegate TOut Taste<in TIn, out TOut>(TIn sip);
        public static class Pots
        {
            public static void Rinse(this IBrew brew) { }
            extension(Leaf leaf) { /** <summary>Whether it is dry.</summary> */ public bool IsDry => true; }
        }
        internal class SecretType;
        """;

    [Fact]
    public async Task Signatures_read_as_they_were_written_and_nothing_private_is_published()
    {
        using var site = new TestSite().Documenting(Kinds);

        await site.Export();

        string[] declarations =
        [
            "public sealed class Pot<T> : Vessel, IBrew, IDisposable where T : class?, new()",
            "public required string? Name { get; init; }",
            "public int this[int cup] { get; }",
            "public const double Litres = 1.5",
            "public event Action<T>? Emptied",
            "public (int Cups, string? Left) Pour( Strength how = Strength.Weak, params int[] sizes)",
            "public bool TryTake([NotNullWhen(true)] out T? leaf)",
            "public static Pot<T> operator +(Pot<T> a, Pot<T> b)",
            "Obsolete Use Pour.",
        ];
        Assert.All(declarations, each => Assert.True(site.Shown("api/Tea.Pot-1.html").Contains(each), site.Shown("api/Tea.Pot-1.html")));
        Assert.Contains("[Flags] public enum Strength : byte", site.Shown("api/Tea.Strength.html"));
        Assert.Contains("public readonly record struct Cup(int Size)", site.Shown("api/Tea.Cup.html"));
        Assert.Contains("public delegate TOut Taste<in TIn, out TOut>(TIn sip)", site.Shown("api/Tea.Taste-2.html"));
        Assert.Contains("extension(Leaf leaf) public bool IsDry { get; }", site.Shown("api/Tea.Pots.html"));
        Assert.Contains("<span id=\"Tea_Leaf_ToString\"></span><code>ToString</code>", site["build/api/Tea.Leaf.html"]);
        Assert.True(site.Has("build/api/Tea.Pot-1.Lid-1.html"));
        Assert.All(site.Output(), path => Assert.DoesNotMatch(@"Secret|Clone|EqualityContract|get_IsDry|G&gt;\$", site["build/" + path]));
    }

    [Fact]
    public async Task A_type_leads_to_its_relatives_and_inherits_comments_across_assemblies()
    {
        using var site = new TestSite().Documenting(Kinds);

        var pot = await site.Exported("api/Tea.Pot-1.html");

        Assert.Contains("Lets it steep.", pot);
        Assert.Contains("unmanaged resources", pot);
        Assert.Contains("href=\"https://learn.microsoft.com/dotnet/api/system.action-1\"", pot);
        Assert.Contains("href=\"/api/Tea.Vessel.html#Tea_Vessel_Size_\"", pot);
        Assert.Contains("href=\"/api/Tea.Pots.html#Tea_Pots_Rinse_\"", pot);
        Assert.Contains("Implemented by Pot<T>", site.Shown("api/Tea.IBrew.html"));
    }

    [Fact]
    public async Task A_comment_has_its_tags_and_its_text_stays_text()
    {
        using var site = new TestSite().Documenting("""
            namespace Tea;
            /// <summary>Is *not* &lt;script&gt;x&lt;/script&gt;, {{ 1 + 1 }} or {{&lt; tabs &gt;}}. <script>y</script></summary>
            /// <remarks>
            /// <para>See <see cref="Cup"/>, <see langword="null"/> and <a href="javascript:z()">this</a>.</para>
            /// <list type="number"><item><term>Warm</term><description>the pot</description></item></list>
            /// <code source="Uses.txt" region="two" language="csharp"/>
            /// </remarks>
            public class Pot;
            public class Cup;
            """);
        site["library/Uses.txt"] = "var one = 1;\n#region two\nvar two = 2;\n#endregion\n";
        site.ReadLibrary();

        var html = await site.Exported("api/Tea.Pot.html");

        Assert.Contains("Is *not* <script>x</script>, {{ 1 + 1 }} or {{< tabs >}}. y", site.Shown("api/Tea.Pot.html"));
        Assert.Contains("<a href=\"/api/Tea.Cup.html\"><code>Cup</code></a>, <code>null</code> and this.", html);
        Assert.Contains("<ol>\n<li><strong>Warm</strong>: the pot</li>", html);
        Assert.Contains("<span class=\"variable\">two</span>", html);
        Assert.DoesNotMatch("<script>|javascript:|>one<", html);
    }

    [Fact]
    public async Task A_faulty_comment_is_a_warning_at_its_line_and_still_shows()
    {
        using var site = new TestSite().Documenting("""
            namespace Tea;
            /// <summary>Fills a <see cref="Mug"/>.</summary>
            public class Pot;
            /// <summary>Holds 1 < 2 litres.</summary>
            public class Cup;
            """);

        site.Compile().Are("library/Tea.source.cs(2,33): warning TEN073 ... Mug", "library/Tea.source.cs(4,1): warning TEN073");
        await site.Run("export");

        Assert.Contains("Fills a Mug.", site.Shown("api/Tea.Pot.html"));
        Assert.Contains("Holds 1 < 2 litres.", site.Shown("api/Tea.Cup.html"));
    }

    [Theory]
    [InlineData("obj/library/Tea.dll")]
    [InlineData("obj/library/Tea.xml")]
    public void A_damaged_file_is_named_and_leaves_the_last_index(string path)
    {
        using var site = new TestSite().Documenting(TestLibrary.Pot);
        var index = site[ApiShelf.Main.Index];
        site[path] = "<broken";

        Assert.StartsWith(path.Replace('/', Path.DirectorySeparatorChar) + "(1,1): error TEN071", site.ReadLibrary());
        Assert.Equal(index, site[ApiShelf.Main.Index]);
    }

    [Fact]
    public async Task The_settings_choose_the_folder_the_pages_and_what_is_left_out()
    {
        using var site = new TestSite().Documenting("""
            namespace Tea { /** <summary>Is *hot*, &lt;b&gt;very.</summary> */ public class Pot { public Internal.Coil Pour() => new(); } }
            namespace Tea { public class POT; }
            namespace Tea.Internal { public class Coil; }
            """);
        site["site.toml"] = "[api]\npath = 'docs/ref'\nmembers = 'apart'\nmarkdown = true\nexclude = ['Tea.Internal.*']\n";

        await site.Export();

        Assert.Equal(
            ["Tea.POT.-ctor.html", "Tea.POT.html", "Tea.Pot.-ctor_2.html", "Tea.Pot.Pour.html", "Tea.Pot_2.html", "Tea.html", "index.html"],
            site.Files("build/docs/ref"));
        Assert.Contains("Is <em>hot</em>, &lt;b&gt;very.", site["build/docs/ref/Tea.Pot_2.html"]);
        Assert.DoesNotContain("Internal", site["build/docs/ref/Tea.Pot.Pour.html"] + site["build/xrefmap.yml"]);
    }

    [Fact]
    public async Task An_edited_comment_renders_its_type_and_namespace_and_leaves_the_index()
    {
        using var site = new TestSite().Documenting(TestLibrary.Pot + "\npublic class Cup;\npublic class Leaf;");
        await site.Export();
        var index = site[ApiShelf.Main.Index];

        site.Documenting(TestLibrary.Pot.Replace("Holds water", "Holds tea") + "\npublic class Cup;\npublic class Leaf;");

        Assert.Contains("Rendered 2.", await site.Export());
        Assert.Contains("Holds tea.", site.Shown("api/Tea.Pot.html"));
        Assert.Contains("Holds tea.", site.Shown("api/Tea.html"));
        Assert.Equal(index, site[ApiShelf.Main.Index]);
    }

    [Fact]
    public async Task The_api_command_lists_what_has_no_summary()
    {
        using var site = new TestSite().Documenting(TestLibrary.Pot);

        Assert.Equal(["1 of 4 symbols have no summary:", "  Tea.Pot.Pot()"], (await site.Run("api")).Lines);
    }

    [Fact]
    public void A_replaced_layout_has_its_variables_checked()
    {
        using var site = new TestSite().Documenting(TestLibrary.Pot);
        site["templates/api/type.html"] = "{{ page.api.sumary }}";

        site.Compile().Are("templates/api/type.html(1,13): error TEN022 ... summary");
    }
}
