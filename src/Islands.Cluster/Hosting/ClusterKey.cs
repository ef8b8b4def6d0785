using System.Runtime.Versioning;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace Islands.Cluster;

/// <summary>
/// The secret all nodes of a cluster share: one self-signed certificate with its private key, as PEM. Each end accepts only this
/// one.
/// </summary>
public sealed class ClusterKey
{
    private const string Subject = "CN=islands", ServerUsage = "1.3.6.1.5.5.7.3.1", ClientUsage = "1.3.6.1.5.5.7.3.2";

    private ClusterKey(X509Certificate2 certificate) => Certificate = certificate;

    internal X509Certificate2 Certificate { get; }

    public static void Create(string path)
    {
        using var secret = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest(Subject, secret, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(
            new X509EnhancedKeyUsageExtension([new Oid(ServerUsage), new Oid(ClientUsage)], critical: false));
        using var certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddYears(30));
        AtomicFile.WriteSecret(
            path,
            Encoding.ASCII.GetBytes($"{certificate.ExportCertificatePem()}\n{secret.ExportPkcs8PrivateKeyPem()}\n"));
    }

    public static ClusterKey Load(string path)
    {
        string pem = TextFile.Read(path, mostMegabytes: 1);
        try
        {
            var certificate = X509Certificate2.CreateFromPem(pem, pem);
            return new ClusterKey(OperatingSystem.IsWindows() ? Persisted(certificate) : certificate);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InputException(
                $"{path}: this is not a cluster key, or it is incomplete; make one with 'islands keygen' and copy it whole");
        }
    }

    internal bool Matches(X509Certificate? other) =>
        other is not null && other.GetRawCertData().AsSpan().SequenceEqual(Certificate.RawData);

    internal static bool IsOfIslands(X509Certificate? other) => other?.Subject == Subject;

    /// <summary>Windows does TLS in another process, which sees only stored keys. This one is removed again at the end.</summary>
    [SupportedOSPlatform("windows")]
    private static X509Certificate2 Persisted(X509Certificate2 inMemory)
    {
        var stored = X509CertificateLoader.LoadPkcs12(
            inMemory.Export(X509ContentType.Pkcs12), password: null, X509KeyStorageFlags.PersistKeySet);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => (stored.GetECDsaPrivateKey() as ECDsaCng)?.Key.Delete();
        return stored;
    }
}
