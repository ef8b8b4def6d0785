using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Islands.Cli.Status;

/// <summary>
/// A read-only view of the running job over HTTP. ASP.NET Core is loaded only if this class is used.
/// </summary>
internal sealed class StatusServer : IAsyncDisposable
{
    /// <summary>At the end, open pages get this long to fetch the final mask.</summary>
    private static readonly TimeSpan FinalFetchTimeout = TimeSpan.FromSeconds(1);

    /// <summary>After that, requests that are still running get this long before they are cut off.</summary>
    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(0.5);

    private readonly WebApplication app;
    private readonly StatusFeed feed;
    private readonly TaskCompletionSource finalPictureSent = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int openPages;

    private StatusServer(IPEndPoint address, StatusFeed feed)
    {
        // The empty builder reads no configuration, so nothing in the environment can make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(address));
        builder.Services.AddSingleton<IHostLifetime, NoSignalHandling>();
        this.feed = feed;
        app = builder.Build();
        app.Run(AnswerAsync);
    }

    public static async Task<IAsyncDisposable> StartAsync(
        Cluster.Endpoint address, StatusFeed feed, Serilog.ILogger log)
    {
        var server = new StatusServer(address.Resolve(), feed);
        try
        {
            await server.app.StartAsync();
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            await server.app.DisposeAsync();
            throw new InputException($"--status {address}: cannot listen there: {error.GetBaseException().Message}");
        }

        log.Information("Status page: {Url}", $"{server.app.Urls.First()}/");
        return server;
    }

    public async ValueTask DisposeAsync()
    {
        bool isWatched = openPages > 0;
        feed.End();
        if (isWatched)
            await Task.WhenAny(finalPictureSent.Task, Task.Delay(FinalFetchTimeout));
        using var timeout = new CancellationTokenSource(StopTimeout);
        await app.StopAsync(timeout.Token);
        await app.DisposeAsync();
    }

    private static Task SendAsync(HttpResponse response, string type, string text) =>
        SendAsync(response, $"{type}; charset=utf-8", Encoding.UTF8.GetBytes(text));

    private static async Task SendAsync(HttpResponse response, string type, byte[] content)
    {
        response.ContentType = type;
        response.ContentLength = content.Length;
        await response.Body.WriteAsync(content);
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(StatusServer).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static Task RefuseAsync(HttpResponse response, int code, string why)
    {
        response.StatusCode = code;
        return SendAsync(response, "text/plain", why + "\n");
    }

    private static Task SendVerdictAsync(HttpResponse response, string? objection) =>
        objection is null
            ? SendAsync(response, "text/plain", "ok\n")
            : RefuseAsync(response, StatusCodes.Status503ServiceUnavailable, objection);

    private string MetricsText()
    {
        var status = feed.Status;
        return Metrics.Format(status, feed.PhaseOf(status));
    }

    private Task AnswerAsync(HttpContext context)
    {
        var response = context.Response;
        response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src data:";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        if (context.Request.Method is not ("GET" or "HEAD"))
            return RefuseAsync(response, StatusCodes.Status405MethodNotAllowed, "This page is read-only.");

        string? path = context.Request.Path.Value;
        return path switch
        {
            "/" => SendAsync(response, "text/html", Asset("index.html")),
            "/status.css" => SendAsync(response, "text/css", Asset("status.css")),
            "/status.js" or "/map.js" or "/chart.js" => SendAsync(response, "text/javascript", Asset(path[1..])),
            "/healthz" => SendVerdictAsync(response, feed.Trouble),
            "/readyz" => SendVerdictAsync(response, feed.ReasonNotReady),
            "/status.json" => SendAsync(response, "application/json", feed.Json()),
            "/metrics" => SendAsync(response, "text/plain; version=0.0.4", MetricsText()),
            "/events" => StreamAsync(context),
            "/best.mask" when feed.Mask() is { } mask => SendAsync(response, "text/plain", GridText.Format(mask)),
            "/picture" when feed.HasMask => SendPictureAsync(response),
            "/best.mask" or "/picture" =>
                RefuseAsync(response, StatusCodes.Status503ServiceUnavailable, "The job has not started yet."),
            _ => RefuseAsync(response, StatusCodes.Status404NotFound, "There is nothing here."),
        };
    }

    private async Task SendPictureAsync(HttpResponse response)
    {
        bool isFinal = feed.Ended.IsCompleted;
        await SendAsync(response, "application/octet-stream", feed.Picture());
        if (isFinal)
            finalPictureSent.TrySetResult();
    }

    /// <summary>Server-sent events, so that a page learns of the job's end before the process is gone.</summary>
    private async Task StreamAsync(HttpContext context)
    {
        context.Response.ContentType = "text/event-stream";
        Interlocked.Increment(ref openPages);
        try
        {
            while (!context.RequestAborted.IsCancellationRequested)
            {
                bool isLast = feed.Ended.IsCompleted;
                await context.Response.WriteAsync($"data: {feed.Json()}\n\n");
                if (isLast)
                    break;
                await Task.WhenAny(feed.Ended, Task.Delay(StatusFeed.Interval));
            }
        }
        finally
        {
            Interlocked.Decrement(ref openPages);
        }
    }

    /// <summary>The default lifetime would take Ctrl-C for itself.</summary>
    private sealed class NoSignalHandling : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
