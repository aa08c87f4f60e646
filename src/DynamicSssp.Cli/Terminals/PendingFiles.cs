namespace DynamicSssp.Cli;

/// <summary>Writes files under temporary names, so that they appear whole and together, or not at all.</summary>
internal sealed class PendingFiles
{
    private readonly Lock _lock = new();
    private readonly List<(string Temporary, string Final)> _files = [];
    private bool _isAbandoned;

    public StreamWriter Create(string path)
    {
        lock (_lock)
        {
            if (_isAbandoned)
            {
                throw new IOException("The command was interrupted.");
            }

            string temporary = $"{path}.{Path.GetRandomFileName()}";
            var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);
            var writer = new StreamWriter(stream);
            _files.Add((temporary, path));
            return writer;
        }
    }

    public void Commit()
    {
        lock (_lock)
        {
            _files.ForEach(file => File.Move(file.Temporary, file.Final, overwrite: true));
            _files.Clear();
        }
    }

    public void Abandon()
    {
        lock (_lock)
        {
            _isAbandoned = true;
            _files.ForEach(file => File.Delete(file.Temporary));
            _files.Clear();
        }
    }
}
