using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>For generated code: sets the parts of the model that its constructors do not take.</summary>
/// <remarks>Those constructors are released and cannot grow, and C# 7.3 cannot set an <c>init</c> property.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class ModelSetters;
