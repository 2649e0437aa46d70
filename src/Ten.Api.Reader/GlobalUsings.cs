global using System.Globalization;
global using System.Text;
global using System.Xml.Linq;
global using Microsoft.CodeAnalysis;
global using Ten.Content.Api;
global using Ten.Content.Files;
global using Ten.Content.Problems;
global using Ten.Content.Text;
global using static System.StringComparison;
