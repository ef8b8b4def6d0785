using System.Diagnostics;

namespace Islands.Cli.Tests;

/// <summary>The tool as a container or a service starts it: from a script, with next to no environment.</summary>
public sealed class DeploymentTests : IDisposable
{
    private readonly TestCluster cluster = new();

    public DeploymentTests()
    {
        string dotnet = NeedsFactAttribute.Find("dotnet");
        cluster.Folder.Write(
            "islands", $"#!/bin/sh\nexec '{dotnet}' '{AppContext.BaseDirectory}islands.dll' \"$@\"\n");
    }

    public void Dispose() => cluster.Dispose();

    [UnixFact]
    public void The_compose_files_script_runs_one_job_after_another_and_waits_for_its_workers()
    {
        cluster.Folder.Write("list", MadeUpWords.Of(perLength: 1000).Text());
        Tool.Run(cluster.Folder, "keygen --out key");
        cluster.Worker("--key key");
        string script = Path.GetFullPath("../../../../../docker/next-job.sh", AppContext.BaseDirectory);
        string job = "WORKERS=1 ISLANDS_ISLANDS=0 ISLANDS_MOVES=2000000 ISLANDS_KEY=key "
            + $"ISLANDS_LISTEN={cluster.Address} sh '{script}'";
        Assert.Contains("All 2 nodes are here", Shell($"ISLANDS_SIZE=9x9 WORDS=none {job}"));
        Assert.DoesNotContain("Resuming", Shell($"ISLANDS_SIZE=10x8 WORDS=list {job}"));
        Assert.Equal(
            ["page-1.mask", "page-1.svg", "page-2.ipuz", "page-2.mask", "page-2.svg"],
            cluster.Folder.Names.Where(name =>
                name.StartsWith("page", StringComparison.Ordinal) && Path.GetExtension(name) != ".ckpt"));
    }

    [UnixFact]
    public void The_compose_files_script_refuses_a_hunspell_dictionary_without_its_rules()
    {
        cluster.Folder.Write("de.dic", "1\nHaus/p\n");
        string script = Path.GetFullPath("../../../../../docker/next-job.sh", AppContext.BaseDirectory);
        Assert.Contains("set WORDS_FOLDER", Shell($"WORDS=de.dic sh '{script}'", exitCode: 2));
    }

    /// <summary>Runs a command without a HOME, and returns its log.</summary>
    private string Shell(string command, int exitCode = 0)
    {
        var start = new ProcessStartInfo("/bin/sh", ["-c", $"chmod +x islands && exec env {command}"])
        {
            WorkingDirectory = cluster.Folder.Root,
            RedirectStandardError = true,
        };
        start.Environment.Clear();
        start.Environment["PATH"] = $"{cluster.Folder.Root}:/usr/bin:/bin";
        start.Environment["DOTNET_STARTUP_HOOKS"] = typeof(Tool).Assembly.Location;
        using var process = Process.Start(start);
        string log = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == exitCode, log);
        return log;
    }
}
