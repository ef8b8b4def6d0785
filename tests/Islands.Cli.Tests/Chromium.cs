using System.Diagnostics;
using PuppeteerSharp;

namespace Islands.Cli.Tests;

/// <summary>One browser for the tests of a class. It starts with the first tab, so skipped tests need none.</summary>
public sealed class Chromium : IAsyncLifetime
{
    /// <summary>How long a test waits for something to happen before it fails.</summary>
    private static readonly TimeSpan WaitLimit = TimeSpan.FromSeconds(90);

    /// <summary>The time between two checks of a condition that a test waits for.</summary>
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(25);

    private IBrowser browser;

    public static Task<IBrowser> LaunchAsync() =>
        Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = NeedsFactAttribute.Find("chromium"),
                Timeout = (int)WaitLimit.TotalMilliseconds,

                // Chromium does not start as root with its sandbox on.
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
            });

    public static async Task UntilAsync(IPage page, string condition)
    {
        var clock = Stopwatch.StartNew();
        while (!await page.EvaluateExpressionAsync<bool>(condition))
        {
            if (clock.Elapsed > WaitLimit)
            {
                string shown = await page.EvaluateExpressionAsync<string>("document.body.innerText");
                Assert.Fail($"Never true: {condition}\nThe page shows:\n{shown}");
            }

            await Task.Delay(PollInterval);
        }
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
    }

    internal async Task<Tab> OpenAsync(string url, bool isPhone = false)
    {
        browser ??= await LaunchAsync();
        var page = await browser.NewPageAsync();
        await page.SetViewportAsync(isPhone
            ? new ViewPortOptions { Width = 375, Height = 667, IsMobile = true, HasTouch = true }
            : new ViewPortOptions { Width = 1280, Height = 800 });
        var tab = new Tab(page, url);
        await page.GoToAsync(url);
        return tab;
    }
}
