using System.Text;
using Microsoft.AspNetCore.Http;

namespace Islands.Web;

/// <summary>The ways to answer a request.</summary>
internal static class Responses
{
    public static Task SendAsync(this HttpResponse response, string type, string text) =>
        response.SendAsync($"{type}; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static async Task SendAsync(this HttpResponse response, string type, byte[] content)
    {
        response.ContentType = type;
        response.ContentLength = content.Length;
        await response.Body.WriteAsync(content);
    }

    public static Task RefuseAsync(this HttpResponse response, int code, string why)
    {
        response.StatusCode = code;
        return response.SendAsync("text/plain", why + "\n");
    }

    /// <summary>Sends one of the files that are embedded from src/browser, such as shared/dom.js.</summary>
    public static Task SendBrowserFileAsync(this HttpResponse response, string name)
    {
        if (typeof(Responses).Assembly.GetManifestResourceStream(name) is not { } file)
            return response.SendNothingHereAsync();

        using var reader = new StreamReader(file);
        string type = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            _ => "text/javascript",
        };
        return response.SendAsync(type, reader.ReadToEnd());
    }

    public static Task SendNothingHereAsync(this HttpResponse response) =>
        response.RefuseAsync(StatusCodes.Status404NotFound, "There is nothing here.");
}
