using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Ten.Content.Markdown;

namespace Ten.Api.Reader.Samples;

/// <summary>One sample as a whole C# file, with the way back from each part of it to the sample.</summary>
internal sealed class SampleProgram
{
    private const string OwnNamespace = "TenSample.Own";
    private const string Wrapper = "Sample_";
    private const string Body = "Run_";
    private const string ImplicitUsings =
        "using System; using System.Collections.Generic; using System.IO; using System.Linq; "
        + "using System.Net.Http; using System.Threading; using System.Threading.Tasks;\n";

    private static readonly CSharpParseOptions Options = new(LanguageVersion.Latest, DocumentationMode.None);

    private readonly StringBuilder _text = new(ImplicitUsings);
    private readonly List<(TextSpan InProgram, int InSample)> _pieces = [];
    private readonly string _code;

    /// <summary>The namespaces lie inside one another, so the sample's names hide the library's, and those hide .NET's.</summary>
    /// <param name="usings">From the settings.</param>
    /// <param name="library">Its namespaces.</param>
    public SampleProgram(
        string code, SampleShape shape, SampleScope scope, string within, IEnumerable<string> usings, IEnumerable<string> library)
    {
        _code = code;
        _text.AppendJoin("", usings.Select(name => $"using {name};\n"));
        _text.AppendJoin("", scope.Namespaces.Concat(shape.Namespaces).Select(name => $"namespace {name} {{ }}\n"));
        _text.Append("namespace TenSample {\n").AppendJoin("", library.Select(name => $"using global::{name};\n"));
        _text.Append("namespace Own {\nusing static Earlier_;\n").AppendJoin('\n', scope.Usings.Except(shape.Usings.Select(Written)));
        foreach (var directive in shape.Usings) Add(TextSpan.FromBounds(directive.UsingKeyword.SpanStart, directive.Span.End));

        _text.Append("\nstatic class Earlier_ {\n").AppendJoin('\n', scope.Members.Values).Append("\n}\n");
        var redeclared = shape.Types.Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword)).Select(SampleScope.KeyOf);
        _text.AppendJoin('\n', scope.Types.RemoveRange(redeclared).Values);

        Own = _text.Length;
        foreach (var type in shape.Types) Add(type.FullSpan);
        AddClass(shape, within);
        Tree = CSharpSyntaxTree.ParseText(_text.Append("\n}}").ToString(), Options);
    }

    public SyntaxTree Tree { get; }

    /// <summary>Where the sample's own declarations start.</summary>
    public int Own { get; }

    /// <summary>Where the class that it is <c>within</c> is named.</summary>
    public TextSpan Within { get; private set; }

    public IEnumerable<TextSpan> Pieces => _pieces.Select(piece => piece.InProgram);

    public static string Written(UsingDirectiveSyntax directive) => directive.WithGlobalKeyword(default).WithoutTrivia().ToString();

    /// <summary>A message without the names that are not the author's.</summary>
    public static string Plain(string message) =>
        message.Replace(OwnNamespace + ".", "").Replace("Earlier_.", "").Replace(Wrapper + ".", "");

    /// <summary>Null for a place in what was added around the sample.</summary>
    public int? OffsetInSample(int offset)
    {
        foreach (var (span, start) in _pieces.Where(piece => piece.InProgram.Start <= offset && offset <= piece.InProgram.End))
            return start + offset - span.Start;
        return null;
    }

    /// <summary>The sample's own members, and the variables and functions at the top of its statements.</summary>
    public IEnumerable<ISymbol> Declared(SemanticModel model)
    {
        var body = Tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>()
            .LastOrDefault(method => method.Identifier.Text == Body);
        if (body?.Body is not { } block || model.GetDeclaredSymbol(body) is not { } run) return [];

        var locals = model.LookupSymbols(block.CloseBraceToken.SpanStart - 1)
            .Where(each => SymbolEqualityComparer.Default.Equals(each.ContainingSymbol, run));
        var members = run.ContainingType.GetMembers().Where(member => !member.IsImplicitlyDeclared && member.Name != Body);
        return locals.Concat(members.Where(member => !locals.Any(local => local.Name == member.Name)));
    }

    // It is abstract, so that it need not implement all that its base asks for.
    private void AddClass(SampleShape shape, string within)
    {
        _text.Append(shape.IsStatic ? "\nstatic" : "\nabstract").Append(" partial class ").Append(shape.ClassName ?? Wrapper);
        var start = _text.Length;
        if (within.Length > 0) _text.Append(" : ").Append(within.Replace('{', '<').Replace('}', '>'));
        Within = TextSpan.FromBounds(start, _text.Length);

        _text.Append(" {\n");
        foreach (var member in shape.Members) Add(member.FullSpan);
        _text.Append(shape.IsStatic ? "\nstatic " : "\n").Append($"async global::System.Threading.Tasks.Task<object> {Body}() {{\n");
        foreach (var statement in shape.Statements) Add(statement);

        // The first ends a last statement that lacks its own. The second is a place from which all the variables are seen.
        _text.Append("\n;;}}");
    }

    // Neighbours stay joined, since the parser may have parted what is one statement in a method.
    private void Add(TextSpan span)
    {
        if (_pieces is [.., var (last, start)] && last.End == _text.Length && start + last.Length == span.Start)
            _pieces[^1] = (new TextSpan(last.Start, last.Length + span.Length), start);
        else
            _pieces.Add((new TextSpan(_text.Append('\n').Length, span.Length), span.Start));
        _text.Append(_code, span.Start, span.Length);
    }
}
