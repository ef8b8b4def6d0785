namespace Islands.Cluster.Hosting;

/// <summary>Whose certificate the other end presented to a <see cref="Probe"/>.</summary>
internal enum PeerCertificate
{
    /// <summary>
    /// The other end hung up. A coordinator without a key does that, but so does a port forward with nothing behind it.
    /// </summary>
    None,

    /// <summary>That of this node's key.</summary>
    OwnCluster,

    /// <summary>That of an Islands cluster whose key this node does not have.</summary>
    OtherCluster,

    /// <summary>That of something other than Islands.</summary>
    OtherService,
}
