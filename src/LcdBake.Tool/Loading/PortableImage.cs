using System.Buffers.Binary;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;

namespace LcdBake.Tool.Loading;

/// <summary>
/// Reads an assembly that was built for another processor, such as a Raspberry Pi's. Its IL runs anywhere, and only its header
/// makes the runtime refuse it. Building it again for any processor would replace the user's own output.
/// </summary>
internal static class PortableImage
{
    private const int CorFlagsOffset = 16;

    private static Machine? OwnMachine => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X64 => Machine.Amd64,
        Architecture.Arm64 => Machine.Arm64,
        _ => null,
    };

    public static byte[] Read(string path)
    {
        byte[] image = File.ReadAllBytes(path);
        var headers = new PEHeaders(new MemoryStream(image));
        if (headers is { PEHeader: { } layout, CorHeader.Flags: var flags } && flags.HasFlag(CorFlags.ILOnly))
        {
            // I386 stands for any processor, but only in a 32-bit header. A 64-bit one has to name ours.
            Machine machine = layout.Magic == PEMagic.PE32 ? Machine.I386 : OwnMachine ?? headers.CoffHeader.Machine;
            CorFlags portable = flags & ~(CorFlags.Requires32Bit | CorFlags.Prefers32Bit);
            BinaryPrimitives.WriteUInt16LittleEndian(image.AsSpan(headers.CoffHeaderStartOffset), (ushort)machine);
            BinaryPrimitives.WriteInt32LittleEndian(image.AsSpan(headers.CorHeaderStartOffset + CorFlagsOffset), (int)portable);
        }

        return image;
    }
}
