using Ten.Api.Reader.Libraries;
using Ten.Content.Samples;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.Api.Reader.Samples;

/// <summary>Compiles the samples of a page against the libraries, one after another. Nothing is emitted, and nothing runs.</summary>
internal sealed class SampleCompiler(SiteLayout layout)
{
    private const int MaxDepth = 100;
    private const int StackBytes = 64 << 20;

    /// <summary>By the version that they are for.</summary>
    private readonly Dictionary<string, Loaded> _loaded = [];

    /// <summary>How long one sample may take.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(20);

    public bool HasAbandonedWork { get; private set; }

    private sealed record Loaded(string Surface, LoadedLibraries Libraries, SampleNames Names);

    private sealed record Outcome(List<SampleFault> Faults, List<SampleName> Names, SampleScope Scope);

    /// <param name="request">As <see cref="SiteSamples"/> writes it.</param>
    public string Answer(string request)
    {
        var rows = Tsv.Rows(request).ToLookup(row => row[0]);
        var loaded = Load(version: rows["surface"].First()[1], surface: rows["surface"].First()[2]);
        var (answer, scope) = (new StringBuilder(), SampleScope.Empty);
        foreach (var (index, row) in rows["sample"].Index())
        {
            var (code, within, before) = (row[1], row[2], scope);
            var outcome = TooDeepAt(code) is { } offset
                ? Refusal(offset, "CS8078",
                    $"This sample nests more than {MaxDepth} levels deep. Flatten it, or add 'nocheck' to its fence.", scope)
                : Bounded(cancel => Compile(code, within, before, rows, loaded, cancel), scope);
            if (row[3] != "apart") scope = outcome.Scope;

            var number = Tsv.Field(index);
            foreach (var (at, length, id, isError, message) in outcome.Faults)
                answer.AppendRow("fault", number, Tsv.Field(at), Tsv.Field(length), id, isError ? "error" : "warning", message);
            foreach (var (at, length, uid, home, signature, summary) in outcome.Names)
                answer.AppendRow("name", number, Tsv.Field(at), Tsv.Field(length), uid, home, signature, summary);
        }
        return answer.ToString();
    }

    private Loaded Load(string version, string surface)
    {
        lock (_loaded)
        {
            if (_loaded.TryGetValue(version, out var known) && known.Surface == surface) return known;
            var libraries = new LoadedLibraries(new BuildInputs(layout, version));
            return _loaded[version] = new Loaded(surface, libraries, new SampleNames(libraries));
        }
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

    private static Outcome Compile(
        string code, string within, SampleScope scope, ILookup<string, string[]> settings, Loaded loaded, CancellationToken cancel)
    {
        var elisions = new Elisions(code);
        var shape = new SampleShape(elisions.Code);
        IEnumerable<string> Setting(string name) => settings[name].Select(row => row[1]);
        var program = new SampleProgram(elisions.Code, shape, scope, within, usings: Setting("using"), library: Setting("library"));

        var model = loaded.Libraries.Compilation.AddSyntaxTrees(program.Tree).GetSemanticModel(program.Tree);
        var faults = SampleFaults.Of(program, model, elisions, cancel);
        return new Outcome([.. faults], [.. loaded.Names.In(program, model, cancel)], scope.After(shape, program, model));
    }
}
