using Scriban.Parsing;

namespace Ten.Content.TemplateFiles;

/// <summary>Measures how deep a template nests from its tokens, since Scriban reports its limit like any other syntax error.</summary>
internal static class TemplateNesting
{
    /// <summary>How many of the parser's levels one bracket or block may take.</summary>
    public const int MostLevelsOfAToken = 3;

    /// <summary>The brackets and blocks that are open at an offset, and the operators of the statement that it lies in.</summary>
    public static int At(string text, int offset)
    {
        var (open, operators) = (0, 0);
        foreach (var token in new Lexer(text).TakeWhile(token => token.Start.Offset < offset))
        {
            var word = token.Type == TokenType.Identifier ? token.GetText(text) : "";
            var opens = token.Type is TokenType.OpenParen or TokenType.OpenBracket or TokenType.OpenBrace
                || word is "if" or "for" or "while" or "case" or "with" or "wrap" or "capture" or "func" or "do" or "tablerow";
            var closes = token.Type is TokenType.CloseParen or TokenType.CloseBracket or TokenType.CloseBrace || word == "end";

            if (opens || closes) open += opens ? 1 : -1;
            else if (token.Type is TokenType.CodeExit or TokenType.NewLine or TokenType.SemiColon) operators = 0;
            else if (!IsPartOfAList(token.Type)) operators++;
        }
        return open + operators;
    }

    private static bool IsPartOfAList(TokenType type) =>
        type is TokenType.Identifier or TokenType.String or TokenType.Integer or TokenType.Float or TokenType.Comma or TokenType.Colon;
}
