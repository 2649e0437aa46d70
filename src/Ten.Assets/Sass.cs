namespace Ten.Assets;

/// <summary>
/// Runs Dart Sass. Its embedded protocol is used, and not its command line, because only that tells every file that was read.
/// The numbers are those of the fields in <c>embedded_sass.proto</c>.
/// </summary>
internal static class Sass
{
    private const byte CompilationId = 1;

    private const int InboundCompile = 2;
    private const int OutboundError = 1, OutboundCompiled = 2, OutboundLog = 3;
    private const int RequestPath = 3, RequestSourceMap = 5, RequestImporters = 6, RequestQuietDependencies = 11, RequestSources = 12;
    private const int ImporterPath = 1, ImporterPackages = 5, PackagesFolder = 1;
    private const int ResponseSuccess = 2, ResponseFailure = 3, ResponseLoaded = 4;
    private const int SuccessCss = 1, SuccessSourceMap = 2;
    private const int FailureMessage = 1, FailureSpan = 2;
    private const int LogMessage = 3, LogSpan = 4, LogStack = 5;
    private const int SpanText = 1, SpanStart = 2, SpanUrl = 4;
    private const int LocationLine = 2, LocationColumn = 3;
    private const int ErrorMessage = 3;

    /// <param name="project">The full path of the folder that may hold <c>node_modules</c>.</param>
    /// <exception cref="ToolFailure">Sass did not answer.</exception>
    public static ToolResult Compile(string file, string project, bool withSourceMap)
    {
        var request = new WireMessage()
            .Add(RequestPath, file)
            .Add(RequestSourceMap, withSourceMap)
            .Add(RequestSources, withSourceMap)
            .Add(RequestQuietDependencies, true)
            .Add(RequestImporters, new WireMessage().Add(ImporterPath, Path.Combine(project, "node_modules")))
            .Add(RequestImporters, new WireMessage().Add(ImporterPackages, new WireMessage().Add(PackagesFolder, project)));
        byte[] packet = [CompilationId, .. new WireMessage().Add(InboundCompile, request).ToBytes()];

        var home = AppContext.BaseDirectory;
        using var sass = new NativeTool(NativeTool.Find("dart", home), project, [NativeTool.Find("sass.snapshot", home), "--embedded"]);
        try
        {
            sass.Input.Write([.. WireMessage.Encode(packet.Length), .. packet]);
            sass.Input.Flush();
            return Await(sass.Output, project);
        }
        catch (IOException)
        {
            throw new ToolFailure($"Sass ended without an answer. {sass.Finish().Errors}");
        }
    }

    private static ToolResult Await(Stream output, string project)
    {
        const int MaxWarnings = 100;
        var messages = new List<ToolMessage>();
        while (true)
        {
            using var packet = new MemoryStream(WireMessage.ReadBytes(output, WireMessage.ReadNumber(output)));
            WireMessage.ReadNumber(packet);
            var outbound = WireMessage.Read(packet);
            if (outbound.Inner(OutboundError) is { } error) throw new ToolFailure($"Sass says: {error.Text(ErrorMessage)}");
            if (outbound.Inner(OutboundLog) is { } log && messages.Count < MaxWarnings) messages.Add(WarningOf(log, project));
            if (outbound.Inner(OutboundCompiled) is not { } response) continue;

            if (response.Inner(ResponseFailure) is { } failure)
                messages.Add(At(failure.Inner(FailureSpan), new ToolMessage(IsError: true, failure.Text(FailureMessage))));
            var success = response.Inner(ResponseSuccess);
            var read = response.Texts(ResponseLoaded).Select(PathOf).OfType<string>().ToList();
            return new ToolResult(success?.Text(SuccessCss), read, messages) { SourceMap = success?.Text(SuccessSourceMap) };
        }
    }

    // A @warn has no span, but the first line of its stack reads "path 3:5  member".
    private static ToolMessage WarningOf(WireMessage log, string project)
    {
        var warning = new ToolMessage(IsError: false, log.Text(LogMessage).Split("\n\n")[0]);
        var frame = System.Text.RegularExpressions.Regex.Match(log.Text(LogStack), @"\A(.+?) (\d+):(\d+) ");
        if (log.Inner(LogSpan) is not null || !frame.Success) return At(log.Inner(LogSpan), warning);

        int Number(int group) => int.Parse(frame.Groups[group].Value, CultureInfo.InvariantCulture);
        return warning with { FullPath = Path.GetFullPath(frame.Groups[1].Value, project), Place = new Place(Number(2), Number(3)) };
    }

    // Sass counts lines and columns from zero.
    private static ToolMessage At(WireMessage? span, ToolMessage message)
    {
        if (span is null) return message;
        var start = span.Inner(SpanStart) ?? new WireMessage();
        var place = new Place(start.Number(LocationLine) + 1, start.Number(LocationColumn) + 1, span.Text(SpanText).Length);
        return message with { FullPath = PathOf(span.Text(SpanUrl)), Place = place };
    }

    private static string? PathOf(string url) => Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.IsFile ? uri.LocalPath : null;
}
