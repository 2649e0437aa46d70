global using System.Globalization;
global using System.Text;
global using Ten.Content.Problems;
global using Ten.Content.Site.Assets;
global using Ten.Content.Text;
global using static System.StringComparison;
