global using System.Globalization;
global using System.Text;
global using System.Text.RegularExpressions;
global using Ten.Content.Problems;
global using Ten.Content.Text;
global using Ten.Content.Values;
global using Ten.Import.Model;
global using Ten.Import.Reading;
global using static System.StringComparison;
