using Acornima;
using Acornima.Ast;

namespace Ten.Import.Scripts;

/// <summary>Parses JavaScript, and the TypeScript that settings files use, by blanking out each type at which the parser stops.</summary>
internal static class ScriptText
{
    private const int MaxTypes = 500;
    private const string Declaration =
        @"^(export\s+)?(type\s+\w+(<.*>)?\s*=|(declare\s+)?(interface|(const\s+)?enum|module|global)\s[^{=\n]*(?=\{))";

    private static readonly ParserOptions Options = new() { AllowReturnOutsideFunction = true, AllowAwaitOutsideFunction = true };

    /// <exception cref="ParseErrorException">The text is malformed.</exception>
    public static Acornima.Ast.Program Parse(string text, bool isTypeScript)
    {
        if (isTypeScript)
        {
            text = text.Swap(@"^import\s+type\s[\s\S]*?from\s*['""].*|(?<=[{,]\s*)type\s+\w+\s*(,|(?=\}))", match => Blank(match.Value));
            text = text.Swap(@"(?<=[=(,:]\s*(async\s*)?)<\w[\w\s,]*>(?=\()", match => Blank(match.Value));
            foreach (Match declared in text.FindAll(Declaration))
                text = Blanked(text, declared.Index, EndOfType(text, declared.End()));
        }
        for (var blanked = 0; ; blanked++)
        {
            try
            {
                return new Parser(Options).ParseModule(text);
            }
            catch (ParseErrorException fault) when (isTypeScript && blanked < MaxTypes
                && WithoutTypeAt(text, fault.Error.Index) is { } plainer)
            {
                text = plainer;
            }
        }
    }

    /// <summary>Null if the text is no expression.</summary>
    public static Expression? ParseExpression(string text)
    {
        try
        {
            return new Parser(Options).ParseExpression(text);
        }
        catch (Exception fault) when (fault is ParseErrorException or InsufficientExecutionStackException)
        {
            return null;
        }
    }

    /// <summary>The offset after the brace that closes the one at <paramref name="open"/>, or -1.</summary>
    public static int EndOfBraces(string text, int open)
    {
        var depth = 0;
        var token = Pattern.Of(@"[{}]|`(\\.|[^`\\])*`|""(\\.|[^""\\\n])*""|'(\\.|[^'\\\n])*'|/\*[\s\S]*?\*/").Match(text, open);
        for (; token.Success; token = token.NextMatch())
        {
            depth += token.Value switch { "{" => 1, "}" => -1, _ => 0 };
            if (depth == 0) return token.End();
        }
        return -1;
    }

    private static string? WithoutTypeAt(string text, int at)
    {
        var mark = Pattern.Of(@"\G\s*((?<bang>!)|\??:|as\b|satisfies\b|(?<generic><)|(?<arrow>=>))")
            .Match(text, Math.Clamp(at, 0, text.Length));
        if (!mark.Success || mark.Has("arrow")) return null;
        if (mark.Has("bang")) return Blanked(text, at, mark.End());
        // In "name?: type" the parser stops only at the colon.
        var start = at > 0 && text[at - 1] == '?' ? at - 1 : at;
        return Blanked(text, start, EndOfType(text, mark.Has("generic") ? mark.End() - 1 : mark.End()));
    }

    private static int EndOfType(string text, int at)
    {
        var (depth, isWhole) = (0, false);
        var token = Pattern.Of(@"=>|'[^'\n]*'|""[^""\n]*""|[\w.]+|\S|\n(?!\s*[|&])").Match(text, at);
        for (; token.Success; token = token.NextMatch())
        {
            var ends = token.Value is "=" or "=>" or "," or ";" or ")" or "]" or "}" or "?"
                || (isWhole && token.Value is "\n" or "{" or "(");
            if (depth == 0 && ends) return token.Index;
            depth += token.Value switch { "(" or "[" or "{" or "<" => 1, ")" or "]" or "}" or ">" => -1, _ => 0 };
            isWhole = token.Value is not ("|" or "&" or "typeof" or "import" or "keyof") && (isWhole || token.Value != "\n");
        }
        return text.Length;
    }

    private static string Blanked(string text, int start, int end) => text[..start] + Blank(text[start..end]) + text[end..];

    private static string Blank(string text) => text.Swap(".", " ");
}
