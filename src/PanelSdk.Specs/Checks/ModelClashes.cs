namespace PanelSdk.Specs;

/// <summary>A file and the model that it names, if it names one.</summary>
internal sealed record FileIdentity(string Path, string? Model, SourcePosition ModelPosition);

/// <summary>The files that name a model which another file has. Of each such group, the first by path keeps the model.</summary>
internal sealed record ModelClashes(ValueList<SpecError> Errors)
{
    public static ModelClashes Find(IEnumerable<FileIdentity> files)
    {
        var named = files.Where(file => file.Model is not null);
        var errors = new List<SpecError>();
        foreach (
            var group in named.GroupBy(file => CSharpNames.Identifier(file.Model!), StringComparer.OrdinalIgnoreCase)
        )
        {
            var byPath = group.OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
            foreach (var file in byPath.Skip(1))
            {
                errors.Add(
                    new SpecError(SpecFault.Name, file.Path, file.ModelPosition, Message(file, first: byPath[0]))
                );
            }
        }

        return new ModelClashes(errors.ToValueList());
    }

    public bool Keeps(FileIdentity file) => Errors.Count == 0 || Errors.All(error => error.Path != file.Path);

    private static string Message(FileIdentity file, FileIdentity first) =>
        file.Path == first.Path
            ? "The file is given twice. List it once; the PanelSdk package adds a project's spec files by itself."
            : $"{first.Path} already has the model {UserText.Quote(first.Model!)}. Remove one file, or give it another model.";
}
