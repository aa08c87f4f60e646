namespace DynamicSssp.Formats.Tables.Roles;

/// <summary>What a column is read as.</summary>
internal enum Role
{
    Source,
    Target,
    Weight,

    /// <summary>A column such as "oneway", which says for each row which way it leads.</summary>
    Direction,

    /// <summary>With the next, a cost for each direction, as in pgRouting. A negative one means no edge.</summary>
    ForwardCost,
    ReverseCost,
    EdgeId,

    /// <summary>In an update file: add, remove or set.</summary>
    Action,
}

/// <summary>What a rule goes by. The later kinds are guesses, and may need a warning.</summary>
internal enum Evidence
{
    Option,
    UsualName,
    RareName,
    Values,
    Position,
}

/// <summary>One way to find the column of a role.</summary>
/// <param name="Role">The role. The rule applies only if no earlier one has settled it.</param>
/// <param name="Evidence">What it goes by.</param>
/// <param name="Find">Gives the column, −1 to settle that there is none, or null to leave it to later rules.</param>
internal sealed record ColumnRule(Role Role, Evidence Evidence, Func<Columns, int?> Find);
