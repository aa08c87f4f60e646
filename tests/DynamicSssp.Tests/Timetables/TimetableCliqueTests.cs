namespace DynamicSssp.Tests.Timetables;

/// <summary>
/// Theorem 5.5 of Saha, Vassilevska Williams, Xu and Ye: delays in a timetable of instant connections tell which pairs
/// of a four-partite graph, one vertex from A and one from D, lie in a 4-clique.
/// </summary>
public sealed class TimetableCliqueTests
{
    private const int N = 6;
    private const int Source = 12 * N;
    private const int Target = Source + 1;
    private const int Never = 10;

    // The parts of the graph. The timetable has three layers of stops each for A, B, C and a second copy of A.
    private const int A = 0;
    private const int B = 1;
    private const int C = 2;
    private const int D = 3;
    private const int SecondA = 3;

    private static readonly int[] Indices = [.. Enumerable.Range(0, N)];

    // Played backwards, each change brings a connection forward, which is the theorem's decremental case.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Arrivals_FindThePairsInFourCliques(bool isBackwards)
    {
        HashSet<bool> answers = [];
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            bool[] coins = random.GetItems([true, false], 16 * N * N);
            bool AreJoined(int part, int i, int laterPart, int j) =>
                coins[(((((part * 4) + laterPart) * N) + i) * N) + j];
            bool IsInClique(int a, int d) => AreJoined(A, a, D, d) && Indices.Any(b => Indices.Any(c =>
                AreJoined(A, a, B, b) && AreJoined(A, a, C, c) && AreJoined(B, b, C, c)
                && AreJoined(B, b, D, d) && AreJoined(C, c, D, d)));

            var arrivals = new EarliestArrivals<int>(Target + 1, Source, 0);
            Dictionary<(int, int), int> ids = Connect(arrivals, AreJoined, isBackwards ? Never : 0);
            void SetTime(int group, int vertex, int d, int time)
            {
                int middle = StopOf(group, 1, (vertex + d) % N);
                arrivals.RescheduleConnection(ids[(StopOf(group, 0, vertex), middle)], time, time);
                arrivals.RescheduleConnection(ids[(middle, StopOf(group, 2, vertex))], time, time);
            }

            // An open vertex can be passed if it is joined to d. A closed one leaves too early or arrives too late.
            void Open(int group, int vertex, int d) =>
                SetTime(group, vertex, d, AreJoined(group % 3, vertex, D, d) ? 2 * (group + 1) : Never);
            void Close(int group, int vertex, int d) => SetTime(group, vertex, d, isBackwards ? 0 : Never);

            int[] order = isBackwards ? [.. Indices.Reverse()] : Indices;
            foreach (int d in order)
            {
                Array.ForEach(order, vertex => Array.ForEach([B, C], group => Open(group, vertex, d)));
                foreach (int a in order)
                {
                    Array.ForEach([A, SecondA], group => Open(group, a, d));
                    Assert.Equal(IsInClique(a, d), arrivals.TryGetArrival(Target, out int arrival) && arrival == 9);
                    answers.Add(IsInClique(a, d));
                    Array.ForEach([A, SecondA], group => Close(group, a, d));
                }

                Array.ForEach(order, vertex => Array.ForEach([B, C], group => Close(group, vertex, d)));
            }
        }

        Assert.Equal(2, answers.Count);
    }

    private static int StopOf(int group, int layer, int vertex) => (((group * 3) + layer) * N) + vertex;

    /// <returns>The id of the connection between each two stops.</returns>
    private static Dictionary<(int, int), int> Connect(
        EarliestArrivals<int> arrivals, Func<int, int, int, int, bool> areJoined, int timeWithinGroups)
    {
        Dictionary<(int, int), int> ids = [];
        void Add(int from, int to, int time, bool exists = true)
        {
            if (exists)
            {
                ids.Add((from, to), arrivals.AddConnection(from, to, time, time));
            }
        }

        foreach (int i in Indices)
        {
            Add(Source, StopOf(A, 0, i), 1);
            Add(StopOf(SecondA, 2, i), Target, 9);
            foreach (int j in Indices)
            {
                Add(StopOf(A, 2, i), StopOf(B, 0, j), 3, areJoined(A, i, B, j));
                Add(StopOf(B, 2, i), StopOf(C, 0, j), 5, areJoined(B, i, C, j));
                Add(StopOf(C, 2, i), StopOf(SecondA, 0, j), 7, areJoined(A, j, C, i));
                for (int group = A; group <= SecondA; group++)
                {
                    Add(StopOf(group, 0, i), StopOf(group, 1, j), timeWithinGroups);
                    Add(StopOf(group, 1, i), StopOf(group, 2, j), timeWithinGroups);
                }
            }
        }

        return ids;
    }
}
