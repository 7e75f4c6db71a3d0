namespace PanelSdk.Package.Tests;

/// <summary>The test classes that share the one <see cref="PackedSdk"/>.</summary>
[CollectionDefinition(nameof(PackedSdkUsers))]
public sealed class PackedSdkUsers : ICollectionFixture<PackedSdk>;
