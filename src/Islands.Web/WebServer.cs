using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Islands.Web;

/// <summary>HTTP on one address. ASP.NET Core is loaded only if this class is used.</summary>
internal sealed class WebServer : IAsyncDisposable
{
    /// <summary>At the end, requests that are still running get this long before they are cut off.</summary>
    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(0.5);

    private readonly WebApplication app;

    private WebServer(IPEndPoint address, RequestDelegate answer)
    {
        // The empty builder reads no configuration, so nothing in the environment can make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(address));
        builder.Services.AddSingleton<IHostLifetime, NoSignalHandling>();
        app = builder.Build();
        app.Run(context =>
        {
            context.Response.Headers.XContentTypeOptions = "nosniff";
            context.Response.Headers.CacheControl = "no-store";
            return answer(context);
        });
    }

    /// <summary>The scheme, address and port, with no slash at the end.</summary>
    public string Origin => app.Urls.First();

    /// <param name="address">Port 0 takes any that is free.</param>
    /// <param name="option">The option and value that named the address, for the message if it is taken.</param>
    /// <param name="answer">Answers every request.</param>
    public static async Task<WebServer> StartAsync(IPEndPoint address, string option, RequestDelegate answer)
    {
        var server = new WebServer(address, answer);
        try
        {
            await server.app.StartAsync();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await server.app.DisposeAsync();
            throw new InputException($"{option}: cannot listen there: {error.GetBaseException().Message}");
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var timeout = new CancellationTokenSource(StopTimeout);
        await app.StopAsync(timeout.Token);
        await app.DisposeAsync();
    }

    /// <summary>The default lifetime would take Ctrl-C for itself.</summary>
    private sealed class NoSignalHandling : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
