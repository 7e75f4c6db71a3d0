using PanelSdk.Controllers;

namespace PanelSdk.Specs;

/// <summary>A <c>*.controller.yaml</c> read at run time, with the same checks as in the compiler.</summary>
public sealed class ControllerFile
{
    private ControllerFile(ControllerReading reading) => Reading = reading;

    /// <summary>The controller. Null if the file has errors.</summary>
    public ControllerSpec? Spec => Reading.Spec;

    /// <summary>Everything that is wrong, in the file's order.</summary>
    public IReadOnlyList<SpecError> Errors => Reading.Errors;

    internal ControllerReading Reading { get; }

    /// <summary>Reads a file that must be right.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">The file has errors. The message lists them all.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static ControllerSpec Load(string path)
    {
        var file = Read(path);
        return file.Spec ?? throw new InvalidDataException(string.Join("\n", file.Errors));
    }

    /// <summary>Reads a file, and keeps its errors.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static ControllerFile Read(string path) => Parse(SpecFile.ReadText(path), path);

    /// <summary>Reads a controller from text, and keeps its errors.</summary>
    /// <param name="text">The YAML.</param>
    /// <param name="path">The name that errors give for the file.</param>
    public static ControllerFile Parse(string text, string path) => new(ControllerReader.Read(text, path));
}
