namespace PanelSdk.Tool;

/// <summary>For exit code 2.</summary>
internal sealed record ErrorJson(string Error);

/// <summary>For a command that wrote a file.</summary>
internal sealed record FileJson(string File, IEnumerable<string> Notes);

/// <summary>For such a command when no file was named.</summary>
internal sealed record ContentJson(string Content, IEnumerable<string> Notes);

/// <summary>For a spec that was drafted from a datasheet. It has either a file or the content.</summary>
internal sealed record DraftJson(string? File, string? Content, IEnumerable<string> Found, IEnumerable<string> Notes);

/// <summary>A row of the list that <c>explain</c> prints.</summary>
internal sealed record HelpTitleJson(string Id, string Title);
