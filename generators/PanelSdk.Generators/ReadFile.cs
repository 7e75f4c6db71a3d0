using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using PanelSdk.Specs;

namespace PanelSdk.Generators;

/// <summary>What the pipeline keeps of one spec file. It compares by value.</summary>
internal sealed record ReadFile(FileIdentity Identity, PanelSpec? Spec, string? Namespace, ValueList<SpecError> Errors)
{
    private const string NotText =
        "The compiler cannot read the file as text. Check that it exists, and save it as UTF-8.";

    /// <summary>A pin's own equality leaves this out, and the generated code depends on it.</summary>
    public ValueList<bool> InferredRoles { get; } =
        Spec?.Connectors.SelectMany(connector => connector.Pins).Select(pin => pin.IsRoleInferred).ToValueList()
        ?? ValueList<bool>.Empty;

    public static ReadFile From(AdditionalText file, CancellationToken cancellation)
    {
        try
        {
            return Read(file, cancellation);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return Failed(SpecDiagnostics.Crash(file.Path, error));
        }
    }

    public static bool TryGetText(
        AdditionalText file,
        CancellationToken cancellation,
        [NotNullWhen(true)] out string? text,
        [NotNullWhen(false)] out SpecError? error
    )
    {
        (text, error) = (null, null);
        if (file.GetText(cancellation) is not { } source)
        {
            error = new(SpecFault.Unreadable, file.Path, SourcePosition.Start, NotText);
            return false;
        }

        if (source.Length > FileLimits.Characters)
        {
            var message = FileLimits.Message("characters", FileLimits.Characters);
            error = new(SpecFault.TooLarge, file.Path, SourcePosition.Start, message);
            return false;
        }

        text = source.ToString();
        return true;
    }

    private static ReadFile Read(AdditionalText file, CancellationToken cancellation)
    {
        if (!TryGetText(file, cancellation, out var text, out var unreadable))
        {
            return Failed(unreadable);
        }

        var reading = SpecReader.Read(text, file.Path, cancellation);
        var identity = new FileIdentity(file.Path, reading.Model, reading.Places.Nearest("model"));
        return new ReadFile(
            identity,
            reading.Spec,
            reading.Namespace,
            reading.Errors.Concat(reading.Warnings).ToValueList()
        );
    }

    private static ReadFile Failed(SpecError error)
    {
        var identity = new FileIdentity(error.Path, Model: null, SourcePosition.Start);
        return new ReadFile(identity, Spec: null, Namespace: null, new ValueList<SpecError>(error));
    }
}
