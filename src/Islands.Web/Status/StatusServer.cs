using Microsoft.AspNetCore.Http;

namespace Islands.Web.Status;

/// <summary>A read-only view of the running job over HTTP.</summary>
internal sealed class StatusServer : IAsyncDisposable
{
    /// <summary>At the end, open pages get this long to fetch the final mask.</summary>
    private static readonly TimeSpan FinalFetchTimeout = TimeSpan.FromSeconds(1);

    private readonly StatusFeed feed;
    private readonly TaskCompletionSource finalPictureSent = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int openPages;
    private WebServer? server;

    private StatusServer(StatusFeed feed) => this.feed = feed;

    public static async Task<IAsyncDisposable> StartAsync(
        Cluster.Endpoint address, StatusFeed feed, Serilog.ILogger log)
    {
        var status = new StatusServer(feed);
        status.server = await WebServer.StartAsync(address.Resolve(), $"--status {address}", status.AnswerAsync);
        log.Information("Status page: {Url}", $"{status.server.Origin}/");
        return status;
    }

    public async ValueTask DisposeAsync()
    {
        bool isWatched = openPages > 0;
        feed.End();
        if (isWatched)
            await Task.WhenAny(finalPictureSent.Task, Task.Delay(FinalFetchTimeout));
        await server!.DisposeAsync();
    }

    private static Task SendVerdictAsync(HttpResponse response, string? objection) =>
        objection is null
            ? response.SendAsync("text/plain", "ok\n")
            : response.RefuseAsync(StatusCodes.Status503ServiceUnavailable, objection);

    private string MetricsText()
    {
        var status = feed.Status;
        return Metrics.Format(status, feed.PhaseOf(status));
    }

    private Task AnswerAsync(HttpContext context)
    {
        var response = context.Response;
        response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src data:";
        if (context.Request.Method is not ("GET" or "HEAD"))
            return response.RefuseAsync(StatusCodes.Status405MethodNotAllowed, "This page is read-only.");

        string path = context.Request.Path.Value ?? "";
        return path switch
        {
            "/" => response.SendBrowserFileAsync("status/index.html"),
            "/status.css" or "/status.js" or "/map.js" or "/chart.js" => response.SendBrowserFileAsync($"status{path}"),
            "/healthz" => SendVerdictAsync(response, feed.Trouble),
            "/readyz" => SendVerdictAsync(response, feed.ReasonNotReady),
            "/status.json" => response.SendAsync("application/json", feed.Json()),
            "/metrics" => response.SendAsync("text/plain; version=0.0.4", MetricsText()),
            "/events" => StreamAsync(context),
            "/best.mask" when feed.Mask() is { } mask => response.SendAsync("text/plain", GridText.Format(mask)),
            "/picture" when feed.HasMask => SendPictureAsync(response),
            "/best.mask" or "/picture" =>
                response.RefuseAsync(StatusCodes.Status503ServiceUnavailable, "The job has not started yet."),
            _ when path.Split('/') is ["", "status" or "shared", _] => response.SendBrowserFileAsync(path[1..]),
            _ => response.SendNothingHereAsync(),
        };
    }

    private async Task SendPictureAsync(HttpResponse response)
    {
        bool isFinal = feed.Ended.IsCompleted;
        await response.SendAsync("application/octet-stream", feed.Picture());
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
}
