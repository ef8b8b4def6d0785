// Every test here starts processes that keep the cores busy.
[assembly: CollectionBehavior(MaxParallelThreads = 2)]
