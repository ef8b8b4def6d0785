using System.Net;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Islands.Web.Editor;

/// <summary>The editor's routes. A search answers with a line of JSON for each thing that it has to report.</summary>
internal sealed class EditorServer : IAsyncDisposable
{
    /// <summary>In bytes: the largest upload in Base64, and a megabyte for the rest.</summary>
    private const int LargestRequest = (EditorSetup.MostUploadMegabytes * 4 / 3 + 1) << 20;

    private static readonly string[] Formats = ["pdf", "svg", "png", "html", "ipuz", "xml", "jpz", "mask"];

    private readonly Gate gate = new();
    private readonly Session session;
    private WebServer? server;

    /// <summary>Is replaced as it is cancelled, so it stops the edits that are running and no later ones.</summary>
    private CancellationTokenSource stop = new();

    private EditorServer(Session session) => this.session = session;

    /// <summary>With the token.</summary>
    public string Address => $"{server!.Origin}/{gate.Token}/";

    /// <param name="address">A loopback address.</param>
    /// <param name="setup">The files and the lists.</param>
    /// <exception cref="InputException">The address is taken, or the set-up is not usable.</exception>
    public static async Task<EditorServer> StartAsync(IPEndPoint address, EditorSetup setup)
    {
        var editor = new EditorServer(new Session(setup));
        editor.server = await WebServer.StartAsync(address, $"--listen {address}", editor.AnswerAsync);
        return editor;
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await server!.DisposeAsync();
    }

    private static Task SendJsonAsync(HttpResponse response, object value) =>
        response.SendAsync("application/json", JsonSerializer.SerializeToUtf8Bytes(value, Wire.Options));

    private static async Task<T> ReadAsync<T>(HttpRequest request) =>
        await JsonSerializer.DeserializeAsync<T>(request.Body, Wire.Options) ?? throw new JsonException();

    private static int Number(HttpRequest request, string name) =>
        int.TryParse(request.Query[name], out int number) && Math.Abs((long)number) < int.MaxValue / 2
            ? number
            : throw new InputException($"{name} must be a number");

    /// <summary>Runs a search on another thread, and sends its reports as they come.</summary>
    private static async Task StreamAsync(HttpResponse response, Func<Action<object>, Task> search)
    {
        var reports = Channel.CreateUnbounded<object>();
        var running = Task.Run(() => search(report => reports.Writer.TryWrite(report)));
        _ = running.ContinueWith(_ => reports.Writer.Complete(), TaskScheduler.Default);
        response.ContentType = "application/x-ndjson";
        await foreach (object report in reports.Reader.ReadAllAsync())
            await response.WriteAsync(JsonSerializer.Serialize(report, Wire.Options) + "\n");
        await running;
    }

    private static Task SendFaultAsync(HttpResponse response, int code, string why) => response.HasStarted
        ? response.WriteAsync(JsonSerializer.Serialize(new { Fault = why }, Wire.Options) + "\n")
        : response.RefuseAsync(code, why);

    private async Task AnswerAsync(HttpContext context)
    {
        var response = context.Response;
        response.Headers.ContentSecurityPolicy = Gate.ContentPolicy;
        response.Headers["Referrer-Policy"] = "same-origin";
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = LargestRequest;
        try
        {
            await (gate.Admit(context) is { } path
                ? RouteAsync(context, path)
                : response.RefuseAsync(StatusCodes.Status403Forbidden, "Open the address that the editor printed."));
        }
        catch (OutdatedException error)
        {
            await SendFaultAsync(response, StatusCodes.Status409Conflict, error.Message);
        }
        catch (InputException error)
        {
            await SendFaultAsync(response, StatusCodes.Status400BadRequest, error.Message);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            await SendFaultAsync(response, StatusCodes.Status400BadRequest, "The request is not understood.");
        }
        catch (BadHttpRequestException error)
        {
            await SendFaultAsync(response, error.StatusCode, error.Message);
        }
    }

    private async Task RouteAsync(HttpContext context, string path)
    {
        var request = context.Request;
        var response = context.Response;
        await ((request.Method, path) switch
        {
            ("GET", "") => response.SendBrowserFileAsync("editor/index.html"),
            ("GET", _) when path.Split('/') is ["editor" or "shared", _] => response.SendBrowserFileAsync(path),
            ("GET", "pulse") => SendJsonAsync(response, session.Pulse()),
            ("GET", "state") => SendJsonAsync(response, session.State()),
            ("GET", "form") => SendJsonAsync(response, session.Form()),
            ("GET", "page") => SendJsonAsync(response, session.Page(Number(request, "number"))),
            ("GET", "remarks") => SendJsonAsync(response, session.ProofRead()),
            ("GET", "tile") => SendTileAsync(request, response),
            ("GET", "download") => SendDownloadAsync(request, response),
            ("POST", "clues") => SendJsonAsync(response, session.Clues((await ReadAsync<WordQuery>(request)).Word)),
            ("POST", "suggestions") => SuggestAsync(context, await ReadAsync<WordQuery>(request)),
            ("POST", "edit") => EditAsync(context),
            ("POST", "stop") => Interlocked.Exchange(ref stop, new CancellationTokenSource()).CancelAsync(),
            _ => response.SendNothingHereAsync(),
        });
    }

    private Task SendTileAsync(HttpRequest request, HttpResponse response)
    {
        int Part(string name) => Number(request, name);
        var area = new Area(Part("top"), Part("left"), Part("height"), Part("width"));
        byte[] tile = session.Tile(Part("page"), area, withAnswers: request.Query["answers"] == "true");
        return response.SendAsync("image/svg+xml", tile);
    }

    private Task SendDownloadAsync(HttpRequest request, HttpResponse response)
    {
        string format = Array.Find(Formats, known => known == request.Query["format"])
            ?? throw new InputException($"the format must be one of {string.Join(", ", Formats)}");
        byte[] content = session.Download($".{format}", withSolution: request.Query["solution"] == "true");
        return response.SendAsync("application/octet-stream", content);
    }

    private Task SuggestAsync(HttpContext context, WordQuery query)
    {
        var cancellation = context.RequestAborted;
        return StreamAsync(context.Response, report =>
        {
            session.Suggest(query, report, cancellation);
            return Task.CompletedTask;
        });
    }

    /// <summary>
    /// Closing the tab does not stop an edit, so its result is there when the editor is opened again.
    /// </summary>
    private async Task EditAsync(HttpContext context)
    {
        var cancellation = stop.Token;
        var request = await ReadAsync<EditRequest>(context.Request);
        await StreamAsync(context.Response, report => session.EditAsync(request, report, cancellation));
    }
}
