using Ten.Composition;
using Ten.Rendering.Templates;

namespace Ten.Commands;

/// <summary>Start-up is mostly loading and compiling code, so the parts that do not depend on one another start side by side.</summary>
internal static class WarmUp
{
    public static void Start(SiteApp app, string[] args)
    {
        if (args is not ["serve" or "export", ..]) return;
        // Whatever fails here fails again, and is reported, when the command needs it.
        _ = Task.Run(() =>
        {
            GC.KeepAlive(app.Compiled);
            TemplateFunctions.Prepare();
        });
    }
}
