namespace PanelSdk.Controllers;

/// <summary>What the sending end of the cable can do: its fields' ranges, its links, and the clocks that it can make.</summary>
public sealed partial record ControllerSpec
{
    internal ControllerSpec(string model) => Model = model;

    /// <summary>Its name, such as <c>esp32-s3</c>.</summary>
    public string Model { get; }

    /// <summary>Who makes it.</summary>
    public string? Vendor { get; internal init; }

    /// <summary>What it is.</summary>
    public string? Description { get; internal init; }

    /// <summary>The document or the code that its values cite, with the version.</summary>
    public string? Reference { get; internal init; }

    /// <summary>What is known to limit it, and is not in the file. No check speaks for these.</summary>
    public ValueList<string> Gaps { get; internal init; } = ValueList<string>.Empty;

    internal ValueList<ControllerLimit> Limits { get; init; } = ValueList<ControllerLimit>.Empty;

    internal ValueList<LinkChoice> Link { get; init; } = ValueList<LinkChoice>.Empty;

    /// <summary>Null where the file does not say how the clock is made.</summary>
    internal ClockTree? Clocks { get; init; }

    /// <summary>The name of its generated class: <c>Esp32S3</c>.</summary>
    internal string ClassName => CSharpNames.Pascal(Model);

    /// <summary>The model.</summary>
    public override string ToString() => Model;
}
