global using System.Text;
global using Ten.Content.Api;
global using static System.StringComparison;
