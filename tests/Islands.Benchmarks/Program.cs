using Islands.Benchmarks;

(string Name, string Help, Action<string[]> Run)[] benchmarks =
[
    ("headline", "OUT.PNG  renews the README's figures and its plot", args => Headline.Run(args.Single())),
    ("pages", "finished pages by size, list and time", _ => PageBenchmarks.Pages()),
    ("frontier", "LIST SIDE...  which square pages are finished in five minutes", PageBenchmarks.Frontier),
    ("own-words", $"{OwnWordsBenchmark.Arguments}  words placed or cells left blank, on simulated islands",
        OwnWordsBenchmark.Run),
    ("scale-out", "WxH LIST REPEAT-DISTANCE SECONDS SEED ISLANDS...  a page with words on simulated islands",
        ScaleOutBenchmark.Run),
    ("setbacks", "WxH LIST REPEAT-DISTANCE SECONDS SEED ISLANDS  the same with a slow worker, or stopped and resumed",
        SetbackBenchmark.Run),
    ("edit", "CHROMIUM PAGE.IPUZ  how soon the editor opens, suggests and reshapes", args =>
        EditBenchmark.Run(args[0], args[1])),
    ("reading", "time and memory for lists of 500,000 and 5 million lines", _ => ReadingBenchmark.Run()),
    ("quality", "[MASK...]  bare masks by page and time; with masks, on their shapes", QualityBenchmarks.Quality),
    ("french", "MASK...  the preset, and rules calibrated on the first half, against the second",
        StyleBenchmarks.French),
    ("german", "the preset's word lengths, chains and penalty", _ => StyleBenchmarks.German()),
    ("speed", "moves per second and bytes per move, by page size", _ => SearchBenchmarks.Speed()),
    ("layers", "what the windows, the population and migration each earn", _ => LayerBenchmark.Run()),
    ("versus", "time to reach the thesis memetic algorithm's final penalty", _ => SearchBenchmarks.Versus()),
    ("thesis", "FOLDER  repeats the thesis's experiments and draws their curves", args =>
        new ThesisExperiments(args.Single()).Run()),
    ("migration", "the thesis's memetic algorithm with and without migrants", _ => MigrationBenchmark.Run()),
];

if (Array.Find(benchmarks, benchmark => benchmark.Name == args.FirstOrDefault()).Run is not { } run)
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project tests/Islands.Benchmarks -- NAME");
    Array.ForEach(benchmarks, benchmark => Console.Error.WriteLine($"  {benchmark.Name,-12} {benchmark.Help}"));
    return 2;
}

run(args[1..]);
return 0;
