using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Support;

namespace LcdBake.Firmware.Tests.Boards;

/// <summary>The player on the ESP8266's and RISC-V's compilers, and the memory-mapped bus.</summary>
[Collection(nameof(Library))]
public sealed class OtherProcessorTests(Library library)
{
    [NeedsProgramFact("xtensa-lx106-elf-gcc")]
    public void On_an_esp8266_the_tables_are_in_flash()
    {
        string file = Compile("xtensa-lx106-elf-gcc", "-DESP8266", "-mlongcalls");

        (string Name, int Size)[] sections =
        [
            .. from line in Toolchain.RunForText("xtensa-lx106-elf-size", library.Root, "-A", file).Split('\n')
               where line.StartsWith('.')
               let words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
               select (words[0], int.Parse(words[1], CultureInfo.InvariantCulture)),
        ];

        // What stays in RAM is the structures that a program can point to, such as its fonts'.
        Assert.InRange(Size(".irom"), 10_000, int.MaxValue);
        Assert.InRange(Size(".rodata") + Size(".data") + Size(".bss"), 0, 512);

        int Size(string kind) => sections.Where(each => each.Name.StartsWith(kind, StringComparison.Ordinal)).Sum(each => each.Size);
    }

    [NeedsProgramFact("riscv64-unknown-elf-gcc")]
    public void The_player_compiles_for_a_risc_v() =>
        Assert.True(File.Exists(Compile("riscv64-unknown-elf-gcc", "-march=rv32imc", "-mabi=ilp32")));

    [NeedsProgramFact("g++")]
    public void The_mapped_bus_resets_polls_and_draws()
    {
        string program = Path.Combine(library.Root, "mapped");
        string[] files = [Library.Source("mapped.cpp"), library.Player("OTHER")];
        Toolchain.Run("g++", library.Root, ["-Wall", "-I", library["src"], .. files, "-o", program]);
        var expected = new LcdEmulator(Library.Panel);
        var twin = new Samples.Thermostat(expected);
        twin.Show(twin.Home);

        WiredBoard board = new WiredBoard(library, Library.Panel).Run(program, "");

        Assert.Null(board.Chip.Capture().DifferenceFrom(expected.Capture()));
        Assert.Single(board['X']);
        Assert.Empty(board.Chip.Violations);
    }

    [NeedsProgramTheory("sdcc and arm-none-eabi-gcc")]
    [InlineData("sdcc -mmcs51 --model-large --stack-auto", "", "(*(volatile __xdata uint8_t *)(0x8000 + line))", "movx")]
    [InlineData("sdcc -mz80", "__sfr __at 0x40 port0; __sfr __at 0x41 port1;", "port##line", "out\\s+\\(_port1\\)")]
    [InlineData("arm-none-eabi-gcc -mcpu=cortex-m4 -ffreestanding", "", "(*(volatile uint8_t *)(0x60000000 + (line << 16)))", "dsb")]
    public void The_mapped_bus_compiles_for_the_processors_that_it_names(string compiler, string declarations, string port, string assembly)
    {
        using var scratch = new Scratch();
        scratch.Write("bus.c", $"""
            #include "ThermostatScreensExport.h"
            {declarations}
            #define PORT(line) {port}
            #define LCDBAKE_DATA_PORT PORT(0)
            #define LCDBAKE_COMMAND_PORT PORT(1)
            #include "lcdbake_mapped.h"
            const lcdbake_bus bus = LCDBAKE_MAPPED_BUS;

            """);
        string[] command = compiler.Split(' ');

        Toolchain.Run(command[0], scratch.Root, [.. command[1..], "-I" + library["src"], "-S", "bus.c", "-o", "bus.asm"]);

        Assert.Matches(assembly, File.ReadAllText(scratch["bus.asm"]));
    }

    /// <summary>Debian's compilers come with no C library, and the player needs none.</summary>
    private string Compile(string compiler, params string[] options)
    {
        string file = Path.Combine(library.Root, compiler + ".o");
        string[] common = ["-std=c99", "-ffreestanding", "-Os", "-DARDUINO", "-I", Library.Source("core"), .. Toolchain.Strict];
        Toolchain.Run(compiler, library.Root, [.. common, .. options, "-c", library["src/ThermostatScreens.c"], "-o", file]);
        return file;
    }
}
