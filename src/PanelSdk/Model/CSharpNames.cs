using System.Text;

namespace PanelSdk;

/// <summary>The C# names of what a spec names. They are part of the public contract.</summary>
internal static class CSharpNames
{
    /// <summary>The text with <c>_</c> for each character that C# forbids, and before a leading digit.</summary>
    public static string Identifier(string text)
    {
        var name = new string([.. text.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_')]);
        return name.Length == 0 || char.IsDigit(name[0]) ? "_" + name : name;
    }

    public static string Pin(string printed) =>
        IsNotConnected(printed) ? "NC" : Identifier(printed.Replace("+", "_P").Replace("-", "_N"));

    /// <summary>NC, N.C., N.C and N/C.</summary>
    public static bool IsNotConnected(string printed) =>
        printed.ToUpperInvariant() is "NC" or "N.C." or "N.C" or "N/C" or "NC.";

    /// <summary><c>rush-current</c> as <c>RushCurrent</c>. A mark between two digits stays, as <c>_</c>.</summary>
    public static string Pascal(string key)
    {
        var name = new StringBuilder();
        var startsWord = true;
        foreach (var letter in key)
        {
            if (!char.IsLetterOrDigit(letter))
            {
                startsWord = true;
                continue;
            }

            var followsDigit = name.Length > 0 && char.IsDigit(name[name.Length - 1]);
            if (startsWord && followsDigit && char.IsDigit(letter))
            {
                name.Append('_');
            }

            name.Append(startsWord ? char.ToUpperInvariant(letter) : letter);
            startsWord = false;
        }

        return Identifier(name.ToString());
    }

    /// <summary>The key and the unit: <c>VccVolts</c>.</summary>
    public static string Limit(string key, PanelUnit unit)
    {
        var name = Pascal(key);
        var suffix = unit switch
        {
            PanelUnit.Ratio or PanelUnit.Count => "",
            PanelUnit.Hertz => "Hz",
            _ => unit.ToString(),
        };
        return name.EndsWith(suffix, StringComparison.Ordinal) ? name : name + suffix;
    }
}
