using System.Collections;
using System.Runtime.CompilerServices;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;
using Ten.Content.Routing;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Views;
using Ten.CSharp;

namespace Ten.Rendering.Templates;

/// <summary>Runs Scriban for one page: escaping each value exactly once, within limits, with failures placed in their template.</summary>
internal sealed partial class TemplateEngine : ViewEngine
{
    public const int MaxOutput = 128 * 1024 * 1024;

    private const int MaxBases = 32;
    private const int BaseSteps = 3_000_000;

    /// <summary>A template may well visit every page of the site, so the limit grows with it.</summary>
    private const int StepsPerPage = 500;

    private readonly Variables _variables;
    private readonly PageEntry? _from;
    private readonly DeadUrls _deadUrls;
    private readonly long _maxSteps;
    private readonly HashSet<string> _filledBelow = [];
    private long _steps;

    /// <param name="from">The page that relative links start from; null for the content root.</param>
    public TemplateEngine(RenderJob job, PageEntry? from)
        : base(job.Functions)
    {
        (Job, _from) = (job, from);
        _deadUrls = new DeadUrls(this, isRelative: from is not null);
        Globals = new TemplateGlobals(job.Scope, from) { OnDeadUrl = _deadUrls.Note };
        _maxSteps = BaseSteps + (long)StepsPerPage * job.Site.Pages.Count;
        // Scriban's own limits cut output short without a word, and end loops at 1,000 rounds.
        (LoopLimit, LimitToString, OutputLimit) = ((int)Math.Min(_maxSteps, int.MaxValue), MaxOutput, MaxOutput);
        (OnStringLimit, OnOutputLimit) = (ScriptLimitBehavior.Throw, ScriptLimitBehavior.Throw);
        (AutoIndent, NewLine, RegexTimeOut) = (false, "\n", TimeSpan.FromSeconds(1));
        PushGlobal(_variables = new(this));
    }

    public RenderJob Job { get; }

    public TemplateGlobals Globals { get; }

    /// <summary>True for an output that is not HTML, in which nothing is escaped.</summary>
    public bool IsPlainText { get; init; }

    /// <summary>Renders a template, then each base that it extends around it.</summary>
    public string RenderLayout(SiteTemplate template)
    {
        for (var depth = 0; depth < MaxBases; depth++)
        {
            var html = Render(template);
            if (Job.Site.Templates.BaseOf(template) is not { } outer) return Finished(html);
            _filledBelow.UnionWith(Globals.Slots.Keys);
            _variables.Remove("content");

            // A template that only fills slots of the file that it replaces leaves that file's content alone.
            var onlyFillsSlots = outer.File.Path == template.File.Path && string.IsNullOrWhiteSpace(html) && !template.Mentions("content");
            if (!onlyFillsSlots) Globals.Inner = new(html);
            template = outer;
        }
        throw new RenderStopped(new(Rules.PastLimit, template.File, Place.Start, $"More than {MaxBases} templates extend one another here. Remove an 'extends'."));
    }

    public string RenderShortcode(SiteTemplate template, ScriptObject arguments, string body)
    {
        (_variables["args"], Globals.Inner) = (arguments, new(body));
        return Finished(Render(template));
    }

    /// <summary>A value as it is written into a page.</summary>
    public string AsHtml(object? value) => value switch
    {
        null => "",
        _ when IsPlainText => ObjectToString(value) ?? "",
        string text => Markup.Escape(text),
        SafeHtml or Html => value.ToString() ?? "",
        ViewList { Html: { } html } => html.ToString(),
        _ => Markup.Escape(ObjectToString(value) ?? ""),
    };

    public override TemplateContext Write(SourceSpan span, object? textAsObject) => textAsObject switch
    {
        null => this,
        SafeHtml { IsJson: true } json when IsInAttribute() => Write(Markup.Escape(json.ToString())),
        _ => Write(AsHtml(textAsObject)),
    };

