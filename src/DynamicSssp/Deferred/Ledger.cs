using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Deferred;

/// <summary>
/// Keeps the debts, and the certificate: those inside [0, x] have a union of at most <see cref="Rate"/> · x.
/// </summary>
/// <remarks>
/// It is enough that for each scale 2^j the covers up to that one sum to at most Rate · 2^j. An update may overdraw
/// that, but then audits the accounts from the lowest up. Paying a debt lowers only labels above its bottom, so one
/// pass does.
/// </remarks>
internal sealed class Ledger<TWeight>(Adjacency<TWeight> arcs, double epsilon)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int None = -1;
    private const int LowestExponent = -1074;
    private const int HighestExponent = 1023;

    // An audit leaves an account at most half full, and the payments refill at most half of the rest.
    // So the next audit has to be earned by labels that fall.
    private const double KeptShare = 0.5;
    private const double RefilledShare = 0.75;

    // About a hundred cells to a budget, but not so many that an audit is slow.
    private readonly int _cellsPerUnit = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Min(96 / epsilon, 16_384));

    private readonly Triage<TWeight> _triage = new(arcs);
    private readonly Account<TWeight>?[] _byExponent = new Account<TWeight>?[HighestExponent - LowestExponent + 1];
    private readonly List<Account<TWeight>> _ascending = [];

    // Where a vertex stands in the account of its label.
    private int[] _slots = [];
    private int _debtCount;

    private Account<TWeight>? _audited;
    private double _auditedLimit;

    /// <summary>
    /// ε / (1 + ε), or a little less. It may be lowered at any time, if an <see cref="Audit"/> follows.
    /// </summary>
    public double Rate { get; set; }

    public IEnumerable<Debt<TWeight>> Debts => _ascending.SelectMany(account => account.Debts);

    public long AuditCount { get; private set; }

    public void Reserve(long vertexCount) => Arrays.Reserve(ref _slots, vertexCount, None);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Owes(int vertex) => _debtCount > 0 && _slots[vertex] != None;

    /// <summary>Opens a debt for a vertex that has none, if it may have one so long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryOpen(int vertex, TWeight before, TWeight after) =>
        double.CreateSaturating(before - after) < Rate * _triage.AllowanceOf(vertex) * double.CreateSaturating(after)
        && TryEnter(new(vertex, after, before), charged: null);

    /// <summary>Lengthens the debt of a vertex, or else removes it: then the caller must scan the vertex.</summary>
    public bool TryExtend(int vertex, TWeight before, TWeight after)
    {
        Account<TWeight> account = AccountOf(before);
        Debt<TWeight> debt = account.Debts[_slots[vertex]];
        Remove(account, vertex);
        return after > TWeight.Zero && TryEnter(debt with { Bottom = after }, charged: (account, before));
    }

    /// <summary>Restores the certificate. Debts that do not fit move to a list, which the action must pay.</summary>
    public void Audit(List<int> due, Action pay)
    {
        // The covers of the scales so far, in units of the last one's power of two.
        double below = 0;
        int exponent = LowestExponent;
        long capacity = 0;
        for (int i = 0; i < _ascending.Count; i++)
        {
            Account<TWeight> account = _ascending[i];
            below = Math.ScaleB(below, exponent - account.Exponent);
            exponent = account.Exponent;
            double room = Rate - below;
            if (account.Cover.Length > room)
            {
                KeepMostValuable(account, room * KeptShare, due);
                _audited = account;
                _auditedLimit = room * RefilledShare;
                pay();
                _audited = null;
            }

            below += account.Cover.Length;
            capacity += account.Debts.Capacity;
        }

        // A vertex has at most one debt. Untrimmed, each scale that the distances pass through would keep room for all.
        if (capacity > 4L * _slots.Length)
        {
            _ascending.ForEach(account => account.Debts.Capacity = account.Debts.Count);
        }
    }

    private void KeepMostValuable(Account<TWeight> account, double limit, List<int> due)
    {
        AuditCount++;
        _triage.Rank(account);
        account.Cover.Clear();
        int kept = 0;
        Span<Debt<TWeight>> debts = CollectionsMarshal.AsSpan(account.Debts);
        foreach (Debt<TWeight> debt in debts)
        {
            if (account.Cover.TryAdd(account.IntervalOf(debt.Bottom, debt.Top), limit))
            {
                _slots[debt.Vertex] = kept;
                debts[kept++] = debt;
            }
            else
            {
                _slots[debt.Vertex] = None;
                due.Add(debt.Vertex);
            }
        }

        _debtCount -= debts.Length - kept;
        CollectionsMarshal.SetCount(account.Debts, kept);
    }

    /// <param name="debt">The whole debt.</param>
    /// <param name="charged">The account that covers its upper part already, and from where.</param>
    private bool TryEnter(Debt<TWeight> debt, (Account<TWeight> Account, TWeight From)? charged)
    {
        Account<TWeight> account = AccountOf(debt.Bottom);
        Interval whole = account.IntervalOf(debt.Bottom, debt.Top);
        Interval added = charged?.Account == account ? account.IntervalOf(debt.Bottom, charged.Value.From) : whole;
        if (!(whole.Length <= Rate * _triage.AllowanceOf(debt.Vertex))
            || !account.Cover.TryAdd(added, account == _audited ? _auditedLimit : double.PositiveInfinity))
        {
            return false;
        }

        _slots[debt.Vertex] = account.Debts.Count;
        account.Debts.Add(debt);
        _debtCount++;
        return true;
    }

    private void Remove(Account<TWeight> account, int vertex)
    {
        Debt<TWeight> last = account.Debts[^1];
        account.Debts[_slots[vertex]] = last;
        _slots[last.Vertex] = _slots[vertex];
        _slots[vertex] = None;
        account.Debts.RemoveAt(account.Debts.Count - 1);
        _debtCount--;
    }

    private Account<TWeight> AccountOf(TWeight label)
    {
        int exponent = Math.ILogB(double.CreateSaturating(label));
        return _byExponent[exponent - LowestExponent] ??= Open(exponent);
    }

    private Account<TWeight> Open(int exponent)
    {
        var account = new Account<TWeight>(exponent, _cellsPerUnit);
        _ascending.Insert(_ascending.Count(lower => lower.Exponent < exponent), account);
        return account;
    }
}
