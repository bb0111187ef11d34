using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;

namespace LcdBake.Emulator.Simulator;

/// <summary>The bytes of each response that the page's server can give.</summary>
internal static class HttpResponse
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        + "frame-ancestors 'none'";

    /// <summary>One of the page's embedded files, or null if there is none at that path.</summary>
    public static byte[]? File(string path) => path switch
    {
        "/" => Resource("page.html", "text/html"),
        "/page.css" => Resource("page.css", "text/css"),
        "/page.js" => Resource("page.js", "text/javascript"),
        _ => null,
    };

    public static byte[] Error(string status, string reason) => Whole(status, "text/plain", Encoding.UTF8.GetBytes(reason + "\n"));

    [SuppressMessage("Security", "CA5350", Justification = "RFC 6455 prescribes SHA-1 here, and it protects nothing.")]
    public static byte[] AcceptWebSocket(string key)
    {
        string accept = Convert.ToBase64String(SHA1.HashData(Encoding.Latin1.GetBytes(key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11")));
        return Encoding.ASCII.GetBytes(
            $"HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: {accept}\r\n\r\n");
    }

    private static byte[] Resource(string name, string type)
    {
        using Stream resource = typeof(HttpResponse).Assembly.GetManifestResourceStream(name)!;
        byte[] content = new byte[resource.Length];
        resource.ReadExactly(content);
        return Whole("200 OK", type, content);
    }

    private static byte[] Whole(string status, string type, byte[] content) =>
    [
        .. Encoding.ASCII.GetBytes(
            $"HTTP/1.1 {status}\r\nContent-Type: {type}; charset=utf-8\r\nContent-Length: {content.Length}\r\n"
            + $"Content-Security-Policy: {Policy}\r\nCross-Origin-Resource-Policy: same-origin\r\n"
            + "X-Content-Type-Options: nosniff\r\nCache-Control: no-store\r\nConnection: close\r\n\r\n"),
        .. content,
    ];
}
