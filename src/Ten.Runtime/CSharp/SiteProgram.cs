using System.Reflection;
using System.Runtime.CompilerServices;
using Ten.Content.Site.Routes;
using Ten.Content.Table;

namespace Ten.CSharp;

/// <summary>A site's C# in this process: its page objects, its methods, its hooks, and the state of the site that they read.</summary>
internal sealed class SiteProgram
{
    private static readonly ConditionalWeakTable<Assembly, SiteProgram> ByAssembly = [];

    private readonly Type _pages;
    private readonly Lazy<CompiledTable> _compiled;
    private readonly Func<TypedSite> _newest;
    private readonly AsyncLocal<TypedSite?> _within = new();
    private readonly AsyncLocal<RenderContext?> _rendering = new();

    /// <param name="pages">The generated class <c>Pages</c>.</param>
    /// <param name="newest">Gives the state that code reads when no rendering has called it.</param>
    public SiteProgram(Type pages, Lazy<CompiledTable> compiled, Func<TypedSite> newest)
    {
        (_pages, _compiled, _newest) = (pages, compiled, newest);
        Objects = new PageObjects(this);
        Methods = new SiteMethods(pages.Assembly);
        ByAssembly.AddOrUpdate(pages.Assembly, this);
    }

    public Assembly Assembly => _pages.Assembly;
    public string Namespace => _pages.Namespace ?? "";
    public CompiledTable Compiled => _compiled.Value;
    public TenOptions Options { get; } = new();
    public PageObjects Objects { get; }
    public SiteMethods Methods { get; }

    /// <summary>What typed pages read: the site being rendered on this thread, or else the newest.</summary>
    public TypedSite Current => _within.Value ?? _newest();

    /// <summary>The rendering that has called the code on this thread, if one has.</summary>
    public RenderContext? Rendering
    {
        get => _rendering.Value;
        set => _rendering.Value = value;
    }

    public static SiteProgram Of(Assembly assembly) => ByAssembly.TryGetValue(assembly, out var program)
        ? program
        : throw new InvalidOperationException($"{assembly.GetName().Name} holds no site. Only generated classes can derive from Page.");

    /// <summary>Runs the site's own code so that all it reads of <c>Pages</c> comes from one state of the site.</summary>
    public T Within<T>(TypedSite site, Func<T> code)
    {
        var outer = _within.Value;
        _within.Value = site;
        try
        {
            return code();
        }
        finally
        {
            _within.Value = outer;
        }
    }
}
