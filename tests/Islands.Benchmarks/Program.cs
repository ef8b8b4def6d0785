using Islands.Benchmarks;

(string Name, string Help, Action<string[]> Run)[] benchmarks =
[
    ("pages", "SMALL MEDIUM WORDNET NGERMAN  finished pages by size, list and time", WordBenchmarks.Pages),
    ("record", "LIST OUT.IPUZ  560x560 on two processes", args => WordBenchmarks.Record(args[0], args[1])),
    ("frontier", "LANGUAGE=LIST SIDE...  which square pages are finished in five minutes", WordBenchmarks.Frontier),
    ("languages", "LANGUAGE=LIST...  three pages from each list", WordBenchmarks.Languages),
    ("word-layers", "LANGUAGE=LIST WxH  what prices, repairs and improving each earn", WordBenchmarks.Layers),
    ("theme", "LIST LARGER-LIST  how many theme words are placed, and at what cost", EditorBenchmarks.Theme),
    ("own-words", $"{OwnWordsBenchmark.Arguments}  words placed or cells left blank, on simulated islands",
        OwnWordsBenchmark.Run),
    ("ban", "LANGUAGE=LIST...  what banning one answer changes, and how soon", EditorBenchmarks.Ban),
    ("familiar", "WORDNET FAMILIAR-LIST  the share of the answers that are on the second list",
        EditorBenchmarks.Familiar),
    ("edit", "CHROMIUM PAGE.IPUZ  how soon the editor opens, suggests and reshapes", args =>
        EditBenchmark.Run(args[0], args[1])),
    ("poster", "WORDNET  time and memory for posters of two sizes", args => PrintBenchmarks.Poster(args.Single())),
    ("clues", "LANGUAGE=LIST...  the clues that do not fit their cells", PrintBenchmarks.Clues),
    ("quality", "[MASK...]  penalties by page and time; with masks, on their shapes", QualityBenchmarks.Quality),
    ("unsteered", "20x20 in 10 s without the steering that keeps seeds apart", _ => QualityBenchmarks.Unsteered()),
    ("double", "the same under the double preset", _ => QualityBenchmarks.DoubleClues()),
    ("scaled", "the same search with every penalty multiplied by 10 and by 0.1", _ => QualityBenchmarks.ScaledRules()),
    ("french", "MASK...  the preset, and rules calibrated on the first half, against the second",
        StyleBenchmarks.French),
    ("german", "the preset's word lengths, chains and penalty", _ => StyleBenchmarks.German()),
    ("seeds", "ISLANDS.DLL  how far 20 seeds differ, here and in another build", args =>
        StyleBenchmarks.Variety(args.Single())),
    ("reading", "time and memory for lists of 500,000 and 5 million lines", _ => ReadingBenchmark.Run()),
    ("speed", "moves per second and bytes per move, by page size", _ => SearchBenchmarks.Speed()),
    ("layers", "what the windows, the population and migration each earn", _ => LayerBenchmark.Run()),
    ("versus", "time to reach the thesis memetic algorithm's final penalty", _ => SearchBenchmarks.Versus()),
    ("thesis", "FOLDER  repeats the thesis's experiments and draws their curves", args =>
        new ThesisExperiments(args.Single()).Run()),
    ("scale-out", "WxH LIST REPEAT-DISTANCE SECONDS SEED ISLANDS...  a page with words on simulated islands",
        ScaleOutBenchmark.Run),
    ("scale-out-plot", "OUT.PNG RESULTS...  draws files of scale-out's lines, each under its name", ScaleOutPlot.Draw),
    ("setbacks", "WxH LIST REPEAT-DISTANCE SECONDS SEED ISLANDS  the same with a slow worker, or stopped and resumed",
        SetbackBenchmark.Run),
    ("equal-moves", "the same moves on 1, 16 and 64 simulated islands", _ => ScalingBenchmarks.EqualMoves()),
    ("equal-time", "the same simulated time on 1 to 256 islands", _ => ScalingBenchmarks.EqualTime()),
    ("disturbed", "jobs that are killed and resumed, or joined by a node", _ => ScalingBenchmarks.Disturbances()),
    ("migration", "the thesis's memetic algorithm with and without migrants", _ => ScalingBenchmarks.ThesisMigration()),
    ("restarts", "how soon a killed worker is back", _ => RestartBenchmark.Run()),
    ("against", "ISLANDS.DLL  this build side by side with another", args => ClusterBenchmarks.Against(args.Single())),
    ("cluster", "two processes against one", _ => ClusterBenchmarks.TwoProcesses()),
    ("large", "300x300 and 1000x1000", _ => ClusterBenchmarks.LargePages()),
    ("coordinator", "the coordinator's load, with 256 real islands", _ => CoordinatorBenchmark.Run()),
    ("status", "moves per second with and without an open status page", _ => StatusBenchmark.Run()),
    ("fill", "[FOLDER]  fills generated masks from Debian's word lists", args =>
        FillBenchmark.Run(args.FirstOrDefault() ?? "/usr/share/dict")),
];

if (Array.Find(benchmarks, benchmark => benchmark.Name == args.FirstOrDefault()).Run is not { } run)
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project tests/Islands.Benchmarks -- NAME");
    Array.ForEach(benchmarks, benchmark => Console.Error.WriteLine($"  {benchmark.Name,-12} {benchmark.Help}"));
    return 2;
}

run(args[1..]);
return 0;
