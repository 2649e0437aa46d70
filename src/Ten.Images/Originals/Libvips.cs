using System.Runtime.InteropServices;
using NetVips;
using Vips = NetVips.NetVips;

namespace Ten.Images.Originals;

/// <summary>Starts libvips, set up so that its output depends on its input alone.</summary>
internal static class Libvips
{
    private static readonly Lazy<string?> Started = new(Start);

    /// <summary>Part of the name of whatever it encodes.</summary>
    /// <exception cref="RenderStopped">There is no libvips for this platform.</exception>
    public static string Version => Started.Value ?? throw Missing();

    /// <inheritdoc cref="Version"/>
    public static void Require() => _ = Version;

    /// <summary>The first line of what libvips says, which goes on to name each step that failed after it.</summary>
    public static string Reason(VipsException fault)
    {
        var lines = fault.Message.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return (lines.FirstOrDefault(line => !line.StartsWith("unable to call", Ordinal)) ?? fault.Message).TrimEnd('.');
    }

    private static string? Start()
    {
        if (!ModuleInitializer.VipsInitialized) return null;

        // Its cache would return a replaced file's old pixels. AVIF's bytes vary with its threads, and Ten has threads of its own.
        Cache.Max = 0;
        Vips.Concurrency = 1;

        // Its warnings name no file, and what matters comes as an exception.
        Log.SetLogHandler("VIPS", Enums.LogLevelFlags.All, (_, _, _) => { });
        return $"{Vips.Version(0)}.{Vips.Version(1)}.{Vips.Version(2)}";
    }

    private static RenderStopped Missing() => new(new Problem(Rules.ProcessingFailed, SiteFile.Config, Place.Start,
        $"This app has no libvips that runs on {RuntimeInformation.RuntimeIdentifier}. Ten.Images has one for Linux, macOS and Windows "
        + "on x64 and Arm64, and an app gets only its own: build it on this platform, or publish it with --runtime."));
}
