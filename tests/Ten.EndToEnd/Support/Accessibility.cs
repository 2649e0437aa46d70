using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace Ten.Tests.Support;

internal static class Accessibility
{
    // Asked this way, axe needs no second tab and sends back only the violations, which takes a fraction of the time.
    private const string Audit = """
        axe.run({ resultTypes: ['violations'], iframes: false, selectors: false })
          .then(results => results.violations.map(violation => `${violation.id} at ${violation.nodes[0].html}`))
        """;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    /// <summary>What axe-core finds wrong with the page as it is now.</summary>
    public static async Task<string[]> Violations(this IPage tab)
    {
        if (!await tab.EvaluateAsync<bool>("'axe' in window")) await tab.AddScriptTagAsync(new() { Content = Axe });
        return await tab.EvaluateAsync<string[]>(Audit);
    }
}
