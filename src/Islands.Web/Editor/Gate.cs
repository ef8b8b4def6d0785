using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Islands.Web.Editor;

/// <summary>Lets in only the browser that was given the editor's address.</summary>
internal sealed class Gate
{
    /// <summary>
    /// Scripts, styles and requests stay with the editor. Tiles are pictures that its scripts have fetched.
    /// </summary>
    public const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src blob: data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>In hexadecimal digits, which makes 128 bits.</summary>
    private const int TokenLength = 32;

    /// <summary>
    /// The first part of every path. No cookie is used, since other ports of the machine would get it too.
    /// </summary>
    public string Token { get; } = RandomNumberGenerator.GetHexString(TokenLength, lowercase: true);

    /// <summary>The path after the token, or null if the request must be refused.</summary>
    public string? Admit(HttpContext context)
    {
        var request = context.Request;
        if (!IsOwnHost(request.Host, context.Connection) || !IsOwnOrigin(request))
            return null;
        return request.Path.Value?.Split('/', 3) is ["", var token, var rest] && IsToken(token) ? rest : null;
    }

    /// <summary>Another site could point a name of its own at this machine, and would then send that name.</summary>
    private static bool IsOwnHost(HostString host, ConnectionInfo connection)
    {
        const int DefaultPort = 80;
        bool isOwnName = host.Host == "localhost" || host.Host.Trim('[', ']') == connection.LocalIpAddress?.ToString();
        return isOwnName && (host.Port ?? DefaultPort) == connection.LocalPort;
    }

    /// <summary>A browser leaves the origin out only where a page reads from its own.</summary>
    private static bool IsOwnOrigin(HttpRequest request) => request.Headers.Origin.Count == 0
        ? HttpMethods.IsGet(request.Method)
        : request.Headers.Origin == $"http://{request.Host.Value}";

    private bool IsToken(string text) => CryptographicOperations.FixedTimeEquals(
        MemoryMarshal.AsBytes(text.AsSpan()), MemoryMarshal.AsBytes(Token.AsSpan()));
}
