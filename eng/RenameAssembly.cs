using System;
using System.IO;
using System.Reflection;
using Microsoft.Build.Framework;
using Mono.Cecil;

namespace PanelSdk.Build;

/// <summary>A build task that copies an assembly, and names the copy after its new file. MSBuild compiles it.</summary>
public sealed class RenameAssembly : Microsoft.Build.Utilities.Task
{
    [Required]
    public string SourcePath { get; set; }

    [Required]
    public string DestinationPath { get; set; }

    [Required]
    public string CecilPath { get; set; }

    public override bool Execute()
    {
        // MSBuild compiles a task against its references, but does not load them.
        AppDomain.CurrentDomain.AssemblyResolve += LoadCecil;
        try
        {
            WriteRenamedCopy();
            return true;
        }
        finally
        {
            AppDomain.CurrentDomain.AssemblyResolve -= LoadCecil;
        }
    }

    private Assembly LoadCecil(object sender, ResolveEventArgs wanted) =>
        new AssemblyName(wanted.Name).Name == "Mono.Cecil" ? Assembly.LoadFrom(CecilPath) : null;

    private void WriteRenamedCopy()
    {
        using var assembly = AssemblyDefinition.ReadAssembly(SourcePath);
        assembly.Name.Name = Path.GetFileNameWithoutExtension(DestinationPath);
        assembly.MainModule.Name = Path.GetFileName(DestinationPath);

        // The authors' signature does not hold for a changed file.
        assembly.Name.PublicKey = Array.Empty<byte>();
        assembly.MainModule.Attributes &= ~ModuleAttributes.StrongNameSigned;

        // A failure must not leave half a file, which the next build would take as up to date.
        using var image = new MemoryStream();
        assembly.Write(image, new WriterParameters { DeterministicMvid = true });
        Directory.CreateDirectory(Path.GetDirectoryName(DestinationPath));
        File.WriteAllBytes(DestinationPath, image.ToArray());
    }
}
