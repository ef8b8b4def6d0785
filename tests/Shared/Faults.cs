namespace Islands.Testing;

/// <summary>For tests of data files, whose editor needs to know every entry that is at fault.</summary>
internal static class Faults
{
    /// <summary>Unlike <c>Assert.Empty</c>, it shows all the faults, and in full.</summary>
    public static void AssertNone<T>(IEnumerable<T> faults)
    {
        var all = faults.ToList();
        Assert.True(all.Count == 0, string.Join('\n', all));
    }
}
