using System.Text;

namespace LcdBake.Emulator.Simulator;

/// <summary>The request line and headers of an HTTP/1.1 request.</summary>
internal sealed record HttpRequest(string Method, string Path, IReadOnlyDictionary<string, string> Headers)
{
    // Browsers send the cookies of every other program on localhost too.
    private const int MaxLength = 0x8000;

    public string? this[string header] => Headers.GetValueOrDefault(header);

    /// <summary>Reads a request up to its body, or gives null if it is malformed, too long or cut short.</summary>
    public static async Task<HttpRequest?> ReadAsync(Stream stream, CancellationToken cancellation)
    {
        byte[] buffer = new byte[MaxLength];
        for (int length = 0; length < buffer.Length;)
        {
            int read = await stream.ReadAsync(buffer.AsMemory(length), cancellation).ConfigureAwait(false);
            if (read == 0)
            {
                break;
            }

            length += read;
            if (buffer.AsSpan(0, length).IndexOf("\r\n\r\n"u8) is >= 0 and int end)
            {
                return Parse(Encoding.Latin1.GetString(buffer, 0, end).Split("\r\n"));
            }
        }

        return null;
    }

    private static HttpRequest? Parse(string[] lines)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string line in lines.Skip(1))
        {
            if (line.Split(':', 2) is not [var name, var value])
            {
                return null;
            }

            // A repeated header is a list, so a second Host or Origin cannot hide the first.
            headers[name] = headers.TryGetValue(name, out string? earlier) ? $"{earlier}, {value.Trim()}" : value.Trim();
        }

        return lines[0].Split(' ') is [var method, var target, _] ? new HttpRequest(method, target.Split('?')[0], headers) : null;
    }
}
