using System.Text;

namespace PanelSdk.Specs;

/// <summary>A spec file read at run time, with the same checks as in the compiler.</summary>
public sealed class SpecFile
{
    private const int BufferLength = 4096;

    private readonly SpecReading _reading;

    private SpecFile(SpecReading reading) => _reading = reading;

    /// <summary>The panel. Null if the file has errors.</summary>
    public PanelSpec? Spec => _reading.Spec;

    /// <summary>Everything that is wrong, in the file's order.</summary>
    public IReadOnlyList<SpecError> Errors => _reading.Errors;

    /// <summary>What looks doubtful in a file that has no errors, in the file's order.</summary>
    public IReadOnlyList<SpecError> Warnings => _reading.Warnings;

    /// <summary>The model, even if the rest of the file is broken.</summary>
    internal string? Model => _reading.Model;

    /// <summary>Reads a file that must be right.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">The file has errors. The message lists them all.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static PanelSpec Load(string path)
    {
        var file = Read(path);
        return file.Spec ?? throw new InvalidDataException(string.Join("\n", file.Errors));
    }

    /// <summary>Reads a file, and keeps its errors.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static SpecFile Read(string path) => Parse(ReadText(path), path);

    /// <summary>Reads a spec from text, and keeps its errors.</summary>
    /// <param name="text">The YAML.</param>
    /// <param name="path">The name that errors give for the file.</param>
    public static SpecFile Parse(string text, string path) => new(SpecReader.Read(text, path));

    /// <summary>Where a value is in the file, or null if the file does not have it.</summary>
    /// <param name="keys">The keys that lead to it, with dots between them: <c>modes.Fhd60.v-total.max</c>.</param>
    public SourcePosition? Locate(string keys) => _reading.Places.Find(keys);

    internal static string ReadText(string path)
    {
        using var stream = File.OpenRead(path);
        using var reader = new StreamReader(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        var text = new StringBuilder();
        var buffer = new char[BufferLength];

        // One character past the limit is enough to refuse a file, however long it is.
        while (text.Length <= FileLimits.Characters)
        {
            var count = reader.Read(buffer, 0, buffer.Length);
            if (count == 0)
            {
                break;
            }

            text.Append(buffer, 0, count);
        }

        return text.ToString();
    }
}
