using System.Text;
using Islands.Cluster;

namespace Islands.Web.Status;

/// <summary>A job's status in Prometheus's text format.</summary>
internal static class Metrics
{
    public static string Format(JobStatus status, string phase)
    {
        var text = new StringBuilder();

        void OfJob(string name, string help, double? value)
        {
            AppendHeader(text, name, help);
            if (value is not null)
                text.Append($"islands_{name} {value}\n");
        }

        void OfNodes(string name, string help, Func<NodeStatus, double?> value)
        {
            AppendHeader(text, $"node_{name}", help);
            foreach (var node in status.Nodes.Where(node => value(node) is not null))
                text.Append($"islands_node_{name}{{node=\"{Escaped(node.Name)}\"}} {value(node)}\n");
        }

        AppendHeader(text, "phase", "1 for what the coordinator is doing now.");
        foreach (string name in StatusFeed.Phases)
            text.Append($"islands_phase{{phase=\"{name}\"}} {(name == phase ? 1 : 0)}\n");

        bool hasResult = status.HasPenalty;
        OfJob("penalty", "The best mask's penalty.", hasResult ? status.Penalty : null);
        OfJob("clean", "1 if the best mask is clean and within the limits.", hasResult && status.Flaws == 0 ? 1 : 0);
        OfJob("flaws", "The best mask's flaws.", hasResult ? status.Flaws : null);
        OfJob("filled", "The share of the slots that hold a word, in a job with words.", status.Filled);
        OfJob("phase_done", "How far the shaping, filling or cooling is, from 0 to 1.", status.StageDone);
        OfJob("elapsed_seconds", "Search time used.", status.Elapsed.TotalSeconds);
        OfJob("left_seconds", "Search time left, if known.", status.TimeLeft?.TotalSeconds);
        OfJob("moves_total", "Moves made.", status.Moves);
        OfJob("migrations_total", "Results taken in.", status.Migrations);
        OfJob("islands", "Islands present.", status.Islands);
        OfJob("useful_islands", "About how many islands the job can use.", status.UsefulIslands);
        OfNodes("islands", "The islands that the node hosts.", node => node.Islands);
        OfNodes("up", "1 while the node is present.", node => node.IsPresent ? 1 : 0);
        OfNodes("moves_total", "Moves made by the node.", node => node.Moves);
        OfNodes("moves_per_second", "The node's recent speed.", node => Math.Round(node.MovesPerSecond));
        OfNodes("improvements_total", "The node's results that made the page better.", node => node.Improvements);
        OfNodes("gain", "The points it took off a clean page.", node => node.Gain);
        OfNodes("busy_seconds_total", "How long its islands have worked.", node => Math.Round(node.BusySeconds, 3));
        OfNodes("busy_share", "The share of their time that its islands have worked.", node => node.BusyShare);
        OfNodes("copy_age_seconds", "The age of its copy of the checkpoint.", node => node.CopyAge);
        return text.ToString();
    }

    private static void AppendHeader(StringBuilder text, string name, string help)
    {
        string type = name.EndsWith("_total", StringComparison.Ordinal) ? "counter" : "gauge";
        text.Append($"# HELP islands_{name} {help}\n");
        text.Append($"# TYPE islands_{name} {type}\n");
    }

    private static string Escaped(string label) =>
        new StringBuilder(label).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").ToString();
}
