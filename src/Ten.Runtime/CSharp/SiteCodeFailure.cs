using System.Diagnostics;

namespace Ten.CSharp;

/// <summary>An exception from the site's own C#, which is the author's to mend and no fault of Ten.</summary>
internal sealed class SiteCodeFailure(string member, Exception cause) : Exception($"{member} threw {cause.GetType().Name}: {cause.Message.TrimEnd('.')}{Where(cause)}.", cause)
{
    public static T Guard<T>(string member, Func<T> code)
    {
        try
        {
            return code();
        }
        catch (Exception fault) when (fault is not (SiteCodeFailure or Interruption))
        {
            throw new SiteCodeFailure(member, fault);
        }
    }

    public Problem On(SiteFile file, Place place, string? url) =>
        new(Rules.SiteCodeFailed, file, place, url is null ? Message : $"While rendering '{url}', {Message}");

    private static string Where(Exception cause) =>
        new StackTrace(cause, fNeedFileInfo: true).GetFrames().FirstOrDefault(frame => frame.GetFileName() is not null && frame.GetMethod()?.Module != typeof(SiteCodeFailure).Module) is { } frame
            ? $" (at {frame.GetFileName()}:{frame.GetFileLineNumber()})"
            : "";
}
