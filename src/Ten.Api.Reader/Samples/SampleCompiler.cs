using Ten.Api.Reader.Libraries;
using Ten.Content.Samples;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.Api.Reader.Samples;

/// <summary>Compiles the samples of a page against the libraries, one after another. Nothing is emitted, and nothing runs.</summary>
internal sealed class SampleCompiler
{
    private const int MaxDepth = 100;
    private const int StackBytes = 64 << 20;

    private readonly LoadedLibraries _libraries;
    private readonly SampleNames _names;

    public SampleCompiler(SiteLayout layout)
    {
        Surface = layout.Read(ApiFiles.Surface)?.Text;
        _libraries = new LoadedLibraries(new BuildInputs(layout));
        _names = new SampleNames(_libraries);
    }

    /// <summary>That of the libraries as they were loaded.</summary>
    public string? Surface { get; }

    /// <summary>How long one sample may take.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(20);

    public bool HasAbandonedWork { get; private set; }

    private sealed record Outcome(List<SampleFault> Faults, List<SampleName> Names, SampleScope Scope);

    /// <param name="request">As <see cref="SiteSamples"/> writes it.</param>
    public string Answer(string request)
    {
        var rows = Tsv.Rows(request).ToLookup(row => row[0]);
        var (answer, scope) = (new StringBuilder(), SampleScope.Empty);
        foreach (var (index, row) in rows["sample"].Index())
        {
            var (code, within, before) = (row[1], row[2], scope);
            var outcome = TooDeepAt(code) is { } offset
                ? Refusal(offset, "CS8078",
                    $"This sample nests more than {MaxDepth} levels deep. Flatten it, or add 'nocheck' to its fence.", scope)
                : Bounded(cancel => Compile(code, within, before, rows, cancel), scope);
            if (row[3] != "apart") scope = outcome.Scope;

            var number = Tsv.Field(index);
            foreach (var (at, length, id, isError, message) in outcome.Faults)
                answer.AppendRow("fault", number, Tsv.Field(at), Tsv.Field(length), id, isError ? "error" : "warning", message);
            foreach (var (at, length, uid, home, signature, summary) in outcome.Names)
                answer.AppendRow("name", number, Tsv.Field(at), Tsv.Field(length), uid, home, signature, summary);
        }
        return answer.ToString();
    }

    private static Outcome Refusal(int offset, string id, string message, SampleScope scope) =>
        new([new SampleFault(offset, Length: 1, id, IsError: true, message)], Names: [], scope);

    private static int? TooDeepAt(string code)
    {
        var depth = 0;
        for (var at = 0; at < code.Length; at++)
        {
            depth = Math.Max(0, depth + code[at] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 });
            if (depth > MaxDepth) return at;
        }
        return null;
    }

    // The compiler does not hear a cancellation while it tries overloads against nested lambdas, so it gets a thread that can be left
    // behind.
    private Outcome Bounded(Func<CancellationToken, Outcome> compile, SampleScope scope)
    {
        var cancel = new CancellationTokenSource();
        var result = new TaskCompletionSource<Outcome>();
        void Run()
        {
            try
            {
                result.SetResult(compile(cancel.Token));
            }
            catch (Exception fault)
            {
                result.SetResult(
                    Refusal(-1, "CS8078", $"The compiler failed on this sample: {fault.Message} Add 'nocheck' to its fence.", scope));
            }
        }
        new Thread(Run, StackBytes) { IsBackground = true }.Start();
        if (result.Task.Wait(Patience)) return result.Task.Result;

        cancel.Cancel();
        HasAbandonedWork = true;
        var message = $"The compiler did not finish this sample in {Patience.TotalSeconds} s. "
            + "Simplify its nested lambdas, or add 'nocheck' to its fence.";
        return Refusal(-1, "CS8078", message, scope);
    }

    private Outcome Compile(string code, string within, SampleScope scope, ILookup<string, string[]> settings, CancellationToken cancel)
    {
        var elisions = new Elisions(code);
        var shape = new SampleShape(elisions.Code);
        IEnumerable<string> Setting(string name) => settings[name].Select(row => row[1]);
        var program = new SampleProgram(elisions.Code, shape, scope, within, usings: Setting("using"), library: Setting("library"));

        var model = _libraries.Compilation.AddSyntaxTrees(program.Tree).GetSemanticModel(program.Tree);
        return new Outcome([.. SampleFaults.Of(program, model, elisions, cancel)],
            [.. _names.In(program, model, cancel)], scope.After(shape, program, model));
    }
}
