namespace DynamicSssp.Saving.Blocks;

/// <summary>Files that are either whole or not there.</summary>
internal static class WholeFile
{
    /// <summary>Writes beside the file, and puts the result in its place once that is on the disk.</summary>
    public static void Replace(string path, Action<Stream> write)
    {
        var file = new FileInfo(path);

        // Replacing a link would leave the file that it names as it was.
        string final = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        string temporary = Path.Join(Path.GetDirectoryName(final), $".dsssp-{Guid.NewGuid():N}.tmp");
        if (Directory.Exists(final) || !Directory.Exists(Path.GetDirectoryName(final)))
        {
            throw Directory.Exists(final)
                ? new IOException($"{path} is a folder, not a file.")
                : new DirectoryNotFoundException($"The folder for {path} does not exist.");
        }

        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(final))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(final));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, final, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Reads a file, which must end where its content does. Errors in the content name the file.</summary>
    public static T Read<T>(string path, Func<Stream, T> read)
    {
        // On Windows, a reader would otherwise keep the file from being replaced.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        try
        {
            T content = read(stream);
            return stream.ReadByte() < 0
                ? content
                : throw new InvalidDataException("The file is damaged: more bytes follow after its end.");
        }
        catch (InvalidDataException damage)
        {
            throw new InvalidDataException($"{path}: {damage.Message}", damage);
        }
    }
}