    /// <summary>Counts work, so that a template that never ends is stopped.</summary>
    public void Step()
    {
        if (++_steps > _maxSteps)
            throw new EndlessRendering($"This template is still running after {_maxSteps:N0} steps. Look for a loop or a function that never ends.");
    }

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        Step();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (scriptNode)
        {
            case ScriptCaptureStatement { Target: { } target } capture:
                Capture(target, capture.Body);
                return null;
            case ScriptBinaryExpression { Operator: not (ScriptBinaryOperator.And or ScriptBinaryOperator.Or) } binary:
                return Calculate(binary.OperatorToken ?? (ScriptNode)binary, binary.Operator, binary.Left, binary.Right);
            case ScriptAssignExpression { EqualToken.TokenType: TokenType.PlusEqual or TokenType.MinusEqual, Target: { } variable } change:
                var op = change.EqualToken.TokenType == TokenType.PlusEqual ? ScriptBinaryOperator.Add : ScriptBinaryOperator.Subtract;
                SetValue(variable, Calculate(change, op, variable, change.Value));
                return null;
            case ScriptInterpolatedExpression:
                // Scriban would write the name of the list's type.
                var value = base.Evaluate(scriptNode, aliasReturnedFunction);
                return value is IList ? ObjectToString(value) : value;
            default:
                return base.Evaluate(scriptNode, aliasReturnedFunction);
        }
    }

    private object? Calculate(ScriptNode at, ScriptBinaryOperator op, ScriptNode? leftNode, ScriptNode? rightNode)
    {
        var (left, right) = (Evaluate(leftNode, aliasReturnedFunction: false), Evaluate(rightNode, aliasReturnedFunction: false));
        if (op != ScriptBinaryOperator.Add || (left is not SafeHtml && right is not SafeHtml))
        {
            return DateBuiltIns.Calculate(op, left, right)
                ?? ScriptBinaryExpression.Evaluate(this, at.Span, op, Operand(op, left), Operand(op, right));
        }

        // Scriban would join HTML and text into text, to be escaped a second time.
        var (first, second) = (AsHtml(left), AsHtml(right));
        if (first.Length > MaxOutput - second.Length) throw new EndlessRendering("This text has grown past the limit of 128 MB.");
        return new SafeHtml(first + second);
    }

    /// <summary>Scriban's ranges take only integers, and a weight is a decimal.</summary>
    private static object? Operand(ScriptBinaryOperator op, object? value) =>
        op is ScriptBinaryOperator.RangeInclude or ScriptBinaryOperator.RangeExclude && value is decimal number && decimal.IsInteger(number)
            ? (long)number
            : value;

    // What was captured has been escaped already, so it is kept as HTML.
    private void Capture(ScriptExpression target, ScriptNode? body)
    {
        var name = (target as ScriptVariable)?.Name ?? "";
        Globals.SlotsRead.Remove(name);
        var output = new StringBuilderOutput();
        PushOutput(output);
        try
        {
            Evaluate(body, aliasReturnedFunction: false);
        }
        finally
        {
            PopOutput();
        }
        var html = new SafeHtml(output.ToString());
        SetValue(target, html);
        // The innermost template fills a slot, unless one further out wraps what it gave.
        if (!_filledBelow.Contains(name) || Globals.SlotsRead.Contains(name)) Globals.Slots[name] = html;
    }

    public override string? ObjectToString(object? value, bool nested = false) =>
        value is View view ? view.ToString() : base.ObjectToString(value, nested);

    /// <summary>Empty text and empty lists are false, as in the template languages that authors come from.</summary>
    public override bool ToBool(SourceSpan span, object? value) => value switch
    {
        string text => text.Length > 0,
        SafeHtml html => !string.IsNullOrWhiteSpace(html.ToString()),
        IList list => list.Count > 0,
        _ => base.ToBool(span, value),
    };

    public override object? IsEmpty(SourceSpan span, object? against) =>
        against is View view ? view is SafeHtml { Size: 0 } : base.IsEmpty(span, against);

    public override string GetTemplatePathFromName(string? templateName, ScriptNode? callerContext) => templateName ?? "";

    protected override Template CreateTemplate(string templatePath, ScriptNode? callerContext)
    {
        if (Job.Site.Templates.Partial(templatePath) is { } partial) return Parsed(partial);
        // A literal name was the compiler's to report.
        if (callerContext is not ScriptFunctionCall { Arguments: [ScriptLiteral, ..] } && SiteTemplate.FileOf(CurrentSpan) is { } file)
            Job.Report(Job.Site.Templates.Unknown(TemplateSet.Partials, templatePath, file, SiteTemplate.PlaceOf(CurrentSpan)));
        return Template.Parse("");
    }

    protected override IObjectAccessor? GetMemberAccessorImpl(object target) =>
        MemberAccessor.Suits(target) ? MemberAccessor.Instance : base.GetMemberAccessorImpl(target);

    private Template Parsed(SiteTemplate template)
    {
        if (!template.IsTheme) Job.Record.Templates.Add(template);
        return template.Parsed ?? throw new RenderStopped(template.SyntaxProblem);
    }

    private string Render(SiteTemplate template)
    {
        // A host app may give each request a culture of its own, which Scriban's functions would follow.
        var outer = CultureInfo.CurrentCulture;
        var isForeign = outer.Name.Length > 0;
        try
        {
            if (isForeign) CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            return Parsed(template).Render(this);
        }
        catch (Exception fault) when (fault is not (RenderStopped or StaleSource))
        {
            throw Explain(fault, template);
        }
        finally
        {
            if (isForeign) CultureInfo.CurrentCulture = outer;
        }
    }

    private string Finished(string html)
    {
        _deadUrls.Report(html);
        return html;
    }

    private Exception Explain(Exception fault, SiteTemplate template)
    {
        // Scriban wraps whatever passes through it, once for each partial on the way out.
        var (span, cause) = (CurrentSpan, fault);
        for (var each = fault; each is not null; each = each.InnerException)
        {
            if (each is RenderStopped or StaleSource) return each;
            if (each is ScriptRuntimeException placed) span = placed.Span;
            cause = each;
            if (each is SiteCodeFailure) break;
        }
        var (file, place) = SiteTemplate.FileOf(span) is { } known ? (known, SiteTemplate.PlaceOf(span)) : (template.File, Place.Start);
        var page = Job.Route.Source is { } source ? $"{Job.Route.Url}' from '{source}" : Job.Route.Url;
        if (cause is SiteCodeFailure failure) return new RenderStopped(failure.On(file, place, page));

        var reason = cause is ScriptRuntimeException script ? script.OriginalMessage : cause.Message;
        var isLimit = cause is EndlessRendering or InsufficientExecutionStackException or OutOfMemoryException || (cause is ScriptRuntimeException && reason.Contains("limit", OrdinalIgnoreCase));
        return new RenderStopped(new(isLimit ? Rules.PastLimit : Rules.TemplateFailed, file, place, $"While rendering '{page}': {reason.TrimEnd('.')}."));
    }

    /// <summary>What templates assign, over what Ten provides.</summary>
    private sealed class Variables(TemplateEngine engine) : ScriptObject(capacity: 0, autoImportStaticsFromThisType: false)
    {
        private static readonly ViewMembers Provided = ViewMembers.Of(typeof(TemplateGlobals));

        public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value)
        {
            // The theme means Ten's function, whatever the site has given that name.
            value = TemplateFunctions.Added(member);
            if (value is not null && SiteTemplate.FileOf(span)?.Area == Area.Theme) return true;

            if (base.TryGetValue(context, span, member, out value)) return true;
            if (Provided.Exact(member) is not { } provided || engine.BuiltinObject.Contains(member)) return false;
            value = MemberAccessor.Read(engine, provided, engine.Globals);
            return true;
        }
    }
}
