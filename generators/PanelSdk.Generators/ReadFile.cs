using Microsoft.CodeAnalysis;
using PanelSdk.Specs;

namespace PanelSdk.Generators;

/// <summary>What the pipeline keeps of one spec file. It compares by value.</summary>
internal sealed record ReadFile(FileIdentity Identity, PanelSpec? Spec, string? Namespace, ValueList<SpecError> Errors)
{
    public static ReadFile From(AdditionalText file, CancellationToken cancellation)
    {
        try
        {
            return file.GetText(cancellation) switch
            {
                null => Failed(
                    file,
                    SpecFault.Unreadable,
                    "The compiler cannot read the file as text. Check that it exists, and save it as UTF-8."
                ),
                { Length: > FileLimits.Characters } => Failed(
                    file,
                    SpecFault.TooLarge,
                    FileLimits.Message("characters", FileLimits.Characters)
                ),
                var text => From(file.Path, SpecReader.Read(text.ToString(), file.Path, cancellation)),
            };
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return Failed(SpecDiagnostics.Crash(file.Path, error));
        }
    }

    private static ReadFile From(string path, SpecReading reading) =>
        new(new(path, reading.Model, reading.Places.Nearest("model")), reading.Spec, reading.Namespace, reading.Errors);

    private static ReadFile Failed(AdditionalText file, SpecFault fault, string message) =>
        Failed(new(fault, file.Path, SourcePosition.Start, message));

    private static ReadFile Failed(SpecError error) =>
        new(new(error.Path, null, SourcePosition.Start), null, null, new(error));
}
