using System.Collections.Concurrent;
using System.Text.Json;
using Deque.AxeCore.Commons;
using PuppeteerSharp;

namespace Islands.Cli.Tests;

/// <summary>
/// A browser's tab with a board in it, worked by real clicks and keys. Closing it checks that no script failed, and
/// that nothing was loaded from anywhere but its own address.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public Tab(IPage page, string url)
    {
        Page = page;
        page.PageError += (_, error) => faults.Enqueue(error.Message);
        page.Console += (_, logged) =>
        {
            if (logged.Message.Text?.Contains("Content Security Policy", StringComparison.Ordinal) == true)
                faults.Enqueue(logged.Message.Text);
        };
        page.Request += (_, sent) =>
        {
            string target = sent.Request.Url;
            bool isHttp = target.StartsWith("http", StringComparison.Ordinal);
            if (isHttp && !target.StartsWith(url, StringComparison.Ordinal))
                faults.Enqueue(target);
        };
    }

    public IPage Page { get; }

    public Task<T> ValueAsync<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    public Task<string> TextAsync(string selector) => ValueAsync<string>($"{Find(selector)}.textContent");

    public Task UntilAsync(string condition) => Chromium.UntilAsync(Page, condition);

    public Task UntilTextAsync(string selector, string part) =>
        UntilAsync($"!!{Find(selector)}?.textContent.includes({JsonSerializer.Serialize(part)})");

    /// <summary>Waits until the next frame has drawn the board with all its tiles.</summary>
    public Task UntilDrawnAsync() => UntilAsync(
        "new Promise(requestAnimationFrame).then(() => "
        + $"{Find(".board")}?.ariaBusy === 'false' && {Find(".board img")} !== null)");

    public Task TypeAsync(string text) => Page.Keyboard.TypeAsync(text);

    /// <summary>Presses a key, or several together, such as Control+z.</summary>
    public async Task PressAsync(string keys)
    {
        foreach (string key in keys.Split('+'))
            await Page.Keyboard.DownAsync(key);
        foreach (string key in keys.Split('+'))
            await Page.Keyboard.UpAsync(key);
    }

    public async Task ClickAsync(params string[] selectors)
    {
        foreach (string selector in selectors)
            await Page.ClickAsync(selector);
    }

    public async Task ClickAsync(Position cell)
    {
        var (x, y) = await CentreOfAsync(cell);
        if (Page.Viewport.HasTouch)
            await Page.Touchscreen.TapAsync(x, y);
        else
            await Page.Mouse.ClickAsync(x, y);
    }

    public async Task DragAsync(Position from, Position to)
    {
        var (fromX, fromY) = await CentreOfAsync(from);
        var (toX, toY) = await CentreOfAsync(to);
        await Page.Mouse.MoveAsync(fromX, fromY);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(toX, toY, new() { Steps = 3 });
        await Page.Mouse.UpAsync();
    }

    /// <summary>Where a cell is on the screen. The board's bitmap has one pixel for each.</summary>
    public async Task<(decimal X, decimal Y)> CentreOfAsync(Position cell)
    {
        decimal[] centre = await ValueAsync<decimal[]>($$"""
            new Promise(requestAnimationFrame).then(() => {
              const bitmap = document.querySelector('.sheet canvas');
              const box = bitmap.getBoundingClientRect();
              const side = box.width / bitmap.width;
              return [box.left + {{cell.Column + 0.5}} * side, box.top + {{cell.Row + 0.5}} * side];
            })
            """);
        return (centre[0], centre[1]);
    }

    public async Task<decimal> CellSideAsync() =>
        (await CentreOfAsync(new(0, 1))).X - (await CentreOfAsync(new(0, 0))).X;

    /// <summary>A picture of the inside of a cell, for comparing with another.</summary>
    public async Task<byte[]> LookOfAsync(Position cell)
    {
        await UntilDrawnAsync();
        var (x, y) = await CentreOfAsync(cell);
        decimal half = 0.4m * await CellSideAsync();
        var clip = new PuppeteerSharp.Media.Clip { X = x - half, Y = y - half, Width = 2 * half, Height = 2 * half };
        return await Page.ScreenshotDataAsync(new ScreenshotOptions { Clip = clip, CaptureBeyondViewport = false });
    }

    public async Task AssertAccessibleAsync()
    {
        await Page.EvaluateExpressionAsync(new BundledAxeScriptProvider().GetScript());
        Faults.AssertNone(await ValueAsync<string[]>(
            "axe.run({ preload: false }).then(({ violations }) => "
            + "violations.map(one => `${one.id}: ${one.nodes.map(node => node.target)}`))"));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Faults.AssertNone(faults);
    }

    private static string Find(string selector) => $"document.querySelector({JsonSerializer.Serialize(selector)})";
}
