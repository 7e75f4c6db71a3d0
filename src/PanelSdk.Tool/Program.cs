using System.Text;
using PanelSdk.Tool;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var isColored = !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
return CommandLine.Run(
    args,
    new(Console.Out, Console.Error, isColored, Console.IsOutputRedirected ? null : Console.WindowWidth)
);
