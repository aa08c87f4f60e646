using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Ties;

namespace DynamicSssp.Widest;

/// <summary>The vertices of one capacity, and the arcs into them that are at least that wide.</summary>
internal sealed class CapacityTies<TWeight>(GraphStore<TWeight> graph, PathTree<TWeight> paths) : ITies
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // The position among its in-arcs where each vertex last found a parent.
    private int[] _cursors = [];

    /// <summary>The label that the vertices share.</summary>
    public TWeight Level { get; set; }

    public long Scanned { get; private set; }

    private Label<TWeight>[] Labels => paths.Labels;

    public void Reserve(long vertexCount) => Arrays.Reserve(ref _cursors, vertexCount);

    public int ParentOf(int vertex) => Labels[vertex].Parent;

    public void Detach(int vertex) => Labels[vertex].Parent = Label<TWeight>.NoParent;

    public bool TryAttach(int vertex, Func<int, int, bool> isAllowed)
    {
        // Backwards, as a removal moves the last arc into the gap: so no arc slips behind the cursor unseen.
        ReadOnlySpan<Arc<TWeight>> arcs = graph.In[vertex];
        int position = Math.Min(_cursors[vertex], arcs.Length - 1);
        for (int tried = 0; tried < arcs.Length; tried++)
        {
            Scanned++;
            int tail = arcs[position].Other;
            TWeight atTail = Labels[tail].Distance;
            if (IsWideEnough(arcs[position]) && (atTail < Level || (atTail == Level && isAllowed(tail, vertex))))
            {
                Labels[vertex].Parent = tail;
                _cursors[vertex] = position;
                return true;
            }

            position = (position == 0 ? arcs.Length : position) - 1;
        }

        return false;
    }

    public void ListHeads(int vertex, List<int> heads)
    {
        ReadOnlySpan<Arc<TWeight>> arcs = graph.Out[vertex];
        Scanned += arcs.Length;
        foreach (Arc<TWeight> arc in arcs)
        {
            if (IsWideEnough(arc) && Labels[arc.Other].Distance == Level)
            {
                heads.Add(arc.Other);
            }
        }
    }

    private bool IsWideEnough(Arc<TWeight> arc) => Bottlenecks<TWeight>.Flip(arc.Weight) <= Level;
}
