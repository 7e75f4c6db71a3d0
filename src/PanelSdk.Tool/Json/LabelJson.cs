using System.Globalization;

namespace PanelSdk.Tool;

/// <summary>What <c>label</c> prints.</summary>
internal sealed class LabelJson(SerialLabel label)
{
    public string? Model => label.Model;

    public string? Revision => label.Revision;

    public string Kind => label.Kind;

    public string Serial => label.Serial;

    public IEnumerable<string> Dates =>
        label.Dates.Select(date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

    public string? Line => label.Line;

    public int? Number => label.Number;

    public string? Doubt => label.Doubt;
}
