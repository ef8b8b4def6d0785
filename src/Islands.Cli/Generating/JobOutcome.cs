using Islands.Cluster;
using Islands.Search;

namespace Islands.Cli.Generating;

/// <summary>What a job was asked for, the page that it made, and how it stood at its end.</summary>
internal sealed record JobOutcome(PageRequest Request, GeneratedPage Page, JobStatus Status);
