using System.Runtime.Versioning;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace Islands.Cluster;

/// <summary>
/// The secret that all nodes of a cluster share: one self-signed certificate with its private key, stored as PEM. Each
/// end of a connection accepts only this certificate.
/// </summary>
public sealed class ClusterKey
{
    /// <summary>Every cluster key has this subject, which tells it from the certificates of other services.</summary>
    private const string Subject = "CN=islands";

    /// <summary>The extended key usage that lets a node accept TLS connections.</summary>
    private const string ServerAuthenticationOid = "1.3.6.1.5.5.7.3.1";

    /// <summary>The extended key usage that lets a node identify itself when it connects.</summary>
    private const string ClientAuthenticationOid = "1.3.6.1.5.5.7.3.2";

    /// <summary>A new key is dated back by this many days, so that it is valid on a node whose clock is slow.</summary>
    private const int BackdatedDays = 1;

    /// <summary>A key is valid for this many years, so that it does not expire in practice.</summary>
    private const int ValidYears = 30;

    private ClusterKey(X509Certificate2 certificate) => Certificate = certificate;

    internal X509Certificate2 Certificate { get; }

    /// <summary>Generates a key and writes it to a new file that only its owner can read.</summary>
    public static void Create(string path)
    {
        using var privateKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest(Subject, privateKey, HashAlgorithmName.SHA256);
        OidCollection usages = [new Oid(ServerAuthenticationOid), new Oid(ClientAuthenticationOid)];
        request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension(usages, critical: false));

        var now = DateTimeOffset.UtcNow;
        using var certificate = request.CreateSelfSigned(now.AddDays(-BackdatedDays), now.AddYears(ValidYears));
        string pem = $"{certificate.ExportCertificatePem()}\n{privateKey.ExportPkcs8PrivateKeyPem()}\n";
        AtomicFile.WriteSecret(path, Encoding.ASCII.GetBytes(pem));
    }

    /// <summary>Reads a file that <see cref="Create"/> wrote.</summary>
    public static ClusterKey Load(string path)
    {
        string pem = TextFile.Read(path, mostMegabytes: 1);
        try
        {
            var certificate = X509Certificate2.CreateFromPem(certPem: pem, keyPem: pem);
            if (OperatingSystem.IsWindows())
                certificate = StoreUntilExit(certificate);
            return new ClusterKey(certificate);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InputException(
                $"{path}: this is not a cluster key, or it is incomplete; "
                    + "make one with 'islands keygen' and copy it whole");
        }
    }

    /// <summary>Whether a certificate claims to be that of an Islands cluster, whichever one.</summary>
    internal static bool IsOfIslands(X509Certificate? certificate) => certificate?.Subject == Subject;

    /// <summary>Whether a certificate is this key's own, byte for byte.</summary>
    internal bool Matches(X509Certificate? other) =>
        other is not null && other.GetRawCertData().AsSpan().SequenceEqual(Certificate.RawData);

    /// <summary>
    /// Windows does TLS in another process, which sees only stored keys. So the key is stored, and deleted again when
    /// this process exits.
    /// </summary>
    [SupportedOSPlatform("windows")]
    private static X509Certificate2 StoreUntilExit(X509Certificate2 inMemory)
    {
        byte[] exported = inMemory.Export(X509ContentType.Pkcs12);
        var stored = X509CertificateLoader.LoadPkcs12(exported, password: null, X509KeyStorageFlags.PersistKeySet);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => (stored.GetECDsaPrivateKey() as ECDsaCng)?.Key.Delete();
        return stored;
    }
}
