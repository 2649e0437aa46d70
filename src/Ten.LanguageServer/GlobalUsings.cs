global using Ten.Content.Problems;
global using Ten.Content.Text;
global using Ten.LanguageServer.Protocol;
global using Ten.LanguageServer.Workspaces;
global using static System.StringComparison;
