using System.Text.RegularExpressions;

namespace DynamicSssp.Tests.Layout;

/// <summary>The folders of a project, at any depth, and which of them use each other's types.</summary>
/// <remarks>
/// A name counts as a use if a type of that name is in a namespace that the file sees. Public types share a namespace,
/// so the using directives alone would not tell. The files at the root are the contract, and belong to no folder.
/// </remarks>
internal sealed partial class SourceFolders
{
    private readonly SourceFile[] _files;

    public SourceFolders(string project)
    {
        string root = Repository.PathOf($"src/{project}");
        _files =
        [
            .. Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
                .Select(path => (Path: path, Folder: Path.GetRelativePath(root, Path.GetDirectoryName(path)!)))
                .Where(file => file.Folder.Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
                .Select(file => Read(file.Path, file.Folder.Replace('\\', '/'))),
        ];
    }

    public IEnumerable<string> Names => _files.Select(file => file.Folder).Except(["."]);

    /// <summary>Each name that a folder takes from another, with all folders whose type it could mean.</summary>
    public IEnumerable<(string Folder, string Name, string[] Owners)> Uses()
    {
        ILookup<string, SourceFile> declarations = _files
            .SelectMany(file => file.Types, (file, type) => (File: file, Type: type))
            .ToLookup(declaration => declaration.Type, declaration => declaration.File);
        return
            from file in _files
            where file.Folder != "."
            from name in file.Names
            let owners = declarations[name].Where(file.Sees).Select(owner => owner.Folder).Distinct().ToArray()
            where owners.Length > 0 && !owners.Contains(file.Folder) && !owners.Contains(".")
            select (file.Folder, name, owners);
    }

    private static SourceFile Read(string path, string folder)
    {
        // Of a string only the holes are code.
        string code = CommentOrString().Replace(
            File.ReadAllText(path), text => string.Concat(Hole().Matches(text.Value)));
        string[] Find(Regex pattern) => [.. pattern.Matches(code).Select(match => match.Groups[1].Value).Distinct()];
        return new(folder, Find(Namespace()).SingleOrDefault(""), Find(Using()), Find(Declaration()), Find(Name()));
    }

    [GeneratedRegex("//.*|\"[^\"\\n]*\"")]
    private static partial Regex CommentOrString();

    [GeneratedRegex("(?<=^\".*){[^}]*}")]
    private static partial Regex Hole();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^using ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(@"^(?:public|internal) (?:[a-z]+ )+(\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(?<![.\w])([A-Z]\w+)")]
    private static partial Regex Name();

    private sealed record SourceFile(string Folder, string Namespace, string[] Usings, string[] Types, string[] Names)
    {
        public bool Sees(SourceFile other) =>
            Usings.Contains(other.Namespace)
            || $"{Namespace}.".StartsWith($"{other.Namespace}.", StringComparison.Ordinal);
    }
}
