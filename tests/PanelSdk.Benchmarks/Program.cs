using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using PanelSdk.Benchmarks;
using Perfolizer.Horology;

if (args is ["own-time"])
{
    foreach (var reachesSdk in new[] { true, false })
    {
        var analyzers = new AnalyzerBenchmarks { ReachesSdk = reachesSdk };
        analyzers.Setup();
        await analyzers.PrintOwnTimes();
    }

    return 0;
}

// In process and with short iterations, the whole run takes a few minutes.
var job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(100))
    .WithWarmupCount(5)
    .WithIterationCount(8);
var config = DefaultConfig
    .Instance.AddJob(job.AsDefault())
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));

var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
    ? 1
    : 0;
