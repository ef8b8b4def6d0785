namespace Islands.Cluster;

public enum JobPhase
{
    WaitingForNodes,
    Searching,
    Ended,
}
